//! Checks the conditions of `@media`, `@container` and `@supports`.

use super::value::{self, Owner, Role};
use crate::config::MOST_FINDINGS;
use crate::grammar::generated::{CONTAINER_FEATURES, MEDIA_FEATURES, RANGE_FEATURES};
use crate::grammar::item::{Item, is_reference, items};
use crate::grammar::name::is_unchecked;
use crate::grammar::node::{Node, Table, lists, lookup, names};
use crate::parse::tree::AtRule;
use crate::text::diagnostic::{Diagnostic, Remedy};
use crate::text::spelling::{closest, did_you_mean, quoted};
use crate::tokens::component::{Component, comma_separated, range_of, trim};
use cssparser::Token;

/// Those after the third are deprecated: they are valid, and match nothing.
pub const MEDIA_TYPES: [&str; 11] = [
    "all",
    "print",
    "screen",
    "aural",
    "braille",
    "embossed",
    "handheld",
    "projection",
    "speech",
    "tty",
    "tv",
];

/// The at-rules that have conditions.
#[derive(Clone, Copy, PartialEq)]
pub enum Query {
    Media,
    Container,
    Supports,
}

/// Adds what is wrong with the condition of `rule` to `findings`.
pub fn check(query: Query, rule: &AtRule<'_>, findings: &mut Vec<Diagnostic>) {
    if rule.prelude.is_empty() {
        return;
    }
    let mut checker = Checker { query, findings };
    for alternative in comma_separated(rule.prelude) {
        if checker.findings.len() > MOST_FINDINGS {
            return;
        }
        if alternative.is_empty() {
            let range = range_of(rule.prelude).unwrap_or_default();
            checker.findings.push(Diagnostic::invalid(
                range,
                "a query is missing from this list",
                "remove a comma",
            ));
        }
        checker.alternative(&items(alternative));
    }
}

struct Checker<'f> {
    query: Query,
    findings: &'f mut Vec<Diagnostic>,
}

