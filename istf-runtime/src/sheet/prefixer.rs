//! Passes each declaration on its way to a sheet or a page through the program's prefixer.

use super::settings;
use crate::css::parts::{Parts, Role};
use crate::text::in_bounds;
use std::borrow::Cow;

/// Flat `css` as a sheet or a page gets it.
pub(crate) fn apply(css: &str) -> Cow<'_, str> {
    settings::settled().prefixer.as_ref().map_or(css.into(), |rewrite| rewrite(css).into())
}

/// Replaces each declaration of flat `css` for which `prefixer` gives something.
pub(crate) fn rewrite(css: &str, prefixer: &dyn Fn(&str, &str) -> Option<String>) -> String {
    let mut out = String::with_capacity(css.len());
    let mut copied = 0;
    for part in Parts::new(css) {
        if let Role::Unreadable(_) = part.role {
            return css.into();
        }
        if let Some((property, value)) = part.declaration()
            && let Some(replacement) = prefixer(property, value)
        {
            out.push_str(in_bounds(css.get(copied..part.at)));
            out.push_str(&replacement);
            copied = part.end();
        }
    }
    out + in_bounds(css.get(copied..))
}
