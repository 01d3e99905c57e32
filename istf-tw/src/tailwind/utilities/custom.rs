//! The utilities of `@utility`, with their `--value()` and `--modifier()`.

use super::request::Request;
use crate::tailwind::css::node::{Budget, Kind, Node};
use crate::tailwind::name::types::is_of;
use crate::tailwind::name::value::Value;
use crate::tailwind::text::index::Index;
use crate::tailwind::text::number::{is_integer, is_quarters, is_whole_percentage, number};
use crate::tailwind::text::tokens::{between, has_call, replaced, segments, unquoted};
use crate::tailwind::theme::store::Theme;

pub struct Custom {
    /// Without its `-*`.
    pub name: String,
    pub is_functional: bool,
    /// The `@utility` rule.
    pub rule: Node,
    /// The number of the last before it with its name.
    earlier: Option<usize>,
}

#[derive(Default)]
pub struct Customs {
    pub all: Vec<Custom>,
    last: Index,
}

impl Customs {
    pub fn add(&mut self, rule: Node, name: &str, is_functional: bool) {
        let earlier = self.last.set(name, self.all.len());
        self.all.push(Custom { name: name.into(), is_functional, rule, earlier });
    }

    /// The numbers of those with this name, in the order written.
    pub fn named(&self, name: &str) -> Vec<usize> {
        let mut numbers = Vec::new();
        let mut next = self.last.get(name);
        while let Some(number) = next {
            numbers.push(number);
            next = self.all[number].earlier;
        }
        numbers.reverse();
        numbers
    }
}

/// An argument of `--value()` or `--modifier()`, mended of what formatters do to a `*`.
pub fn argument(written: &str) -> String {
    let mut text = written.trim().replace("\\*", "*");
    if text.starts_with("--") {
        text = text.replace(" --", "-*--");
    }
    text = text.replace(' ', "").replace("-*-*", "-*");
    if text.starts_with("--") && !text.contains('(') && !text.contains("-*") {
        text += "-*";
    }
    text
}

/// The CSS of a functional utility for a request.
pub fn instantiate(
    body: &[Node],
    request: &Request,
    theme: &Theme,
    budget: &mut Budget,
) -> Option<Vec<Node>> {
    let mut filler = Filler { request, theme, budget, found: Found::default(), wants_ratio: false };
    let mut nodes = filler.nodes(body);
    let Found { has_value, has_ratio, has_modifier } = filler.found;
    // A fraction's lower half is written as a modifier, and can't be both.
    if !has_value || (request.modifier.is_some() && has_ratio == has_modifier) {
        return None;
    }
    if has_ratio {
        filler.wants_ratio = true;
        nodes = filler.nodes(body);
    }
    Some(nodes)
}

/// What the calls have found so far.
#[derive(Clone, Copy, Default)]
struct Found {
    has_value: bool,
    has_ratio: bool,
    has_modifier: bool,
}

struct Filler<'f> {
    request: &'f Request<'f>,
    theme: &'f Theme,
    budget: &'f mut Budget,
    found: Found,
    /// Drops the declarations that take the upper half of a fraction for the whole value.
    wants_ratio: bool,
}

impl Filler<'_> {
    fn nodes(&mut self, body: &[Node]) -> Vec<Node> {
        let mut nodes = Vec::new();
        for node in body {
            let mut new = node.with(self.nodes(&node.children));
            new.is_important = node.is_important;
            if node.kind == Kind::Declaration && has_call(&node.value, &["--value", "--modifier"]) {
                let Some(value) = self.value(&node.value) else { continue };
                new.value = value;
            }
            nodes.push(new);
        }
        nodes
    }

    /// `None` if a call has no answer.
    fn value(&mut self, written: &str) -> Option<String> {
        let mut is_whole = true;
        let value = replaced(written, &mut |token| {
            let is_value = token.name == "--value";
            if !is_whole || (!is_value && token.name != "--modifier") {
                return None;
            }
            let answer = self.answer(token.arguments, is_value);
            let answer = answer.filter(|(text, _)| self.budget.spend(text.len()).is_ok());
            is_whole = answer.is_some();
            let (text, is_ratio) = answer?;
            self.found.has_value |= is_value;
            self.found.has_modifier |= !is_value;
            self.found.has_ratio |= is_ratio;
            is_whole = is_ratio || !is_value || !self.wants_ratio;
            Some(text)
        });
        is_whole.then_some(value)
    }

    /// The text for a call, and whether that is a ratio.
    fn answer(&self, arguments: &str, is_value: bool) -> Option<(String, bool)> {
        let request = self.request;
        let given = if is_value { &request.value } else { &request.modifier };
        let hint = request.hint.as_deref().filter(|_| is_value);
        let is_whole = |text| number(text).is_some_and(|it| it >= 0.0 && it.fract() == 0.0);
        for written in segments(arguments, b',') {
            let text = match (given, request.fraction()) {
                (None, _) => between(written.trim(), "--default(", ")").map(String::from),
                (_, Some((above, below))) if is_value && written.trim() == "ratio" => {
                    if is_whole(above) && is_whole(below) {
                        return Some(([above, " / ", below].concat(), true));
                    }
                    None
                }
                (Some(given), _) => self.fit(given, hint, &argument(written)),
            };
            if let Some(text) = text {
                return Some((text, false));
            }
        }
        None
    }

    /// The text for a value, if one argument takes it.
    fn fit(&self, given: &Value, hint: Option<&str>, argument: &str) -> Option<String> {
        let text = given.text.as_str();
        let fits = match (given.is_arbitrary, argument) {
            (true, _) => {
                let kind = between(argument, "[", "]")?;
                kind == "*" || hint.map_or_else(|| is_of(text, kind), |hint| hint == kind)
            }
            (_, "integer") => is_integer(text),
            (_, "number") => is_quarters(text),
            (_, "percentage") => is_whole_percentage(text),
            _ if argument.starts_with("--") => {
                let entry = self.theme.find(text, argument.split_once("-*")?.0)?;
                let companion = argument.rsplit_once("-*")?.1;
                let entry = self.theme.get(&[&entry.name, companion].concat())?;
                return Some(self.theme.reference(entry));
            }
            _ => unquoted(argument) == Some(text),
        };
        fits.then(|| text.into())
    }
}
