//! Where a call is, as its class and its rank need to know.

use crate::live::Live;
use istf_compiler::text::site::{Site, portable_path};
use istf_runtime::__private::SortedMap;
use proc_macro2::Span;
use std::borrow::Cow;
use std::env;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

/// The site that the class of a call at `site` is made of.
pub fn class_site(site: &Site, live: Option<Live>) -> Cow<'_, Site> {
    let anchor = live.and_then(|live| live.anchor);
    anchor.map_or(Cow::Borrowed(site), |anchor| Cow::Owned(anchor.site(site)))
}

pub fn site(span: Option<Span>, package_root: &Path) -> Site {
    let roots: Vec<PathBuf> = env::var_os("OUT_DIR")
        .map(PathBuf::from)
        .into_iter()
        .chain([package_root.into()])
        .collect();
    let file = span.map(|span| span.local_file().unwrap_or_else(|| span.file().into()));
    Site {
        package: env::var("CARGO_PKG_NAME").unwrap_or_default(),
        file: file.map_or_else(|| "empty".into(), |file| portable_path(&file, &roots)),
        line: span.map_or(0, |span| span.start().line as u32),
    }
}

/// The line of the first block with this seed. Identical blocks in one file share a class, so they
/// must share a place in the order of rules too, whichever of them is rendered first.
pub fn first_line(seed: u64, line: u32) -> u32 {
    static LINES: Mutex<SortedMap<u64, u32>> = Mutex::new(SortedMap::new());
    LINES.lock().map_or(line, |mut lines| *lines.get_or_insert_with(seed, || line))
}
