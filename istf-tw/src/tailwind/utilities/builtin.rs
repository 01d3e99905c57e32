//! The CSS of a built-in utility.

use super::clause::{Clause, Modifier, Test, clauses, template};
use super::request::{Request, modified_color, plain_opacity};
use super::template::Holes;
use crate::tailwind::css::node::Node;
use crate::tailwind::css::parse::parse_table;
use crate::tailwind::name::types::{is_among, is_length, is_of};
use crate::tailwind::name::value::Value;
use crate::tailwind::tables::{FIXED, cut};
use crate::tailwind::text::key::push_width;
use crate::tailwind::text::number::{
    is_integer, is_quarters, is_whole_percentage, magnitude, number,
};
use crate::tailwind::theme::store::{Entry, Theme};

/// The CSS of a utility that takes no value.
pub fn fixed(name: &str, theme: &Theme) -> Option<Vec<Node>> {
    let template = parse_table(cut(FIXED.get(name)?, b'\t').0);
    let mut nodes =
        Holes { theme, root: "", value: "", entry: None, modifier: None }.fill(&template);
    if name == "container" {
        let mut widths = Vec::new();
        for (_, entry) in theme.within("--breakpoint") {
            let mut key = String::new();
            push_width(&entry.value, false, &mut key);
            let at = widths.partition_point(|(earlier, _)| *earlier <= key);
            widths.insert(at, (key, &entry.value));
        }
        for (_, width) in widths {
            let limit = Node::declaration("max-width", width.clone());
            nodes.push(Node::at_rule("@media", format!("(width >= {width})"), vec![limit]));
        }
    }
    Some(nodes)
}

/// What a clause's test made of a value.
struct Found<'t> {
    value: String,
    entry: Option<&'t Entry>,
    /// Whether the modifier was a part of it.
    is_fraction: bool,
}

/// The CSS of a utility that takes a value.
pub fn functional(request: &Request, theme: &Theme) -> Option<Vec<Node>> {
    let mut kind = request.hint.as_deref();
    for clause in clauses(request.root) {
        if let (Test::Infer, None, Some(value)) = (clause.test, kind, &request.value)
            && value.is_arbitrary
        {
            kind = clause.words.split(' ').find(|kind| is_of(&value.text, kind));
        }
        let Some(mut found) = test(clause, request, kind, theme) else { continue };
        let mut number = clause.template?;
        let mut modifier = None;
        match (&request.modifier, clause.modifier) {
            (Some(below), _) if found.is_fraction => modifier = Some(below.text.clone()),
            (None, _) | (_, Modifier::Ignored) => {}
            (Some(written), Modifier::Bracketed) if written.is_arbitrary => {}
            (Some(written), Modifier::Later) => {
                if modified_color(&found.value, written, theme).as_ref() != Some(&found.value) {
                    continue;
                }
            }
            (Some(written), Modifier::Opacity) => {
                match modified_color(&found.value, written, theme) {
                    Some(color) => found.value = color,
                    None => continue,
                }
            }
            (Some(written), meaning) => {
                number = clause.modified?;
                modifier = Some(modifier_text(written, meaning, theme)?);
            }
        }
        let Request { root, .. } = *request;
        let holes = Holes {
            theme,
            root,
            value: &found.value,
            entry: found.entry,
            modifier: modifier.as_deref(),
        };
        let formed = if clause.form.is_empty() { None } else { Some(holes.text(clause.form)?) };
        let value = formed.as_deref().unwrap_or(holes.value);
        let mut nodes = Holes { value, ..holes }.fill(template(number));
        if root.trim_start_matches('-').starts_with("space-") && is_zero(value) {
            clear_margins(&mut nodes);
        }
        return Some(nodes);
    }
    None
}

fn test<'t>(
    clause: &Clause,
    request: &Request,
    kind: Option<&str>,
    theme: &'t Theme,
) -> Option<Found<'t>> {
    let plain = |value: &str| Found { value: value.into(), entry: None, is_fraction: false };
    let of =
        |entry| Found { value: theme.reference(entry), entry: Some(entry), is_fraction: false };
    let Some(value) = &request.value else {
        return match clause.test {
            Test::Default => clause.words.split(' ').find_map(|name| theme.get(name)).map(of),
            Test::Alone => Some(plain("")),
            _ => None,
        };
    };
    let text = value.text.as_str();
    let is_typed = || clause.words.is_empty() || kind.is_some_and(|it| is_among(it, clause.words));
    let passes = match (clause.test, request.fraction()) {
        (Test::Typed, _) => value.is_arbitrary && is_typed(),
        (Test::Whole, _) => value.is_arbitrary && is_typed() && is_whole_percentage(text),
        _ if value.is_arbitrary => false,
        (Test::ThemeFraction, Some((above, below))) => {
            let entry = theme.find(&[above, "/", below].concat(), clause.words)?;
            return Some(Found { is_fraction: true, ..of(entry) });
        }
        (Test::Theme | Test::ThemeFraction, _) => {
            return match (clause.modifier, text) {
                (Modifier::Opacity, "inherit" | "transparent") => Some(plain(text)),
                (Modifier::Opacity, "current") => Some(plain("currentcolor")),
                (Modifier::Alpha, _) => theme.get(&[clause.words, "-", text].concat()).map(of),
                _ => theme.find(text, clause.words).map(of),
            };
        }
        (Test::Fraction | Test::Ratio, Some((above, below))) => {
            let fits = if clause.test == Test::Ratio { is_quarters } else { is_integer };
            return (fits(above) && fits(below))
                .then(|| Found { is_fraction: true, ..plain(above) });
        }
        (Test::Word, _) => text == clause.words,
        (Test::Integer, _) => is_integer(text),
        (Test::Positive, _) => is_integer(text) && text != "0",
        (Test::Quarters, _) => is_quarters(text),
        (Test::Steps, _) => is_quarters(text) && theme.get("--spacing").is_some(),
        (Test::Percent, _) => is_whole_percentage(text),
        (Test::Stretch, _) => {
            let share = number(text.strip_suffix('%')?)?;
            (50.0..=200.0).contains(&share) && share.fract() == 0.0
        }
        _ => false,
    };
    passes.then(|| plain(text))
}

fn modifier_text(modifier: &Value, meaning: Modifier, theme: &Theme) -> Option<String> {
    let Some(name) = modifier.name() else { return Some(modifier.text.clone()) };
    match meaning {
        Modifier::Alpha => plain_opacity(name),
        Modifier::Leading => theme.resolve(name, "--leading").or_else(|| match name {
            "none" => Some("1".into()),
            _ => is_quarters(name).then(|| format!("--spacing({name})")),
        }),
        Modifier::Interpolation if is_among(name, "longer shorter increasing decreasing") => {
            Some(format!("in oklch {name} hue"))
        }
        Modifier::Interpolation => Some(format!("in {name}")),
        _ => Some(name.into()),
    }
}

fn is_zero(value: &str) -> bool {
    let is_extent = || is_length(value) || number(value).is_some();
    matches!(value, "--spacing(0)" | "--spacing(-0)")
        || (magnitude(value) == Some(0.0) && is_extent())
}

/// A bare zero can't be multiplied into a length.
fn clear_margins(nodes: &mut [Node]) {
    for node in nodes {
        if node.name.starts_with("margin") {
            node.value = "0".into();
        }
        clear_margins(&mut node.children);
    }
}
