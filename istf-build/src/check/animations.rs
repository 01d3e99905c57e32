//! Warns where a style names an animation that only another defines, under a generated name.

use crate::messages::{Listing, in_text, shown};
use crate::rust::{Condition, Macro};
use crate::sources::Body;
use istf_compiler::Kind;
use istf_compiler::calls::{css_module, include_css, include_istf, tw};
use istf_compiler::compile::animations::animations;
use istf_compiler::compile::bundle::Bundle;
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::modules::Export;
use istf_compiler::read::{file_source, macro_source};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Source;
use proc_macro2::Span;
use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::path::PathBuf;

/// The names of animations in one file.
#[derive(Default)]
pub struct Names {
    /// The file.
    pub path: PathBuf,
    /// The file's text, if anything is `expected`.
    text: String,
    /// Those that reach the page as they are written.
    global: Vec<String>,
    /// Those that get a generated name.
    scoped: Vec<String>,
    /// Those that a block uses and doesn't define, each with its place in the text.
    expected: Vec<(String, Range<usize>)>,
}

impl Names {
    /// None yet, for the file at `path`.
    pub fn new(path: PathBuf) -> Self {
        Self { path, ..Self::default() }
    }

    /// Adds those of a CSS file that is no module.
    pub fn add_sheet(&mut self, source: &Source) {
        let found = animations(source, Kind::Global);
        self.global.extend(found.defined);
        self.expect(found.expected, &source.text);
    }

    /// Adds those of compiled sheets, which have these `exports`.
    pub fn add_bundle(&mut self, bundle: &Bundle, exports: &[Export]) {
        let mut written = HashSet::new();
        for member in &bundle.blocks {
            if let Precomputed::Fixed { css, .. } = &member.compiled.precomputed {
                let source = file_source(css, "", Span::call_site());
                written.extend(animations(&source, Kind::Global).defined);
            }
        }
        let renamed = exports.iter().filter(|export| written.contains(&export.value.text));
        self.scoped.extend(renamed.map(|export| export.name.to_string()));
        self.global.extend(written);
    }

    /// Adds those of a macro call.
    pub fn add_call(&mut self, body: Body<'_>) {
        let Body { file, call } = body;
        let Ok(tokens) = body.tokens() else { return };
        let package = file.package.for_compiler();
        let kind = match call.which {
            Macro::Css | Macro::CssVars => Kind::Scoped,
            Macro::GlobalCss => Kind::Global,
            Macro::Keyframes => Kind::Keyframes,
            Macro::IncludeCss => {
                let source = include_css::include_css(tokens, package.root).source;
                return self.global.extend(animations(&source, Kind::Global).defined);
            }
            Macro::CssModule => {
                let declared = css_module::css_module(tokens, &file.portable, &package);
                return self.add_bundle(&declared.bundle, &declared.exports);
            }
            Macro::IncludeIstf => {
                return self.add_bundle(&include_istf::include_istf(tokens, &package), &[]);
            }
            Macro::Tw => {
                let call = tw::tw(tokens, &Site::default(), package.config);
                return self.add_bundle(&call.bundle, &[]);
            }
        };
        let source = macro_source(tokens, &mut Vec::new());
        let found = animations(&source, kind);
        let defined = if kind == Kind::Global { &mut self.global } else { &mut self.scoped };
        defined.extend(found.defined);
        let mut offset = body.offsets(&source);
        let in_file = |(name, range): (String, Range<usize>)| {
            let start = offset(range.start);
            // An escape or a literal reference may make the name's length in the file another.
            let is_as_written = file.text[start..].starts_with(&source.text[range.clone()]);
            (name, start..start + if is_as_written { range.len() } else { 0 })
        };
        self.expect(found.expected.into_iter().map(in_file).collect(), &file.text);
    }

    /// Adds those of a `part` of the file's `text`, whose own text starts at `offset`.
    pub fn add_part(&mut self, part: &Self, offset: usize, text: &str) {
        self.global.extend_from_slice(&part.global);
        self.scoped.extend_from_slice(&part.scoped);
        let moved = |(name, range): &(String, Range<usize>)| {
            (name.clone(), offset + range.start..offset + range.end)
        };
        self.expect(part.expected.iter().map(moved).collect(), text);
    }

    fn expect(&mut self, names: Vec<(String, Range<usize>)>, text: &str) {
        if self.text.is_empty() && !names.is_empty() {
            self.text = text.into();
        }
        self.expected.extend(names);
    }
}

/// The warnings for all the files that are checked together.
pub fn warnings(files: &[Names]) -> Vec<Diagnostic<InFile>> {
    let mut scoped = HashMap::new();
    for file in files.iter().rev() {
        scoped.extend(file.scoped.iter().map(|name| (name, &file.path)));
    }
    for name in files.iter().flat_map(|file| &file.global) {
        scoped.remove(name);
    }
    let mut diagnostics = Vec::new();
    for file in files {
        let mut listing = Listing::default();
        for (name, range) in &file.expected {
            let Some(owner) = scoped.get(name) else { continue };
            let warning = warning(name, range, &shown(owner));
            listing
                .add(&warning, Condition::Always, |found| in_text(found, &file.path, &file.text));
        }
        diagnostics.extend(listing.into_all());
    }
    diagnostics
}

fn warning(name: &str, range: &Range<usize>, owner: &str) -> Diagnostic {
    let message = format!(
        "no animation is called `{name}` here: the one in `{owner}` belongs to another style, and has a generated name"
    );
    Diagnostic::ineffective(range.clone(), message).help(
        "share it with `keyframes!`, as in `static PULSE: Keyframes = keyframes! { … };` and \
         `animation: $PULSE 1s`, or define it in `global_css!`",
    )
}
