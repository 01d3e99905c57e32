//! Passes each declaration on its way to a sheet or a page through the program's prefixer.

use super::settings;
use crate::css::{scan, template};
use std::borrow::Cow;

/// Flat `css` as a sheet or a page gets it.
pub(crate) fn apply(css: &str) -> Cow<'_, str> {
    settings::settled().prefixer.as_ref().map_or(css.into(), |rewrite| rewrite(css).into())
}

/// Replaces each declaration of flat `css` for which `prefixer` gives something.
pub(crate) fn rewrite(css: &str, prefixer: &dyn Fn(&str, &str) -> Option<String>) -> String {
    let mut out = String::with_capacity(css.len());
    // `level` counts the blocks of rules, and not those in the value of a custom property.
    let (mut start, mut level) = (0, 0);
    let walked = scan::walk(css, &mut |mark| {
        let text = css.get(start..mark.at).unwrap_or_default();
        let depth = mark.depth + usize::from(mark.byte == b'}');
        if depth != level || !matches!(mark.byte, b'{' | b'}' | b';') {
            return Ok(());
        }
        let property = template::property_of(text);
        let value = text.get(property.len() + 1..).filter(|_| level > 0 && !text.starts_with('@'));
        let mut replacement = None;
        match mark.byte {
            b'{' if value.is_some() && text.starts_with("--") => return Ok(()),
            b'{' => level += 1,
            end => {
                replacement = value.and_then(|value| prefixer(property, value));
                level -= usize::from(end == b'}');
            }
        }
        out.push_str(replacement.as_deref().unwrap_or(text));
        out.push(char::from(mark.byte));
        start = mark.at + 1;
        Ok(())
    });
    if walked.is_ok() { out + css.get(start..).unwrap_or_default() } else { css.into() }
}
