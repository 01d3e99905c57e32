//! The compiler of [istf](https://docs.rs/istf): CSS with interpolations to ISTF markers.
//!
//! It serves istf's own macros and tools, which pin its exact version. Its interface is not stable.

pub mod animations;
pub mod bundle;
pub mod cargo;
mod check;
pub mod component;
pub mod config;
pub mod diagnostic;
mod edits;
pub mod interchange;
pub mod lower;
pub mod manifest;
pub mod modules;
mod name;
pub mod outline;
mod parse;
pub mod precompute;
pub mod prepare;
pub mod read;
pub mod site;
pub mod source;
mod statement;
mod tree;
pub mod unlisted;
pub mod utilities;
pub mod vars;

pub use istf_runtime::__private::Kind;

use config::Config;
use diagnostic::Diagnostic;
use istf_runtime::__private::Reason;
use lower::Lowered;
use precompute::Precomputed;
use site::Site;
use source::Source;
use tree::Tree;

/// A compiled style. After errors it is what was left of one, which lets the caller go on with a
/// value of the right type.
pub struct Compiled {
    /// What sort of style it is.
    pub kind: Kind,
    /// The readable start of its class.
    pub name: String,
    /// The hash of its place and content.
    pub seed: u64,
    /// Its markers.
    pub lowered: Lowered,
    /// As much of its CSS as is known.
    pub precomputed: Precomputed,
    /// Whether it has `#![extract]`.
    pub asks_extraction: bool,
    /// Where its rules and declarations are in the source.
    pub outline: Vec<outline::Landmark>,
}

impl outline::Outlined for Compiled {
    fn landmarks(&mut self) -> &mut [outline::Landmark] {
        &mut self.outline
    }
}

/// Compiles `source`, and adds all that is wrong with it to `diagnostics`, in the source's order.
/// If those hold an error from reading the source already, its text is not parsed.
pub fn compile(
    source: &Source,
    kind: Kind,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> Compiled {
    utilities::with_directives(source, config, diagnostics, |source, diagnostics| {
        let components = sound_components(source, diagnostics);
        let tree = parse::parse(&components, source, kind, diagnostics);
        check::check(&tree, source, kind, config, diagnostics);
        finish(&tree, source, kind, site, config, diagnostics)
    })
}

/// Lowers and precomputes a checked tree.
fn finish(
    tree: &Tree<'_>,
    source: &Source,
    kind: Kind,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> Compiled {
    let name = tree.attributes.name.clone().unwrap_or_else(|| name::from_path(&site.file));
    let lowered = lower::lower(tree, source, kind, &name);
    let seed = precompute::seed(site, &lowered.markers, config.prefix);
    let (asks_extraction, outline) = (tree.attributes.extract, outline::outline(&tree.items));
    let precomputed = precompute::precompute(&lowered, kind, &name, seed, config.prefix)
        .unwrap_or_else(|limit| {
            let start = outline.first().map_or(0, |first| first.offset);
            diagnostics.push(Diagnostic { range: start..start, ..refused(limit) });
            Precomputed::Fixed { class: String::new(), css: String::new() }
        });
    diagnostics.sort_by_key(|diagnostic| diagnostic.range.start);
    Compiled { kind, name, seed, lowered, precomputed, asks_extraction, outline }
}

/// The error for a style that is past a limit.
fn refused(limit: Reason) -> Diagnostic {
    let error = Diagnostic::error(0..0, format!("this style is refused: {}", limit.message()));
    match limit {
        Reason::OUTPUT_TOO_LONG => error.help(
            "each nested rule repeats its parent's selector, whether or not it reaches the CSS: \
             nest less, or split the style",
        ),
        _ => error,
    }
}

/// The components of `source`, or none if they would only give follow-on errors.
fn sound_components<'a>(
    source: &'a Source,
    diagnostics: &mut Vec<Diagnostic>,
) -> Vec<component::Component<'a>> {
    if diagnostics.is_empty() {
        let components = component::tokenize(&source.text, diagnostics);
        if diagnostics.is_empty() {
            return components;
        }
    }
    Vec::new()
}
