//! `tw!`: its tokens to static blocks, and what is left to do at run time.

mod arguments;

use crate::Kind;
use crate::compile::bundle::{Bundle, Member};
use crate::compile::precompute::Precomputed;
use crate::compile::rules::RuleBlocks;
use crate::config::{Config, Unknown};
use crate::read::string_literal;
use crate::text::edit_map::EditMap;
use crate::text::listing::listed;
use crate::text::site::Site;
use crate::text::source::{Origin, Source};
use crate::utilities::{describe, doubts};
use istf_runtime::__private::{Hasher, utilities};
use istf_tw::Sort;
use istf_tw::{Class, Rule};
use proc_macro2::{TokenStream, TokenTree};

/// A compiled call of `tw!`.
pub struct Call {
    /// A block for the preflight, for each rule, and for each list of classes.
    pub bundle: Bundle,
    /// There is at least one. Strings that follow each other with no condition have become one.
    pub arguments: Vec<Argument>,
}

/// `value` or `value => condition`
pub struct Argument {
    /// What gives classes.
    pub value: Value,
    /// The Rust expression that says whether it does.
    pub condition: Option<TokenStream>,
}

/// What gives classes.
pub enum Value {
    /// The block of the bundle with this index.
    Classes(usize),
    /// A Rust expression.
    Expression(TokenStream),
}

/// Compiles the tokens between the brackets of a `tw!` at `site`.
pub fn tw(tokens: TokenStream, site: &Site, config: &Config) -> Call {
    let mut written = Vec::new();
    let mut bundle = Bundle::default();
    arguments::read(tokens, 0, &mut written, &mut bundle.reports);
    let mut builder = Builder { blocks: RuleBlocks::new(bundle, site, config), config };
    let mut arguments = Vec::new();
    let mut pending: Option<Vec<Class>> = None;
    for arguments::Written { value, condition } in written {
        let classes = builder.classes(&value);
        if let (Some(classes), None) = (&classes, &condition) {
            pending.get_or_insert_default().extend_from_slice(classes);
            continue;
        }
        arguments.extend(
            pending
                .take()
                .map(|classes| Argument { value: builder.list(&classes), condition: None }),
        );
        let value = classes.map_or_else(
            || Value::Expression(value.into_iter().collect()),
            |classes| builder.list(&classes),
        );
        arguments.push(Argument { value, condition });
    }
    let last = pending.or(arguments.is_empty().then(Vec::new));
    arguments
        .extend(last.map(|classes| Argument { value: builder.list(&classes), condition: None }));
    Call { bundle: builder.blocks.bundle, arguments }
}

struct Builder<'a> {
    blocks: RuleBlocks<'a>,
    config: &'a Config,
}

impl Builder<'_> {
    /// The classes of an argument, if it is a string.
    fn classes(&mut self, value: &[TokenTree]) -> Option<Vec<Class>> {
        let literal = string_literal(value.first().filter(|_| value.len() == 1)?)?;
        let text = literal.value;
        let engine = self.config.engine();
        let compiled = engine.compile(&text);
        let unknown = self.config.unknown;
        let mut diagnostics = Vec::new();
        describe::diagnose(&compiled.faults, (&text, 0), unknown, &*engine, &mut diagnostics);
        if unknown != Unknown::Allow {
            let tokens = self.config.tokens.as_ref();
            diagnostics.extend(doubts::warnings(&text, 0, doubts::Checked::All, &*engine, tokens));
        }
        let origin = Origin::String { written: text.clone(), start: 0, map: EditMap::default() };
        let source = Source { text, origin, tokens: vec![(0, literal.span)], ..Source::default() };
        self.blocks.bundle.reports.extend(listed(&diagnostics, &source));
        Some(compiled.classes)
    }

    fn list(&mut self, classes: &[Class]) -> Value {
        let names = classes.iter().map(|class| class.name.as_str()).collect::<Vec<_>>().join(" ");
        let needs: Vec<usize> =
            classes.iter().filter_map(|class| self.blocks.class(class)).collect();
        let mut rules: Vec<&Member> = Vec::new();
        for first in needs.iter().map(|&at| &self.blocks.bundle.blocks[at]) {
            rules.push(first);
            rules.extend(first.needs.iter().map(|&at| &self.blocks.bundle.blocks[at]));
        }
        let mut hasher = Hasher::default();
        hasher.text(&names);
        rules.iter().for_each(|rule| hasher.bytes(&rule.compiled.seed.to_le_bytes()));
        // Tailwind's rules are long, so a program has them only as CSS.
        rules.retain(|rule| rule.compiled.kind == Kind::Utility && self.config.tailwind.is_none());
        rules.order_by_key(|rule| {
            (&rule.compiled.utility_order, Hasher(rule.compiled.seed).finish())
        });
        rules.dedup_by_key(|rule| rule.compiled.seed);
        let mut markers = Vec::new();
        for rule in rules {
            if let Precomputed::Fixed { css, .. } = &rule.compiled.precomputed {
                utilities::push_markers(css, None, &mut markers);
            }
        }
        let markers = markers[..].into();
        let index = self.blocks.add(Kind::Classes, hasher.0, &names, &Rule::default(), needs);
        self.blocks.bundle.blocks[index].compiled.lowered.markers = markers;
        Value::Classes(index)
    }
}
