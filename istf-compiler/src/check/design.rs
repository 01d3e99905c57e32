//! Checks each `var()` against the package's design tokens, by name and by type.

use super::declaration::Names;
use super::declared::Declared;
use crate::config::MOST_FINDINGS;
use crate::design::DesignTokens;
use crate::design::scan::dashed;
use crate::design::slips::Speller;
use crate::grammar::generated::PROPERTIES;
use crate::grammar::name::escaped;
use crate::grammar::node::lookup;
use crate::parse::tree::Declaration;
use crate::text::diagnostic::Diagnostic;
use crate::text::spelling::{did_you_mean, quoted};
use crate::tokens::component::{Component, trim};

/// Checks the declarations of one source.
pub struct TokenChecker<'c> {
    pub text: &'c str,
    pub tokens: &'c DesignTokens,
    speller: Speller<'c>,
    pub declared: Declared<'c>,
}

/// `var(--name)`, with no fallback and no reference.
pub struct Use<'u> {
    pub function: &'u Component<'u>,
    pub argument: &'u Component<'u>,
    pub name: &'u str,
}

impl<'c> TokenChecker<'c> {
    pub fn new(text: &'c str, tokens: &'c DesignTokens) -> Self {
        Self { text, tokens, speller: Speller::new(tokens), declared: Declared::new(text) }
    }

    /// Adds what is wrong with the tokens in `declaration` to its other `findings`.
    pub fn check(
        &self,
        declaration: &Declaration<'_>,
        names: Names,
        findings: &mut Vec<Diagnostic>,
    ) {
        let mut uses = Vec::new();
        find_uses(declaration.value, &mut uses);
        if uses.is_empty() {
            return;
        }
        if findings.is_empty()
            && !matches!(names, Names::Descriptors(..))
            && let Some(grammar) = lookup(PROPERTIES, &declaration.name)
        {
            findings.extend(self.misfits(declaration, grammar, &uses));
        }
        findings.extend(uses.iter().filter_map(|used| self.slip(used)).take(MOST_FINDINGS));
    }

    fn slip(&self, used: &Use<'_>) -> Option<Diagnostic> {
        if self.tokens.get(used.name).is_some() {
            return None;
        }
        let meant = self.speller.meant(used.name).filter(|_| !self.declared.has(used.name))?;
        let message = format!("unknown token {}", quoted(used.argument.text));
        let help = did_you_mean(escaped(&meant.name));
        let note =
            "if it is set elsewhere, give it a fallback, or declare it in a file of `tokens`";
        let error = Diagnostic::unknown(used.argument.range(), message, Some(help));
        Some(Diagnostic { note: Some(note.into()), ..error })
    }
}

fn find_uses<'u>(components: &'u [Component<'u>], uses: &mut Vec<Use<'u>>) {
    for function in components.iter().filter(|component| !component.children.is_empty()) {
        if function.is_function("var")
            && let [argument] = trim(&function.children)
            && let Some(name) = dashed(argument).filter(|_| !argument.has_reference())
        {
            uses.push(Use { function, argument, name });
        } else {
            find_uses(&function.children, uses);
        }
    }
}
