//! A sheet that keeps its rules as text.

use super::{Rank, Sheet};
use crate::lock::lock;
use std::collections::BTreeMap;
use std::sync::{Arc, Mutex};

/// A [`Sheet`] in memory, for tests and for programs that write a CSS file. Its clones share one
/// set of rules.
#[derive(Clone, Debug, Default)]
pub struct MemorySheet(Arc<Mutex<BTreeMap<Rank, String>>>);

impl MemorySheet {
    /// An empty sheet.
    #[must_use]
    pub fn new() -> Self {
        Self::default()
    }

    /// All of its rules, in order.
    #[must_use]
    pub fn to_css(&self) -> String {
        lock(&self.0).values().map(String::as_str).collect()
    }
}

impl Sheet for MemorySheet {
    fn insert(&self, rank: &Rank, css: &str) {
        lock(&self.0).insert(rank.clone(), css.into());
    }

    fn remove(&self, rank: &Rank) {
        lock(&self.0).remove(rank);
    }
}
