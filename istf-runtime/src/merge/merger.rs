//! Collects the arguments of a `merge!` call.

use super::entry::set_merged;
use crate::reference::binder::Binder;
use crate::reference::{Called, Direct, Styles, Written};
use crate::style::Style;
use crate::style::block::Block;
use crate::style::slots::Slots;
use crate::utilities;
use std::sync::Arc;

/// What a call expands to: `Merger::default().argument(&a).argument(&b).finish(&BLOCK)`.
#[derive(Default)]
pub struct Merger(Binder);

impl Merger {
    /// Adds styles that win over all before them.
    pub fn argument<How>(mut self, argument: &(impl Mergeable<How> + ?Sized)) -> Self {
        argument.bind(self.0.slots());
        self
    }

    /// The merged style. `block` stands for the call.
    pub fn finish(mut self, block: &'static Block) -> Style {
        utilities::set_hooks();
        set_merged(self.0.slots());
        self.0.finish(block)
    }
}

/// What may be an argument of `merge!`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be an argument of `merge!`",
    label = "not a `Style`",
    note = "an argument is a `Style`, or an `Option`, list or closure of styles",
    note = "to merge utilities, write them as `tw!(\"p-4\")`"
)]
pub trait Mergeable<How> {
    /// Adds one slot.
    fn bind(&self, slots: &mut Slots);
}

#[diagnostic::do_not_recommend]
impl<T: Styles + ?Sized> Mergeable<Direct> for T {
    fn bind(&self, slots: &mut Slots) {
        slots.add_styles(|styles| self.collect(styles));
    }
}

#[diagnostic::do_not_recommend]
impl<F, R, How> Mergeable<Called<How>> for Written<F>
where
    F: Fn() -> R + Send + Sync + 'static,
    R: Mergeable<How>,
{
    fn bind(&self, slots: &mut Slots) {
        let closure = Arc::clone(&self.0);
        slots.defer_to(move |slots| closure().bind(slots));
    }
}

#[diagnostic::do_not_recommend]
impl<F, R, How> Mergeable<Called<How>> for F
where
    F: Fn() -> R + Clone + Send + Sync + 'static,
    R: Mergeable<How>,
{
    fn bind(&self, slots: &mut Slots) {
        Written::new(self.clone()).bind(slots);
    }
}
