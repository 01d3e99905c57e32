//! What an expression may come to, and why that may be unknown.

use super::names::Wanted;
use super::number::Number;
use istf_compiler::Kind;
use istf_compiler::compile::fold::Guess;
use istf_runtime::__private::Reason;
use istf_runtime::__private::fold::Made;
use std::sync::Arc;

/// How many combinations of its choices a block may have.
pub const MOST_VARIANTS: usize = 64;

/// How many definitions and macro calls may lead to a value.
pub const MOST_LEVELS: usize = 32;

/// How many bytes of recipes and blocks one call may take into the program's source.
pub const MOST_BYTES: usize = 4 << 20;

#[derive(Clone)]
pub enum Value {
    /// `None`
    Absent,
    Text(Arc<str>),
    Number(Number),
    Style(Arc<Recipe>),
}

/// A style or keyframes, and how to make it.
pub struct Recipe {
    pub kind: Kind,
    pub text: String,
    /// The blocks that the text names.
    pub blocks: Blocks,
    pub made: Made,
}

/// The seeds and the texts of blocks, in the order of the seeds and each once.
pub type Blocks = Vec<(u64, Arc<str>)>;

/// Why an expression is left to the runtime.
#[derive(Clone)]
pub enum Unknown {
    /// Only the running program has its value, unless one of these dependencies defines it.
    RunTime(Vec<Wanted>),
    TooDeep,
    TooMany,
    TooLarge,
    /// The runtime would refuse a part of the style, and is left to report that.
    Refused(Reason),
}

pub const RUN_TIME: Unknown = Unknown::RunTime(Vec::new());

impl Value {
    pub fn guess(&self) -> Guess {
        match self {
            Self::Absent => Guess::Absent,
            Self::Text(text) => Guess::Text(text.to_string()),
            Self::Number(number) => Guess::Text(number.to_string()),
            Self::Style(style) => {
                Guess::Style { id: style.made.id.0, class: style.made.class.clone() }
            }
        }
    }
}

/// The index of `value` in `values`, to which it is added if it is new.
pub fn add(value: Value, values: &mut Vec<Value>) -> Result<usize, Unknown> {
    if !values.is_empty() {
        let guess = value.guess();
        if let Some(known) = values.iter().position(|known| known.guess() == guess) {
            return Ok(known);
        }
    }
    if values.len() == MOST_VARIANTS {
        return Err(Unknown::TooMany);
    }
    values.push(value);
    Ok(values.len() - 1)
}

/// All of `values`, each once.
pub fn distinct(values: impl IntoIterator<Item = Value>) -> Result<Vec<Value>, Unknown> {
    let mut distinct = Vec::new();
    for value in values {
        add(value, &mut distinct)?;
    }
    Ok(distinct)
}
