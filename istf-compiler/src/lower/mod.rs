//! A tree to ISTF markers. Nothing here can fail.

pub(crate) mod animation;
mod arrange;
mod canonical;
mod implied;
pub mod markers;
mod omit;
pub mod outline;
mod raw;
mod reading;
mod selector;
mod value;

use crate::grammar::name;
use crate::parse::parse;
use crate::parse::tree::{AtRule, Declaration, Item, KeyframeRule, Tree};
use crate::text::diagnostic::Diagnostic;
use crate::text::source::Source;
use crate::tokens::Boundary;
use crate::tokens::component::{Component, comma_separated, range_of};
use cssparser::Token;
use istf_runtime::__private::{Kind, at_rule};
use istf_runtime::{Marker, RuleType};
use markers::Markers;
use raw::Enclosure;
use std::borrow::Cow;
use std::collections::HashSet;

/// Where a reference stands, which decides the Rust types that it takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Position {
    /// In a declaration's value.
    Value,
    /// In a string or a URL.
    Quoted,
    /// In a property's name.
    Property,
    /// In a selector.
    Selector,
    /// In an at-rule's prelude or a keyframe's selector.
    Condition,
    /// As a statement.
    Partial,
}

/// A style as markers.
#[derive(Default)]
pub struct Lowered {
    /// The ISTF array.
    pub markers: Markers,
    /// The position of each reference. `None` for one in CSS that an error left out.
    pub positions: Vec<Option<Position>>,
}

/// The text of a marker, which is mostly still the source's.
type Lexeme<'a> = Cow<'a, str>;

/// The markers of `source` under no settings, and with no check but that of its syntax.
pub fn markers_of(source: &Source, kind: Kind, diagnostics: &mut Vec<Diagnostic>) -> Markers {
    let mut markers = Markers::default();
    let mut positions = vec![None; source.references.len()];
    parse(source, kind, diagnostics, &mut |tree, _| {
        let name = tree.attributes.name.as_deref().unwrap_or_default();
        markers.extend(&lower(tree, source, kind, name, &mut positions));
    });
    markers
}

/// The markers of `tree`. `name` is the name of its class or animation, unless it is global.
/// `positions` has an entry for each reference of `source`, and gets those that are in `tree`.
pub(crate) fn lower<'a>(
    tree: &'a Tree<'a>,
    source: &'a Source,
    kind: Kind,
    name: &'a str,
    positions: &'a mut [Option<Position>],
) -> Vec<Marker<Lexeme<'a>>> {
    debug_assert_eq!(positions.len(), source.references.len());
    let animations = match kind {
        Kind::Scoped => animation::defined(&tree.items),
        _ => HashSet::new(),
    };
    let markers = Vec::with_capacity(if kind == Kind::Scoped { 96 } else { 32 });
    let mut lowerer = Lowerer { source, markers, positions, animations, in_page: false };
    let own_rule = match kind {
        Kind::Keyframes => Some((RuleType::Keyframes, Marker::AnimationName(name.into()))),
        Kind::Scoped => Some((RuleType::Style, Marker::RuleName(name.into()))),
        _ => None,
    };
    match own_rule {
        Some((rule_type, name)) => {
            lowerer.markers.extend([Marker::RuleStart(rule_type), name]);
            lowerer.block(&tree.items);
        }
        None => lowerer.items(&tree.items),
    }
    let mut markers = lowerer.markers;
    match tree.boundary {
        Boundary::Plain => {}
        Boundary::Opens => {
            let end = markers.pop();
            debug_assert!(matches!(end, Some(Marker::RuleEnd)));
        }
        Boundary::Closes => markers.push(Marker::RuleEnd),
    }
    markers
}

struct Lowerer<'a> {
    source: &'a Source,
    markers: Vec<Marker<Lexeme<'a>>>,
    positions: &'a mut [Option<Position>],
    /// The animations that get a scoped name.
    animations: HashSet<&'a str>,
    in_page: bool,
}

