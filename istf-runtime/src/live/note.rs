//! The comment that follows the rules of a style in a live build. `notes.js` reads it.
//!
//! As a comment it goes wherever the rules do: through streams, swaps and stored pages. It is
//! `/*live CALLS BROUGHT RECIPE CLASSES CSS*/`, with each field percent-encoded.

use super::recipe::Recipe;
use super::{describe, mark};
use crate::sheet::prefixer;
use crate::style::instance::Instance;
use std::fmt::Write;

pub(super) fn note(instance: &Instance, holds_css: bool) -> String {
    let list = mark::list_of(instance);
    let recipe = describe::recipe(list.unwrap_or(instance));
    let calls = calls(&recipe);
    let brought = describe::brought(instance).into_iter().map(Instance::hash);
    let brought: Vec<_> = brought.map(|hash| String::from(hash.as_str())).collect();
    let can_change = !calls.is_empty() || list.is_some();
    let recipe = if can_change { recipe.text() } else { String::new() };
    let css = if holds_css { prefixer::apply(instance.css()) } else { "".into() };
    let mut note = String::from("/*live");
    let classes = list.map_or("", Instance::class);
    for field in [&*calls.join(","), &brought.join(","), &recipe, classes, &css] {
        note.push(' ');
        push_encoded(field, &mut note);
    }
    note + "*/"
}

/// The key of each call in `recipe`, which is the first field of its origin.
fn calls(recipe: &Recipe) -> Vec<&str> {
    let origins = recipe.steps.iter().filter_map(|step| step.origin.split_once(':'));
    origins.map(|(key, _)| key).collect()
}

/// What is left can end no comment, element or attribute, and is the same in every encoding.
fn push_encoded(text: &str, out: &mut String) {
    for byte in text.bytes() {
        if byte.is_ascii_alphanumeric() || b"-_.,:()#".contains(&byte) {
            out.push(byte.into());
        } else {
            _ = write!(out, "%{byte:02x}");
        }
    }
}
