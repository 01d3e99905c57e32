//! Reads a file within the size limit.

use super::encoding::{SAVE_AS_UTF_8, decode};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::source::{Origin, Source, preprocess};
use istf_runtime::__private::limits;
use proc_macro2::Span;
use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

/// The decoded text of the CSS file at `path`, or the cause of its having none.
pub fn read_css(path: &Path) -> Result<String, Diagnostic<()>> {
    decode(&read_bytes(path)?)
}

/// The same for a file in any other language, which has no `@charset` to offer as a remedy.
pub fn read_file(path: &Path) -> Result<String, Diagnostic<()>> {
    read_css(path).map_err(|cause| match cause.category {
        Category::Encoding => cause.help(SAVE_AS_UTF_8),
        _ => cause,
    })
}

/// The decoded text of a CSS file that is already open, such as standard input.
pub fn read_stream(stream: impl Read) -> Result<String, Diagnostic<()>> {
    decode(&bounded(stream, 0)?)
}

/// The bytes of the file at `path`.
pub(crate) fn read_bytes(path: &Path) -> Result<Vec<u8>, Diagnostic<()>> {
    let file = File::open(path).map_err(io_error)?;
    let size = file.metadata().map_err(io_error)?.len();
    bounded(file, size.min(limits::FILE as u64) as usize)
}

/// The bytes of `stream`, of which so many are `expected`.
pub fn bounded(stream: impl Read, expected: usize) -> Result<Vec<u8>, Diagnostic<()>> {
    let mut bytes = Vec::with_capacity(expected + 1);
    stream.take(limits::FILE as u64 + 1).read_to_end(&mut bytes).map_err(io_error)?;
    if bytes.len() > limits::FILE {
        let message = format!("it is past the limit of {} MiB for one file", limits::FILE >> 20);
        return Err(Diagnostic::error(Category::Limit, (), message));
    }
    Ok(bytes)
}

/// What the system said, as a cause.
pub fn io_error(error: io::Error) -> Diagnostic<()> {
    Diagnostic::error(Category::Io, (), error.to_string())
}

/// The source for the `text` of a file. Messages name the file as `shown`, and point at `span`.
pub fn file_source(text: &str, shown: &str, span: Span) -> Source {
    Source {
        text: preprocess(text),
        origin: Origin::File(shown.into()),
        tokens: vec![(0, span)],
        ..Source::default()
    }
}
