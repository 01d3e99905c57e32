//! What a macro of a live build writes into a block, as its origin.

use super::Interface;
use crate::Compiled;
use istf_runtime::__private::Hasher;
use istf_runtime::__private::fold::fields::{Fields, push, push_list, push_number};

/// A call as it was built.
pub struct Stamp {
    /// The key of its [anchor](super::Anchor).
    pub key: u64,
    /// For a list of `tw!`, the index of its argument.
    pub argument: usize,
    /// See [`version`].
    pub version: u64,
    /// Its Rust.
    pub interface: Interface,
}

/// A hash that changes with the CSS of any of a call's `blocks`.
pub fn version<'c>(blocks: impl IntoIterator<Item = &'c Compiled>) -> u64 {
    let mut hasher = Hasher::default();
    blocks.into_iter().for_each(|block| hasher.bytes(&block.seed.to_le_bytes()));
    hasher.0
}

impl Stamp {
    /// The text, which starts with the key.
    pub fn text(&self) -> String {
        let Interface { shape, references, variables } = &self.interface;
        let mut text = String::new();
        for number in [self.key, self.argument as u64, self.version, *shape] {
            push_number(number, &mut text);
        }
        push_list(references, &mut text, |&reference, out| push_number(reference, out));
        push_list(variables, &mut text, |(value, name), out| {
            push_number(*value, out);
            push(name, out);
        });
        text
    }

    /// `None` if `text` isn't that of a stamp.
    pub fn parse(text: &str) -> Option<Self> {
        let mut fields = Fields(text);
        Some(Self {
            key: fields.number()?,
            argument: fields.index()?,
            version: fields.number()?,
            interface: Interface {
                shape: fields.number()?,
                references: fields.list(Fields::number)?,
                variables: fields.list(|own| Some((own.number()?, own.text()?.into())))?,
            },
        })
    }
}
