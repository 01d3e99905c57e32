//! Components to a tree of rules, by [CSS Syntax](https://drafts.csswg.org/css-syntax-3/#parsing).
//!
//! It never fails. What a browser would drop is an error and is left out of the tree, and parsing goes
//! on after it. What is open at the end of the text is closed there.

mod at_rule;
mod attributes;
mod declaration;
mod preamble;
mod selector;
pub mod statement;
pub mod tree;

use crate::text::diagnostic::{Category, Diagnostic, Severity};
use crate::text::flaws::Flaws;
use crate::text::listing::Cap;
use crate::text::source::Source;
use crate::tokens::component::{Component, range_of, trim};
use crate::tokens::{Boundary, Run, Runs};
use cssparser::Token;
use istf_runtime::__private::Kind;
use istf_runtime::__private::at_rule::Contents;
use preamble::Preamble;
use selector::Start;
use tree::{Attributes, Item, StyleRule, Tree};

/// Parses `source` as a style of this kind, and calls `visit` with each tree and the diagnostics
/// so far. A global style gives a tree for each [run](Runs), and any other gives one.
pub fn parse(
    source: &Source,
    kind: Kind,
    diagnostics: &mut Vec<Diagnostic>,
    visit: &mut dyn FnMut(&Tree<'_>, &mut Vec<Diagnostic>),
) {
    let mut runs = match kind {
        Kind::Scoped | Kind::Keyframes => Runs::whole(&source.text, source.flaws.clone()),
        _ => Runs::rules(&source.text, source.flaws.clone()),
    };
    let mut sheet = Sheet { source, kind, attributes: None, preamble: Preamble::Layers, open: 0 };
    let mut cap = Cap::default();
    while let Some(run) = runs.next(diagnostics) {
        if let Some(tree) = sheet.parse(&run, diagnostics) {
            visit(&tree, diagnostics);
        }
        cap.apply(diagnostics);
    }
}

/// What lasts from one run to the next.
struct Sheet<'s> {
    source: &'s Source,
    kind: Kind,
    /// `None` before the first run.
    attributes: Option<Attributes>,
    preamble: Preamble,
    /// How many groups are open in the trees. A run that is deeper is within one that was left out.
    open: usize,
}

impl Sheet<'_> {
    fn parse<'a>(
        &mut self,
        run: &Run<'a, 'a>,
        diagnostics: &mut Vec<Diagnostic>,
    ) -> Option<Tree<'a>> {
        if run.depth > self.open {
            return None;
        }
        let mut parser = Parser {
            in_file: self.source.is_file(),
            kind: self.kind,
            preamble: self.preamble,
            flaws: run.flaws,
            diagnostics,
        };
        let mut components = run.components;
        let attributes =
            self.attributes.get_or_insert_with(|| parser.attributes(&mut components, self.source));
        let context = match self.kind {
            Kind::Keyframes => Context::Keyframes,
            Kind::Scoped => Context::ScopedRoot,
            _ if run.depth > 0 => Context::Group,
            _ => Context::Top,
        };
        let items = parser.items(components, context);
        self.preamble = parser.preamble;
        let boundary = match (run.boundary, items.last()) {
            (Boundary::Opens, Some(Item::At(rule))) if rule.items.is_some() => Boundary::Opens,
            (Boundary::Opens, _) => Boundary::Plain,
            (boundary, _) => boundary,
        };
        match boundary {
            Boundary::Plain => {}
            Boundary::Opens => self.open += 1,
            Boundary::Closes => self.open -= 1,
        }
        Some(Tree { attributes: attributes.clone(), items, boundary })
    }
}

/// What a block may hold.
#[derive(Clone, Copy, PartialEq)]
enum Context {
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

impl Context {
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
    flaws: &'d Flaws,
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
        self.diagnostics.push(Diagnostic { category: Category::Ignored, severity, ..diagnostic });
    }

