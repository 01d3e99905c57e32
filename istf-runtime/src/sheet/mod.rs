//! Puts the rules of the styles in use where they take effect.

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
mod dom;
mod ledger;
mod memory;
pub(crate) mod prefixer;
mod rank;
pub(crate) mod undo;

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub use dom::DomSheet;
pub(crate) use ledger::Ledger;
pub use memory::MemorySheet;
pub use rank::{Rank, Standing};

use crate::block::{Flag, Kind, Plan};
use crate::entry::Entry;
use crate::instance::Instance;
use crate::{config, report, ssr, utilities};

/// A destination for the rules of the styles in use. See [`Config::sheet`](crate::Config::sheet).
///
/// istf calls one method at a time, on the thread that uses the style.
pub trait Sheet: Send + Sync + 'static {
    /// Adds the flat CSS of one style: any number of rules, which belong after those of every
    /// lower rank and before those of every higher one.
    ///
    /// It is not called again with the same rank unless [`remove`](Self::remove) was, or it panicked.
    fn insert(&self, rank: &Rank, css: &str);

    /// Takes out the CSS that was inserted with this rank, when the last `Global` component that
    /// shows it has gone.
    fn remove(&self, rank: &Rank);
}

/// A sheet that counts insertions, and keeps a style until it was removed as often.
pub(crate) trait Destination: Send + Sync {
    fn add(&self, instance: &Instance);
    #[cfg(any(feature = "dioxus", feature = "leptos", feature = "yew"))]
    fn release(&self, instance: &Instance);
}

/// Whether each use of a style has to be shown to a framework: for Dioxus's windows, which each have
/// a document, and for the pages that Dioxus and Leptos store.
pub(crate) const SHOWS_EACH_USE: bool = cfg!(all(
    any(feature = "dioxus", all(feature = "leptos", feature = "tower")),
    not(target_family = "wasm")
));

/// The number of variants of one block at which `css_vars!` is suggested.
const MANY_VARIANTS: u8 = 200;

/// `None` on a server.
#[inline]
pub(crate) fn destination() -> Option<&'static dyn Destination> {
    let chosen = config::settled().sheet.as_deref();
    #[cfg(all(target_family = "wasm", target_os = "unknown"))]
    return chosen.or_else(dom::document);
    #[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
    chosen
}

/// Whether using `entry` calls for no report and no insertion.
#[inline]
pub(crate) fn has_nothing_to_do(entry: &Entry) -> bool {
    !SHOWS_EACH_USE
        && entry.refusal().is_none()
        && entry.deferred().is_none()
        && (entry.flags.has(Flag::InUse) || destination().is_none())
}

/// Sees to it that the rules of `instance` and of its animations are in the sheet for good.
pub(crate) fn insert(instance: &Instance) {
    if instance.is_extracted() {
        return;
    }
    let instance = utilities::in_effect(instance);
    #[cfg(all(feature = "dioxus", not(target_family = "wasm")))]
    crate::frameworks::window::insert(instance);
    crate::frameworks::record(instance, false);
    if instance.flags().has(Flag::InUse) {
        return;
    }
    match destination() {
        Some(destination) => {
            instance.animations().iter().for_each(insert);
            // The class of a module, and a list of classes, have no rules beside those they need.
            if matches!(instance.block().kind, Kind::Module | Kind::Classes)
                && instance.unextracted_css().is_empty()
            {
                instance.flags().set(Flag::InUse);
                return;
            }
            destination.add(instance);
            instance.flags().set(Flag::InUse);
        }
        // The flag would pin an entry, and a server must be able to let go of those.
        None if instance.entry().is_none() => _ = instance.flags().set(Flag::InUse),
        None => {}
    }
}

/// [`insert`], for an instance that may be one of many that its block has.
pub(crate) fn insert_variant(instance: &Instance) {
    let is_pinned = || instance.entry().is_some_and(|entry| entry.is_pinned());
    let was_pinned = is_pinned();
    insert(instance);
    let is_new = !was_pinned && is_pinned() && !instance.unextracted_css().is_empty();
    if is_new && instance.block().flags.count_variant() == MANY_VARIANTS {
        report::advice(
            instance.block(),
            "this style has 200 variants, whose rules all stay in the sheet; \
             `css_vars!` has one rule for any number of values",
        );
    }
}

/// Adds `instance` to the sheet, or on a server to every page.
pub(crate) fn inject(instance: &Instance) {
    if destination().is_none() {
        if !matches!(instance.block().plan, Plan::Fixed { .. }) {
            return report::misuse(
                instance.block(),
                "`.inject()` was refused: on a server it would give this style's run-time values \
                 to every visitor; render it with the `Global` component",
            );
        }
        ssr::injected::add(instance);
    }
    report::refusal(instance);
    insert_variant(instance);
}
