//! Slots that hold a closure, and what they come to when it is called.

use super::slots::{Closure, Defer, Filling, Slot, Slots};
use std::sync::Arc;

impl Slots {
    /// Adds a slot that `push` stands for. The caller sees to the composition.
    pub(crate) fn add_closure(
        &mut self,
        push: impl Fn(&mut Self) + Send + Sync + 'static,
        defer: Defer,
    ) {
        self.defer = Some(defer);
        self.add(Slot::Closure(Closure(Arc::new(push))));
    }

    /// Copies the slots into `out`, with each closure replaced by what it gives now.
    pub(crate) fn call_closures(&self, out: &mut Self) {
        for (number, slot) in (0..).zip(&self.slots) {
            match (slot, self.get(number)) {
                (_, Ok(Filling::Text(text))) => out.push_text(&text),
                (Slot::Class(_), Ok(Filling::Styles([style]))) => out.add_class(style.clone()),
                (_, Ok(Filling::Styles(styles))) => {
                    out.add_styles(|all| all.extend_from_slice(styles))
                }
                (Slot::Closure(_), _) => out.add(slot.clone()),
                (_, Err(reason)) => out.push_refused(reason),
                (_, Ok(Filling::Absent)) => out.push_absent(),
            }
            // A closure may give another.
            while let Some(Slot::Closure(closure)) = out.slots.last().cloned() {
                out.slots.pop();
                closure.0(out);
            }
        }
        out.defer = None;
        // The same values have the same class, whether or not closures gave them.
        let has_styles =
            out.slots.iter().any(|slot| matches!(slot, Slot::Styles(_) | Slot::Class(_)));
        out.composition = self.composition.filter(|_| has_styles);
    }
}
