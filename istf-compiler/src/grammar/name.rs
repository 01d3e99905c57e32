//! Names: whose they are, which of them CSS keeps for itself, and which can start a class.

use super::generated::PROPERTIES;
use super::node::lookup;
use crate::text::spelling::closest;
use istf_runtime::__private::at_rule::unprefixed;
use istf_runtime::__private::guard::CSS_WIDE;
use std::borrow::Cow;

/// `name` in lower case, as the tables have it.
pub fn lower_case(name: &str) -> Cow<'_, str> {
    let mut rest = name.as_bytes();
    // A slice pattern, as iterators are slow in the unoptimized build that users get.
    while let [first, others @ ..] = rest {
        if first.is_ascii_uppercase() {
            return Cow::Owned(name.to_ascii_lowercase());
        }
        rest = others;
    }
    Cow::Borrowed(name)
}

/// Whether `name` has the form `-vendor-name`.
pub fn is_vendor_prefixed(name: &str) -> bool {
    matches!(name.as_bytes(), [b'-', b'a'..=b'z' | b'A'..=b'Z', rest @ ..] if rest.contains(&b'-'))
}

/// Whether `name` is a vendor's or the author's own, and so not ours to know.
pub fn is_unchecked(name: &str) -> bool {
    matches!(name.as_bytes(), [b'-', b'-', ..]) || is_vendor_prefixed(name)
}

/// Whether every property takes this lower-case keyword as its whole value.
pub fn is_css_wide(keyword: &str) -> bool {
    CSS_WIDE.contains(&keyword)
}

/// Whether CSS has a property of this name.
pub fn is_property(name: &str) -> bool {
    lookup(PROPERTIES, &lower_case(name)).is_some()
}

/// Whether an at-rule of this name holds keyframes, though it is not `@keyframes`. Reading them as
/// style rules would only give follow-on errors.
pub fn is_misspelt_keyframes(name: &str) -> bool {
    name.contains('k') && closest(unprefixed(name), ["keyframes"]).is_some()
}

/// Whether this pseudo-element has no states and no parts, so that nothing should follow it.
pub fn is_plain_pseudo_element(name: &str) -> bool {
    let names = "after backdrop before first-letter first-line marker placeholder selection";
    names.split(' ').any(|known| name.eq_ignore_ascii_case(known))
}

/// Whether `name` is a CSS-wide keyword or `default`, which no author's name may be.
pub fn is_reserved(name: &str) -> bool {
    CSS_WIDE.iter().chain(&["default"]).any(|keyword| name.eq_ignore_ascii_case(keyword))
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '-' | '_')
}

/// Whether `name` can start a class with no escape in CSS or HTML.
pub fn is_class_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && name.chars().all(is_name_character)
}

/// The stem of the file at `path`, made fit to start a class.
pub fn from_path(path: &str) -> String {
    let file = path.rsplit('/').next().unwrap_or(path);
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
    let name = stem.replace(|character| !is_name_character(character), "_");
    if is_class_name(&name) { name } else { format!("_{name}") }
}

/// `name` as a CSS identifier.
pub fn escaped(name: &str) -> String {
    let mut text = String::new();
    // Writing to a string can't fail.
    let _ = cssparser::serialize_identifier(name, &mut text);
    text
}
