//! The arguments of `include_istf!`, and the blocks of the file that they name.

use super::file_argument::{named_file, path_and_option};
use crate::Kind;
use crate::compile::bundle::{Bundle, Package, digits};
use crate::compile::interchange::{self, Numbering};
use crate::compile::precompute::seed_without_markers;
use crate::lower::markers::Markers;
use istf_runtime::__private::json;
use proc_macro2::TokenStream;

/// Compiles a call. The last of the bundle's blocks is its value, even after an error.
pub fn include_istf(arguments: TokenStream, package: &Package<'_>) -> Bundle {
    let mut bundle = Bundle::default();
    if load(arguments, package, &mut bundle).is_none() {
        let nothing = Markers::default();
        let _ = bundle.add_sheet(nothing, Kind::Global, 0, package.site(String::new(), 0), package);
    }
    bundle
}

fn load(arguments: TokenStream, package: &Package<'_>, bundle: &mut Bundle) -> Option<()> {
    let usage = r#"`include_istf!("card.json")` or `include_istf!("old.json", legacy_markers)`"#;
    let (literal, is_legacy) =
        path_and_option(arguments, "legacy_markers", usage, &mut bundle.reports)?;
    let numbering = if is_legacy { Numbering::Legacy } else { Numbering::Current };
    let (path, source) = named_file(&literal, package.root, &mut bundle.reports);
    bundle.files.push(path.clone());
    let source = source?;
    let markers = interchange::read(&source.text, numbering);
    let markers = markers.map_err(|error| bundle.report(&[error], &source)).ok()?;
    let kind = json::rule_names(&markers).next().map_or(Kind::Global, |_| Kind::Module);
    let only_name = json::only_rule_name(&markers).map(str::to_owned);
    let site = package.site(package.portable_path(&path), 0);
    let mut hasher = seed_without_markers(&site, package.config.prefix);
    hasher.markers(&markers);
    let seed = hasher.0;
    if let Err(limit) = bundle.add_sheet(markers[..].into(), kind, seed, site, package) {
        bundle.report(&[limit.at(0..0)], &source);
    } else if let Some(name) = only_name {
        bundle.add_class(format!("{name}-{}", digits(seed)), vec![0]);
    }
    Some(())
}
