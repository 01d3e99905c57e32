//! Remembers what came of short texts that recur, as most declarations of a package do.

use istf_runtime::__private::Hasher;
use std::cell::RefCell;

/// A text has one slot, which its hash chooses. So the memory is bounded, and nothing is searched.
const SLOTS: usize = 1024;
const LONGEST: usize = 128;

struct Slot<T> {
    /// That of the last text to be offered.
    hash: u64,
    kept: Option<(String, T)>,
}

/// The outcomes of one function, which must depend on nothing but the text.
pub(crate) struct Memo<T>(RefCell<Vec<Slot<T>>>);

/// A text that is short enough.
#[derive(Clone, Copy)]
pub(crate) struct Key<'t> {
    text: &'t str,
    hash: u64,
}

impl<'t> Key<'t> {
    pub fn new(text: &'t str) -> Option<Self> {
        if text.len() > LONGEST {
            return None;
        }
        let mut hasher = Hasher::default();
        hasher.bytes(text.as_bytes());
        Some(Self { text, hash: hasher.finish().0 })
    }
}

impl<T: Clone> Memo<T> {
    pub const fn new() -> Self {
        Self(RefCell::new(Vec::new()))
    }

    pub fn get(&self, key: Key<'_>) -> Option<T> {
        match &self.0.borrow().get(key.hash as usize % SLOTS)?.kept {
            Some((text, outcome)) if text == key.text => Some(outcome.clone()),
            _ => None,
        }
    }

    /// Keeps the `outcome` when its text comes for the second time, so that one which never recurs costs no copy.
    pub fn offer(&self, key: Key<'_>, outcome: &dyn Fn() -> T) {
        let mut slots = self.0.borrow_mut();
        while slots.len() < SLOTS {
            slots.push(Slot { hash: 0, kept: None });
        }
        let slot = &mut slots[key.hash as usize % SLOTS];
        if std::mem::replace(&mut slot.hash, key.hash) == key.hash {
            slot.kept = Some((key.text.into(), outcome()));
        }
    }
}
