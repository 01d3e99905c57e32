//! CSS as a file, a module, a string and tokens: no panic, and what compiles reads back as itself.
#![no_main]

use istf_compiler::compile::bundle::Package;
use istf_compiler::compile::compile_for_program;
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::config::Config;
use istf_compiler::modules::{self, Scoping};
use istf_compiler::read::{file_source, macro_source};
use istf_compiler::text::site::Site;
use istf_compiler::{Kind, compile, compile::vars, read::reports};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};

/// The flat CSS of a file with no errors.
fn flat(text: &str) -> Option<String> {
    let (source, mut found) = (file_source(text, "a.css", Span::call_site()), Vec::new());
    let compiled = compile(&source, Kind::Global, &Site::default(), &Config::default(), &mut found);
    let is_sound = reports(&found, &source).iter().all(|report| !report.is_error());
    match compiled.precomputed {
        Precomputed::Fixed { css, .. } if is_sound => Some(css),
        _ => None,
    }
}

/// Reads `text` as a CSS Module in an empty folder.
fn module(text: &str) {
    // With no separator, no import leads out of the folder.
    if text.contains('/') || text.contains('\\') && text.contains(['"', '\'']) {
        return;
    }
    let root = std::env::temp_dir().join("istf-fuzz-modules");
    let package = Package { name: "a", root: &root, config: &Config::default() };
    let source = file_source(text, "a.css", Span::call_site());
    let path = root.join("a.css");
    let scoping = if text.len().is_multiple_of(2) { Scoping::Local } else { Scoping::Global };
    modules::link(&source, &path, scoping, &package);
    modules::sheet(&source, &path, scoping, &package);
    modules::interchange(&source, &path, scoping, &package);
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    module(text);
    if let Some(css) = flat(text) {
        assert!(flat(&css).is_some(), "the output doesn't compile: {css:?}");
    }
    let string = TokenStream::from(TokenTree::from(Literal::string(text)));
    for tokens in [Some(string), text.parse().ok()].into_iter().flatten() {
        let (site, config, mut found) = (Site::default(), Config::default(), Vec::new());
        let source = macro_source(tokens, &mut found);
        match text.len() % 3 {
            0 => {
                let plain = compile(&source, Kind::Scoped, &site, &config, &mut Vec::new());
                let whole = compile_for_program(&source, Kind::Scoped, &site, &config, &mut found);
                assert_eq!(plain.precomputed, whole.precomputed);
            }
            1 => drop(compile(&source, Kind::Keyframes, &site, &config, &mut found)),
            _ => drop(vars::compile_vars(&source, &site, &config, &mut found)),
        }
        reports(&found, &source);
    }
    proc_macro2::extra::invalidate_current_thread_spans();
});
