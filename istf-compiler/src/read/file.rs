//! Reads a file within the size limit.

use crate::source::{Origin, Source, preprocess};
use istf_runtime::__private::limits;
use proc_macro2::Span;
use std::fs::File;
use std::io::Read;
use std::path::Path;

/// The decoded text of the file at `path`, or the cause of its having none.
pub fn read_file(path: &Path) -> Result<String, String> {
    read_stream(File::open(path).map_err(|error| error.to_string())?)
}

/// The decoded text of a file that is already open, such as standard input.
pub fn read_stream(stream: impl Read) -> Result<String, String> {
    let mut bytes = Vec::new();
    stream
        .take(limits::FILE as u64 + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| error.to_string())?;
    if bytes.len() > limits::FILE {
        return Err(format!("it is past the limit of {} MiB for one file", limits::FILE >> 20));
    }
    super::decode(&bytes)
}

/// The source for the `text` of a file. Messages name the file as `shown`, and point at `span`.
pub fn file_source(text: &str, shown: &str, span: Span) -> Source {
    Source {
        text: preprocess(text),
        references: Vec::new(),
        origin: Origin::File(shown.into()),
        tokens: vec![(0, span)],
    }
}
