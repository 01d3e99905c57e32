//! Spells each value and media query with fewer characters.

use super::rules::{Declaration, Rule, components, has};
use cssparser::Token;
use istf_compiler::tokens::component::Component;

/// The first words of properties in which a number can only be a length. It is something else in
/// `flex`, `line-height`, `tab-size`, `columns` and `border-image`.
const LENGTH_FAMILIES: [&str; 11] = [
    "bottom", "gap", "height", "inset", "left", "margin", "outline", "padding", "right", "top",
    "width",
];

/// Other such properties.
const LENGTHS: [&str; 5] = ["border", "border-radius", "border-width", "box-shadow", "text-shadow"];

/// The first or last words of properties in which a hash can only be a color.
const COLOR_WORDS: [&str; 7] =
    ["background", "border", "color", "fill", "outline", "shadow", "stroke"];

/// What the tokens at one level of a value are known to be.
#[derive(Clone, Copy, Default)]
struct Level {
    zero_is_length: bool,
    hash_is_color: bool,
}

pub fn rules(list: &mut [Rule]) {
    for rule in list {
        match rule {
            Rule::Group(group) => {
                if group.name == "media"
                    && let Some(queries) = shortened(&group.prelude, Level::default())
                {
                    group.prelude = format!(" {queries}");
                }
                rules(&mut group.rules);
            }
            Rule::Style(rule) => rule.declarations.iter_mut().for_each(declaration),
            Rule::Other(_) => {}
        }
    }
}

fn declaration(declaration: &mut Declaration) {
    // Scripts and style queries see a custom property's text.
    if declaration.is_custom() {
        return;
    }
    let name = &*declaration.name;
    let first = name.split_once('-').map_or(name, |words| words.0);
    let last = name.rsplit_once('-').map_or(name, |words| words.1);
    let level = Level {
        zero_is_length: LENGTH_FAMILIES.contains(&first) || LENGTHS.contains(&name),
        hash_is_color: COLOR_WORDS.contains(&first) || COLOR_WORDS.contains(&last),
    };
    if let Some(value) = shortened(&declaration.value, level) {
        declaration.value = value;
    }
}

fn shortened(text: &str, level: Level) -> Option<String> {
    let components = components(text).filter(|all| !has(all, &reads_text))?;
    let mut out = String::new();
    write(&components, level, &mut out);
    Some(out)
}

/// Whether it is a function that may compare or pass on its arguments as they are spelt.
fn reads_text(component: &Component<'_>) -> bool {
    matches!(&component.token, Token::Function(name) if name.starts_with("--"))
        || ["if", "attr", "paint"].iter().any(|name| component.is_function(name))
}

fn write(components: &[Component<'_>], level: Level, out: &mut String) {
    for (index, component) in components.iter().enumerate() {
        let text = component.text;
        match &component.token {
            Token::WhiteSpace(_) => {
                let is_needed = needs_space(components[..index].last(), components.get(index + 1));
                out.extend(is_needed.then_some(' '));
            }
            Token::Dimension { .. } if level.zero_is_length && text == "0px" => out.push('0'),
            Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. } => {
                number(text, out)
            }
            Token::Hash(_) | Token::IDHash(_) if level.hash_is_color => {
                // `red` would run into a name before it, which a hash doesn't.
                let stands_apart = components[..index].last().is_none_or(|before| {
                    matches!(before.token, Token::WhiteSpace(_) | Token::Comma)
                });
                let is_called = components.get(index + 1).is_some_and(Component::is_block);
                match color(text).as_str() {
                    "#f00" if stands_apart && !is_called => out.push_str("red"),
                    short => out.push_str(short),
                }
            }
            _ if component.is_block() => {
                let is_gradient = component.opening().ends_with("-gradient(");
                out.push_str(component.opening());
                write(
                    &component.children,
                    Level { zero_is_length: false, hash_is_color: is_gradient },
                    out,
                );
                out.push_str(&text[text.len() - 1..]);
            }
            _ => out.push_str(text),
        }
    }
}

fn needs_space(before: Option<&Component<'_>>, after: Option<&Component<'_>>) -> bool {
    let separates = |part: &Component<'_>| matches!(part.text, "," | ":" | "/" | "*");
    match (before, after) {
        // `/ *` must not start a comment.
        (Some(before), Some(after)) => separates(before) == separates(after),
        // The space in `var(--a, )` is an empty fallback that older browsers read too.
        (Some(before), None) => before.token == Token::Comma,
        (None, _) => false,
    }
}

/// Appends a number without the zero before its point. Every other digit stays.
fn number(text: &str, out: &mut String) {
    let (sign, digits) = text.split_at(usize::from(text.starts_with('-')));
    out.extend([
        sign,
        digits.strip_prefix('0').filter(|rest| rest.starts_with('.')).unwrap_or(digits),
    ]);
}

/// A hex color with one digit for each pair, if all its pairs repeat one.
fn color(text: &str) -> String {
    let digits = text[1..].to_ascii_lowercase();
    let is_doubled = |pair: &[u8]| pair[0] == pair[1] && pair[0].is_ascii_hexdigit();
    if matches!(digits.len(), 6 | 8) && digits.as_bytes().chunks(2).all(is_doubled) {
        return "#".chars().chain(digits.chars().step_by(2)).collect();
    }
    text.into()
}
