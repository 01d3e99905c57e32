//! The `#![…]` attributes at the top of a block.

use super::Parser;
use crate::component::{Component, significant, trim};
use crate::diagnostic::Diagnostic;
use crate::name::is_class_name;
use crate::tree::Attributes;
use cssparser::Token;

impl Parser<'_> {
    /// Returns the attributes, and what follows them.
    pub(super) fn attributes<'a>(
        &mut self,
        mut components: &'a [Component<'a>],
    ) -> (Attributes, &'a [Component<'a>]) {
        let mut attributes = Attributes::default();
        while let [hash, bang, brackets, rest @ ..] = trim(components)
            && hash.is_delim('#')
            && bang.is_delim('!')
            && brackets.token == Token::SquareBracketBlock
        {
            if let Err(error) = read(brackets, &mut attributes) {
                self.error(error);
            }
            components = rest;
        }
        (attributes, components)
    }
}

fn read(brackets: &Component<'_>, attributes: &mut Attributes) -> Result<(), Diagnostic> {
    match significant(&brackets.children).collect::<Vec<_>>()[..] {
        [key, equals, value @ Component { token: Token::QuotedString(name), .. }]
            if key.is_keyword("name") && equals.is_delim('=') =>
        {
            if value.has_reference() || !is_class_name(name) {
                let error = Diagnostic::error(value.range(), "this name can't start a class");
                return Err(
                    error.help("use letters, digits, `-` and `_`, and start with a letter or `_`")
                );
            }
            attributes.name = Some(name.to_string());
        }
        [allow]
            if allow.is_function("allow")
                && matches!(trim(&allow.children), [what] if what.is_keyword("unknown")) =>
        {
            attributes.allow_unknown = true;
        }
        [extract] if extract.is_keyword("extract") => attributes.extract = true,
        _ => {
            let help = "a block takes `#![name = \"…\"]`, `#![allow(unknown)]` and `#![extract]`";
            return Err(Diagnostic::error(brackets.range(), "unknown attribute").help(help));
        }
    }
    Ok(())
}
