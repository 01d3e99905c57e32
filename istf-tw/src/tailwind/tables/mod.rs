//! Tailwind's data. It is text, which costs a build nothing, and is cut into rows on first use.

use super::text::index::Buckets;
use std::sync::OnceLock;

pub const VERSION: &str = include_str!("generated/version.txt");
pub const THEME: &str = include_str!("generated/theme.css");
pub const PREFLIGHT: &str = include_str!("generated/preflight.css");

/// The colours that have names.
pub static COLORS: Table = Table::new(include_str!("generated/colors.txt"));
/// Each utility that takes no value, its template, and `old` if it is not to be offered.
pub static FIXED: Table = Table::new(include_str!("generated/fixed.txt"));
/// Each utility that takes a value, and its clauses.
pub static FUNCTIONAL: Table = Table::new(include_str!("generated/functional.txt"));
/// By number, the usual numbers for a utility.
pub static OFFERS: Table = Table::new(include_str!("generated/offers.txt"));
/// Each section of `theme()`, its namespaces, the section that it extends, and its values.
pub static PATHS: Table = Table::new(include_str!("generated/paths.txt"));
pub static PSEUDO_ELEMENTS: Table = Table::new(include_str!("generated/pseudo-elements.txt"));
/// Each property that orders rules, and its rank.
pub static RANKS: Table = Table::new(include_str!("generated/ranks.txt"));
/// By number, custom properties that are registered together: `name|syntax|initial value`.
pub static REGISTRATIONS: Table = Table::new(include_str!("generated/registrations.txt"));
/// By number, the CSS of clauses.
pub static TEMPLATES: Table = Table::new(include_str!("generated/templates.txt"));
/// The units of lengths.
pub static UNITS: Table = Table::new(include_str!("generated/units.txt"));
/// In order, each variant, its rank, its kind, what it is made of, and its CSS or usual values.
pub static VARIANTS: Table = Table::new(include_str!("generated/variants.txt"));

/// A line of a table, cut at its first tab.
pub struct Row {
    pub name: &'static str,
    pub rest: &'static str,
}

pub struct Table {
    text: &'static str,
    rows: OnceLock<Vec<Row>>,
    buckets: OnceLock<Buckets>,
}

impl Table {
    const fn new(text: &'static str) -> Self {
        Self { text, rows: OnceLock::new(), buckets: OnceLock::new() }
    }

    pub fn rows(&self) -> &[Row] {
        self.rows.get_or_init(|| {
            let mut rows = Vec::new();
            for line in self.text.lines() {
                let (name, rest) = cut(line, b'\t');
                rows.push(Row { name, rest });
            }
            rows
        })
    }

    /// The number of the row of this name.
    pub fn position(&self, name: &str) -> Option<usize> {
        let rows = self.rows();
        let names = |at: usize| rows[at].name;
        self.buckets.get_or_init(|| Buckets::new(rows.len(), &names)).find(name, &names)
    }

    /// The rest of the row of this name.
    pub fn get(&self, name: &str) -> Option<&'static str> {
        Some(self.rows()[self.position(name)?].rest)
    }
}

/// What `text` has before and after its first `separator`.
pub fn cut(text: &str, separator: u8) -> (&str, &str) {
    let bytes = text.as_bytes();
    let mut at = 0;
    while at < bytes.len() {
        if bytes[at] == separator {
            return (&text[..at], &text[at + 1..]);
        }
        at += 1;
    }
    (text, "")
}

/// A number that a table has as text.
pub fn numeral(digits: &str) -> usize {
    debug_assert!(digits.bytes().all(|byte| byte.is_ascii_digit()), "{digits}");
    digits.bytes().fold(0, |number, digit| number * 10 + usize::from(digit - b'0'))
}
