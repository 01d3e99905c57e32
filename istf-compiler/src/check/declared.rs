//! The custom properties that a source declares for itself.

use crate::design::scan::{dashed, is_at_rule};
use crate::text::flaws::Flaws;
use crate::text::source::REFERENCE;
use crate::tokens::Runs;
use crate::tokens::component::{Component, significant};
use cssparser::Token;
use std::cell::OnceCell;
use std::collections::HashSet;

/// The at-rules whose preludes bring in names.
const DECLARING_RULES: [&str; 3] = ["function", "mixin", "property"];

/// A sheet is checked a rule at a time, and may declare a name after its use. So this reads the
/// whole text once more, but only when something is about to be reported.
pub struct Declared<'t> {
    text: &'t str,
    names: OnceCell<Found>,
}

#[derive(Default)]
struct Found {
    whole: HashSet<String>,
    /// What is ahead of the reference in names such as `--size-${n}`.
    starts: HashSet<String>,
}

impl<'t> Declared<'t> {
    pub fn new(text: &'t str) -> Self {
        Self { text, names: OnceCell::new() }
    }

    /// Whether the text declares `name`, or may.
    pub fn has(&self, name: &str) -> bool {
        let found = self.names.get_or_init(|| Found::in_text(self.text));
        let mut starts = (0..=name.len()).filter_map(|end| name.get(..end));
        found.whole.contains(name)
            || !found.starts.is_empty() && starts.any(|start| found.starts.contains(start))
    }
}

impl Found {
    fn in_text(text: &str) -> Self {
        let mut found = Self::default();
        let mut runs = Runs::rules(text, Flaws::default());
        while let Some(run) = runs.next(&mut Vec::new()) {
            found.search(run.components, false);
        }
        found
    }

    fn search(&mut self, components: &[Component<'_>], mut is_prelude: bool) {
        let mut parts = significant(components).peekable();
        while let Some(part) = parts.next() {
            match part.token {
                Token::AtKeyword(_) => {
                    is_prelude = DECLARING_RULES.iter().any(|rule| is_at_rule(part, rule));
                }
                Token::Semicolon | Token::CurlyBracketBlock => is_prelude = false,
                _ => {}
            }
            let has_colon = parts.peek().is_some_and(|next| matches!(next.token, Token::Colon));
            if let Some(name) = dashed(part).filter(|_| is_prelude || has_colon) {
                match part.text.split_once(REFERENCE) {
                    Some((start, _)) => self.starts.insert(start.into()),
                    None => self.whole.insert(name.into()),
                };
            }
            self.search(&part.children, is_prelude);
        }
    }
}
