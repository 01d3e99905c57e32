//! An open file, with all that an answer about it needs.

use super::Project;
use crate::lsp::syntax::{Outline, Region, touches};
use istf_compiler::config::Config;
use std::ops::Range;
use std::path::Path;

#[derive(Clone, Copy)]
pub struct Buffer<'b> {
    pub path: &'b Path,
    pub outline: &'b Outline,
    pub project: &'b Project,
}

/// Text that replaces a range of a buffer.
pub struct Edit {
    pub range: Range<usize>,
    pub text: String,
}

impl<'b> Buffer<'b> {
    pub fn text(self) -> &'b str {
        &self.outline.text
    }

    pub fn config(self) -> &'b Config {
        self.project.config()
    }

    /// The regions of the calls that meet `range`.
    pub fn regions(self, range: Range<usize>) -> impl Iterator<Item = Region> {
        let calls = self.outline.calls.iter();
        let met =
            calls.filter(move |call| call.body.start <= range.end && range.start <= call.body.end);
        met.flat_map(|call| self.outline.regions(call))
    }

    /// The innermost region that a cursor is in, unless that is in a comment of Rust's.
    pub fn region_at(self, offset: usize) -> Option<Region> {
        let regions = self.regions(offset..offset);
        let region = regions.filter(|region| touches(&region.css().range(), offset)).last()?;
        let holds_cursor = |comment: &Range<usize>| {
            let is_closed = self.text()[comment.clone()].ends_with("*/");
            comment.start < offset && offset + usize::from(is_closed) <= comment.end
        };
        (!region.css().comments.iter().any(holds_cursor)).then_some(region)
    }
}
