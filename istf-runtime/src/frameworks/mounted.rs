//! What the `Global` components share: a style that is in the sheet for as long as they live.

use crate::api::insert;
use crate::sheet::{self, report};
use crate::ssr::GLOBAL_NAME;
use crate::style::block::Kind;
use crate::style::instance::Instance;
use crate::text::joined;

pub(super) struct Mounted(Instance);

impl Mounted {
    pub fn new(instance: Instance) -> Self {
        report::refusal(&instance);
        instance.needs().iter().for_each(insert);
        if instance.block().kind != Kind::Global {
            // Other elements may have its class, so it stays.
            insert(&instance);
        }
        if let Some(destination) = sheet::destination().filter(|_| !instance.is_extracted()) {
            destination.add(&instance);
        }
        Self(instance)
    }

    #[cfg(any(feature = "dioxus", feature = "yew"))]
    pub fn class(&self) -> String {
        class_of(&self.0)
    }
}

/// The class of an empty element that stands for the style in the HTML, so that a server finds it and
/// puts it in the head, in its order.
pub(super) fn class_of(instance: &Instance) -> String {
    match instance.block().kind {
        Kind::Global => joined(&[GLOBAL_NAME, "-", instance.hash().as_str()]),
        _ => instance.class().into(),
    }
}

impl Drop for Mounted {
    fn drop(&mut self) {
        // A server may drop a component before its page is written.
        self.0.entry().inspect(|entry| entry.last_used.renew());
        if let Some(destination) = sheet::destination().filter(|_| !self.0.is_extracted()) {
            destination.release(&self.0);
        }
    }
}
