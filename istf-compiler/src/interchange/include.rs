//! The arguments of `include_istf!`, and the blocks of the file that they name.

use super::Numbering;
use crate::Kind;
use crate::bundle::{Bundle, Package};
use crate::lower::Lowered;
use crate::read::path_and_option;
use istf_runtime::__private::json;
use proc_macro2::TokenStream;

/// Compiles a call. The last of the bundle's blocks is its value, even after an error.
pub fn include_istf(arguments: TokenStream, package: &Package<'_>) -> Bundle {
    let mut bundle = Bundle::default();
    if load(arguments, package, &mut bundle).is_none() {
        let nothing = Lowered::default();
        let _ = bundle.add_sheet(nothing, Kind::Global, 0, package.site(String::new(), 0), package);
    }
    bundle
}

fn load(arguments: TokenStream, package: &Package<'_>, bundle: &mut Bundle) -> Option<()> {
    let usage = r#"`include_istf!("card.json")` or `include_istf!("old.json", legacy_markers)`"#;
    let arguments = path_and_option(arguments, "legacy_markers", usage);
    let (literal, is_legacy) = arguments.map_err(|error| bundle.reports.push(error)).ok()?;
    let numbering = if is_legacy { Numbering::Legacy } else { Numbering::Current };
    let (path, source) = bundle.read_argument(&literal, package)?;
    let markers: Vec<_> = match json::read(&source.text, numbering) {
        Ok(read) => read.iter().map(|marker| marker.map(|text| text.to_string())).collect(),
        Err(fault) => {
            bundle.report(&[super::diagnostic(&source.text, fault)], &source);
            return None;
        }
    };
    let kind = json::rule_names(&markers).next().map_or(Kind::Global, |_| Kind::Module);
    let only_name = json::only_rule_name(&markers).map(str::to_owned);
    let site = package.site(package.portable_path(&path), 0);
    let seed = crate::precompute::seed(&site, &markers, package.config.prefix);
    let lowered = Lowered { markers, positions: Vec::new() };
    if let Err(limit) = bundle.add_sheet(lowered, kind, seed, site, package) {
        bundle.report(&[limit], &source);
    } else if let Some(name) = only_name {
        bundle.add_class(format!("{name}-{}", crate::bundle::digits(seed)), vec![0]);
    }
    Some(())
}
