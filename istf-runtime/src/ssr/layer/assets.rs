//! The files that an extracted sheet names.
//!
//! `extracted_css!()` is only a string, so it registers them before `main`.

use std::collections::HashMap;

/// A file beside an extracted sheet.
pub struct ServedAsset {
    /// Its name, which has the hash of its content.
    pub name: &'static str,
    /// Its `Content-Type`.
    pub media_type: &'static str,
    /// Its content.
    pub bytes: &'static [u8],
}

inventory::collect!(ServedAsset);

/// The registered files that `css` names. A program may hold other sheets, which it keeps to itself.
pub(super) fn named_in(css: &str) -> Vec<&'static ServedAsset> {
    let all = inventory::iter::<ServedAsset>.into_iter();
    let mut unnamed: HashMap<&str, _> = all.map(|asset| (asset.name, asset)).collect();
    if unnamed.is_empty() {
        return Vec::new();
    }
    // The minifier may drop the quotes of a URL, or the `url(` round them.
    let words = css.split(['"', '\'', '(', ')', '#']);
    words.filter_map(|word| unnamed.remove(word)).collect()
}
