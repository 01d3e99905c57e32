//! Lists the first diagnostics of a Rust file, and counts the rest.

use crate::rust::Condition;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::listing::Unlisted;
use istf_compiler::text::place::InFile;

/// Placing a diagnostic takes a pass over the file, and more than this many help no one.
const MOST_LISTED: usize = 100;

/// Diagnostics, each with when the code at fault is compiled.
#[derive(Default)]
pub struct Listing(pub Vec<(Diagnostic<InFile>, Condition)>);

impl Listing {
    /// Adds what was `found`, as `locate` places it. Past the limit it is counted with the last of its
    /// severity and condition, so none of those goes unseen.
    pub fn add<P>(
        &mut self,
        found: &Diagnostic<P>,
        condition: Condition,
        locate: impl FnOnce(&Diagnostic<P>) -> Diagnostic<InFile>,
    ) {
        let is_full = self.0.len() >= MOST_LISTED;
        let mut alike =
            self.0.iter_mut().filter(|own| own.0.severity == found.severity && own.1 == condition);
        match alike.next_back() {
            Some((last, _)) if is_full => last.unlisted += Unlisted::of(found),
            _ => self.0.push((locate(found), condition)),
        }
    }

    /// The diagnostics, whenever their code is compiled.
    pub fn into_all(self) -> Vec<Diagnostic<InFile>> {
        self.0.into_iter().map(|(found, _)| found).collect()
    }
}
