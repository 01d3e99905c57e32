//! The class of a `Global`'s element. It is a type of its own because `Suspense` also works out the
//! classes of a fallback that it never writes, and a stored page must not get that one's style.

use crate::frameworks::mounted;
use crate::hosts::record;
use crate::style::instance::Instance;
use leptos::tachys::html::class::IntoClass;
use leptos::tachys::renderer::types::Element;

#[derive(Clone)]
pub(super) struct Marker(pub Instance);

impl Marker {
    fn class(&self) -> String {
        mounted::class_of(&self.0)
    }
}

impl IntoClass for Marker {
    type AsyncOutput = Self;
    type State = <String as IntoClass>::State;
    type Cloneable = Self;
    type CloneableOwned = Self;

    fn html_len(&self) -> usize {
        self.class().len()
    }

    fn to_html(self, html: &mut String) {
        record(&self.0, true);
        html.push_str(&self.class());
    }

    fn hydrate<const FROM_SERVER: bool>(self, element: &Element) -> Self::State {
        self.class().hydrate::<FROM_SERVER>(element)
    }

    fn build(self, element: &Element) -> Self::State {
        self.class().build(element)
    }

    fn rebuild(self, state: &mut Self::State) {
        self.class().rebuild(state);
    }

    fn into_cloneable(self) -> Self {
        self
    }

    fn into_cloneable_owned(self) -> Self {
        self
    }

    fn dry_resolve(&mut self) {}

    async fn resolve(self) -> Self {
        self
    }

    fn reset(state: &mut Self::State) {
        String::reset(state);
    }
}