impl<'a> Lowerer<'a> {
    fn items(&mut self, items: &'a [Item<'a>]) {
        for item in items {
            match item {
                Item::Declaration(declaration) => self.declaration(declaration),
                Item::Partial(reference) => {
                    let slot = self.slot(reference.start, Position::Partial);
                    self.markers.push(Marker::PartialRef(slot));
                }
                Item::Style(rule) => {
                    self.markers.push(Marker::RuleStart(RuleType::Style));
                    self.selector_list(&rule.selectors);
                    self.block(&rule.items);
                }
                Item::At(rule) => self.at_rule(rule),
                Item::Keyframe(rule) => self.keyframe(rule),
            }
        }
    }

    fn block(&mut self, items: &'a [Item<'a>]) {
        self.items(items);
        self.markers.push(Marker::RuleEnd);
    }

    fn has_reference(&self, component: &Component<'_>) -> bool {
        !self.positions.is_empty() && component.has_reference()
    }

    /// The source's own text of `components`, if they follow one another there.
    fn written(&self, components: &[Component<'a>]) -> Option<&'a str> {
        let text = self.source.text.get(range_of(components)?)?;
        let mut rest = text;
        for component in components {
            let (own, after) = rest.split_at_checked(component.text.len())?;
            rest = std::ptr::eq(own, component.text).then_some(after)?;
        }
        Some(text)
    }

    /// The slot of the reference at `offset`, which stands in `position`.
    fn slot(&mut self, offset: usize, position: Position) -> u32 {
        let slot = self.source.slot_at(offset);
        if let Some(entry) = self.positions.get_mut(slot as usize) {
            *entry = Some(position);
        }
        slot
    }

    fn declaration(&mut self, declaration: &'a Declaration<'a>) {
        let Declaration { name_token, name, .. } = declaration;
        if self.has_reference(name_token) {
            self.raw(std::slice::from_ref(name_token), Enclosure::Property, &[]);
        } else if name_token.text == name {
            self.markers.push(Marker::Property(name_token.text.into()));
        } else {
            self.markers.push(Marker::Property(name::escaped(name).into()));
        }
        self.value(declaration);
    }

    fn at_rule(&mut self, rule: &'a AtRule<'a>) {
        let is_margin = self.in_page && rule.items.is_some();
        let rule_type = match at_rule::type_of(&rule.name) {
            _ if is_margin => RuleType::Margin,
            rule_type => rule_type,
        };
        self.markers.push(Marker::RuleStart(rule_type));
        let name = Lexeme::from(name::escaped(&rule.name));
        match at_rule::name_of(rule_type) {
            _ if is_margin => self.markers.push(Marker::Condition(name)),
            Some(implied) if implied == name => {}
            _ if rule.items.is_some() => self.markers.push(Marker::AtRule(name)),
            _ => self.markers.push(Marker::AtStatement(name)),
        }
        match (&rule.scope, rule.prelude) {
            (Some(scope), _) => {
                for (keyword, list) in [("", &scope.start), ("to", &scope.end)] {
                    if !list.is_empty() {
                        self.markers.push(Marker::FunctionStart(keyword.into()));
                        self.selector_list(list);
                        self.markers.push(Marker::FunctionEnd);
                    }
                }
            }
            (None, [only]) if rule_type == RuleType::Keyframes && !only.has_reference() => {
                let name = match animation::name(only) {
                    Some(name) if self.animations.contains(name) => name::escaped(name),
                    _ => only.text.to_owned(),
                };
                self.markers.push(Marker::AnimationName(name.into()));
            }
            (None, prelude) => {
                self.raw(prelude, Enclosure::Condition, &[]);
            }
        }
        let was_in_page = std::mem::replace(&mut self.in_page, rule_type == RuleType::Page);
        self.block(rule.items.as_deref().unwrap_or_default());
        self.in_page = was_in_page;
    }

    fn keyframe(&mut self, rule: &'a KeyframeRule<'a>) {
        self.markers.push(Marker::RuleStart(RuleType::Keyframe));
        if rule.prelude.iter().any(Component::has_reference) {
            self.raw(rule.prelude, Enclosure::Condition, &[]);
        } else {
            for selector in comma_separated(rule.prelude) {
                let words =
                    crate::tokens::component::significant(selector).map(|word| match word.token {
                        Token::Percentage { .. } => {
                            canonical::number(word.text, canonical::Context::default())
                        }
                        _ => word.text.to_ascii_lowercase().into(),
                    });
                self.markers.push(Marker::RuleName(words.collect::<Vec<_>>().join(" ").into()));
            }
        }
        self.block(&rule.items);
    }

    /// Puts `start` and `end` round the markers from `from` on.
    fn enclose(&mut self, from: usize, start: Marker<Lexeme<'a>>, end: Marker<Lexeme<'a>>) {
        self.markers.insert(from, start);
        self.markers.push(end);
    }
}
