//! The settings of a call's package, which a compiler loads once for all its calls.

use crate::{host, report};
use istf_compiler::config::{Config, Unknown};
use istf_compiler::loader;
use istf_compiler::text::place::{InCall, Within};
use proc_macro2::{Span, TokenStream};
use std::path::Path;
use std::sync::OnceLock;

/// The settings of the package in `root`. `items` gets the files to watch, and any error, at the `first` token.
pub fn of_package(root: &Path, first: Option<Span>, items: &mut TokenStream) -> Config {
    static LOADED: OnceLock<Config> = OnceLock::new();
    if let Some(config) = LOADED.get() {
        return config.clone();
    }
    let package_root = Some(root.into());
    let mut files = Vec::new();
    let loaded = loader::find(root).map(|path| {
        items.extend(report::watch(&path));
        loader::load_tracking(&path, &mut files)
    });
    files.iter().for_each(|file| items.extend(report::watch_once(file)));
    match loaded.unwrap_or_else(|| Ok(Config::default())) {
        Ok(config) if host::is_compiler() => {
            LOADED.get_or_init(|| Config { package_root, ..config }).clone()
        }
        Ok(config) => Config { package_root, ..config },
        Err(error) => {
            let span = first.unwrap_or_else(Span::call_site);
            let place = InCall { spans: (span, span), within: Within::File(error.place.clone()) };
            items.extend(report::report(&error.at(place)));
            // The file may allow unknown CSS, which would then be a follow-on error.
            Config { package_root, unknown: Unknown::Allow, ..Config::default() }
        }
    }
}
