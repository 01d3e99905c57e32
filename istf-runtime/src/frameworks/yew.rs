//! Styles in [Yew](https://yew.rs): a [`Style`] or a [`Class`] is a value for `class`, alone or in
//! `classes!`.

use super::mounted::Mounted;
use crate::api::{Class, of_constant};
use crate::style::Style;
use std::mem::ManuallyDrop;
use yew::html::{ImplicitClone, IntoPropValue};
use yew::{Classes, Component, Context, Html, Properties, html};

impl From<&Class> for Classes {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from(class: &Class) -> Self {
        #[inline(never)]
        fn copied(class: &Class) -> Classes {
            String::from(&**class).into()
        }

        match class.as_static() {
            Some(name) => name.into(),
            None => copied(class),
        }
    }
}

impl From<Class> for Classes {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from(class: Class) -> Self {
        Self::from(&class)
    }
}

// These are always inlined, so that the optimizer sees that an extracted style's CSS is not read.
impl From<&Style> for Classes {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from(style: &Style) -> Self {
        style.class().into()
    }
}

impl From<Style> for Classes {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from(style: Style) -> Self {
        #[inline(never)]
        fn of_any(style: Style) -> Classes {
            style.class().into()
        }

        // A live build has more to do, and only a release is worth the bytes.
        if cfg!(debug_assertions) || style.entry.is_some() {
            return of_any(style);
        }
        // It owns nothing, and its drop would link that of a run-time style.
        let style = ManuallyDrop::new(style);
        (*style.extracted().unwrap_or_else(|| of_constant(style.constant))).into()
    }
}

macro_rules! classes_props {
    ($($source:ty),+) => {$(
        impl IntoPropValue<Classes> for $source {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn into_prop_value(self) -> Classes {
                Classes::from(self)
            }
        }
    )+};
}

classes_props!(Style, &Style, Class, &Class);

impl ImplicitClone for Style {}
impl ImplicitClone for Class {}

/// Applies a global style for as long as it is mounted: `<Global style={global_css! { … }} />`.
///
/// It renders an empty `<template>`, by which a server's [`Page`](crate::ssr::Page) finds the style.
pub struct Global(Mounted);

/// The properties of [`Global`].
#[derive(Clone, Debug, PartialEq, Properties)]
#[non_exhaustive]
pub struct GlobalProps {
    /// The style, from `global_css!` or `include_css!`.
    pub style: Style,
}

impl Component for Global {
    type Message = ();
    type Properties = GlobalProps;

    fn create(context: &Context<Self>) -> Self {
        Self(Mounted::new(context.props().style.instance()))
    }

    fn changed(&mut self, context: &Context<Self>, _: &GlobalProps) -> bool {
        *self = Self::create(context);
        true
    }

    fn view(&self, _: &Context<Self>) -> Html {
        html! { <template class={self.0.class()} /> }
    }
}
