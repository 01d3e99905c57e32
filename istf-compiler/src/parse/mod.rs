//! Components to a tree of rules, by [CSS Syntax](https://drafts.csswg.org/css-syntax-3/#parsing).
//!
//! What a browser would drop is an error, and is left out of the tree. Parsing goes on after it.

mod at_rule;
mod attributes;
mod declaration;
mod preamble;
mod selector;

use crate::component::{Component, Tokenizer, range_of, trim};
use crate::diagnostic::{Diagnostic, Severity};
use crate::source::Source;
use crate::statement;
use crate::tree::{Item, StyleRule, Tree};
use cssparser::Token;
use istf_runtime::__private::Kind;
use istf_runtime::__private::at_rule::Contents;
use preamble::Preamble;
use selector::Start;

/// Parses the components of `source` as a style of this kind.
pub fn parse<'a>(
    components: &'a [Component<'a>],
    source: &Source,
    kind: Kind,
    diagnostics: &mut Vec<Diagnostic>,
) -> Tree<'a> {
    let mut parser =
        Parser { in_file: source.is_file(), kind, preamble: Preamble::Layers, diagnostics };
    let (attributes, rest) = parser.attributes(components);
    if let (true, Some(first)) = (attributes.extract, source.references.first()) {
        let message = "a style with `#![extract]` can't have a reference";
        let error = Diagnostic::error(first.offset..first.offset + 1, message);
        parser.error(error.help("move this rule to a style of its own, or use a custom property"));
    }
    let place = match kind {
        Kind::Keyframes => Place::Keyframes,
        Kind::Scoped => Place::ScopedRoot,
        _ => Place::Top,
    };
    Tree { attributes, items: parser.items(rest, place) }
}

/// Parses a global style a rule at a time, and calls `visit` with each run of items. Holding only one
/// rule's components is much quicker for a large sheet.
pub(crate) fn parse_each(
    source: &Source,
    diagnostics: &mut Vec<Diagnostic>,
    visit: &mut dyn FnMut(Tree<'_>),
) {
    let mut parser = Parser {
        in_file: source.is_file(),
        kind: Kind::Global,
        preamble: Preamble::Layers,
        diagnostics,
    };
    let (mut tokenizer, mut flaws) = (Tokenizer::new(&source.text), Vec::new());
    let (mut is_first, mut has_more) = (true, true);
    while has_more {
        tokenizer.components.clear();
        has_more = tokenizer.read_rule(&mut flaws);
        if flaws.is_empty() {
            let (attributes, rest) = match std::mem::take(&mut is_first) {
                true => parser.attributes(&tokenizer.components),
                false => (Default::default(), &tokenizer.components[..]),
            };
            visit(Tree { attributes, items: parser.items(rest, Place::Top) });
        }
    }
    diagnostics.append(&mut flaws);
}

/// What a block may hold.
#[derive(Clone, Copy, PartialEq)]
enum Place {
    /// The top level of a global style.
    Top,
    /// A group rule, such as `@media`, outside any style rule.
    Group,
    /// The top level of a scoped style, or a group rule there.
    ScopedRoot,
    /// A style rule, or a group rule in one.
    Style,
    /// `@scope`
    Scope,
    /// A group rule in `@scope`, where browsers take no declarations.
    ScopeGroup,
    Keyframes,
    Keyframe,
    Descriptors,
    /// A block of `@font-feature-values`, whose names are the author's and keep their case.
    FeatureValues,
    /// An unknown at-rule outside any style rule.
    Unknown,
}

impl Place {
    fn takes_declarations(self) -> bool {
        !matches!(self, Self::Top | Self::Group | Self::ScopeGroup | Self::Keyframes)
    }

    fn selector_start(self) -> Start {
        if matches!(self, Self::Top | Self::Group) { Start::Absolute } else { Start::Relative }
    }
}

struct Parser<'d> {
    in_file: bool,
    kind: Kind,
    preamble: Preamble,
    diagnostics: &'d mut Vec<Diagnostic>,
}

