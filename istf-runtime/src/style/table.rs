//! A map from identities to instances: a hash table, or in WebAssembly a sorted list, which takes a
//! fraction of the bytes.

use super::instance::Instance;
use crate::css::hash::Id;
use std::collections::HashSet;
use std::hash::BuildHasherDefault;

pub(crate) type IdSet = HashSet<Id, BuildHasherDefault<IdHasher>>;

#[cfg(not(target_family = "wasm"))]
pub(crate) struct Table(std::collections::HashMap<Id, Instance, BuildHasherDefault<IdHasher>>);

#[cfg(not(target_family = "wasm"))]
impl Table {
    pub const fn new() -> Self {
        Self(std::collections::HashMap::with_hasher(BuildHasherDefault::new()))
    }

    #[inline]
    pub fn get(&self, id: Id) -> Option<&Instance> {
        self.0.get(&id)
    }

    /// Adds `instance` unless `id` has one, which it then returns.
    pub fn insert(&mut self, id: Id, instance: &Instance) -> Option<Instance> {
        use std::collections::hash_map::Entry;
        match self.0.entry(id) {
            Entry::Occupied(rival) => return Some(rival.get().clone()),
            Entry::Vacant(place) => place.insert(instance.clone()),
        };
        None
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&Instance) -> bool) {
        self.0.retain(|_, instance| keep(instance));
    }
}

#[cfg(target_family = "wasm")]
pub(crate) struct Table(Vec<(Id, Instance)>);

#[cfg(target_family = "wasm")]
impl Table {
    pub const fn new() -> Self {
        Self(Vec::new())
    }

    fn place(&self, id: Id) -> usize {
        self.0.partition_point(|row| row.0 < id)
    }

    pub fn get(&self, id: Id) -> Option<&Instance> {
        self.0.get(self.place(id)).filter(|row| row.0 == id).map(|row| &row.1)
    }

    /// Adds `instance` unless `id` has one, which it then returns.
    pub fn insert(&mut self, id: Id, instance: &Instance) -> Option<Instance> {
        let place = self.place(id);
        match self.0.get(place) {
            Some(row) if row.0 == id => return Some(row.1.clone()),
            // This always holds, and spares the message of a panic.
            _ if place <= self.0.len() => self.0.insert(place, (id, instance.clone())),
            _ => {}
        }
        None
    }

    pub fn retain(&mut self, mut keep: impl FnMut(&Instance) -> bool) {
        self.0.retain(|row| keep(&row.1));
    }
}

/// For an [`Id`] or a seed, which is a hash already.
#[derive(Default)]
pub struct IdHasher(u64);

impl std::hash::Hasher for IdHasher {
    fn write(&mut self, bytes: &[u8]) {
        self.0 = bytes.iter().fold(self.0, |state, &byte| state.rotate_left(8) ^ u64::from(byte));
    }

    fn write_u64(&mut self, id: u64) {
        // The table takes its tags from the top bits, of which an `Id` has none.
        self.0 = id ^ id << 48;
    }

    fn finish(&self) -> u64 {
        self.0
    }
}
