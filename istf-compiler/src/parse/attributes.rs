//! The `#![…]` attributes at the top of a block.

use super::Parser;
use super::tree::Attributes;
use crate::grammar::name::is_class_name;
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::source::Source;
use crate::tokens::component::{Component, significant, trim};
use cssparser::Token;

impl Parser<'_> {
    /// Takes the attributes off the start of `components`, which are those of `source`.
    pub(super) fn attributes(
        &mut self,
        components: &mut &[Component<'_>],
        source: &Source,
    ) -> Attributes {
        let mut attributes = Attributes::default();
        while let [hash, bang, brackets, rest @ ..] = trim(components)
            && hash.is_delim('#')
            && bang.is_delim('!')
            && brackets.token == Token::SquareBracketBlock
        {
            if !self.flaws.touch(&brackets.range())
                && let Err(error) = read(brackets, &mut attributes)
            {
                self.error(error);
            }
            *components = rest;
        }
        if let (true, Some(first)) = (attributes.extract, source.references.first()) {
            let message = "a style with `#![extract]` can't have a reference";
            let error =
                Diagnostic::error(Category::Reference, first.offset..first.offset + 1, message);
            self.error(
                error.help("move this rule to a style of its own, or use a custom property"),
            );
        }
        attributes
    }
}

fn read(brackets: &Component<'_>, attributes: &mut Attributes) -> Result<(), Diagnostic> {
    match significant(&brackets.children).collect::<Vec<_>>()[..] {
        [key, equals, value @ Component { token: Token::QuotedString(name), .. }]
            if key.is_keyword("name") && equals.is_delim('=') =>
        {
            if value.has_reference() || !is_class_name(name) {
                let error = Diagnostic::malformed(value.range(), "this name can't start a class");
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
            return Err(Diagnostic::malformed(brackets.range(), "unknown attribute").help(help));
        }
    }
    Ok(())
}