impl Parser<'_> {
    fn error(&mut self, diagnostic: Diagnostic) {
        self.diagnostics.push(diagnostic);
    }

    /// Reports something that browsers skip without harm to the rest, such as an old hack. In a file
    /// that is only a warning.
    fn tolerate(&mut self, diagnostic: Diagnostic) {
        let severity = if self.in_file { Severity::Warning } else { Severity::Error };
        self.diagnostics.push(Diagnostic { severity, ..diagnostic });
    }

    fn items<'a>(&mut self, components: &'a [Component<'a>], place: Place) -> Vec<Item<'a>> {
        let mut items = Vec::new();
        let mut rest = trim(components);
        while let [first, after @ ..] = rest {
            match first.token {
                Token::WhiteSpace(_) | Token::Comment(_) => rest = after,
                Token::CDO | Token::CDC if place == Place::Top => rest = after,
                Token::Semicolon => {
                    if !place.takes_declarations() && after.iter().any(starts_statement) {
                        let message = "a browser would drop the rule after this `;`";
                        self.error(
                            Diagnostic::error(first.range(), message).help("remove the `;`"),
                        );
                    }
                    rest = &rest[rest.iter().position(starts_statement).unwrap_or(rest.len())..];
                }
                _ => {
                    let item;
                    (item, rest) = self.statement(rest, place);
                    if let (Place::Top, Some(item)) = (place, &item) {
                        self.preamble = self.preamble.after(item);
                    }
                    items.extend(item);
                }
            }
        }
        items
    }

    /// Parses the declaration or rule that `components` start with, and returns what follows it.
    fn statement<'a>(
        &mut self,
        components: &'a [Component<'a>],
        place: Place,
    ) -> (Option<Item<'a>>, &'a [Component<'a>]) {
        let contents = match place {
            Place::Descriptors => Contents::Descriptors,
            _ => Contents::Inherited,
        };
        let end = statement::end(components, contents);
        let (head, rest) = components.split_at(end.unwrap_or(components.len()));
        let block = rest.first().filter(|last| last.is_block());
        let item = match (trim(head), block) {
            ([keyword @ Component { token: Token::AtKeyword(_), .. }, prelude @ ..], _) => {
                self.at_rule(keyword, trim(prelude), block, place)
            }
            (prelude, Some(block)) => self.qualified_rule(prelude, block, place),
            ([only], None) if only.text == "\0" => self.partial(only, place),
            (head, None) => self.declaration(head, place).map(Item::Declaration),
        };
        (item, rest.get(1..).unwrap_or_default())
    }

    fn partial<'a>(&mut self, reference: &'a Component<'a>, place: Place) -> Option<Item<'a>> {
        if place == Place::Keyframes {
            let error =
                Diagnostic::error(reference.range(), "a partial can't stand between keyframes");
            self.error(error.help("put it inside one, as in `from { ${style}; }`"));
            return None;
        }
        Some(Item::Partial(reference))
    }

    fn qualified_rule<'a>(
        &mut self,
        prelude: &'a [Component<'a>],
        block: &'a Component<'a>,
        place: Place,
    ) -> Option<Item<'a>> {
        let Some(range) = range_of(prelude) else {
            self.error(Diagnostic::error(
                block.start..block.start + 1,
                "this rule has no selector",
            ));
            return None;
        };
        if let Some(error) = declaration::run_into_rule(prelude) {
            self.error(error);
            return None;
        }
        match place {
            Place::Keyframes => self.keyframe(prelude, block),
            Place::Keyframe | Place::Descriptors | Place::FeatureValues => {
                let error = Diagnostic::error(range, "a rule can't be nested here");
                self.error(error.help("this block takes only declarations, each ending in `;`"));
                None
            }
            _ => {
                let selectors = self.selector_list(prelude, &range, place.selector_start());
                let items = self.items(&block.children, Place::Style);
                Some(Item::Style(StyleRule { selectors: selectors?, items }))
            }
        }
    }
}

fn starts_statement(component: &Component<'_>) -> bool {
    !component.is_blank() && !matches!(component.token, Token::Semicolon)
}
