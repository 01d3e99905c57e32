//! Writes tags, attributes and CSS so that a response's policy and encoding take them as they are.

use crate::css::escape;
use std::fmt::Write;

/// Opens the comment that names a style, where an element holds several.
pub(super) const LABEL: &str = "/*istf";

/// Takes late styles into the head, and keeps them right while parts of the page are swapped.
pub(super) const KEEPER: &str = include_str!("generated/keeper.js");

/// What a response asks of the elements that are added to it.
#[derive(Clone)]
pub(super) struct Markup {
    /// Empty if there is none.
    pub style_nonce: String,
    /// Empty if there is none.
    pub script_nonce: String,
    /// Otherwise only ASCII is written, which the other encodings that are styled share.
    pub is_utf8: bool,
}

impl Markup {
    pub fn with_nonce(nonce: String) -> Self {
        Self { script_nonce: nonce.clone(), style_nonce: nonce, is_utf8: true }
    }

    /// Ends the start tag of a `<style>`.
    pub fn end_style_tag(&self, html: &mut String) {
        push_attribute("nonce", &self.style_nonce, html);
        html.push('>');
    }

    /// Appends a script whose start tag has `more` attributes.
    pub fn push_script(&self, more: &str, code: &str, html: &mut String) {
        html.extend(["<script", more]);
        push_attribute("nonce", &self.script_nonce, html);
        html.extend([">", code, "</script>"]);
    }

    /// Appends `css` as the text of a `<style>`. An escape stands for each character that could end
    /// the element, pass for a [`LABEL`] or be misread. That gives the same CSS tokens, in a string or
    /// a URL and outside one.
    pub fn push_css(&self, css: &str, html: &mut String) {
        let bytes = css.as_bytes();
        let is_foreign = |byte: u8| !self.is_utf8 && !byte.is_ascii();
        let mut copied = 0;
        let mut from = 0;
        while let Some(found) = bytes[from..].iter().position(|&b| b == b'/' || is_foreign(b)) {
            let found = from + found;
            let at = match bytes[found] {
                b'/' if escape::is_style_end_tag(&bytes[found.saturating_sub(1)..]) => found + 1,
                b'/' if bytes[found..].starts_with(LABEL.as_bytes()) => found + 2,
                b'/' => {
                    from = found + 1;
                    continue;
                }
                _ => found,
            };
            let Some(character) = css[at..].chars().next() else { break };
            let backslashes = bytes[..at].iter().rev().take_while(|&&byte| byte == b'\\').count();
            html.push_str(&css[copied..at - backslashes % 2]);
            _ = write!(html, "\\{:x} ", u32::from(character));
            copied = at + character.len_utf8();
            from = copied;
        }
        html.push_str(&css[copied..]);
    }
}

/// Appends the attribute, in ASCII, unless its value is empty.
pub(super) fn push_attribute(name: &str, mut value: &str, html: &mut String) {
    if value.is_empty() {
        return;
    }
    html.extend([" ", name, "=\""]);
    let is_special = |byte: u8| matches!(byte, b'"' | b'&' | b'<' | 0x80..);
    while let Some(at) = value.bytes().position(is_special) {
        html.push_str(&value[..at]);
        let mut rest = value[at..].chars();
        match rest.next() {
            Some('"') => html.push_str("&quot;"),
            Some('&') => html.push_str("&amp;"),
            Some('<') => html.push_str("&lt;"),
            Some(other) => _ = write!(html, "&#{};", u32::from(other)),
            None => {}
        }
        value = rest.as_str();
    }
    html.extend([value, "\""]);
}
