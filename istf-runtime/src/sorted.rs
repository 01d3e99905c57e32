//! A map that is a sorted list, for few keys or for keys that mostly rise.
//!
//! Every build compiles some hundred functions for each type of `BTreeMap`, and a dozen for this.

use std::borrow::Borrow;
use std::cmp::Ordering;

/// Keys in order, each with its value.
#[derive(Clone)]
pub struct SortedMap<K, V>(Vec<(K, V)>);

impl<K, V> Default for SortedMap<K, V> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<K: Ord, V> SortedMap<K, V> {
    /// An empty one.
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    /// The keys and values, in order.
    pub fn entries(&self) -> &[(K, V)] {
        &self.0
    }

    /// The index of `key`, or that of the first key after it.
    fn search<Q: Ord + ?Sized>(&self, key: &Q) -> Result<usize, usize>
    where
        K: Borrow<Q>,
    {
        search(self.0.len(), &|at| self.0[at].0.borrow().cmp(key))
    }

    /// The value of `key`.
    pub fn get<Q: Ord + ?Sized>(&self, key: &Q) -> Option<&V>
    where
        K: Borrow<Q>,
    {
        match self.search(key) {
            Ok(at) => Some(&self.0[at].1),
            Err(_) => None,
        }
    }

    /// Gives `key` this value, and says whether it is new.
    pub fn insert(&mut self, key: K, value: V) -> bool {
        let found = self.search(&key);
        match found {
            Ok(at) => self.0[at].1 = value,
            Err(at) => self.0.insert(at, (key, value)),
        }
        found.is_err()
    }

    /// The value of `key`, which is made if it has none.
    pub fn get_or_insert_with(&mut self, key: K, make: impl FnOnce() -> V) -> &mut V {
        let found = self.search(&key);
        let (Ok(at) | Err(at)) = found;
        if found.is_err() {
            self.0.insert(at, (key, make()));
        }
        &mut self.0[at].1
    }

    /// Takes `key` away, and gives its value.
    pub fn remove<Q: Ord + ?Sized>(&mut self, key: &Q) -> Option<V>
    where
        K: Borrow<Q>,
    {
        match self.search(key) {
            Ok(at) => Some(self.0.remove(at).1),
            Err(_) => None,
        }
    }
}

/// A binary search of so many items, which is compiled once.
fn search(count: usize, compare: &dyn Fn(usize) -> Ordering) -> Result<usize, usize> {
    let mut range = 0..count;
    while range.start < range.end {
        let middle = range.start + (range.end - range.start) / 2;
        match compare(middle) {
            Ordering::Less => range.start = middle + 1,
            Ordering::Equal => return Ok(middle),
            Ordering::Greater => range.end = middle,
        }
    }
    Err(range.start)
}

#[cfg(test)]
mod tests {
    use super::SortedMap;
    use std::collections::BTreeMap;

    #[test]
    fn it_agrees_with_the_standard_map() {
        let mut ours = SortedMap::new();
        let mut standard = BTreeMap::new();
        for step in 0..2000_u32 {
            let key = step.wrapping_mul(0x9e37_79b9) >> 26;
            match step % 3 {
                0 => assert_eq!(ours.insert(key, step), standard.insert(key, step).is_none()),
                1 => assert_eq!(ours.remove(&key), standard.remove(&key)),
                _ => {
                    assert_eq!(ours.get_or_insert_with(key, || 0), standard.entry(key).or_insert(0))
                }
            }
            assert_eq!(ours.get(&(step % 64)), standard.get(&(step % 64)));
        }
        assert_eq!(ours.entries(), Vec::from_iter(standard));
    }
}
