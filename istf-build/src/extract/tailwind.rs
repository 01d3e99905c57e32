//! What the Tailwind files of an extraction give: their own rules, and the utilities of plain strings.

use crate::cargo::Package;
use crate::messages::in_text;
use crate::parallel;
use crate::scan::{self, Found};
use crate::sheet::Piece;
use istf_compiler::Kind;
use istf_compiler::compile::bundle::{Bundle, Member};
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::compile::rules::RuleBlocks;
use istf_compiler::config::TailwindFile;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use istf_compiler::text::site::{Site, portable_path};
use istf_runtime::__private::Id;
use istf_tw::tailwind::Root;
use istf_tw::{Class, Rule};
use std::collections::HashSet;
use std::path::Path;
use std::sync::Arc;

/// How many names a core takes at once. Their rules share a few dozen others.
const BATCH: usize = 128;

/// Adds the pieces of each file that one of the `packages` has, and what is scanned of the local ones to
/// `watched`. Returns how many utilities the plain strings have.
pub(super) fn add<'p>(
    packages: impl Iterator<Item = &'p Package>,
    pieces: &mut Vec<Piece>,
    watched: &mut Found,
) -> usize {
    // Only a program with `tw!` asks whether the sheet has a utility.
    let is_asked = pieces.iter().any(|piece| piece.is_tailwind);
    let mut done: Vec<&Arc<TailwindFile>> = Vec::new();
    let mut count = 0;
    for package in packages {
        let Some(file) = &package.config.tailwind else { continue };
        if done.iter().any(|other| Arc::ptr_eq(other, file)) {
            continue;
        }
        done.push(file);
        let path =
            file.paths().next().map(|path| portable_path(path, std::slice::from_ref(&file.folder)));
        let source = format!("{}/{}", package.name, path.unwrap_or_default());
        let (own, (found, utilities)) = parallel::join(
            || own_pieces(package, &source),
            || {
                let found = scan::sources(file);
                let utilities = utilities(package, file, &found, &source);
                (found, utilities)
            },
        );
        let mut seen: HashSet<Id> = own.iter().map(|piece| piece.id).collect();
        pieces.reserve(own.len() + utilities.iter().map(Vec::len).sum::<usize>());
        pieces.extend(own);
        for piece in utilities.into_iter().flatten().filter(|piece| seen.insert(piece.id)) {
            count += usize::from(piece.utility.is_some());
            pieces.push(Piece { is_listed: is_asked, ..piece });
        }
        if package.is_local {
            watched.files.extend(found.files);
            watched.folders.extend(found.folders);
            watched.whole_folders.extend(found.whole_folders);
            watched.inputs.extend(found.inputs);
        }
    }
    count
}

/// The pieces that the Tailwind file of one `package` gives, if it has one.
pub fn scanned_pieces(package: &Package) -> Vec<Piece> {
    let mut pieces = Vec::new();
    add([package].into_iter(), &mut pieces, &mut Found::default());
    pieces
}

/// The error for a `source(…)` of the package's file that names nothing.
pub(super) fn missing_source(package: &Package) -> Option<Diagnostic<InFile>> {
    let tailwind = package.config.project()?.tailwind();
    let Root::Folder { path, place } = &tailwind.sources().root else { return None };
    let file = &tailwind.files()[place.file];
    let plain = path.split('/').take_while(|part| !part.contains(['*', '{']));
    let folder = Path::new(&file.path).with_file_name(plain.collect::<Vec<_>>().join("/"));
    let message = format!("there is no folder `{path}` to scan");
    let error = Diagnostic::error(Category::Settings, place.range.clone(), message);
    let error = error.help("the path starts at the folder of this file");
    (!folder.exists()).then(|| in_text(&error, file.path.as_ref(), &file.text))
}

/// The file's own rules.
fn own_pieces(package: &Package, source: &str) -> Vec<Piece> {
    let site = Site::default();
    let mut blocks = RuleBlocks::new(Bundle::default(), &site, &package.config);
    blocks.preflight();
    let piece = |Member { compiled, .. }| {
        let Precomputed::Fixed { css, .. } = compiled.precomputed else { return None };
        let rule = Rule { css, order: compiled.utility_order };
        Piece::of_tailwind(compiled.kind, compiled.seed, rule, None, source)
    };
    blocks.bundle.blocks.into_iter().filter_map(piece).collect()
}

/// The rules for the words of the files that were `found`, in batches that may repeat a shared rule.
fn utilities(
    package: &Package,
    file: &TailwindFile,
    found: &Found,
    source: &str,
) -> Vec<Vec<Piece>> {
    let project = &file.project;
    let sources = project.tailwind().sources();
    if !sources.has_utilities {
        return Vec::new();
    }
    let words = scan::words(&found.files);
    let all = words.iter().flat_map(|own| own.split_terminator(scan::SEPARATOR));
    let all: HashSet<&str> = all.chain(sources.inline.iter().map(String::as_str)).collect();
    let (variables, names): (Vec<&str>, Vec<&str>) =
        all.into_iter().partition(|word| word.starts_with("--"));
    let piece = |rule: Rule, class: Option<String>| {
        let seed = Rule::seed(std::slice::from_ref(&rule));
        let utility = class.map(|class| (class, package.name.clone()));
        Piece::of_tailwind(Kind::Utility, seed, rule, utility, source)
    };
    let batches: Vec<&[&str]> = names.chunks(BATCH).collect();
    let mut pieces = parallel::map(&batches, |names| {
        let mut pieces = Vec::new();
        let mut others = Vec::new();
        for Class { name, rules } in names.iter().filter_map(|name| project.utility(name)) {
            let mut rules = rules.into_iter();
            pieces.extend(rules.next().and_then(|first| piece(first, Some(name))));
            for rule in rules {
                let found = others.binary_search_by(|other: &Rule| {
                    (&other.order, &other.css).cmp(&(&rule.order, &rule.css))
                });
                if let Err(at) = found {
                    others.insert(at, rule);
                }
            }
        }
        pieces.extend(others.into_iter().filter_map(|rule| piece(rule, None)));
        pieces
    });
    let variables: String = variables.iter().flat_map(|name| ["var(", name, ") "]).collect();
    if !variables.is_empty() {
        let rules = project.brought(&variables, "").rules.into_iter();
        pieces.push(rules.filter_map(|rule| piece(rule, None)).collect());
    }
    pieces
}
