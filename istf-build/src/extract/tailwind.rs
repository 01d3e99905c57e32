//! What the Tailwind files of an extraction give: their own rules, and the utilities of plain strings.

use crate::cargo::Package;
use crate::messages::in_text;
use crate::parallel;
use crate::scan::{self, Found};
use crate::sheet::{Mapping, Piece};
use istf_compiler::compile::bundle::Bundle;
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::compile::rules::RuleBlocks;
use istf_compiler::config::TailwindFile;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use istf_compiler::text::site::{Site, portable_path};
use istf_tw::tailwind::Root;
use std::path::Path;
use std::sync::Arc;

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
        let found = scan::sources(file);
        let (bundle, own) = blocks(package, file, &found);
        let path =
            file.paths().next().map(|path| portable_path(path, std::slice::from_ref(&file.folder)));
        let source = format!("{}/{}", package.name, path.unwrap_or_default());
        for (index, member) in bundle.blocks.iter().enumerate() {
            let Precomputed::Fixed { class, css } = &member.compiled.precomputed else { continue };
            let excerpt = ((0, 0), Arc::default());
            let made =
                Piece::new(&member.compiled, None, &member.site, css, source.clone(), excerpt);
            pieces.extend(made.ok().map(|piece| Piece {
                is_tailwind: true,
                is_listed: is_asked || index < own,
                mappings: vec![Mapping::new(0, piece.start)],
                ..piece
            }));
            count += usize::from(!class.is_empty());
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

/// The blocks, and how many of the first are the file's own.
fn blocks(package: &Package, file: &TailwindFile, found: &Found) -> (Bundle, usize) {
    let project = &file.project;
    let site = Site { package: package.name.clone(), ..Site::default() };
    let mut blocks = RuleBlocks::new(Bundle::default(), &site, &package.config);
    blocks.preflight();
    let own = blocks.bundle.blocks.len();
    let sources = project.tailwind().sources();
    if !sources.has_utilities {
        return (blocks.bundle, own);
    }
    let words = scan::words(&found.files);
    let (variables, names): (Vec<&String>, Vec<&String>) =
        words.iter().chain(&sources.inline).partition(|word| word.starts_with("--"));
    for class in parallel::map(&names, |name| project.utility(name)).iter().flatten() {
        blocks.class(class);
    }
    let variables: String = variables.iter().flat_map(|name| ["var(", name, ") "]).collect();
    blocks.brought(&project.brought(&variables, ""));
    (blocks.bundle, own)
}
