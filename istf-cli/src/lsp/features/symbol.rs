//! The name under a cursor, and where a token of that name is declared.

use crate::lsp::meaning::token::is_built_in;
use crate::lsp::project::Buffer;
use crate::lsp::syntax::{Part, Region, moved, touches, walk, words};
use istf_compiler::grammar::node::Node;
use istf_compiler::tokens::component::Component;
use istf_compiler::tokens::tokenize;
use std::ops::Range;
use std::path::Path;

pub enum Symbol {
    Property(&'static Node),
    /// A custom property, by its unescaped name.
    Token(String),
    /// A utility, as a list of its own.
    Utility(String),
}

/// Where a token is declared.
pub enum Declaration<'b> {
    InBuffer(Range<usize>),
    /// Lines and characters count from 1.
    InFile {
        path: &'b Path,
        line: usize,
        column: usize,
    },
}

/// The symbol at `offset`, and its place.
pub fn symbol_at(buffer: Buffer<'_>, offset: usize) -> Option<(Symbol, Range<usize>)> {
    let region = buffer.region_at(offset)?;
    let css = region.css();
    let at = offset - css.start;
    let utility = |list| {
        let mut words = words(&css.text, list).into_iter();
        let word = words.find(|word| touches(&word.range, at) && !word.opens_group)?;
        Some((Symbol::Utility(word.alone(&css.text)), word.range))
    };
    let mut found = None;
    match region {
        Region::Utilities(_) => found = utility(0..css.text.len()),
        Region::Css(_, scope) => walk(&tokenize(&css.text, &mut Vec::new()), scope, &mut |part| {
            let own = match part {
                Part::Declaration { name, grammar: Some(grammar), .. }
                    if touches(&name.range(), at) =>
                {
                    Some((Symbol::Property(grammar), name.range()))
                }
                Part::Declaration { name, value, .. } => {
                    token_at(std::slice::from_ref(name), at).or_else(|| token_at(value, at))
                }
                Part::AtRule { prelude, .. } => token_at(prelude, at),
                Part::Utilities(list) => utility(list),
                Part::Selector(_) => None,
            };
            found = own.or(found.take());
        }),
    }
    found.map(|(symbol, range)| (symbol, moved(range, css.start)))
}

fn token_at(components: &[Component<'_>], offset: usize) -> Option<(Symbol, Range<usize>)> {
    let mut near = components.iter().filter(|component| touches(&component.range(), offset));
    near.find_map(|component| match component.ident() {
        Some(name) if name.starts_with("--") && !component.has_reference() => {
            Some((Symbol::Token(name.into()), component.range()))
        }
        _ => token_at(&component.children, offset),
    })
}

/// The declarations of the token at `offset`: in the files of tokens, and then in the buffer.
pub fn declarations(buffer: Buffer<'_>, offset: usize) -> Vec<Declaration<'_>> {
    let Some((Symbol::Token(name), _)) = symbol_at(buffer, offset) else { return Vec::new() };
    let mut found = Vec::new();
    if let Some(tokens) = buffer.config().tokens.as_deref() {
        let definitions = tokens.get(&name).into_iter().flat_map(|token| &token.definitions);
        let mut places: Vec<_> = definitions.map(|definition| definition.place).collect();
        places.dedup();
        places.retain(|&place| !is_built_in(tokens.file(place)));
        found.extend(places.into_iter().map(|place| Declaration::InFile {
            path: &tokens.file(place).path,
            line: place.line,
            column: place.column,
        }));
    }
    let own = custom_properties(buffer).into_iter().filter(|own| own.name == name);
    found.extend(own.map(|own| Declaration::InBuffer(own.range)));
    found
}

/// A declaration of a custom property in a buffer.
pub struct CustomProperty {
    pub name: String,
    /// Where its name is.
    pub range: Range<usize>,
    /// Where its value is.
    pub value: Range<usize>,
}

/// All that the calls of the buffer declare.
pub fn custom_properties(buffer: Buffer<'_>) -> Vec<CustomProperty> {
    let mut found = Vec::new();
    let may_declare = |body: &str| body.replace("(--", "").contains("--");
    let calls = buffer.outline.calls.iter();
    let calls = calls.filter(|call| may_declare(&buffer.text()[call.body.clone()]));
    for region in calls.flat_map(|call| buffer.outline.regions(call)) {
        let Region::Css(css, scope) = region else { continue };
        walk(&tokenize(&css.text, &mut Vec::new()), scope, &mut |part| {
            if let Part::Declaration { name: token, value, .. } = part
                && let Some(name) = token.ident().filter(|name| name.starts_with("--"))
                && !token.has_reference()
            {
                let start = value.first().map_or(0, |first| first.start);
                let end = value.last().map_or(0, |last| last.range().end);
                let range = moved(token.range(), css.start);
                found.push(CustomProperty {
                    name: name.into(),
                    range,
                    value: moved(start..end, css.start),
                });
            }
        });
    }
    found
}
