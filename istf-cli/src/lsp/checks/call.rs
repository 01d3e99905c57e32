//! Checks one call as a file of its own, so that the work doesn't grow with the buffer.

use crate::lsp::project::{Buffer, Stamps};
use istf_build::__private::{Body, Call, Condition, Names, RustFile, compile_calls};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::ops::Range;
use std::path::PathBuf;
use std::time::SystemTime;

pub type Finding = Diagnostic<Place>;

#[derive(Clone)]
pub struct Place {
    pub range: Range<usize>,
    /// The fault's own place, if that is in a file which the call at `range` reads.
    pub elsewhere: Option<InFile>,
}

impl Place {
    pub fn here(range: Range<usize>) -> Self {
        Self { range, elsewhere: None }
    }

    /// What tells it from the place of another fault.
    pub(super) fn identity(&self) -> (Option<Box<str>>, Option<(usize, usize)>) {
        match &self.elsewhere {
            Some(place) => (place.path.clone(), place.position()),
            None => (None, Some((self.range.start, self.range.end))),
        }
    }
}

/// What is known of a call. Its offsets count from the call's name.
pub struct Checked {
    pub findings: Vec<Finding>,
    pub(super) names: Names,
    pub(super) stamps: Stamps,
}

/// Checks `call` as if it had this `text`, from its name to its last bracket.
pub fn check_call(buffer: Buffer<'_>, call: &Call, text: &str) -> Checked {
    let started = SystemTime::now();
    let package = &buffer.project.package;
    let mut file = RustFile::new(buffer.path, package, text.into(), Condition::Always);
    let name = 0..call.name.len();
    let body = call.body.start - call.name.start..text.len() - 1;
    file.contents.calls = vec![Call { name: name.clone(), root: None, body, ..*call }];
    let styles = compile_calls(&file, &|_| true, None);
    let mut names = Names::new(PathBuf::new());
    names.add_call(Body { file: &file, call: &file.contents.calls[0] });
    let placed = |(found, _): (Diagnostic<InFile>, _)| {
        let path = found.place.path.as_deref().and_then(|path| std::path::absolute(path).ok());
        let range = found.place.excerpt.as_ref().map(|excerpt| excerpt.range.clone());
        let is_own = |range: &Range<usize>| {
            path.as_deref() == Some(buffer.path) && text.get(range.clone()).is_some()
        };
        match range.filter(is_own) {
            Some(range) => found.at(Place::here(range)),
            None => elsewhere(found, name.clone()),
        }
    };
    let findings = styles.diagnostics.into_iter().map(placed).collect();
    Checked { findings, names, stamps: Stamps::new(styles.inputs, started) }
}

/// A diagnostic of the buffer's own text.
pub(super) fn here(found: Diagnostic<InFile>) -> Option<Finding> {
    let range = found.place.excerpt.as_ref()?.range.clone();
    Some(found.at(Place::here(range)))
}

/// A diagnostic of another file, to be shown at `range`.
pub(super) fn elsewhere(found: Diagnostic<InFile>, range: Range<usize>) -> Finding {
    let place = Place { range, elsewhere: Some(found.place.clone()) };
    found.fix(None).at(place)
}
