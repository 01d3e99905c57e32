//! Finds Tailwind's utilities in plain text, in the files and the places where its own scanner does.

mod attributes;
mod dialects;
mod globs;
mod ignores;
mod near_misses;
mod skipped;
mod walk;
mod words;

pub use attributes::{Markup, class_strings};
pub use near_misses::near_misses;
pub use walk::{Found, sources};

use crate::parallel;
use istf_compiler::read::decode;
use istf_runtime::__private::limits;
use std::io::Read;
use std::path::{Path, PathBuf};

/// How much of a file's start says whether it is text.
const SNIFFED: usize = 1024;

/// It stands between the words of a list, and is in none.
pub const SEPARATOR: char = '\0';

/// For each of these files, all that may be a utility or a custom property there, as one text.
pub fn words(files: &[PathBuf]) -> Vec<String> {
    parallel::map(files, |file| words_of(file))
}

fn words_of(path: &Path) -> String {
    let Some(text) = read(path) else { return String::new() };
    let extension = path.extension().and_then(|own| own.to_str()).unwrap_or("");
    let plain = dialects::plain(&text, extension);
    let mut found = match extension {
        "css" if is_generated(&text) => Vec::new(),
        "css" => words::read_variables(&plain),
        _ => words::words(&plain),
    };
    found.retain(|word| !word.contains(&(SEPARATOR as u8)));
    String::from_utf8_lossy(&found.join(&(SEPARATOR as u8))).into()
}

/// The text of a file in any encoding that keeps ASCII as it is, or in UTF-16 with a byte-order mark.
/// `None` for a file that is no text, is past the limit or has gone.
pub fn read(path: &Path) -> Option<String> {
    let file = std::fs::File::open(path).ok()?;
    let size = file.metadata().ok()?.len();
    if size > limits::FILE as u64 {
        return None;
    }
    let mut bytes = Vec::with_capacity(size as usize + 1);
    file.take(size).read_to_end(&mut bytes).ok()?;
    match bytes[..] {
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] | [0xef, 0xbb, 0xbf, ..] => decode(&bytes).ok(),
        _ if bytes[..bytes.len().min(SNIFFED)].contains(&0) => None,
        _ => Some(match String::from_utf8(bytes) {
            Ok(text) => text,
            Err(error) => String::from_utf8_lossy(error.as_bytes()).into(),
        }),
    }
}

/// Whether `css` is a sheet of istf's or of Tailwind's. What it uses would never go out of use.
pub fn is_generated(css: &str) -> bool {
    css.starts_with("/*! tailwindcss v") || css.contains(".istf-extracted{")
}
