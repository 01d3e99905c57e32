//! Where the rules of the styles in use go, in which order, and under which settings.

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
mod dom;
mod ledger;
mod memory;
pub(crate) mod prefixer;
mod rank;
pub(crate) mod report;
pub(crate) mod settings;
pub(crate) mod undo;

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub use dom::DomSheet;
pub(crate) use ledger::Ledger;
pub use memory::MemorySheet;
pub use rank::{Rank, Standing};

use crate::style::instance::Instance;
use std::borrow::Cow;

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

/// The CSS that a sheet gets for `instance`. In a live build in a browser, its note follows.
#[inline(always)]
fn css_of(instance: &Instance) -> Cow<'_, str> {
    let css = prefixer::apply(instance.unextracted_css());
    let Some(live) = instance.noting().filter(|_| cfg!(target_family = "wasm")) else { return css };
    (live.start)(live.address);
    (css.into_owned() + &(live.note)(instance, false)).into()
}

/// `None` on a server.
#[inline]
pub(crate) fn destination() -> Option<&'static dyn Destination> {
    let chosen = settings::settled().sheet.as_deref();
    #[cfg(all(target_family = "wasm", target_os = "unknown"))]
    return chosen.or_else(dom::document);
    #[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
    chosen
}
