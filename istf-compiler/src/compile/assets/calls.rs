//! Finds the calls of `asset()` in CSS, and refuses those that don't hold one string.

use super::STAND_IN;
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::edits::Edits;
use crate::text::flaws::Flaws;
use crate::text::source::Source;
use crate::tokens::Runs;
use crate::tokens::component::{Component, trim};
use cssparser::Token;
use std::ops::Range;

const NAME: &str = "asset";

/// A call that holds one string.
pub(super) struct Call {
    pub range: Range<usize>,
    /// The value of the string.
    pub argument: String,
    pub argument_range: Range<usize>,
}

pub(super) fn may_be_in(text: &str) -> bool {
    text.match_indices('(').any(|(at, _)| {
        let name = &text.as_bytes()[at.saturating_sub(NAME.len())..at];
        name.eq_ignore_ascii_case(NAME.as_bytes())
    })
}

/// The sound calls of `source`. Each other one gets an error in `found`, and a stand-in.
pub(super) fn find(source: &Source, edits: &mut Edits, found: &mut Vec<Diagnostic>) -> Vec<Call> {
    let mut finder = Finder { calls: Vec::new(), edits, found };
    let mut runs = Runs::rules(&source.text, source.flaws.clone());
    // No edit touches a flaw, so the parser finds each again and reports it.
    while let Some(run) = runs.next(&mut Vec::new()) {
        finder.walk(run.components, run.flaws);
    }
    finder.calls
}

struct Finder<'a> {
    calls: Vec<Call>,
    edits: &'a mut Edits,
    found: &'a mut Vec<Diagnostic>,
}

impl Finder<'_> {
    fn walk(&mut self, components: &[Component<'_>], flaws: &Flaws) {
        for component in components {
            if !component.is_function(NAME) {
                self.walk(&component.children, flaws);
            } else if !flaws.touch(&component.range()) {
                self.call(component);
            }
        }
    }

    fn call(&mut self, call: &Component<'_>) {
        let range = call.range();
        if call.has_reference() {
            let message = "an asset is read at compile time, so its path can't hold a reference";
            let help = "choose between styles that each name a file, or give `url($address)` a \
                        file that you serve";
            self.found.push(Diagnostic::error(Category::Reference, range, message).help(help));
            // The references stay, so that their variables count as used.
            let opening = call.start..call.start + call.opening().len();
            return self.edits.replace(opening, "var(--unknown,");
        }
        if let [string @ Component { token: Token::QuotedString(value), .. }] = trim(&call.children)
        {
            let argument = value.to_string();
            return self.calls.push(Call { range, argument, argument_range: string.range() });
        }
        let error = Diagnostic::malformed(range.clone(), "expected the path of a file, in quotes");
        self.found.push(error.help("as in `asset(\"images/logo.png\")`"));
        self.edits.replace(range, STAND_IN);
    }
}