impl Checker<'_> {
    fn slip(&mut self, at: &Item<'_>, message: impl Into<String>, help: impl Into<Remedy>) {
        self.findings.push(Diagnostic::invalid(at.component.range(), message, help));
    }

    fn example(&self) -> &'static str {
        if self.query == Query::Supports { "(display: grid)" } else { "(min-width: 600px)" }
    }

    /// One of the comma-separated queries: a media type or a container's name, then a condition.
    fn alternative(&mut self, items: &[Item<'_>]) {
        let is_operator = |item: &&Item| matches!(item.component.text, ":" | "<" | ">" | "=");
        if let (Some(_), [first, .., last]) = (items.iter().find(is_operator), items) {
            let range = first.component.start..last.component.range().end;
            let help = format!("write it as in `{}`", self.example());
            return self.findings.push(Diagnostic::invalid(
                range,
                "a condition needs parentheses",
                help,
            ));
        }
        match (self.query, items) {
            _ if items.iter().any(|item| item.is_open) => self.condition(items),
            (Query::Media, [modifier, medium, rest @ ..])
                if medium.is_ident() && (is_word(modifier, "not") || is_word(modifier, "only")) =>
            {
                self.typed(medium, rest);
            }
            (_, [not, ..]) if is_word(not, "not") => self.condition(items),
            (Query::Media, [medium, rest @ ..]) if medium.is_ident() => self.typed(medium, rest),
            (Query::Container, [name, rest @ ..]) if name.is_ident() => self.condition(rest),
            _ => self.condition(items),
        }
    }

    /// `screen and (…)`
    fn typed(&mut self, medium: &Item<'_>, rest: &[Item<'_>]) {
        if !MEDIA_TYPES.contains(&&*medium.name) {
            let known = MEDIA_TYPES[..3].iter().chain(&["only", "not"]).copied();
            let help = closest(&medium.name, known.filter(|&known| known != medium.name)).map_or(
                Remedy::Expected("`all`, `print`, `screen`, or a condition in parentheses".into()),
                did_you_mean,
            );
            let message = format!("unknown media type {}", quoted(medium.component.text));
            return self.findings.push(Diagnostic::unknown(
                medium.component.range(),
                message,
                Some(help),
            ));
        }
        match rest {
            [] => {}
            [and, condition @ ..] if is_word(and, "and") && !condition.is_empty() => {
                self.condition(condition)
            }
            [wrong, ..] => self.expected_operator(wrong, "`and`"),
        }
    }

    /// `not (…)`, or `(…)` joined by `and` or by `or`.
    fn condition(&mut self, items: &[Item<'_>]) {
        if items.iter().any(|item| item.is_open) {
            let groups =
                items.iter().filter(|item| item.component.token == Token::ParenthesisBlock);
            return groups.for_each(|group| self.operand(group));
        }
        let (first, rest) = match items {
            [] => return,
            [not, only] if is_word(not, "not") => return self.operand(only),
            [not, _, extra, ..] if is_word(not, "not") => {
                return self.slip(
                    extra,
                    "`not` takes one condition",
                    "group with parentheses: `(not (a)) and (b)`",
                );
            }
            [first, rest @ ..] => (first, rest),
        };
        self.operand(first);
        for pair in rest.chunks(2) {
            match pair {
                [operator, operand] if is_word(operator, "and") || is_word(operator, "or") => {
                    if operator.name != rest[0].name {
                        let help = "group with parentheses: `((a) and (b)) or (c)`";
                        return self.slip(operator, "`and` and `or` can't be mixed", help);
                    }
                    self.operand(operand);
                    if operand.is_ident() {
                        return;
                    }
                }
                _ => return self.expected_operator(&pair[0], "`and` or `or`"),
            }
        }
    }

    fn expected_operator(&mut self, found: &Item<'_>, operators: &str) {
        let (name, text) = (&*found.name, quoted(found.component.text));
        match name {
            "and" | "or" if found.is_function() => self.unspaced(found),
            "and" | "or" if operators.contains(name) => {
                self.slip(
                    found,
                    format!("expected a condition after {text}"),
                    format!("add one such as `{}`", self.example()),
                );
            }
            _ => self.slip(
                found,
                format!("unexpected {text} in this condition"),
                format!("join conditions with {operators}"),
            ),
        }
    }

    fn unspaced(&mut self, word: &Item<'_>) {
        self.slip(
            word,
            format!("`{}` needs a space after it", word.name),
            format!("write `{} (…)`", word.name),
        );
    }

    fn operand(&mut self, operand: &Item<'_>) {
        let contents = trim(&operand.component.children);
        match (&operand.component.token, &*operand.name) {
            _ if self.findings.len() > MOST_FINDINGS => {}
            (Token::Function(_), "not") => self.unspaced(operand),
            (Token::ParenthesisBlock, _) | (Token::Function(_), "scroll-state" | "anchored") => {
                match contents.first() {
                    Some(first)
                        if first.is_keyword("not") || first.token == Token::ParenthesisBlock =>
                    {
                        self.condition(&items(contents));
                    }
                    // `@supports` exists to ask about CSS that may be unknown.
                    _ if self.query == Query::Supports => {}
                    Some(first)
                        if first.is_block()
                            && !crate::grammar::math::is_math(&items(contents)[0].name) => {}
                    Some(_) => self.feature(contents),
                    None => self.slip(
                        operand,
                        "this condition is empty",
                        format!("write one such as `{}`", self.example()),
                    ),
                }
            }
            (Token::Function(_), _) if self.query == Query::Supports => {}
            (Token::Function(_), "style") if self.query == Query::Container => {}
            _ => {
                let message = format!(
                    "expected a condition in parentheses, found {}",
                    quoted(operand.component.text)
                );
                let help = format!("write it as in `{}`", self.example());
                self.findings.push(Diagnostic::unknown(
                    operand.component.range(),
                    message,
                    Some(help.into()),
                ));
            }
        }
    }

    /// `name`, `name: value`, or a range such as `1px < name <= 2px`.
    fn feature(&mut self, contents: &[Component<'_>]) {
        let is_operator = |component: &Component| matches!(component.text, ":" | "<" | ">" | "=");
        if let Some(finding) = comparison(contents) {
            return self.findings.push(finding);
        }
        let parts: Vec<_> =
            contents.split(is_operator).map(trim).filter(|part| !part.is_empty()).collect();
        let is_name = |part: &&[Component]| matches!(part, [only] if only.ident().is_some() && !only.has_reference() && !only.is_keyword("infinite"));
        let has_colon = contents.iter().any(|component| component.token == Token::Colon);
        let candidates = if has_colon { parts.len().min(1) } else { parts.len() };
        let Some(index) = parts[..candidates].iter().position(is_name) else {
            if !contents.iter().take(if has_colon { 1 } else { usize::MAX }).any(is_reference) {
                let help = "write `(name: value)`, or a range such as `(width >= 600px)`";
                let range = range_of(contents).unwrap_or_default();
                self.findings.push(Diagnostic::invalid(
                    range,
                    "expected a feature's name, then `:` or a comparison",
                    help,
                ));
            }
            return;
        };
        let name = &parts[index][0];
        let Some(grammar) = self.grammar_of(name, has_colon) else { return };
        let owner = Owner { name: name.text, range: name.range(), grammar, role: Role::Other };
        if parts.len() == 1 && contents.iter().any(is_operator) {
            value::check(&owner, &[], self.findings);
        }
        for (_, part) in parts.iter().enumerate().filter(|&(other, _)| other != index) {
            match part.iter().find(|component| component.is_function("var")) {
                Some(variable) if self.query == Query::Media => {
                    let (message, help) = (
                        "`var()` does not work in `@media`",
                        "interpolate a Rust value: `${width}px`",
                    );
                    self.findings.push(Diagnostic::unknown(
                        variable.range(),
                        message,
                        Some(help.into()),
                    ));
                }
                _ => value::check(&owner, part, self.findings),
            }
        }
    }

    /// The grammar of a feature's values. Reports a name that is unknown.
    fn grammar_of(&mut self, token: &Component<'_>, has_colon: bool) -> Option<&'static Node> {
        let (table, noun): (Table<Node>, _) = match self.query {
            Query::Container => (CONTAINER_FEATURES, "container"),
            _ => (MEDIA_FEATURES, "media"),
        };
        let name = token.ident()?.to_ascii_lowercase();
        let bounded = name.strip_prefix("min-").or(name.strip_prefix("max-"));
        if is_unchecked(bounded.unwrap_or(&name)) {
            return None;
        }
        let range = token.range();
        if let Some(bounded) = bounded.filter(|&name| lists(RANGE_FEATURES, name))
            && let Some(grammar) = lookup(table, bounded)
        {
            if !has_colon {
                let help = format!("write `({name}: …)`, or compare `{bounded}` itself");
                self.findings.push(Diagnostic::invalid(
                    range,
                    format!("`{name}` needs a colon and a value"),
                    help,
                ));
            }
            return has_colon.then_some(grammar);
        }
        lookup(table, &name).or_else(|| {
            let ranges = names(table).filter(|name| lists(RANGE_FEATURES, name));
            let bounds: Vec<_> =
                ranges.flat_map(|name| [format!("min-{name}"), format!("max-{name}")]).collect();
            let known = bounds.iter().map(String::as_str).chain(table.iter().map(|row| row.0));
            let message = format!("unknown {noun} feature {}", quoted(token.text));
            self.findings.push(Diagnostic::unknown(
                range,
                message,
                closest(&name, known).map(did_you_mean),
            ));
            None
        })
    }
}

/// What is wrong with the signs of a range.
fn comparison(contents: &[Component<'_>]) -> Option<Diagnostic> {
    let is_sign = |component: &&Component<'_>| matches!(component.text, "<" | ">");
    if let Some(pair) = contents.windows(2).find(|pair| pair[0].text == "=" && is_sign(&&pair[1])) {
        let message = format!("unknown comparison `={}`", pair[1].text);
        return Some(Diagnostic::invalid(
            range_of(pair)?,
            message,
            did_you_mean(format!("{}=", pair[1].text)),
        ));
    }
    let mut signs = contents.iter().filter(is_sign);
    let (first, second) = (signs.next()?, signs.next()?);
    (first.text != second.text).then(|| {
        let help = "write it as in `(400px <= width < 800px)`";
        Diagnostic::invalid(second.range(), "the signs of a range must point the same way", help)
    })
}

fn is_word(item: &Item<'_>, word: &str) -> bool {
    item.is_ident() && item.name == word
}
