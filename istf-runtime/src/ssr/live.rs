//! The page's side of `istf dev`, as a server sends it.

use super::markup::{Markup, push_attribute};
use crate::style::origin::Live;

/// Appends the script, and returns whether it did, which it does only in a live build.
pub(super) fn push_script(markup: &Markup, html: &mut String) -> bool {
    let Some(live) = Live::in_use() else { return false };
    let mut attribute = String::new();
    push_attribute("data-istf-live", live.address, &mut attribute);
    markup.push_script(&attribute, live.script, html);
    true
}
