//! The values that a token may have, through its aliases.

use super::{Definition, DesignToken, DesignTokens, Meaning};
use std::borrow::Cow;
use std::collections::HashSet;

/// A token whose definitions, with those of its aliases, are past either limit may be anything.
const MOST_DEFINITIONS: usize = 256;
const MOST_BYTES: usize = 16 << 10;

/// What `var()` of a token may stand for.
pub struct Values<'t> {
    /// Each different value once, with the definition that it is from. There is at least one.
    pub all: Vec<(Cow<'t, str>, &'t Definition)>,
    /// The token and its aliases, any of which a style may give another value.
    pub names: HashSet<&'t str>,
}

impl DesignTokens {
    /// The values of `token`, unless it may be anything.
    pub fn values<'t>(&'t self, token: &'t DesignToken) -> Option<Values<'t>> {
        let mut values = Values { all: Vec::new(), names: HashSet::from([&*token.name]) };
        let mut pending = vec![token];
        let mut allowance = MOST_DEFINITIONS;
        let mut bytes = MOST_BYTES;
        while let Some(token) = pending.pop() {
            allowance = allowance.checked_sub(token.definitions.len())?;
            for definition in &token.definitions {
                bytes = bytes.checked_sub(definition.written.len())?;
                let mut next = Some(&definition.meaning);
                while let Some(meaning) = next.take() {
                    match meaning {
                        Meaning::Unset => return None,
                        Meaning::Literal(text) => values.add(text.into(), definition),
                        Meaning::Syntax(syntax) => values.add_examples(syntax, definition)?,
                        Meaning::Alias { name, fallback } => {
                            if values.names.insert(name) {
                                pending.push(self.get(name)?);
                            }
                            next = fallback.as_deref();
                        }
                    }
                }
            }
        }
        Some(values).filter(|values| !values.all.is_empty())
    }
}

impl<'t> Values<'t> {
    fn add(&mut self, text: Cow<'t, str>, definition: &'t Definition) {
        if self.all.iter().all(|known| known.0 != text) {
            self.all.push((text, definition));
        }
    }

    /// Adds values that between them fit wherever one of `syntax` does, if there are such.
    fn add_examples(&mut self, syntax: &'t str, definition: &'t Definition) -> Option<()> {
        for choice in syntax.split('|').map(str::trim) {
            let single = choice.trim_end_matches(['+', '#']);
            for example in examples(single)? {
                // Any number of others may follow in a list, which is what `var()` stands for.
                let is_list = single != choice || single == "<transform-list>";
                let text =
                    if is_list { format!("{example} var(--)").into() } else { example.into() };
                self.add(text, definition);
            }
            if self.all.len() > MOST_DEFINITIONS {
                return None;
            }
        }
        Some(())
    }
}

/// The numbers are 1, which is in every range.
fn examples(choice: &str) -> Option<Vec<&str>> {
    Some(match choice {
        "<angle>" => vec!["1deg"],
        "<color>" => vec!["#000"],
        "<image>" | "<url>" => vec!["url(a)"],
        "<integer>" | "<number>" => vec!["1"],
        "<length>" => vec!["1px"],
        "<length-percentage>" => vec!["1px", "1%"],
        "<percentage>" => vec!["1%"],
        "<resolution>" => vec!["1dppx"],
        "<string>" => vec!["'a'"],
        "<time>" => vec!["1s"],
        "<transform-function>" | "<transform-list>" => vec!["scale(1)"],
        keyword if keyword.starts_with(char::is_alphabetic) => vec![keyword],
        _ => return None,
    })
}
