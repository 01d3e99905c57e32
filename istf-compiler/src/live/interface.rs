//! What a call asks of the Rust program. An edit that asks no more needs no build.

use crate::Compiled;
use crate::calls::tw::{Argument, Value};
use crate::compile::vars::CompiledVars;
use crate::lower::Position;
use crate::rust::Macro;
use crate::text::source::{Origin, Reference, Source};
use istf_runtime::__private::Hasher;
use istf_runtime::__private::template::{Hole, push_hole};
use proc_macro2::{Delimiter, TokenStream, TokenTree};

/// The Rust of one call, as hashes.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Interface {
    /// What must stay just as it is: the class's name, the arguments of `tw!`, and the order of the
    /// expressions that hold other calls.
    pub shape: u64,
    /// For each slot, its expression and the sort of place that it is in.
    pub references: Vec<u64>,
    /// For each custom property of `css_vars!`, its value and its name.
    pub variables: Vec<(u64, String)>,
}

impl Interface {
    /// That of the block of `source` that has these `references`.
    pub fn of_block(compiled: &Compiled, references: &[Reference], source: &Source) -> Self {
        let mut shape = Hasher::default();
        shape.text(&compiled.name);
        let placed = references.iter().zip(&compiled.lowered.positions);
        let reference = |(reference, position): (&Reference, &Option<Position>)| {
            let mut hasher = Hasher::default();
            let sort = match position {
                Some(Position::Partial) => 1,
                Some(Position::Selector) => 2,
                _ => 0,
            };
            hasher.bytes(&[sort]);
            if add_expression(&reference.expression, is_inline(source), &mut hasher) {
                shape.bytes(&hasher.0.to_le_bytes());
            }
            hasher.0
        };
        let references = placed.map(reference).collect();
        Self { shape: shape.0, references, variables: Vec::new() }
    }

    /// That of `css_vars!`. The program works out each value whole, with the text around its references.
    pub fn of_vars(vars: &CompiledVars, source: &Source) -> Self {
        let mut interface = Self::of_block(&vars.style, &vars.style_references, source);
        let mut references = (0..).zip(&vars.value_references).peekable();
        for (name, _, template) in &vars.variables {
            let mut hasher = Hasher::default();
            let mut rest = template.as_str();
            while let Some((before, after)) = references.peek().and_then(|own| cut(rest, own.0)) {
                hasher.text(before);
                rest = after;
                let reference = references.next().into_iter();
                reference
                    .for_each(|(_, own)| _ = add_expression(&own.expression, false, &mut hasher));
            }
            hasher.text(rest);
            interface.variables.push((hasher.0, name.clone()));
        }
        interface
    }

    /// That of `tw!`.
    pub fn of_utilities(arguments: &[Argument]) -> Self {
        let mut shape = Hasher::default();
        for Argument { value, condition } in arguments {
            if let Value::Expression(expression) = value {
                add_expression(expression, true, &mut shape);
            }
            shape.text("=>");
            condition.iter().for_each(|own| _ = add_expression(own, true, &mut shape));
            shape.text(",");
        }
        Self { shape: shape.0, ..Self::default() }
    }

    /// For each slot, that of the `built` program which has its value. `None` if one has none.
    pub fn slots_in(&self, built: &Self) -> Option<Vec<usize>> {
        let slot = |(index, reference): (usize, &u64)| {
            // An expression may give something else each time, so its uses keep their order.
            let earlier = self.references[..index].iter().filter(|own| *own == reference).count();
            let same = (0..).zip(&built.references).filter(|(_, own)| *own == reference);
            same.take(earlier + 1).last().map(|(slot, _)| slot)
        };
        self.references.iter().enumerate().map(slot).collect()
    }

    /// The name of each custom property, and of the one that the `built` program gives its value.
    pub fn variables_in<'a>(&'a self, built: &'a Self) -> Option<Vec<(&'a str, &'a str)>> {
        let names = |(value, name): &'a (u64, String)| {
            let (_, old) = built.variables.iter().find(|old| old.0 == *value)?;
            Some((name.as_str(), old.as_str()))
        };
        self.variables.iter().map(names).collect()
    }

    /// What the `built` program lacks for this, if anything.
    pub fn lack_in(&self, built: &Self) -> Option<&'static str> {
        if self.slots_in(built).is_none() {
            Some("a new expression")
        } else if self.variables_in(built).is_none() {
            Some("a new value in `css_vars!`")
        } else {
            (self.shape != built.shape)
                .then_some("a change to the call's name, arguments or inner calls")
        }
    }
}

/// What stands before and after the hole for `slot`.
fn cut(template: &str, slot: u32) -> Option<(&str, &str)> {
    let mut hole = String::new();
    push_hole(Hole::Value, slot, &mut hole);
    template.split_once(&hole)
}

/// The scan of a file finds no calls within a string.
fn is_inline(source: &Source) -> bool {
    matches!(source.origin, Origin::Tokens | Origin::UnplacedTokens)
}

/// Adds the tokens to `hasher`. If it `skips_calls`, that is without what istf's macros hold, since
/// those are followed themselves. Returns whether it has skipped any.
fn add_expression(expression: &TokenStream, skips_calls: bool, hasher: &mut Hasher) -> bool {
    let mut has_calls = false;
    let mut last_two = [String::new(), String::new()];
    let mut open = vec![expression.clone().into_iter()];
    while let Some(tokens) = open.last_mut() {
        let text = match tokens.next() {
            Some(TokenTree::Group(_))
                if skips_calls && last_two[1] == "!" && Macro::named(&last_two[0]).is_some() =>
            {
                has_calls = true;
                String::new()
            }
            Some(TokenTree::Group(group)) => {
                open.push(group.stream().into_iter());
                let bracket = match group.delimiter() {
                    Delimiter::Brace => "{",
                    Delimiter::Bracket => "[",
                    Delimiter::Parenthesis | Delimiter::None => "(",
                };
                bracket.into()
            }
            Some(token) => token.to_string(),
            None => {
                open.pop();
                ")".into()
            }
        };
        hasher.text(&text);
        last_two.swap(0, 1);
        last_two[1] = text;
    }
    has_calls
}
