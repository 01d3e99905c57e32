//! A map from names to numbers. Macros run it unoptimized, where hashing a name costs more than
//! this search, and every build compiles it only once.

/// The place of `name` among `count` sorted names, or where it would go.
pub fn search<'n>(
    name: &str,
    count: usize,
    name_at: &dyn Fn(usize) -> &'n str,
) -> Result<usize, usize> {
    let mut low = 0;
    let mut high = count;
    while low < high {
        let middle = (low + high) / 2;
        match name_at(middle).cmp(name) {
            std::cmp::Ordering::Less => low = middle + 1,
            std::cmp::Ordering::Equal => return Ok(middle),
            std::cmp::Ordering::Greater => high = middle,
        }
    }
    Err(low)
}

#[derive(Default)]
pub struct Index {
    /// In the order of their arrival.
    entries: Vec<(String, usize)>,
    /// Places in `entries`, by name. They are small, so an insertion moves little.
    sorted: Vec<u32>,
}

impl Index {
    fn place(&self, name: &str) -> Result<usize, usize> {
        search(name, self.sorted.len(), &|at| &self.entries[self.sorted[at] as usize].0)
    }

    pub fn get(&self, name: &str) -> Option<usize> {
        let at = self.place(name).ok()?;
        Some(self.entries[self.sorted[at] as usize].1)
    }

    pub fn has(&self, name: &str) -> bool {
        self.place(name).is_ok()
    }

    /// Gives `name` a number, and returns the one that it had.
    pub fn set(&mut self, name: &str, number: usize) -> Option<usize> {
        match self.place(name) {
            Ok(at) => {
                Some(std::mem::replace(&mut self.entries[self.sorted[at] as usize].1, number))
            }
            Err(at) => {
                self.sorted.insert(at, self.entries.len() as u32);
                self.entries.push((name.into(), number));
                None
            }
        }
    }

    /// Adds `name` as to a set, and says whether it is new.
    pub fn add(&mut self, name: &str) -> bool {
        self.set(name, 0).is_none()
    }
}
