//! Checks rules that specifications give in prose and not in a grammar, where a slip is common.

use crate::parse::tree::{AtRule, Declaration, Item};
use crate::text::diagnostic::Diagnostic;
use crate::text::spelling::{closest, did_you_mean, quoted};
use crate::tokens::component::{Component, significant};
use cssparser::Token;
use std::collections::HashMap;

/// The types that the `syntax` of `@property` may name.
const SYNTAX_TYPES: [&str; 15] = [
    "angle",
    "color",
    "custom-ident",
    "image",
    "integer",
    "length",
    "length-percentage",
    "number",
    "percentage",
    "resolution",
    "string",
    "time",
    "transform-function",
    "transform-list",
    "url",
];

/// What is wrong with a declaration whose value fits its grammar.
pub fn declaration(declaration: &Declaration<'_>) -> Option<Diagnostic> {
    let value = declaration.value;
    match declaration.name.strip_prefix("grid") {
        None if declaration.name == "syntax" => syntax(value.first()?),
        None => None,
        // A variable may bring further rows, or the count of a span.
        Some(_) if value.iter().any(|part| part.has_reference() || part.is_function("var")) => None,
        Some("" | "-template" | "-template-areas") => areas(value).or_else(|| repetition(value)),
        Some("-template-columns" | "-template-rows") => repetition(value),
        Some(_) => value.split(|part| part.is_delim('/')).find_map(span),
    }
}

/// The rows of a grid must be equally long, and each name must fill a rectangle.
fn areas(value: &[Component<'_>]) -> Option<Diagnostic> {
    let mut above: Vec<&str> = Vec::new();
    // The last row that each name was in.
    let mut last_rows = HashMap::new();
    let rows = value.iter().filter_map(|part| match &part.token {
        Token::QuotedString(text) => Some((part, cells(text))),
        _ => None,
    });
    for (number, (row, cells)) in rows.enumerate() {
        if number > 0 && cells.len() != above.len() {
            let message = "the rows of this grid differ in length";
            let help = format!(
                "this one has {} and the one before has {}; write `.` for an empty cell",
                cells.len(),
                above.len()
            );
            return Some(Diagnostic::invalid(row.range(), message, help));
        }
        let mut start = 0;
        for run in cells.chunk_by(|left, right| left == right) {
            let (name, end) = (run[0], start + run.len());
            let is_above = |at: usize| above.get(at) == Some(&name);
            let continues = |last: usize| {
                last + 1 == number
                    && (start..end).all(is_above)
                    && !is_above(end)
                    && !start.checked_sub(1).is_some_and(is_above)
            };
            if !name.starts_with('.') && !last_rows.insert(name, number).is_none_or(continues) {
                let message = format!("the area {} is not a rectangle", quoted(name));
                return Some(Diagnostic::invalid(
                    row.range(),
                    message,
                    "give each part its own name",
                ));
            }
            start = end;
        }
        above = cells;
    }
    None
}

/// The names and the runs of dots in a row, which need no space between them.
fn cells(row: &str) -> Vec<&str> {
    let mut cells = Vec::new();
    for mut word in row.split_ascii_whitespace() {
        while let Some(first) = word.chars().next() {
            let end = word.find(|next| (next == '.') != (first == '.')).unwrap_or(word.len());
            cells.push(&word[..end]);
            word = &word[end..];
        }
    }
    cells
}

/// A flexible track has no size by which to count how many fit.
fn repetition(value: &[Component<'_>]) -> Option<Diagnostic> {
    let is_automatic = |repeat: &&Component<'_>| {
        significant(&repeat.children)
            .next()
            .is_some_and(|count| count.is_keyword("auto-fit") || count.is_keyword("auto-fill"))
    };
    let track = value.iter().find(is_automatic)?.children.iter().find(
        |track| matches!(&track.token, Token::Dimension { unit, .. } if unit.eq_ignore_ascii_case("fr")),
    )?;
    let help = format!("give it a least size, as in `minmax(200px, {})`", track.text);
    Some(Diagnostic::invalid(track.range(), "an automatic repetition can't be only flexible", help))
}

fn span(line: &[Component<'_>]) -> Option<Diagnostic> {
    let keyword = line.iter().find(|part| part.is_keyword("span"))?;
    let is_negative =
        |part: &Component<'_>| matches!(part.token, Token::Number { value, .. } if value < 0.0);
    (significant(line).count() == 1 || line.iter().any(is_negative)).then(|| {
        Diagnostic::invalid(
            keyword.range(),
            "`span` needs a positive count or a name",
            "as in `span 2`",
        )
    })
}

fn syntax(string: &Component<'_>) -> Option<Diagnostic> {
    let Token::QuotedString(text) = &string.token else { return None };
    let mut types = text.split('<').skip(1).filter_map(|rest| Some(rest.split_once('>')?.0));
    let unknown = types.find(|name| !SYNTAX_TYPES.contains(name) && !string.has_reference())?;
    let help = closest(unknown, SYNTAX_TYPES).map(|meant| did_you_mean(format!("<{meant}>")));
    let message = format!("unknown type {} in `syntax`", quoted(&format!("<{unknown}>")));
    Some(Diagnostic::unknown(string.range(), message, help).fix(None))
}

/// The descriptor without which browsers drop this `@property` rule.
pub fn registration(rule: &AtRule<'_>) -> Option<Diagnostic> {
    let known = ["syntax", "inherits", "initial-value"];
    let mut values = [None; 3];
    for item in rule.items.as_deref()? {
        // A partial or a misspelt name may be the missing one.
        let Item::Declaration(declaration) = item else { return None };
        values[known.iter().position(|name| *name == declaration.name)?] = Some(declaration.value);
    }
    let takes_anything = |syntax: &[Component<'_>]| {
        syntax.iter().any(|part| part.has_reference() || part.text.contains('*'))
    };
    let (missing, example) = match values {
        [None, ..] => (known[0], "\"<length>\""),
        [_, None, _] => (known[1], "false"),
        [Some(syntax), _, None] if !takes_anything(syntax) => (known[2], "…"),
        _ => return None,
    };
    let message = format!("browsers drop an `@property` that has no `{missing}`");
    Some(Diagnostic::unknown(
        rule.keyword.range(),
        message,
        Some(format!("add `{missing}: {example};`").into()),
    ))
}
