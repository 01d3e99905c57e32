//! The checks that read the whole buffer, which is too slow for each keystroke.
//!
//! They run in a pause. Until the next one, a warning stays with whatever has the text that it was about.

use super::call::{self, Finding, Place};
use crate::dx_fmt;
use crate::lsp::project::Buffer;
use crate::lsp::syntax::words;
use istf_build::__private::{
    Call, Condition, Markup, RustFile, class_strings, formatting_warnings, near_misses, own_sheets,
};
use istf_compiler::text::diagnostic::Diagnostic;
use std::collections::HashMap;

type ByText = HashMap<Box<str>, Diagnostic<()>>;

#[derive(Default, PartialEq)]
pub struct Warnings {
    /// The calls that `dx fmt` would damage.
    respaced: ByText,
    /// The names in plain `class` strings that are nearly utilities.
    near_misses: ByText,
}

impl Warnings {
    pub fn of(buffer: Buffer<'_>) -> Self {
        Self { respaced: respaced(buffer), near_misses: misspelt(buffer) }
    }

    /// The warnings at their places in `buffer`, which may have been edited since.
    pub fn placed(&self, buffer: Buffer<'_>) -> Vec<Finding> {
        let text = buffer.text();
        let mut findings = Vec::new();
        for call in buffer.outline.calls.iter().filter(|call| call.is_in_rsx) {
            let warning = buffer.outline.whole(call).and_then(|text| self.respaced.get(text));
            findings
                .extend(warning.map(|warning| warning.clone().at(Place::here(call.name.clone()))));
        }
        if !self.near_misses.is_empty() {
            for word in
                class_strings(text, Markup::Rust).into_iter().flat_map(|string| words(text, string))
            {
                let warning = self.near_misses.get(&text[word.range.clone()]);
                findings.extend(warning.map(|warning| warning.clone().at(Place::here(word.range))));
            }
        }
        findings
    }
}

fn respaced(buffer: Buffer<'_>) -> ByText {
    let calls = &buffer.outline.calls;
    if !calls.iter().any(|call| call.is_in_rsx) {
        return ByText::new();
    }
    let package = &buffer.project.package;
    let file = RustFile::new(buffer.path, package, buffer.text().into(), Condition::Always);
    let named = |start: usize| {
        let index = calls.binary_search_by_key(&start, |call| call.name.start).ok()?;
        Some(&calls[index])
    };
    let is_ours = |call: &Call| named(call.name.start).is_some();
    let warnings = formatting_warnings(&file, is_ours, dx_fmt::format);
    let with_text = |warning: Finding| {
        let text = buffer.outline.whole(named(warning.place.range.start)?)?;
        Some((text.into(), warning.at(())))
    };
    warnings.into_iter().filter_map(call::here).filter_map(with_text).collect()
}

fn misspelt(buffer: Buffer<'_>) -> ByText {
    let search =
        |sheets: &[String]| near_misses(buffer.text(), Markup::Rust, buffer.config(), sheets);
    // The package's sheets can only excuse a name, so most buffers need none of them read.
    if search(&[]).is_empty() {
        return ByText::new();
    }
    let with_text =
        |warning: Diagnostic| (buffer.text()[warning.place.clone()].into(), warning.at(()));
    search(&own_sheets(&buffer.project.package)).into_iter().map(with_text).collect()
}
