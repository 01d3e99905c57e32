//! One stable sort for all that every build compiles. The standard one is compiled anew for each
//! type and comparison, and two dozen of those are a fiftieth of a cold build.

use std::cmp::Ordering;

/// Sorts a slice, and keeps equal items in their order.
pub trait Sort<T> {
    /// As `sort_by`.
    fn order_by(&mut self, compare: &dyn Fn(&T, &T) -> Ordering);

    /// As `sort`.
    fn order(&mut self)
    where
        T: Ord,
    {
        self.order_by(&T::cmp);
    }

    /// As `sort_by_key`.
    fn order_by_key<K: Ord>(&mut self, key: impl Fn(&T) -> K) {
        self.order_by(&|left, right| key(left).cmp(&key(right)));
    }
}

impl<T> Sort<T> for [T] {
    fn order_by(&mut self, compare: &dyn Fn(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &|left, right| compare(&self[left], &self[right]));
        for (at, other) in swaps.into_iter().enumerate() {
            self.swap(at, other);
        }
    }
}

/// For each place in turn, the one to exchange it with. It is empty if all are in order.
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    if (1..count).all(|at| compare(at - 1, at).is_le()) {
        return Vec::new();
    }
    let mut item_at: Vec<usize> = (0..count).collect();
    let mut place_of = item_at.clone();
    let mut swaps = item_at.clone();
    swaps.sort_unstable_by(|&left, &right| compare(left, right).then(left.cmp(&right)));
    for (at, swap) in swaps.iter_mut().enumerate() {
        *swap = place_of[*swap];
        item_at[*swap] = item_at[at];
        place_of[item_at[at]] = *swap;
    }
    swaps
}

#[cfg(test)]
mod tests {
    use super::Sort;

    #[test]
    fn it_agrees_with_the_standard_sort_on_every_short_list() {
        for digits in 0..5_usize.pow(6) {
            let item = |at: u32| (digits / 5_usize.pow(at) % 5, at);
            let mut ours: Vec<_> = (0..6).map(item).collect();
            let mut standard = ours.clone();
            ours.order_by_key(|item| item.0);
            standard.sort_by_key(|item| item.0);
            assert_eq!(ours, standard);
        }
    }
}
