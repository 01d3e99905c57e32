//! `istf fmt`

use crate::console::{self, Reported};
use crate::format::{Formatter, Language};
use crate::text_file::TextFile;
use istf_build::__private::files_in;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use istf_runtime::__private::EXTRACTED_RULE;
use std::path::{Path, PathBuf};

/// Format the CSS in macro calls and in CSS files
///
/// It looks as Prettier's does, with the width and the indentation of `rustfmt.toml`. No class and
/// no CSS changes. A block that can't be parsed is left alone, with a warning.
#[derive(clap::Args)]
pub struct Fmt {
    /// Files, folders to search for `.rs` and `.css` files, or `-` to filter Rust from standard
    /// input to standard output
    #[arg(default_value = ".", value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Change nothing, list the files that would change, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
}

impl Fmt {
    pub fn run(self) -> Result<(), Reported> {
        let (files, unreadable) = files_in(&self.paths);
        let mut outcome = console::report(&unreadable);
        let mut formatter = Formatter::default();
        for path in &files {
            outcome = self.file(path, &mut formatter).and(outcome);
        }
        outcome
    }

    fn file(&self, path: &Path, formatter: &mut Formatter) -> Result<(), Reported> {
        let is_filter = path == Path::new("-");
        let relative = path.strip_prefix(".").unwrap_or(path);
        let shown = if is_filter { "<stdin>".into() } else { relative.display().to_string() };
        let failure = |verb, cause| console::error(&format!("can't {verb} `{shown}`: {cause}"));
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        let file = TextFile::read(path).map_err(|cause| failure("read", cause))?;
        let language = match extension.to_str() {
            Some("css") => Language::Css,
            _ if is_filter || extension == "rs" => Language::Rust,
            _ => return Err(failure("format", "it is neither a `.rs` nor a `.css` file".into())),
        };
        let is_named = self.paths.iter().any(|named| named == path);
        if language == Language::Css && !is_named && is_generated(&shown, &file.text) {
            return Ok(());
        }
        let formatted = formatter.edits(&file.text, language, path);
        let formatted = formatted.map_err(|cause| failure("format", cause))?;
        for skipped in &formatted.skipped {
            let place = InFile::range(&shown, &file.text, skipped.at..skipped.at);
            let message = format!("this is left unformatted: {}", skipped.reason);
            console::list(&[Diagnostic::warning(Category::Malformed, place, message)]);
        }
        if formatted.edits.is_empty() && (self.check || !is_filter) {
            return Ok(());
        }
        let bytes = file.encoded(&formatted.applied(&file.text));
        let bytes = bytes.map_err(|cause| failure("format", cause))?;
        if self.check {
            return console::print(&shown).and(Err(Reported));
        }
        TextFile::write(path, &bytes).map_err(|cause| failure("write", cause.to_string()))
    }
}

/// Whether a tool has written the sheet, and would write it again.
fn is_generated(name: &str, text: &str) -> bool {
    name.ends_with(".min.css")
        || text.contains(EXTRACTED_RULE)
        || text.starts_with("/*! tailwindcss v")
}
