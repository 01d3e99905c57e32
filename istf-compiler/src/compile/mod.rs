//! The pipeline for one block, and what it gives.

pub mod animations;
pub mod assets;
pub mod bundle;
mod draft;
pub mod fold;
pub mod interchange;
mod layout;
pub mod manifest;
pub mod overtaken;
pub mod precompute;
mod prepare;
pub mod rules;
pub mod vars;

use crate::Kind;
use crate::check::Checker;
use crate::config::Config;
use crate::lower::Lowered;
use crate::lower::outline::Landmark;
use crate::parse::parse;
use crate::text::diagnostic::Diagnostic;
use crate::text::rewritten::Rewritten;
use crate::text::site::Site;
use crate::text::source::Source;
use crate::utilities::directives;
use assets::{Assets, Bounds};
use draft::{Draft, Goal};
use istf_tw::Brought;
use precompute::Precomputed;

/// A compiled style. After errors it is what was left of one, which lets the caller go on with a
/// value of the right type.
pub struct Compiled {
    /// What sort of style it is.
    pub kind: Kind,
    /// The readable start of its class.
    pub name: String,
    /// For a utility's rule, its place among those of all utilities.
    pub utility_order: String,
    /// For a file of a CSS Module, the length of its longest chain of imports.
    pub import_depth: u16,
    /// The hash of its place and content.
    pub seed: u64,
    /// Its markers.
    pub lowered: Lowered,
    /// As much of its CSS as is known.
    pub precomputed: Precomputed,
    /// For a scoped style with no references that was [compiled for a program](compile_for_program),
    /// its text of pieces, if it can have one.
    pub pieces: Option<String>,
    /// Whether it has `#![extract]`.
    pub asks_extraction: bool,
    /// Where its rules and declarations are in the source.
    pub outline: Vec<Landmark>,
    /// The files that it names with `asset()`.
    pub assets: Assets,
    /// What it needs of the package's Tailwind file.
    pub brought: Brought,
}

/// Compiles `source`, and adds all that is wrong with it to `diagnostics`, in the source's order.
pub fn compile(
    source: &Source,
    kind: Kind,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> Compiled {
    compile_to(Goal::Css, source, kind, site, config, diagnostics)
}

/// The same with the [pieces](Compiled::pieces) that a program holds, for the cost of one evaluation.
pub fn compile_for_program(
    source: &Source,
    kind: Kind,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> Compiled {
    compile_to(Goal::Pieces, source, kind, site, config, diagnostics)
}

fn compile_to(
    goal: Goal,
    source: &Source,
    kind: Kind,
    site: &Site,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> Compiled {
    let (plain, assets, brought) = plain_css(source, config, diagnostics);
    let mut checker = Checker::new(&plain.source, kind, config);
    let mut draft = Draft::new(&plain, kind, site, config);
    let mut found = Vec::new();
    parse(&plain.source, kind, &mut found, &mut |tree, found| {
        checker.check(tree, found);
        draft.add(tree);
    });
    let compiled = draft.finish(goal, &mut found);
    plain.restore(found, diagnostics);
    Compiled { assets, brought, ..compiled }
}

/// `source` without what istf adds to CSS, the assets that it named, and what it needs of a Tailwind file.
fn plain_css<'s>(
    source: &'s Source,
    config: &Config,
    diagnostics: &mut Vec<Diagnostic>,
) -> (Rewritten<'s>, Assets, Brought) {
    let (css, brought) = directives::expand(source, config, diagnostics);
    let bounds = Bounds { root: config.package_root.as_deref(), folder: source.folder.as_deref() };
    let mut assets = Assets::default();
    let css = assets::expand(css, bounds, &mut assets, diagnostics);
    (css, assets, brought)
}
