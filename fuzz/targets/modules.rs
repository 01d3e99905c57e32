//! A CSS Module, in an empty folder: no panic.
#![no_main]

use istf_compiler::compile::bundle::Package;
use istf_compiler::config::Config;
use istf_compiler::modules::{self, Scoping};
use istf_compiler::read::file_source;
use proc_macro2::Span;

libfuzzer_sys::fuzz_target!(|text: &str| {
    // With no separator, no import leads out of the folder.
    if text.contains('/') || text.contains('\\') && text.contains(['"', '\'']) {
        return;
    }
    let root = std::env::temp_dir().join("istf-fuzz-modules");
    let package = Package { name: "a", root: &root, config: &Config::default() };
    let (source, path) = (file_source(text, "a.css", Span::call_site()), root.join("a.css"));
    for scoping in [Scoping::Local, Scoping::Global] {
        modules::link(&source, &path, scoping, &package);
        modules::sheet(&source, &path, scoping, &package);
        modules::interchange(&source, &path, scoping, &package);
    }
});
