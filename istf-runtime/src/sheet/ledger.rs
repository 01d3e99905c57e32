//! Stands before a [`Sheet`], so that it gets each style once and one call at a time.

use super::undo::or_undo;
use super::{Destination, Rank, Sheet, css_of};
use crate::css::hash::Id;
use crate::lock::lock;
use crate::style::instance::Instance;
use std::cell::Cell;
use std::collections::BTreeMap;
use std::sync::{Mutex, MutexGuard};

pub(crate) struct Ledger<S> {
    sheet: S,
    /// Each style in the sheet, and how many times it was added.
    styles: Mutex<BTreeMap<Id, (Rank, usize)>>,
    /// Held while the sheet works, so that no thread goes on before its rules are in.
    turn: Mutex<()>,
}

thread_local! {
    static HAS_TURN: Cell<bool> = const { Cell::new(false) };
}

/// Holds no lock if the thread has the turn already: a sheet may use styles itself.
struct Turn<'a>(Option<MutexGuard<'a, ()>>);

impl Drop for Turn<'_> {
    fn drop(&mut self) {
        HAS_TURN.set(self.0.is_none());
    }
}

impl<S> Ledger<S> {
    pub fn new(sheet: S) -> Self {
        Self { sheet, styles: Mutex::default(), turn: Mutex::default() }
    }

    fn take_turn(&self) -> Turn<'_> {
        Turn((!HAS_TURN.replace(true)).then(|| lock(&self.turn)))
    }
}

impl<S: Sheet> Destination for Ledger<S> {
    fn add(&self, instance: &Instance) {
        let _turn = self.take_turn();
        let rank = Rank::in_sheet(instance);
        let mut styles = lock(&self.styles);
        let (_, count) = styles.entry(instance.id()).or_insert_with(|| (rank.clone(), 0));
        *count += 1;
        if *count == 1 {
            drop(styles);
            or_undo(
                || self.sheet.insert(&rank, &css_of(instance)),
                || drop(lock(&self.styles).remove(&instance.id())),
            );
        }
    }

    #[cfg(any(feature = "dioxus", feature = "leptos", feature = "yew"))]
    fn release(&self, instance: &Instance) {
        use std::collections::btree_map::Entry;
        let _turn = self.take_turn();
        let rank = match lock(&self.styles).entry(instance.id()) {
            Entry::Occupied(last) if last.get().1 == 1 => last.remove().0,
            Entry::Occupied(mut shared) => return shared.get_mut().1 -= 1,
            Entry::Vacant(_) => return,
        };
        self.sheet.remove(&rank);
    }
}
