//! Says what each piece of CSS is, for an editor to colour it.

use crate::lsp::project::Buffer;
use crate::lsp::syntax::{Css, Part, Region, Scope, moved, walk, words};
use cssparser::Token;
use istf_compiler::tokens::component::Component;
use istf_compiler::tokens::tokenize;
use std::ops::Range;

#[derive(Clone, Copy)]
pub enum Role {
    Property,
    Token,
    Keyword,
    Function,
    Number,
    String,
    Comment,
    AtRule,
    Element,
    /// A class, an ID or a utility.
    Class,
    /// A pseudo-class, a pseudo-element or a variant.
    State,
    Operator,
}

/// The pieces of the calls that meet `range`, in order. None has a line end or a reference in it.
pub fn highlights(buffer: Buffer<'_>, range: Range<usize>) -> Vec<(Range<usize>, Role)> {
    let mut pieces = Vec::new();
    for region in buffer.regions_of_calls(range) {
        let css = region.css();
        let mut painter = Painter { file: buffer.text(), css, pieces: &mut pieces };
        match region {
            Region::Utilities(_) => painter.utilities(0..css.text.len()),
            Region::Css(_, scope) => painter.css(scope),
        }
    }
    pieces.sort_by_key(|piece| piece.0.start);
    // A comment may stand among utilities.
    pieces.dedup_by(|later, earlier| later.0.start < earlier.0.end);
    pieces
}

struct Painter<'p> {
    file: &'p str,
    css: &'p Css,
    pieces: &'p mut Vec<(Range<usize>, Role)>,
}

impl Painter<'_> {
    fn paint(&mut self, range: Range<usize>, role: Role) {
        let mut start = range.start;
        let bytes = self.css.text.as_bytes();
        let written = &self.file.as_bytes()[self.css.start..];
        for at in range.start..=range.end {
            if at == range.end || bytes[at] == 0 || written[at] == b'\n' {
                if start < at {
                    self.pieces.push((moved(start..at, self.css.start), role));
                }
                start = at + 1;
            }
        }
    }

    fn css(&mut self, scope: Scope) {
        let components = tokenize(&self.css.text, &mut Vec::new());
        self.comments(&components);
        walk(&components, scope, &mut |part| match part {
            Part::Declaration { name, value, .. } => {
                let role = if name.text.starts_with("--") { Role::Token } else { Role::Property };
                self.paint(name.range(), role);
                self.values(value);
            }
            Part::Selector(components) => self.selector(components),
            Part::AtRule { keyword, prelude } => {
                self.paint(keyword.range(), Role::AtRule);
                match keyword.text {
                    "@scope" => self.selector(prelude),
                    _ => self.values(prelude),
                }
            }
            Part::Utilities(list) => self.utilities(list),
        });
    }

    fn comments(&mut self, components: &[Component<'_>]) {
        for component in components {
            match component.token {
                Token::Comment(_) => self.paint(component.range(), Role::Comment),
                _ => self.comments(&component.children),
            }
        }
    }

    fn values(&mut self, components: &[Component<'_>]) {
        for (index, component) in components.iter().enumerate() {
            let next = components.get(index + 1).map(|next| &next.token);
            let role = match &component.token {
                Token::Ident(name) if name.starts_with("--") => Role::Token,
                Token::Ident(_) if next == Some(&Token::Colon) => Role::Property,
                // The unit in `${width}px`.
                Token::Ident(_) if component.text.starts_with('\0') => Role::Number,
                Token::Ident(_) if component.is_keyword("important") => Role::AtRule,
                Token::Ident(_) => Role::Keyword,
                Token::Hash(_) | Token::IDHash(_) => Role::Number,
                Token::Delim('!') => Role::AtRule,
                _ => {
                    self.plain(component, Role::Function);
                    self.values(&component.children);
                    continue;
                }
            };
            self.paint(component.range(), role);
        }
    }

    fn selector(&mut self, components: &[Component<'_>]) {
        let mut role_of_name = Role::Element;
        for component in components {
            let role = match component.token {
                Token::Colon => Role::State,
                Token::Delim('.') | Token::IDHash(_) => Role::Class,
                Token::Ident(_) => role_of_name,
                Token::SquareBracketBlock => {
                    self.values(&component.children);
                    role_of_name = Role::Element;
                    continue;
                }
                _ => {
                    self.plain(component, Role::State);
                    self.selector(&component.children);
                    role_of_name = Role::Element;
                    continue;
                }
            };
            self.paint(component.range(), role);
            role_of_name = role;
        }
    }

    /// Paints what is the same in values and in selectors, and the name of a `function`.
    fn plain(&mut self, component: &Component<'_>, function: Role) {
        let range = component.range();
        match component.token {
            Token::Function(_) => {
                self.paint(range.start..range.start + component.opening().len() - 1, function);
            }
            Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. } => {
                self.paint(range, Role::Number);
            }
            Token::QuotedString(_) | Token::BadString(_) | Token::UnquotedUrl(_) => {
                self.paint(range, Role::String);
            }
            Token::Delim('$') => {}
            Token::Delim(_) => self.paint(range, Role::Operator),
            _ => {}
        }
    }

    fn utilities(&mut self, list: Range<usize>) {
        for word in words(&self.css.text, list) {
            let name = word.range.start + word.variants;
            self.paint(word.range.start..name, Role::State);
            self.paint(name..word.range.end, Role::Class);
        }
    }
}
