//! The extracted sheet, as a page links it.

use super::markup::{Markup, push_attribute};
use crate::css::hash::Id;

/// Starts the last rule of an extracted sheet, whose string lists the hashes of its styles.
/// `sheet.js` knows the sheet by it.
pub const EXTRACTED_RULE: &str = ".istf-extracted{--istf:\"";

/// After the globals that are made at run time, and ahead of all else.
pub(super) const RANK: &str = "2~";

#[derive(Clone)]
pub(super) struct Extracted {
    href: String,
    /// The sorted hashes, with a space between each two.
    list: &'static [u8],
}

impl Extracted {
    pub fn new(href: String, css: &'static str) -> Self {
        let rule = css.rsplit_once(EXTRACTED_RULE).map(|(_, rest)| rest);
        let list = rule.and_then(|rest| rest.split('"').next()).unwrap_or_default();
        Self { href, list: list.as_bytes() }
    }

    pub fn has(&self, id: Id) -> bool {
        let digits = id.digits();
        let (all_but_last, last) = self.list.as_chunks::<{ Id::DIGITS + 1 }>();
        let wanted = digits.as_str().as_bytes();
        last == wanted
            || all_but_last.binary_search_by(|hash| hash[..Id::DIGITS].cmp(wanted)).is_ok()
    }

    /// Appends the link, with `more` attributes.
    pub fn push_link(&self, more: &str, markup: &Markup, html: &mut String) {
        html.push_str("<link rel=\"stylesheet\"");
        push_attribute("href", &self.href, html);
        push_attribute("data-istf", RANK, html);
        html.push_str(more);
        push_attribute("nonce", &markup.style_nonce, html);
        html.push('>');
    }
}
