//! The plain class strings of a package with a Tailwind file, in Rust and in templates.

use crate::cargo::Package;
use crate::messages::{Listing, in_text};
use crate::rust::Condition;
use crate::scan::{self, Markup};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::path::Path;

const TEMPLATES: [&str; 12] = [
    "askama",
    "handlebars",
    "hbs",
    "htm",
    "html",
    "j2",
    "jinja",
    "jinja2",
    "liquid",
    "mustache",
    "stpl",
    "tera",
];

pub fn is_template(path: &Path) -> bool {
    path.extension()
        .is_some_and(|own| TEMPLATES.iter().any(|known| own.eq_ignore_ascii_case(known)))
}

/// Whether the package's Tailwind file is or imports the one at `path`. Loading it was its check.
pub fn is_tailwind(path: &Path, package: &Package) -> bool {
    let Some(file) = &package.config.tailwind else { return false };
    path.canonicalize().is_ok_and(|real| file.paths().any(|own| own == real))
}

/// Whether the file at `path` is a sheet that a build has written for a Tailwind file.
pub fn is_built(path: &Path, package: &Package) -> bool {
    package.config.tailwind.is_some()
        && scan::read(path).is_some_and(|css| scan::is_generated(&css))
}

/// The texts of the package that may define classes of its own.
pub fn sheets(package: &Package) -> Vec<String> {
    let files = package.config.tailwind.iter().flat_map(|file| scan::sources(file).files);
    let may_have_rules =
        |path: &Path| is_template(path) || path.extension().is_some_and(|own| own == "css");
    files.filter(|path| may_have_rules(path)).filter_map(|path| scan::read(&path)).collect()
}

/// The warnings for the `text` of the file at `path`.
pub fn warnings(
    (path, text): (&Path, &str),
    markup: Markup,
    package: &Package,
    sheets: &[String],
) -> Vec<Diagnostic<InFile>> {
    let mut listing = Listing::default();
    for warning in scan::near_misses(text, markup, &package.config, sheets) {
        listing.add(&warning, Condition::Always, |found| in_text(found, path, text));
    }
    listing.into_all()
}
