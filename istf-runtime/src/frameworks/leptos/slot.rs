//! The classes that one style has on an element. `classes.js` does the work.

use crate::api::Class;
use leptos::tachys::renderer::types::Element;

#[cfg(all(target_family = "wasm", target_os = "unknown"))]
#[wasm_bindgen::prelude::wasm_bindgen(module = "/src/frameworks/leptos/generated/classes.js")]
extern "C" {
    fn change(element: &Element, old: &str, new: &str, is_served: bool);
    fn abandon(element: &Element, names: &str);
}

// Leptos makes no elements outside a browser.
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
fn change(_: &Element, _: &str, _: &str, _: bool) {}
#[cfg(not(all(target_family = "wasm", target_os = "unknown")))]
fn abandon(_: &Element, _: &str) {}

/// Adds and removes its own classes only, so that the element's other classes stay.
pub(super) struct Slot {
    element: Element,
    class: Option<Class>,
    /// Whether the element still has what the server gave it for this slot.
    is_served: bool,
}

impl Slot {
    pub fn new(element: &Element, is_served: bool) -> Self {
        Self { element: element.clone(), class: None, is_served }
    }

    pub fn set(&mut self, class: Option<Class>) {
        if class != self.class {
            let old = std::mem::replace(&mut self.class, class);
            let is_served = std::mem::take(&mut self.is_served);
            change(&self.element, names(old.as_ref()), names(self.class.as_ref()), is_served);
        }
    }
}

impl Drop for Slot {
    fn drop(&mut self) {
        abandon(&self.element, names(self.class.as_ref()));
    }
}

fn names(class: Option<&Class>) -> &str {
    class.map_or("", |class| class)
}