    /// Whether a fault in `components` was reported before they were parsed.
    fn is_flawed(&self, components: &[Component<'_>]) -> bool {
        !self.flaws.is_empty() && range_of(components).is_some_and(|range| self.flaws.touch(&range))
    }

    fn items<'a>(&mut self, components: &'a [Component<'a>], context: Context) -> Vec<Item<'a>> {
        let mut items = Vec::with_capacity((components.len() / 5).min(32));
        let mut rest = trim(components);
        while let [first, after @ ..] = rest {
            match first.token {
                Token::WhiteSpace(_) | Token::Comment(_) => rest = after,
                // The tokenizer has reported it. A browser would drop what follows too, which would
                // only hide the faults there.
                Token::CloseCurlyBracket | Token::CloseParenthesis | Token::CloseSquareBracket => {
                    rest = after;
                }
                Token::CDO | Token::CDC if context == Context::Top => rest = after,
                Token::Semicolon => {
                    if !context.takes_declarations() && after.iter().any(starts_statement) {
                        let message = "a browser would drop the rule after this `;`";
                        self.error(
                            Diagnostic::malformed(first.range(), message)
                                .help("remove the `;`")
                                .fix(Some("")),
                        );
                    }
                    rest = &rest[rest.iter().position(starts_statement).unwrap_or(rest.len())..];
                }
                _ => {
                    let item;
                    (item, rest) = self.statement(rest, context);
                    if let (Context::Top, Some(item)) = (context, &item) {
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
        context: Context,
    ) -> (Option<Item<'a>>, &'a [Component<'a>]) {
        let contents = match context {
            Context::Descriptors => Contents::Descriptors,
            _ => Contents::Inherited,
        };
        let end = statement::end(components, contents);
        let (head, rest) = components.split_at(end.unwrap_or(components.len()));
        let block = rest.first().filter(|last| last.is_block());
        let item = match (trim(head), block) {
            (head, _) if self.is_flawed(head) => None,
            ([keyword @ Component { token: Token::AtKeyword(_), .. }, prelude @ ..], _) => {
                self.at_rule(keyword, trim(prelude), block, context)
            }
            (prelude, Some(block)) => self.qualified_rule(prelude, block, context),
            ([only], None) if only.text == "\0" => self.partial(only, context),
            (head, None) => self.declaration(head, context).map(Item::Declaration),
        };
        (item, rest.get(1..).unwrap_or_default())
    }

    fn partial<'a>(&mut self, reference: &'a Component<'a>, context: Context) -> Option<Item<'a>> {
        if context == Context::Keyframes {
            let error = Diagnostic::error(
                Category::Reference,
                reference.range(),
                "a partial can't stand between keyframes",
            );
            self.error(error.help("put it inside one, as in `from { ${style}; }`"));
            return None;
        }
        Some(Item::Partial(reference))
    }

    fn qualified_rule<'a>(
        &mut self,
        prelude: &'a [Component<'a>],
        block: &'a Component<'a>,
        context: Context,
    ) -> Option<Item<'a>> {
        let Some(range) = range_of(prelude) else {
            self.error(Diagnostic::malformed(
                block.start..block.start + 1,
                "this rule has no selector",
            ));
            return None;
        };
        if let Some(error) = declaration::run_into_rule(prelude) {
            self.error(error);
            return None;
        }
        match context {
            Context::Keyframes => self.keyframe(prelude, block),
            Context::Keyframe | Context::Descriptors | Context::FeatureValues => {
                let error = Diagnostic::malformed(range, "a rule can't be nested here");
                self.error(error.help("this block takes only declarations, each ending in `;`"));
                None
            }
            _ => {
                let selectors = self.selector_list(prelude, &range, context.selector_start());
                let items = self.items(&block.children, Context::Style);
                Some(Item::Style(StyleRule { selectors: selectors?, items }))
            }
        }
    }
}

fn starts_statement(component: &Component<'_>) -> bool {
    !component.is_blank() && !matches!(component.token, Token::Semicolon)
}
