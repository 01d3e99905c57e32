//! What a preset is made of: utilities, variants, a theme and a preflight, all as data.

use super::theme::{Part, Theme};
use crate::twind::rules::block::Block;
use std::sync::OnceLock;

/// A vocabulary for the engine.
pub(crate) struct Preset {
    /// Where several have one name, the first that takes the parameters is used.
    pub utilities: &'static [&'static [Utility]],
    /// For each variant, an at-rule or a selector with `&`.
    pub variants: &'static [(&'static str, &'static str)],
    /// Sorted by name.
    pub theme: &'static [(&'static str, &'static [Part])],
    /// Selectors and their declarations.
    pub preflight: &'static [(&'static str, &'static str)],
    pub by_name: OnceLock<[Vec<&'static Utility>; BUCKETS]>,
}

impl Preset {
    pub fn all(&self) -> impl Iterator<Item = &'static Utility> + use<> {
        self.utilities.iter().copied().flatten()
    }

    /// The utilities of this name, in the order of the tables.
    pub fn named(&self, name: &str) -> impl Iterator<Item = &'static Utility> {
        let buckets = self.by_name.get_or_init(|| {
            let mut buckets = [const { Vec::new() }; BUCKETS];
            self.all().for_each(|utility| buckets[bucket(utility.name)].push(utility));
            buckets
        });
        buckets[bucket(name)].iter().copied().filter(move |utility| utility.name == name)
    }
}

const BUCKETS: usize = 64;

/// Few names of one length have the same last letter.
fn bucket(name: &str) -> usize {
    (name.len() * 7 + usize::from(name.bytes().next_back().unwrap_or(0))) % BUCKETS
}

/// One form of a utility.
#[derive(Clone, Copy)]
pub(crate) struct Utility {
    pub name: &'static str,
    /// Whether its first parameter names sides: `x`, `y`, or some of `t`, `r`, `b` and `l`.
    pub has_sides: bool,
    pub takes: Takes,
    pub gives: Gives,
    /// With `&` for the class.
    pub selector: &'static str,
}

/// The parameters of a utility, and the value that they stand for.
#[derive(Clone, Copy)]
pub(crate) enum Takes {
    Nothing,
    /// A key of this section of the theme, or a value in brackets.
    Key(&'static str),
    /// One of these words, each its own value or written `word=value`.
    Word(&'static str),
    /// The same, or a CSS-wide keyword.
    Keyword(&'static str),
    /// A value in brackets for which this holds.
    Bracketed(fn(&str) -> bool),
    /// What this gives a value for, which must stay in its place. The words are examples.
    Parsed(fn(&str) -> Option<String>, &'static str),
}

/// The CSS that a utility makes of its value.
#[derive(Clone, Copy)]
pub(crate) enum Gives {
    /// These declarations, with `$` for the value, once for each side with `^` for that.
    Css(&'static str),
    /// This property, in which `^` is each side, with the alpha that this custom property holds.
    Color {
        property: &'static str,
        opacity: &'static str,
    },
    Computed(fn(&mut Making<'_>)),
    /// No CSS: the class only marks an element for variants.
    Marker,
}

/// The rules of a utility as they are made.
pub(crate) struct Making<'a> {
    pub value: &'a str,
    pub theme: Theme<'a>,
    pub own: Block,
    pub others: Vec<Block>,
}

impl Utility {
    pub const fn new(name: &'static str, takes: Takes, gives: Gives) -> Self {
        Self { name, has_sides: false, takes, gives, selector: "&" }
    }

    pub const fn with_sides(self) -> Self {
        Self { has_sides: true, ..self }
    }

    pub const fn on(self, selector: &'static str) -> Self {
        Self { selector, ..self }
    }
}

/// The words of a [`Takes::Word`], each with its value.
pub(crate) fn words(list: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    list.split_ascii_whitespace().map(|word| word.split_once('=').unwrap_or((word, word)))
}

/// The sides that `letters` name, in twind's order.
pub(crate) fn sides(letters: &str) -> Option<Vec<&'static str>> {
    let letters = match letters {
        "x" => "lr",
        "y" => "bt",
        _ if letters.is_empty() || !letters.bytes().all(|byte| b"trbl".contains(&byte)) => {
            return None;
        }
        _ => letters,
    };
    let named =
        ["bottom", "left", "right", "top"].into_iter().filter(|side| letters.contains(&side[..1]));
    Some(named.collect::<Vec<_>>()).filter(|sides| sides.len() == letters.len())
}

/// `rgba(…)` for a colour of three or six hex digits, with these pieces as its alpha.
pub(crate) fn with_alpha(color: &str, alpha: &[&str]) -> Option<String> {
    let digits = color.strip_prefix('#').filter(|digits| matches!(digits.len(), 3 | 6))?.as_bytes();
    let mut out = String::with_capacity(64);
    out.push_str("rgba(");
    for channel in digits.chunks(digits.len() / 3) {
        let digit = |byte: &u8| char::from(*byte).to_digit(16);
        let level = digit(channel.first()?)? * 16 + digit(channel.last()?)?;
        let places = [100, 10, 1].into_iter().filter(|&place| level >= place || place == 1);
        out.extend(places.filter_map(|place| char::from_digit(level / place % 10, 10)));
        out.push(',');
    }
    out.extend(alpha.iter().copied());
    Some(out + ")")
}
