//! Whether tokens fit a property: their values are put in, as a browser does, and the result matched.

use super::describe::ingredients;
use super::design::{TokenChecker, Use};
use crate::design::Meaning;
use crate::design::values::Values;
use crate::grammar::item::items;
use crate::grammar::matcher::Matcher;
use crate::grammar::name::lower_case;
use crate::grammar::node::Node;
use crate::grammar::vocabulary::has_function;
use crate::parse::tree::Declaration;
use crate::text::diagnostic::Diagnostic;
use crate::text::spelling::quoted;
use crate::tokens::component::{Component, range_of};
use crate::tokens::tokenize;
use cssparser::Token;
use std::ops::Range;

/// How many bytes of values are tried for one declaration. Past that, everything fits.
const MOST_BYTES: usize = 16 << 10;

/// A declaration with more `var()` than this is checked by name only.
const MOST_USES: usize = 64;

/// A use of a token whose values are known.
struct Slot<'s> {
    used: &'s Use<'s>,
    values: Values<'s>,
}

/// Tries values in one declaration.
struct Trial<'t> {
    text: &'t str,
    value: Range<usize>,
    grammar: &'static Node,
    allowance: usize,
}

impl TokenChecker<'_> {
    /// The errors for the `uses` that make `declaration` invalid whichever values they have.
    pub(super) fn misfits(
        &self,
        declaration: &Declaration<'_>,
        grammar: &'static Node,
        uses: &[Use<'_>],
    ) -> Vec<Diagnostic> {
        let Some(value) = range_of(declaration.value).filter(|_| uses.len() <= MOST_USES) else {
            return Vec::new();
        };
        let mut trial = Trial { text: self.text, value, grammar, allowance: MOST_BYTES };
        let mut slots: Vec<Slot<'_>> = uses.iter().filter_map(|used| self.slot(used)).collect();
        // Nearly always the first values fit. If none at all does, the fault is not the tokens'.
        if slots.is_empty() || trial.fits(&slots, &vec![0; slots.len()]) || !trial.fits(&[], &[]) {
            return Vec::new();
        }
        slots.retain(|slot| self.is_certain(&slot.values));
        let lone = slots.chunks(1).filter(|slot| !trial.any_fits(slot));
        let errors: Vec<_> = lone.map(|slot| self.misfit(&slot[0], declaration, grammar)).collect();
        match &slots[..] {
            [first, .., last] if errors.is_empty() && !trial.any_fits(&slots) => {
                let place = first.used.function.start..last.used.function.range().end;
                let message = format!(
                    "no values of these tokens fit together in {}",
                    quoted(&declaration.name)
                );
                let values = slots.iter().take(4).map(|slot| self.describe(slot));
                vec![Diagnostic::invalid(place, message, values.collect::<Vec<_>>().join("; "))]
            }
            _ => errors,
        }
    }

    fn slot<'s>(&'s self, used: &'s Use<'s>) -> Option<Slot<'s>> {
        Some(Slot { used, values: self.tokens.values(self.tokens.get(used.name)?)? })
    }

    /// Whether these are all the values, and the grammars know what each is.
    fn is_certain(&self, values: &Values<'_>) -> bool {
        let is_plain = |text: &str| is_plain_css(&tokenize(text, &mut Vec::new()));
        !values.names.iter().any(|name| self.declared.has(name))
            && values.all.iter().all(|(text, _)| is_plain(text))
    }

    fn misfit(
        &self,
        slot: &Slot<'_>,
        declaration: &Declaration<'_>,
        grammar: &'static Node,
    ) -> Diagnostic {
        let token = quoted(slot.used.argument.text);
        let property = quoted(&declaration.name);
        let mut help = self.describe(slot);
        let message = match declaration.value {
            [only] if only.start == slot.used.function.start => {
                help += &format!("; expected {}", ingredients(&[grammar]));
                format!("no value of {token} fits {property}")
            }
            _ => format!("no value of {token} fits here in {property}"),
        };
        Diagnostic::invalid(slot.used.function.range(), message, help)
    }

    /// "`--accent` is `teal` (tokens.css:2:3)"
    fn describe(&self, slot: &Slot<'_>) -> String {
        let (text, definition) = &slot.values.all[0];
        let value = match &definition.meaning {
            Meaning::Syntax(syntax) => quoted(syntax),
            _ => quoted(text),
        };
        let place = definition.place;
        let file = &self.tokens.file(place).shown;
        let token = quoted(slot.used.argument.text);
        let is_alone = slot.values.all.iter().all(|other| other.1.place == place);
        let verb = if is_alone { "is" } else { "has values such as" };
        format!("{token} {verb} {value} ({file}:{}:{})", place.line, place.column)
    }
}

/// Whether `components` are free of what a later CSS or another tool gives a meaning: `theme()`.
fn is_plain_css(components: &[Component<'_>]) -> bool {
    components.iter().all(|component| match &component.token {
        Token::Function(name) if !has_function(&lower_case(name)) => false,
        Token::Delim('$' | '#') | Token::AtKeyword(_) | Token::CurlyBracketBlock => false,
        _ => is_plain_css(&component.children),
    })
}

impl Trial<'_> {
    /// Whether some choice of a value for each of the `slots` fits.
    fn any_fits(&mut self, slots: &[Slot<'_>]) -> bool {
        let mut choices = vec![0; slots.len()];
        while !self.fits(slots, &choices) {
            let has_more = |&at: &usize| choices[at] + 1 < slots[at].values.all.len();
            let Some(at) = (0..slots.len()).find(has_more) else { return false };
            choices[at] += 1;
            choices[..at].fill(0);
        }
        true
    }

    /// Whether the value fits with these `choices` for the `slots`. Any other `var()` stays open.
    fn fits(&mut self, slots: &[Slot<'_>], choices: &[usize]) -> bool {
        let mut pieces = Vec::new();
        let mut copied = self.value.start;
        for (slot, &choice) in slots.iter().zip(choices) {
            // The spaces keep tokens apart, as substitution does.
            let before = &self.text[copied..slot.used.function.start];
            pieces.extend([before, " ", &slot.values.all[choice].0, " "]);
            copied = slot.used.function.range().end;
        }
        pieces.push(&self.text[copied..self.value.end]);
        self.allowance =
            self.allowance.saturating_sub(pieces.iter().map(|piece| piece.len()).sum());
        if self.allowance == 0 {
            return true;
        }
        let value = pieces.concat();
        let components = tokenize(&value, &mut Vec::new());
        Matcher::default().accepts(self.grammar, &items(&components))
    }
}
