//! Styles in [Leptos](https://leptos.dev): a [`Style`] or a [`Class`] is a value for `class`, and a
//! closure among a style's references is reactive.

mod marker;
mod presence;
mod slot;

use crate::api::Class;
use crate::frameworks::mounted::Mounted;
use crate::style::Style;
use leptos::prelude::{ArcRwSignal, ClassAttribute, DirectiveAttribute, Get, IntoView};
use leptos::prelude::{RenderEffect, Signal, component, on_cleanup};
use leptos::tachys::html::attribute::AttributeValue;
use leptos::tachys::html::class::IntoClass;
use leptos::tachys::renderer::types::Element;
use marker::Marker;
use slot::Slot;
use state::Applied;
use std::cell::RefCell;
use std::rc::Rc;

/// Applies a global style for as long as it is mounted: `<Global style=global_css! { … } />`.
///
/// It renders an empty `<template>`, by which a server's [`Page`](crate::ssr::Page) finds the style.
#[component]
pub fn Global(
    /// The style, from `global_css!` or `include_css!`, or a signal of one.
    #[prop(into)]
    style: Signal<Style>,
) -> impl IntoView {
    // `Suspense` keeps its fallback and its content alive, and takes one of them out of the page.
    let is_in_page = ArcRwSignal::new(true);
    let told = is_in_page.clone();
    let class = move || {
        let instance = style.get().instance();
        let mounted = is_in_page.get().then(|| Mounted::new(instance.clone()));
        on_cleanup(move || drop(mounted));
        Marker(instance)
    };
    let follow = move |element: Element| presence::follow(&element, told.clone());
    leptos::html::template().class(class).directive(follow, ())
}

/// Private, though the trait makes its type public.
mod state {
    use super::{Rc, RefCell, RenderEffect, Slot};

    /// A style on an element.
    pub struct Applied {
        pub(super) slot: Rc<RefCell<Slot>>,
        /// Follows the signals that the style's closures read.
        pub(super) effect: Option<RenderEffect<()>>,
    }
}

impl Applied {
    fn new(element: &Element, is_served: bool) -> Self {
        let slot = Slot::new(element, is_served);
        Self { slot: Rc::new(RefCell::new(slot)), effect: None }
    }

    fn set(&mut self, class: Option<Class>) {
        self.effect = None;
        self.slot.borrow_mut().set(class);
    }

    fn follow(&mut self, style: &Style) {
        if !style.is_deferred() {
            return self.set(Some(style.class()));
        }
        let style = style.clone();
        let slot = Rc::downgrade(&self.slot);
        self.effect = Some(RenderEffect::new(move |_| {
            let class = style.class();
            slot.upgrade().inspect(|slot| slot.borrow_mut().set(Some(class)));
        }));
    }
}

/// Makes a type a value for `class`, given how a value gives its class and how it is put on an element.
macro_rules! into_class {
    ($source:ty as $owned:ty, $class:expr, $apply:expr) => {
        impl IntoClass for $source {
            type AsyncOutput = $owned;
            type State = Applied;
            type Cloneable = $owned;
            type CloneableOwned = $owned;

            fn html_len(&self) -> usize {
                // A guess, for reserving space: the length is known only by evaluating.
                24
            }

            fn to_html(self, html: &mut String) {
                html.push_str(&$class(&self));
            }

            fn hydrate<const FROM_SERVER: bool>(self, element: &Element) -> Applied {
                let mut state = Applied::new(element, FROM_SERVER);
                IntoClass::rebuild(self, &mut state);
                state
            }

            fn build(self, element: &Element) -> Applied {
                let mut state = Applied::new(element, false);
                IntoClass::rebuild(self, &mut state);
                state
            }

            fn rebuild(self, state: &mut Applied) {
                $apply(state, &self);
            }

            fn into_cloneable(self) -> $owned {
                self.to_owned()
            }

            fn into_cloneable_owned(self) -> $owned {
                self.to_owned()
            }

            fn dry_resolve(&mut self) {
                // `Suspense` learns of the resources that closures read by having them called.
                _ = $class(self);
            }

            async fn resolve(self) -> $owned {
                self.to_owned()
            }

            fn reset(state: &mut Applied) {
                state.set(None);
            }
        }

        /// `view!` asks this of the value of `attr:class`, which it then uses as a class.
        impl AttributeValue for $source {
            type AsyncOutput = $owned;
            type State = <String as AttributeValue>::State;
            type Cloneable = $owned;
            type CloneableOwned = $owned;

            fn html_len(&self) -> usize {
                IntoClass::html_len(self)
            }

            fn to_html(self, key: &str, html: &mut String) {
                AttributeValue::to_html(&*$class(&self), key, html);
            }

            fn to_template(_: &str, _: &mut String) {}

            fn hydrate<const FROM_SERVER: bool>(self, key: &str, element: &Element) -> Self::State {
                AttributeValue::hydrate::<FROM_SERVER>(String::from($class(&self)), key, element)
            }

            fn build(self, element: &Element, key: &str) -> Self::State {
                AttributeValue::build(String::from($class(&self)), element, key)
            }

            fn rebuild(self, key: &str, state: &mut Self::State) {
                AttributeValue::rebuild(String::from($class(&self)), key, state);
            }

            fn into_cloneable(self) -> $owned {
                self.to_owned()
            }

            fn into_cloneable_owned(self) -> $owned {
                self.to_owned()
            }

            fn dry_resolve(&mut self) {
                IntoClass::dry_resolve(self);
            }

            async fn resolve(self) -> $owned {
                self.to_owned()
            }
        }
    };
}

fn set_class(state: &mut Applied, class: &Class) {
    state.set(Some(class.clone()));
}

into_class!(Style as Style, Style::class, Applied::follow);
into_class!(&Style as Style, Style::class, Applied::follow);
into_class!(Class as Class, Class::clone, set_class);
