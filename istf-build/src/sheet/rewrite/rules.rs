//! Reads flat CSS as rules, whose parts remember where they were.

use cssparser::Token;
use istf_compiler::tokens::component::{Component, range_of, significant, trim, without_important};
use istf_compiler::tokens::tokenize;
use istf_runtime::__private::at_rule::unprefixed;
use istf_runtime::__private::parts::{Part, Parts, Role};
use std::ops::Range;

/// The at-rules that hold style rules or keyframes. Any other has descriptors, or is unknown.
const GROUPS: [&str; 7] =
    ["container", "keyframes", "layer", "media", "scope", "starting-style", "supports"];

#[derive(Clone)]
pub enum Rule {
    Group(Group),
    Style(StyleRule),
    /// A range of the CSS that stays as it is.
    Other(Range<usize>),
}

/// One of the [`GROUPS`].
#[derive(Clone)]
pub struct Group {
    /// The name, without its `@`.
    pub name: String,
    /// All between the name and the block.
    pub prelude: String,
    pub rules: Vec<Rule>,
    /// The offset in the CSS of what it was made from.
    pub at: usize,
}

/// A style rule or a keyframe.
#[derive(Clone)]
pub struct StyleRule {
    pub selector: String,
    pub declarations: Vec<Declaration>,
    /// The offset in the CSS of what it was made from.
    pub at: usize,
}

#[derive(Clone)]
pub struct Declaration {
    pub name: String,
    /// All between the colon and any `!important`.
    pub value: String,
    pub is_important: bool,
    /// The offset in the CSS of what it was made from.
    pub at: usize,
}

impl Declaration {
    pub fn is_custom(&self) -> bool {
        self.name.starts_with("--")
    }

    /// The CSS of a rule that has only this.
    pub fn as_rule(&self) -> String {
        format!("a{{{}:{}}}", self.name, self.value)
    }
}

/// The components of `text`, unless a browser would have to recover from an error in it.
pub fn components(text: &str) -> Option<Vec<Component<'_>>> {
    let mut flaws = Vec::new();
    let components = tokenize(text, &mut flaws);
    flaws.is_empty().then_some(components)
}

/// Whether `test` holds for a component at any depth.
pub fn has(components: &[Component<'_>], test: &impl Fn(&Component<'_>) -> bool) -> bool {
    components.iter().any(|component| test(component) || has(&component.children, test))
}

pub fn text_of(components: &[Component<'_>]) -> String {
    components.iter().map(|component| component.text).collect()
}

/// The range of each top-level rule of `css`. Their tokens take many times the room of their text,
/// so a sheet is [parsed](parse) one of these at a time.
pub fn top_level(css: &str) -> impl Iterator<Item = Range<usize>> {
    let is_last =
        |part: &Part<'_>| part.depth == 0 && matches!(part.role, Role::End | Role::Statement);
    let ends = Parts::new(css).filter(is_last).map(|part| css.len().min(part.end() + 1));
    // What the walker can't read makes one last range, since the tokenizer can.
    let ends = ends.chain([css.len()]);
    ends.scan(0, |start, end| Some(std::mem::replace(start, end)..end))
}

pub fn parse(css: &str) -> Vec<Rule> {
    components(css).map_or_else(|| vec![Rule::Other(0..css.len())], |all| rules(&all))
}

fn rules(components: &[Component<'_>]) -> Vec<Rule> {
    let ends =
        |last: &Component<'_>| matches!(last.token, Token::Semicolon | Token::CurlyBracketBlock);
    let read = |statement| rule(statement).or_else(|| range_of(statement).map(Rule::Other));
    components.split_inclusive(ends).filter_map(read).collect()
}

fn rule(statement: &[Component<'_>]) -> Option<Rule> {
    let (block, head) = statement.split_last()?;
    let (first, prelude) = head.split_first()?;
    if block.token != Token::CurlyBracketBlock {
        return None;
    }
    let at = first.start;
    let Some(name) = first.text.strip_prefix('@') else {
        let statements = block.children.split(|component| component.token == Token::Semicolon);
        let statements = statements.filter(|statement| !statement.is_empty());
        let declarations = statements.map(declaration).collect::<Option<_>>()?;
        return Some(Rule::Style(StyleRule { selector: text_of(head), declarations, at }));
    };
    GROUPS.contains(&unprefixed(name)).then(|| {
        let rules = rules(&block.children);
        Rule::Group(Group { name: name.into(), prelude: text_of(prelude), rules, at })
    })
}

pub fn declaration(statement: &[Component<'_>]) -> Option<Declaration> {
    let [name, colon, value @ ..] = statement else { return None };
    let is_block = |component: &Component<'_>| component.token == Token::CurlyBracketBlock;
    let may_be_rule = !name.ident()?.starts_with("--") && value.iter().any(is_block);
    if colon.token != Token::Colon || may_be_rule {
        return None;
    }
    let is_important = without_important(trim(value)).1;
    let bang = significant(value).nth_back(1).filter(|_| is_important);
    let length = value.partition_point(|part| bang.is_none_or(|bang| part.start < bang.start));
    let value = text_of(&value[..length]);
    Some(Declaration { name: name.text.into(), value, is_important, at: name.start })
}
