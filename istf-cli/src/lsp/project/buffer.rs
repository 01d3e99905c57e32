//! An open file, with all that an answer about it needs.

use super::Project;
use crate::lsp::syntax::{Css, Literal, Outline, Region, touches};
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

    /// The plain `class` strings that meet `range`, and then the regions of such calls.
    pub fn regions(self, range: Range<usize>) -> impl Iterator<Item = Region> {
        let Range { start, end } = range;
        let strings = self.outline.class_strings.iter();
        let met = strings.filter(move |string| string.start <= end && start <= string.end);
        let literals = met.map(|contents| Literal { contents: contents.clone(), is_raw: false });
        let region = move |literal| Region::Utilities(Css::of_literal(self.text(), &literal));
        literals.map(region).chain(self.regions_of_calls(range))
    }

    pub fn regions_of_calls(self, range: Range<usize>) -> impl Iterator<Item = Region> {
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
