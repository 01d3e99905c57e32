//! The syntax and [types](https://drafts.csswg.org/css-values-4/#calc-type-checking) of `calc()`
//! and the other math functions.

use super::item::{Item, is_reference, items};
use super::node::Quantity;
use crate::tokens::component::Component;
use cssparser::Token;
use std::ops::RangeInclusive;

/// The power of each quantity in a calculation: a length times a length has `Length` twice.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Type([i8; Quantity::Semitones as usize + 1]);

impl Type {
    const NUMBER: Self = Self([0; Quantity::Semitones as usize + 1]);

    pub fn of(quantity: Quantity) -> Self {
        let mut powers = Self::NUMBER;
        if quantity.base() != Quantity::Number {
            powers.0[quantity.base() as usize] = 1;
        }
        powers
    }

    fn times(mut self, other: Self, power: i8) -> Self {
        for (own, other) in self.0.iter_mut().zip(other.0) {
            *own = own.saturating_add(other.saturating_mul(power));
        }
        self
    }

    /// Its name in a sentence.
    pub fn noun(self) -> &'static str {
        use Quantity::*;
        let simple = [Number, Percentage, Length, Angle, Time, Frequency, Resolution, Flex];
        let found = simple.into_iter().find(|&quantity| Self::of(quantity) == self);
        found.map_or("a product of units", Quantity::noun)
    }
}

/// What is wrong with a calculation, and where.
pub enum Flaw<'c> {
    /// `+` or `-`, or a signed number, without a space on both sides of the sign.
    UnspacedSign(&'c Component<'c>),
    MissingOperator(&'c Component<'c>),
    /// The operator, or the function or bracket that is empty.
    MissingOperand(&'c Component<'c>),
    NotAnOperand(Item<'c>),
    /// The first component of a term whose type is not that of the terms before.
    Mismatch(&'c Component<'c>, Type, Type),
    ArgumentCount(&'c Component<'c>, RangeInclusive<usize>),
}

/// A type, unless it depends on `var()` or a reference.
type Typed<'c> = Result<Option<Type>, Flaw<'c>>;

/// How a function's type follows from its arguments'.
enum Yields {
    Same,
    Always(Quantity),
    /// Its arguments are not plain calculations.
    Unchecked(Option<Quantity>),
}

fn signature(function: &str) -> Option<(RangeInclusive<usize>, Yields)> {
    use Quantity::{Angle, Number};
    Some(match function {
        "calc" | "abs" => (1..=1, Yields::Same),
        "min" | "max" | "hypot" => (1..=usize::MAX, Yields::Same),
        "clamp" => (3..=3, Yields::Same),
        "mod" | "rem" => (2..=2, Yields::Same),
        "round" => (1..=3, Yields::Same),
        "sin" | "cos" | "tan" | "sqrt" | "exp" | "sign" => (1..=1, Yields::Always(Number)),
        "pow" => (2..=2, Yields::Always(Number)),
        "log" => (1..=2, Yields::Always(Number)),
        "asin" | "acos" | "atan" => (1..=1, Yields::Always(Angle)),
        "atan2" => (2..=2, Yields::Always(Angle)),
        "progress" | "sibling-index" | "sibling-count" => (0..=0, Yields::Unchecked(Some(Number))),
        "random" | "calc-mix" | "calc-interpolate" | "control-value" => {
            (0..=0, Yields::Unchecked(None))
        }
        _ => return None,
    })
}

/// Whether this lower-case name is a math function's.
pub fn is_math(function: &str) -> bool {
    signature(function).is_some()
}

/// The identifiers that are numbers in every calculation.
pub const CONSTANTS: [&str; 5] = ["e", "pi", "infinity", "-infinity", "nan"];

/// Where a calculation stands.
#[derive(Clone, Copy)]
pub struct Calculation {
    /// What a percentage is a percentage of.
    percentages: Quantity,
    /// The channels of a relative colour, which are numbers.
    channels: &'static [&'static str],
}

