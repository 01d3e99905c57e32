//! Names: the readable start of a class, and the identifiers that CSS keeps for itself.

use istf_runtime::__private::guard::CSS_WIDE;

/// Whether `name` is a CSS-wide keyword or `default`, which no author's name may be.
pub(crate) fn is_reserved(name: &str) -> bool {
    CSS_WIDE.iter().chain(&["default"]).any(|keyword| name.eq_ignore_ascii_case(keyword))
}

fn is_name_character(character: char) -> bool {
    character.is_alphanumeric() || matches!(character, '-' | '_')
}

/// Whether `name` can start a class with no escape in CSS or HTML.
pub(crate) fn is_class_name(name: &str) -> bool {
    name.starts_with(|first: char| first.is_alphabetic() || first == '_')
        && name.chars().all(is_name_character)
}

/// The stem of the file at `path`, made fit to start a class.
pub(crate) fn from_path(path: &str) -> String {
    let file = path.rsplit('/').next().unwrap_or(path);
    let stem = file.rsplit_once('.').map_or(file, |(stem, _)| stem);
    let name = stem.replace(|character| !is_name_character(character), "_");
    if is_class_name(&name) { name } else { format!("_{name}") }
}

/// `name` as a CSS identifier.
pub(crate) fn escaped(name: &str) -> String {
    let mut text = String::new();
    // Writing to a string can't fail.
    let _ = cssparser::serialize_identifier(name, &mut text);
    text
}
