//! The clauses of the built-in utilities, which `tools/tables/tailwind` learns from Tailwind.
//!
//! A utility is a list of clauses, and the first whose test passes gives its CSS.

use crate::tailwind::css::node::Node;
use crate::tailwind::css::parse::parse_table;
use crate::tailwind::tables::{FUNCTIONAL, TEMPLATES, Table, cut, numeral};
use std::sync::OnceLock;

/// What a clause asks of a value. Some tests have words.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Test {
    /// It is the word.
    Word,
    /// It is a key of one of these namespaces.
    Theme,
    /// The same, and a fraction is one key.
    ThemeFraction,
    Integer,
    Positive,
    Quarters,
    /// It counts the theme's `--spacing`.
    Steps,
    Percent,
    /// It is a percentage that a font may be stretched by.
    Stretch,
    /// With the modifier it is a fraction of integers.
    Fraction,
    /// With the modifier it is a fraction of quarters.
    Ratio,
    /// There is none, and the theme has one of these variables.
    Default,
    /// There is none.
    Alone,
    /// Never passes, but gives a value in brackets the first of these types that fits it.
    Infer,
    /// It is in brackets, and of one of these types, if any are given.
    Typed,
    /// The same, and it is a whole percentage.
    Whole,
    /// Never passes, but has the usual numbers in place of a template.
    Offer,
}

/// What a modifier means to a clause.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Modifier {
    /// The utility gives no CSS.
    Refused,
    /// It is an opacity, which a later clause takes unless it is full.
    Later,
    Ignored,
    /// It is ignored in brackets, and else refused.
    Bracketed,
    /// A colour's opacity.
    Opacity,
    /// A shadow's opacity.
    Alpha,
    /// A line height.
    Leading,
    /// A gradient's colour space.
    Interpolation,
    /// A container's name.
    Name,
}

pub struct Clause {
    pub test: Test,
    pub words: &'static str,
    /// The number of its CSS. Without one the utility gives none.
    pub template: Option<usize>,
    /// How the template takes the value, or nothing for as it is.
    pub form: &'static str,
    pub modifier: Modifier,
    /// The number of its CSS with a modifier, where that is another.
    pub modified: Option<usize>,
}

impl Clause {
    fn read(mut text: &'static str) -> Self {
        let mut next = || {
            let field;
            (field, text) = cut(text, b'|');
            field
        };
        let number = |field: &str| (!field.is_empty()).then(|| numeral(field));
        Self {
            test: match next() {
                "word" => Test::Word,
                "theme" => Test::Theme,
                "theme/" => Test::ThemeFraction,
                "integer" => Test::Integer,
                "positive" => Test::Positive,
                "quarters" => Test::Quarters,
                "steps" => Test::Steps,
                "percent" => Test::Percent,
                "stretch" => Test::Stretch,
                "fraction" => Test::Fraction,
                "ratio" => Test::Ratio,
                "default" => Test::Default,
                "alone" => Test::Alone,
                "infer" => Test::Infer,
                "typed" => Test::Typed,
                "whole" => Test::Whole,
                _ => Test::Offer,
            },
            words: next(),
            template: number(next()),
            form: next(),
            modifier: match next() {
                "later" => Modifier::Later,
                "ignored" => Modifier::Ignored,
                "bracketed" => Modifier::Bracketed,
                "opacity" => Modifier::Opacity,
                "alpha" => Modifier::Alpha,
                "leading" => Modifier::Leading,
                "interpolation" => Modifier::Interpolation,
                "name" => Modifier::Name,
                _ => Modifier::Refused,
            },
            modified: number(next()),
        }
    }
}

/// What has been read of each row of a table.
type Cache<T> = OnceLock<Vec<OnceLock<Vec<T>>>>;

fn cell<T>(cache: &'static Cache<T>, table: &Table, row: usize) -> &'static OnceLock<Vec<T>> {
    &cache.get_or_init(|| table.rows().iter().map(|_| OnceLock::new()).collect())[row]
}

/// The clauses of a root. An unknown one has none.
pub fn clauses(root: &str) -> &'static [Clause] {
    static CACHE: Cache<Clause> = OnceLock::new();
    let Some(row) = FUNCTIONAL.position(root) else { return &[] };
    let read = || FUNCTIONAL.rows()[row].rest.split('\t').map(Clause::read).collect();
    cell(&CACHE, &FUNCTIONAL, row).get_or_init(read)
}

pub fn template(number: usize) -> &'static [Node] {
    static CACHE: Cache<Node> = OnceLock::new();
    cell(&CACHE, &TEMPLATES, number).get_or_init(|| parse_table(TEMPLATES.rows()[number].name))
}