impl Calculation {
    /// A calculation that should give `wanted`.
    pub fn new(wanted: Quantity, channels: &'static [&'static str]) -> Self {
        let percentages = if wanted.takes_percentages() { wanted } else { Quantity::Percentage };
        Self { percentages, channels }
    }

    /// The type of a math function, or of any other operand.
    pub fn operand<'c>(self, item: &Item<'c>) -> Typed<'c> {
        let component = item.component;
        let quantity = match component.token {
            _ if item.is_open => return Ok(None),
            Token::Number { .. } => Some(Quantity::Number),
            Token::Percentage { .. } => Some(self.percentages),
            Token::Dimension { .. } => super::quantity::measured_by(&item.name),
            Token::Ident(_) => (CONSTANTS.contains(&&*item.name)
                || self.channels.contains(&&*item.name))
            .then_some(Quantity::Number),
            Token::ParenthesisBlock => return self.sum(&items(&component.children), component),
            Token::Function(_) => match signature(&item.name) {
                Some((counts, yields)) => return self.function(item, counts, yields),
                None => matches!(&*item.name, "anchor" | "anchor-size").then_some(Quantity::Length),
            },
            _ => None,
        };
        quantity.map(|found| Some(Type::of(found))).ok_or_else(|| Flaw::NotAnOperand(item.clone()))
    }

    fn function<'c>(
        self,
        function: &Item<'c>,
        counts: RangeInclusive<usize>,
        yields: Yields,
    ) -> Typed<'c> {
        if let Yields::Unchecked(quantity) = yields {
            return Ok(quantity.map(Type::of));
        }
        let items = items(&function.component.children);
        let (mut common, mut count) = (None, 0);
        for argument in items.split(Item::is_comma) {
            count += 1;
            let is_option = matches!(argument, [only] if only.is_ident() && matches!(
                (&*function.name, &*only.name),
                ("clamp", "none") | ("round", "nearest" | "up" | "down" | "to-zero" | "line-width")
            ));
            if !is_option {
                let found = self.sum(argument, function.component)?;
                common = agree(common, found, argument[0].component)?;
            }
        }
        if !counts.contains(&count) && !items.iter().any(|item| item.is_open) {
            return Err(Flaw::ArgumentCount(function.component, counts));
        }
        Ok(if let Yields::Always(quantity) = yields { Some(Type::of(quantity)) } else { common })
    }

    fn sum<'c>(self, items: &[Item<'c>], parent: &'c Component<'c>) -> Typed<'c> {
        let [first, rest @ ..] = items else { return Err(Flaw::MissingOperand(parent)) };
        if items.iter().any(|item| item.is_open) {
            return self.open_sum(items).map(|()| None);
        }
        let (mut total, mut product, mut term_start) = (None, self.operand(first)?, first);
        let mut previous = first;
        for pair in rest.chunks(2) {
            let operator = pair[0].component;
            let Token::Delim(sign @ ('+' | '-' | '*' | '/')) = operator.token else {
                return Err(match operator.text.starts_with(['+', '-']) {
                    true => Flaw::UnspacedSign(operator),
                    false => Flaw::MissingOperator(operator),
                });
            };
            let operand = pair.get(1).ok_or(Flaw::MissingOperand(operator))?;
            let found = self.operand(operand)?;
            if matches!(sign, '*' | '/') {
                let power = if sign == '*' { 1 } else { -1 };
                product = product.zip(found).map(|(product, found)| product.times(found, power));
            } else if touch(previous, &pair[0]) || touch(&pair[0], operand) {
                return Err(Flaw::UnspacedSign(operator));
            } else {
                total = agree(total, product, term_start.component)?;
                (product, term_start) = (found, operand);
            }
            previous = operand;
        }
        agree(total, product, term_start.component)
    }

    /// Checks a sum in which some item may be operators as well as operands.
    fn open_sum<'c>(self, items: &[Item<'c>]) -> Result<(), Flaw<'c>> {
        for pair in items.windows(2) {
            let (before, after) = (pair[0].component, pair[1].component);
            let ends_operand = !is_reference(before) && !matches!(before.token, Token::Delim(_));
            let is_unspaced = match after.token {
                Token::Delim('+' | '-') => ends_operand && touch(&pair[0], &pair[1]),
                Token::Function(_) => false,
                _ => ends_operand && after.text.starts_with(['+', '-']),
            };
            if is_unspaced {
                return Err(Flaw::UnspacedSign(after));
            }
        }
        let is_operator = |item: &&Item| matches!(item.component.text, "+" | "-" | "*" | "/");
        items
            .iter()
            .filter(|item| !is_operator(item))
            .try_for_each(|item| self.operand(item).map(drop))
    }
}

fn touch(before: &Item<'_>, after: &Item<'_>) -> bool {
    before.component.range().end == after.component.start
}

/// The one type of two terms.
fn agree<'c>(before: Option<Type>, found: Option<Type>, at: &'c Component<'c>) -> Typed<'c> {
    match (before, found) {
        (Some(before), Some(found)) if before != found => Err(Flaw::Mismatch(at, before, found)),
        _ => Ok(before.or(found)),
    }
}
