//! Hashes the text of a module, without what can't reach its CSS.

use crate::text::flaws::Flaws;
use crate::tokens::component::{Component, trim};
use crate::tokens::{Boundary, Run, Runs};
use cssparser::Token;
use istf_runtime::__private::Hasher;

/// What the preprocessed `text` of a module adds to the hash in its classes.
pub fn text_hash(text: &str) -> u64 {
    let mut hash = TextHash::new(Hasher::default());
    let mut runs = Runs::rules(text, Flaws::default());
    while let Some(run) = runs.next(&mut Vec::new()) {
        hash.add(&run);
    }
    hash.hasher.0
}

/// The hash of the runs so far. Comments and indentation are left out, except in custom properties
/// and beside `var()`.
pub(super) struct TextHash {
    pub hasher: Hasher,
    /// For each open group, whether all its text counts.
    open: Vec<bool>,
}

impl TextHash {
    pub fn new(hasher: Hasher) -> Self {
        Self { hasher, open: Vec::new() }
    }

    pub fn add(&mut self, run: &Run<'_, '_>) {
        let opening = run.components.last().filter(|_| run.boundary == Boundary::Opens);
        self.block(run.components, self.open.last() == Some(&true), opening);
        if run.boundary == Boundary::Closes {
            self.open.pop();
            self.hasher.bytes(b")");
        }
    }

    /// `opening` is the one of `components` that stays open.
    fn block(
        &mut self,
        components: &[Component<'_>],
        exact: bool,
        opening: Option<&Component<'_>>,
    ) {
        let ends = |component: &Component<'_>| {
            matches!(component.token, Token::Semicolon | Token::CurlyBracketBlock)
        };
        for statement in components.split_inclusive(ends).map(trim) {
            let exact =
                exact || statement.iter().any(|part| !ends(part) && part.text.contains("--"));
            let mut after_space = false;
            for component in statement {
                match component.token {
                    Token::WhiteSpace(_) if !exact => after_space = true,
                    Token::Comment(_) if !exact => {}
                    _ => {
                        self.hasher.bytes(&[u8::from(std::mem::take(&mut after_space))]);
                        self.hasher.text(component.opening());
                    }
                }
                if opening.is_some_and(|opening| opening.start == component.start) {
                    self.open.push(exact);
                } else if component.is_block() {
                    self.block(&component.children, exact, None);
                    self.hasher.bytes(b")");
                }
            }
        }
    }
}
