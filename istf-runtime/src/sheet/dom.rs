//! The sheets of a browser. `sheet.js` does their work, in fewer bytes than WebAssembly would.

use super::{Destination, Rank, Sheet, css_of, settings};
use crate::style::instance::Instance;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

#[wasm_bindgen(module = "/src/sheet/generated/sheet.js")]
extern "C" {
    fn hasDocument() -> bool;
    fn addRoot(root: &JsValue) -> u32;
    fn insert(root: u32, rank: &str, css: &str, nonce: &str);
    fn remove(root: u32, rank: &str);
}

/// A [`Sheet`] in a document or a shadow root. It exists only on `wasm32-unknown-unknown`.
///
/// It adopts the rules that a server put there, and inserts none of them again.
#[derive(Clone, Copy, Debug)]
pub struct DomSheet {
    /// An index into the script's list of roots, since a JavaScript value is not `Send`.
    root: u32,
}

impl DomSheet {
    /// The sheet in the head of this page's document, which is the default in a browser.
    #[must_use]
    pub const fn document() -> Self {
        Self { root: 0 }
    }

    /// The sheet in `root`, which is a `web_sys::ShadowRoot`, or a `web_sys::Document` such as a
    /// frame's.
    #[must_use]
    pub fn new(root: &JsValue) -> Self {
        Self { root: addRoot(root) }
    }
}

impl Sheet for DomSheet {
    fn insert(&self, rank: &Rank, css: &str) {
        insert(self.root, rank.as_str(), css, &settings::settled().nonce);
    }

    fn remove(&self, rank: &Rank) {
        remove(self.root, rank.as_str());
    }
}

/// The script counts insertions itself, so the default sheet needs no ledger.
impl Destination for DomSheet {
    fn add(&self, instance: &Instance) {
        self.insert(&Rank::in_sheet(instance), &css_of(instance));
    }

    #[cfg(any(feature = "dioxus", feature = "leptos", feature = "yew"))]
    fn release(&self, instance: &Instance) {
        self.remove(&Rank::in_sheet(instance));
    }
}

/// `None` in a host with no DOM.
pub(super) fn document() -> Option<&'static dyn Destination> {
    static DOCUMENT: DomSheet = DomSheet::document();
    static FOUND: AtomicBool = AtomicBool::new(false);
    let found = FOUND.load(Relaxed) || hasDocument();
    FOUND.store(found, Relaxed);
    found.then_some(&DOCUMENT)
}
