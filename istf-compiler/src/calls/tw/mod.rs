//! `tw!`: its tokens to static blocks, and what is left to do at run time.

mod arguments;

use crate::Kind;
use crate::compile::Compiled;
use crate::compile::bundle::{Bundle, Member};
use crate::compile::precompute::Precomputed;
use crate::config::{Config, Unknown};
use crate::lower::Lowered;
use crate::read::string_literal;
use crate::text::edit_map::EditMap;
use crate::text::listing::listed;
use crate::text::site::Site;
use crate::text::source::{Origin, Source};
use crate::utilities::{describe, doubts};
use istf_runtime::__private::{Hasher, utilities};
use istf_tw::{Class, Engine, Rule, Settings, engine_for};
use proc_macro2::{TokenStream, TokenTree};
use std::collections::HashMap;
use std::sync::{Mutex, PoisonError};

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
    let mut builder = Builder { bundle, site, config, by_seed: HashMap::new(), preflight: None };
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
    Call { bundle: builder.bundle, arguments }
}

struct Builder<'a> {
    bundle: Bundle,
    site: &'a Site,
    config: &'a Config,
    /// The index of each block, so that none is there twice.
    by_seed: HashMap<u64, usize>,
    /// The index of the preflight if it is on, once that is known.
    preflight: Option<Option<usize>>,
}

impl Builder<'_> {
    /// The classes of an argument, if it is a string.
    fn classes(&mut self, value: &[TokenTree]) -> Option<Vec<Class>> {
        let literal = string_literal(value.first().filter(|_| value.len() == 1)?)?;
        let text = literal.value();
        let engine = engine_for(&self.config.utilities);
        let compiled = engine.compile(&text);
        let unknown = self.config.unknown;
        let mut diagnostics = Vec::new();
        describe::diagnose(&compiled.faults, (&text, 0), unknown, &engine, &mut diagnostics);
        if unknown != Unknown::Allow {
            let tokens = self.config.tokens.as_ref();
            diagnostics.extend(doubts::warnings(&text, 0, doubts::Checked::All, &engine, tokens));
        }
        let origin = Origin::String { written: text.clone(), start: 0, map: EditMap::default() };
        let source =
            Source { text, origin, tokens: vec![(0, literal.span())], ..Source::default() };
        self.bundle.reports.extend(listed(&diagnostics, &source));
        Some(compiled.classes)
    }

    fn list(&mut self, classes: &[Class]) -> Value {
        let names = classes.iter().map(|class| class.name.as_str()).collect::<Vec<_>>().join(" ");
        let needs: Vec<usize> = classes.iter().filter_map(|class| self.class(class)).collect();
        let mut rules: Vec<&Member> = Vec::new();
        for first in needs.iter().map(|&at| &self.bundle.blocks[at]) {
            rules.push(first);
            rules.extend(first.needs.iter().map(|&at| &self.bundle.blocks[at]));
        }
        let mut hasher = Hasher::default();
        hasher.text(&names);
        rules.iter().for_each(|rule| hasher.bytes(&rule.compiled.seed.to_le_bytes()));
        rules.retain(|rule| rule.compiled.kind == Kind::Utility);
        rules.sort_by_key(|rule| {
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
        let index = self.add(Kind::Classes, hasher.0, &names, &Rule::default(), needs);
        self.bundle.blocks[index].compiled.lowered.markers = markers;
        Value::Classes(index)
    }

    /// The block of the first rule of `class`, which needs the others and the preflight.
    fn class(&mut self, class: &Class) -> Option<usize> {
        let (first, others) = class.rules.split_first()?;
        let mut needs: Vec<usize> = self.preflight().into_iter().collect();
        for rule in others {
            needs.push(self.add(
                Kind::Utility,
                Rule::seed(std::slice::from_ref(rule)),
                "",
                rule,
                Vec::new(),
            ));
        }
        Some(self.add(Kind::Utility, Rule::seed(&class.rules), &class.name, first, needs))
    }

    fn preflight(&mut self) -> Option<usize> {
        if self.preflight.is_none() {
            let rule = Rule { css: preflight(&self.config.utilities), order: String::new() };
            let seed = Rule::seed(std::slice::from_ref(&rule));
            self.preflight = Some(
                (!rule.css.is_empty())
                    .then(|| self.add(Kind::Preflight, seed, "", &rule, Vec::new())),
            );
        }
        self.preflight.flatten()
    }

    fn add(&mut self, kind: Kind, seed: u64, class: &str, rule: &Rule, needs: Vec<usize>) -> usize {
        *self.by_seed.entry(seed).or_insert_with(|| {
            let nothing = Lowered::default();
            let fixed = Precomputed::Fixed { class: class.into(), css: rule.css.clone() };
            let compiled = Compiled {
                utility_order: rule.order.clone(),
                ..Compiled::unnamed(kind, seed, nothing, fixed)
            };
            self.bundle.blocks.push(Member { compiled, site: self.site.clone(), needs });
            self.bundle.blocks.len() - 1
        })
    }
}

/// The CSS of the preflight, which is the same for all the calls of a package.
fn preflight(settings: &Settings) -> String {
    static LAST: Mutex<Option<(Settings, String)>> = Mutex::new(None);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    last.take_if(|last| last.0 != *settings);
    // Loading `istf.toml` has reported any fault.
    let make = || (settings.clone(), engine_for(settings).preflight().unwrap_or_default());
    last.get_or_insert_with(make).1.clone()
}
