//! A map from names to numbers. Macros run it unoptimized, where the standard hasher is slow, and
//! every build compiles it only once.

/// Gives the name that has a number.
pub type Names<'n> = &'n dyn Fn(usize) -> &'n str;

/// Finds the numbers of names that are kept elsewhere.
#[derive(Default)]
pub struct Buckets {
    /// One more than a number, or zero. At most half are full, and their count is a power of two.
    buckets: Vec<u32>,
}

fn hash(name: &str) -> usize {
    let mut hash = 0x811c_9dc5_u32;
    let mut bytes = name.as_bytes();
    while let [byte, rest @ ..] = bytes {
        hash = (hash ^ *byte as u32).wrapping_mul(0x0100_0193);
        bytes = rest;
    }
    (hash ^ hash >> 15) as usize
}

impl Buckets {
    /// For the first `count` of the `names`.
    pub fn new(count: usize, names: Names) -> Self {
        let mut new = Self { buckets: vec![0; (count * 2).next_power_of_two().max(32)] };
        for number in 0..count {
            new.put(number, names);
        }
        new
    }

    /// The bucket that has `name`, or the empty one where it goes.
    fn bucket(&self, name: &str, names: Names) -> usize {
        let mask = self.buckets.len() - 1;
        let mut at = hash(name) & mask;
        while self.buckets[at] != 0 && names(self.buckets[at] as usize - 1) != name {
            at = (at + 1) & mask;
        }
        at
    }

    fn put(&mut self, number: usize, names: Names) {
        let at = self.bucket(names(number), names);
        self.buckets[at] = number as u32 + 1;
    }

    /// Takes the next of the `names`, which has this `number`.
    fn push(&mut self, number: usize, names: Names) {
        match number * 2 < self.buckets.len() {
            true => self.put(number, names),
            false => *self = Self::new(number + 1, names),
        }
    }

    pub fn find(&self, name: &str, names: Names) -> Option<usize> {
        if self.buckets.is_empty() {
            return None;
        }
        (self.buckets[self.bucket(name, names)] as usize).checked_sub(1)
    }
}

#[derive(Default)]
pub struct Index {
    entries: Vec<(String, usize)>,
    buckets: Buckets,
}

impl Index {
    fn place(&self, name: &str) -> Option<usize> {
        self.buckets.find(name, &|at| &self.entries[at].0)
    }

    pub fn get(&self, name: &str) -> Option<usize> {
        Some(self.entries[self.place(name)?].1)
    }

    pub fn has(&self, name: &str) -> bool {
        self.place(name).is_some()
    }

    /// Gives `name` a number, and returns the one that it had.
    pub fn set(&mut self, name: &str, number: usize) -> Option<usize> {
        if let Some(at) = self.place(name) {
            return Some(std::mem::replace(&mut self.entries[at].1, number));
        }
        self.entries.push((name.into(), number));
        self.buckets.push(self.entries.len() - 1, &|at| &self.entries[at].0);
        None
    }

    /// Adds `name` as to a set, and says whether it is new.
    pub fn add(&mut self, name: &str) -> bool {
        self.set(name, 0).is_none()
    }
}

/// Adds `number` to a sorted set, and says whether it is new.
pub fn insert(number: usize, set: &mut Vec<usize>) -> bool {
    let found = set.binary_search(&number);
    if let Err(at) = found {
        set.insert(at, number);
    }
    found.is_err()
}
