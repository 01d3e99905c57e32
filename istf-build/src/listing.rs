//! Lists the first problems of a file, and counts the rest.

use crate::problem::Problem;
use crate::rust::Condition;
use istf_compiler::unlisted::Unlisted;

/// Placing a problem takes a pass over the file, and more than this many help no one.
const MOST_PROBLEMS: usize = 100;

/// Problems, each with when the code at fault is compiled.
#[derive(Default)]
pub struct Listing(pub Vec<(Problem, Condition)>);

impl Listing {
    /// Adds a problem, and those that were left out `after` it. Past the limit they are counted with
    /// the last of their severity and condition, so none of those goes unseen.
    pub fn add(
        &mut self,
        is_error: bool,
        condition: Condition,
        after: Unlisted,
        problem: impl FnOnce() -> Problem,
    ) {
        let is_alike = |known: &&mut (Problem, Condition)| {
            known.0.is_error == is_error && known.1 == condition
        };
        if self.0.len() >= MOST_PROBLEMS
            && let Some((last, _)) = self.0.iter_mut().rfind(is_alike)
        {
            last.unlisted += Unlisted::ONE;
            last.unlisted += after;
        } else {
            self.0.push((Problem { unlisted: after, ..problem() }, condition));
        }
    }
}
