//! Styles in [Dioxus](https://dioxuslabs.com): a [`Style`] or a [`Class`] is a value for `class`.

use crate::api::Class;
use crate::frameworks::mounted::Mounted;
use crate::hosts;
use crate::style::Style;
use dioxus::core::{AttributeValue, IntoAttributeValue};
use dioxus::prelude::*;
use std::cell::RefCell;
use std::rc::Rc;

impl IntoAttributeValue for Class {
    fn into_value(self) -> AttributeValue {
        AttributeValue::Text(self.into())
    }
}

impl IntoAttributeValue for Style {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_value(self) -> AttributeValue {
        self.class().into_value()
    }
}

/// Applies a global style for as long as it is mounted: `Global { style: global_css! { … } }`.
///
/// It renders an empty `<template>`, by which a server's [`Page`](crate::ssr::Page) finds the style.
#[component]
pub fn Global(
    /// The style, from `global_css!` or `include_css!`.
    style: Style,
) -> Element {
    let current = use_hook(|| Rc::new(RefCell::new(None)));
    let instance = style.instance();
    let mounted = Mounted::new(instance.clone());
    let class = mounted.class();
    hosts::record(&instance, true);
    #[cfg(not(target_family = "wasm"))]
    let mounted = (mounted, hosts::window::Shown::new(instance));
    // The old style goes after the new one has come, so one that is unchanged stays in place.
    current.replace(Some(mounted));
    rsx! { template { class } }
}
