//! What the extractor tells a macro of a block whose references it has guessed.

pub mod choices;

use crate::text::source::Reference;
use istf_runtime::__private::Hasher;
use istf_runtime::__private::fold::fields::{Fields, push, push_list, push_number};
use proc_macro2::TokenTree;

/// The guesses for one macro call, and the style that each combination of them gives.
pub struct Fold {
    /// One for each reference.
    pub references: Vec<Guesses>,
    /// Each combination, with the first reference changing slowest.
    pub variants: Vec<Variant>,
    /// The seeds of the blocks that the recipes name.
    pub blocks: Vec<u64>,
}

/// What one reference may be.
pub struct Guesses {
    /// The values, each once.
    pub options: Vec<Guess>,
    /// For each [leaf](choices) of its expression, the indexes of the options that it may be.
    pub leaves: Vec<Vec<usize>>,
}

/// A value of a reference.
#[derive(Clone, PartialEq, Eq)]
pub enum Guess {
    /// `None`
    Absent,
    /// Whatever is displayed as this text.
    Text(String),
    /// A style or keyframes.
    Style {
        /// Its identity.
        id: u64,
        /// Its class.
        class: String,
    },
}

/// A style of the extracted sheet.
pub struct Variant {
    /// Its class, or the name of its animation.
    pub class: String,
    /// How to make it.
    pub recipe: String,
}

/// What a call is known by in the manifest. Blocks that differ only in their expressions share a seed.
pub fn key(seed: u64, line: u32, references: &[Reference]) -> u64 {
    let mut hasher = Hasher(seed);
    hasher.bytes(&line.to_le_bytes());
    for reference in references {
        let mut open = vec![reference.expression.clone().into_iter()];
        while let Some(tokens) = open.last_mut() {
            match tokens.next() {
                Some(TokenTree::Group(group)) => open.push(group.stream().into_iter()),
                Some(token) => hasher.text(&token.to_string()),
                None => {
                    open.pop();
                    hasher.text("");
                }
            }
        }
    }
    hasher.0
}

impl Fold {
    /// The text for the manifest.
    pub fn text(&self) -> String {
        let mut text = String::with_capacity(256);
        push_list(&self.references, &mut text, |Guesses { options, leaves }, out| {
            push_list(options, out, Guess::push);
            push_list(leaves, out, |leaf, out| {
                push_list(leaf, out, |&at, out| push_number(at as u64, out))
            });
        });
        push_list(&self.variants, &mut text, |Variant { class, recipe }, out| {
            push(class, out);
            push(recipe, out);
        });
        push_list(&self.blocks, &mut text, |&seed, out| push_number(seed, out));
        text
    }

    /// `None` if `text` isn't that of a fold.
    pub(super) fn parse(text: &str) -> Option<Self> {
        let mut fields = Fields(text);
        let references = fields.list(|fields| {
            let options = fields.list(Guess::read)?;
            let option = |fields: &mut Fields<'_>| fields.index().filter(|&at| at < options.len());
            let leaves = fields.list(|fields| fields.list(option))?;
            Some(Guesses { options, leaves })
        })?;
        let variants = fields.list(|fields| {
            Some(Variant { class: fields.text()?.into(), recipe: fields.text()?.into() })
        })?;
        let blocks = fields.list(Fields::number)?;
        let combinations = references
            .iter()
            .try_fold(1_usize, |count, own| count.checked_mul(own.options.len()))?;
        let is_whole = combinations == variants.len() && combinations > 0;
        is_whole.then_some(Self { references, variants, blocks })
    }
}

impl Guess {
    fn push(&self, out: &mut String) {
        match self {
            Self::Absent => push("none", out),
            Self::Text(text) => ["text", text].iter().for_each(|field| push(field, out)),
            Self::Style { id, class } => {
                push("style", out);
                push_number(*id, out);
                push(class, out);
            }
        }
    }

    fn read(fields: &mut Fields<'_>) -> Option<Self> {
        match fields.text()? {
            "none" => Some(Self::Absent),
            "text" => Some(Self::Text(fields.text()?.into())),
            "style" => Some(Self::Style { id: fields.number()?, class: fields.text()?.into() }),
            _ => None,
        }
    }
}
