//! The styles of a page that its framework may store, before any layer has seen it.
//!
//! Nothing shows istf that page's HTML, so its styles are noted as they are used, and given to the
//! framework for the head. A [`Stream`](super::stream::Stream) takes them out again and places them.

use super::markup::Markup;
use super::merged;
use super::selection::Selection;
use crate::style::instance::Instance;

pub(crate) const STORED: &str = super::stream::STORED;
#[cfg(feature = "dioxus")]
pub(crate) const KEEPER: &str = super::markup::KEEPER;

#[derive(Default)]
pub(crate) struct Record(Selection);

/// A `<style>`.
pub(crate) struct Element {
    pub attributes: Vec<(&'static str, String)>,
    pub text: String,
}

/// A host may serve the page with any charset.
fn markup() -> Markup {
    Markup { is_utf8: false, ..Markup::with_nonce(String::new()) }
}

impl Element {
    fn new(mut attributes: Vec<(&'static str, String)>, styles: &[super::rules::Rules]) -> Self {
        let mut text = String::new();
        merged::push_text(styles, &markup(), &mut text);
        attributes.push((STORED, "true".into()));
        Self { attributes, text }
    }
}

impl Record {
    /// A record of the injected styles.
    pub fn new() -> Self {
        let mut styles = Selection::default();
        styles.pick_injected();
        Self(styles)
    }

    pub fn add(&mut self, instance: &Instance, is_mounted: bool) {
        self.0.pick_as(instance, is_mounted);
    }

    /// The styles that were added since the last call, for the keeper to put in order. Writing them
    /// is a step apart, since it runs the program's prefixer, which may use a style itself.
    #[cfg(feature = "dioxus")]
    pub fn take_late(&mut self) -> Option<impl FnOnce() -> Element + use<>> {
        let rules = self.0.has_rules().then(|| self.0.take_rules())?;
        Some(move || Element::new(vec![("data-istf-late", String::new())], &rules))
    }

    /// All the styles, as a layer would write them.
    #[cfg(feature = "leptos")]
    pub fn take_head(&mut self) -> Vec<Element> {
        let rules = self.0.take_rules();
        let head = merged::Head::new(&rules, &markup());
        let element = |element: &merged::Element<'_>| {
            let mut attributes = vec![("data-istf", element.key.to_string())];
            attributes.extend(head.attributes());
            Element::new(attributes, element.styles)
        };
        head.elements.iter().map(element).collect()
    }
}
