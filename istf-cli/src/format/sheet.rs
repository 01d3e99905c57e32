//! Formats a CSS file.

use super::draft::{Draft, Form};
use super::layout::{Layout, line_end};
use super::meaning::{Meaning, WOULD_CHANGE};
use super::{Edit, Formatted, ROUNDS, block};
use istf_build::__private::Package;
use istf_compiler::Kind;
use istf_compiler::modules::{self, Scoping};
use istf_compiler::read::file_source;
use istf_compiler::text::source::preprocessing;
use proc_macro2::Span;
use std::path::Path;

/// What only a file for Tailwind has. The compiler's parser doesn't know all that these hold.
const TAILWIND: [&str; 7] =
    ["@custom-variant", "@reference", "@source", "@theme", "@utility", "@variant", "\"tailwindcss"];

pub struct File<'a> {
    pub path: &'a Path,
    pub package: &'a Package,
    /// Whether it may be a CSS Module.
    pub is_module: bool,
}

/// The offset of a fault in the preprocessed text, and its words.
type Fault = (usize, String);

pub fn format(text: &str, file: &File<'_>, layout: &Layout) -> Formatted {
    match formatted(text, file, layout) {
        Ok(new) => {
            let edit = Edit::between(text, &new, 0);
            Formatted { edits: edit.into_iter().collect(), skipped: Vec::new() }
        }
        Err((at, reason)) => {
            Formatted::skipping(preprocessing(text).original(at..at).start.min(text.len()), reason)
        }
    }
}

fn formatted(text: &str, file: &File<'_>, layout: &Layout) -> Result<String, Fault> {
    block::within_limit(text).map_err(|reason| (0, reason))?;
    let mark = if text.starts_with('\u{feff}') { "\u{feff}" } else { "" };
    let written = text[mark.len()..].replace("\r\n", "\n").replace('\r', "\n");
    let is_tailwind = TAILWIND.iter().any(|word| written.contains(word));
    let is_hashed = file.is_module || is_tailwind;
    let mut current = written.clone();
    for _ in 0..ROUNDS {
        let draft =
            Draft { written: &current, form: Form::File, is_hashed, is_keyframes: false, layout };
        let lines = block::format(draft, Some(""))?;
        let next =
            lines.strip_prefix('\n').map_or_else(String::new, |lines| lines.to_owned() + "\n");
        if next != current {
            current = next;
            continue;
        }
        let before = meaning(&written, file, is_tailwind)?;
        if current != written && meaning(&current, file, is_tailwind) != Ok(before) {
            break;
        }
        return Ok([mark, &current.replace('\n', line_end(text))].concat());
    }
    meaning(&written, file, is_tailwind)?;
    Err((0, WOULD_CHANGE.into()))
}

fn meaning(text: &str, file: &File<'_>, is_tailwind: bool) -> Result<Meaning, Fault> {
    let source = file_source(text, "", Span::call_site()).read_from(file.path);
    let package = file.package.for_compiler();
    let meaning = if file.is_module {
        Meaning::of_module(
            &source,
            &modules::link(&source, file.path, Scoping::Local, &package).bundle,
        )
    } else if is_tailwind {
        Ok(Meaning::of_tokens(&source))
    } else {
        Meaning::of_block(&source, Kind::Global, package.config)
    };
    meaning.map_err(|fault| (fault.place.start, fault.message))
}
