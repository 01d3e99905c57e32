//! Lets another utility choose a shadow's colour, and a modifier its opacity.

use crate::tailwind::css::node::Node;
use crate::tailwind::name::types::{is_among, is_color_name};
use crate::tailwind::text::escape::trimmed;
use crate::tailwind::text::number::as_percentage;
use crate::tailwind::text::tokens::{Class, Token, segments, tokens};
use crate::tailwind::theme::color::with_opacity;

const COLOR_FUNCTIONS: &str = "color color-mix contrast-color device-cmyk hsl hsla hwb lab lch \
    light-dark oklab oklch rgb rgba --alpha";

/// Whether a template's value is written once for each layer of a shadow.
pub fn is_layered(value: &str) -> bool {
    value.contains("$s") || value.starts_with("drop-shadow(")
}

/// Appends the declaration of `template` for `shadows`. `layer` fills its value for one layer.
pub fn declare(
    template: &Node,
    shadows: &str,
    root: &str,
    opacity: Option<&str>,
    layer: &dyn Fn(&str) -> Option<String>,
    out: &mut Vec<Node>,
) {
    let declaration = |paint: &mut dyn FnMut(&str) -> String| {
        let mut layers = Vec::new();
        for shadow in segments(shadows, b',') {
            let mut hook = |color: &str| format!("var(--tw-{root}-color, {})", paint(color));
            layers.extend(match template.value.contains("$s") {
                true => layer(&recolored(trimmed(shadow), &mut hook)),
                false => layer(shadow),
            });
        }
        let separator = if root == "drop-shadow" { " " } else { ", " };
        Node::declaration(&template.name, layers.join(separator))
    };
    let Some(opacity) = opacity else { return out.push(declaration(&mut |color| color.into())) };
    let mut has_variable = false;
    let faded = declaration(&mut |color| {
        if color.starts_with("current") {
            return with_opacity(color, opacity);
        }
        has_variable |= color.starts_with("var(") || opacity.starts_with("var(");
        format!("oklab(from {color} l a b / {})", as_percentage(opacity))
    });
    if !has_variable {
        return out.push(faded);
    }
    // A browser can't drop a declaration with `var()` as it parses, so it must be asked.
    out.push(declaration(&mut |color| color.into()));
    out.push(Node::at_rule("@supports", "(color: lab(from red l a b))".into(), vec![faded]));
}

#[derive(PartialEq, Eq)]
enum Part {
    Color,
    Length,
    Keyword,
    Unknown,
}

fn part(token: &Token) -> Part {
    let name = token.name.to_ascii_lowercase();
    let text = token.text.to_ascii_lowercase();
    let digits = text.strip_prefix('-').unwrap_or(&text);
    let digits = digits.strip_prefix('.').unwrap_or(digits);
    match token.class {
        Class::Separator => Part::Keyword,
        Class::Call if is_among(&name, COLOR_FUNCTIONS) => Part::Color,
        Class::Call if is_among(&name, "calc clamp max min --spacing") => Part::Length,
        Class::Call => Part::Unknown,
        Class::Word if is_among(&text, "inset inherit initial revert unset") => Part::Keyword,
        Class::Word if digits.starts_with(|c: char| c.is_ascii_digit()) => Part::Length,
        Class::Word if text.starts_with('#') || is_color_name(&text) => Part::Color,
        Class::Word => Part::Unknown,
    }
}

/// One shadow, with what `paint` makes of its colour, where that can be told.
fn recolored(shadow: &str, paint: &mut dyn FnMut(&str) -> String) -> String {
    let tokens = tokens(shadow);
    let parts: Vec<Part> = tokens.iter().map(part).collect();
    let count = |wanted: Part| parts.iter().filter(|part| **part == wanted).count();
    let wanted = match count(Part::Unknown) {
        _ if parts.contains(&Part::Color) => Part::Color,
        _ if count(Part::Length) < 2 => return shadow.into(),
        0 => return [shadow, " ", &paint("currentcolor")].concat(),
        1 => Part::Unknown,
        _ => return shadow.into(),
    };
    let color = parts.iter().position(|part| *part == wanted);
    let mut out = String::new();
    for (at, token) in tokens.iter().enumerate() {
        out += &if Some(at) == color { paint(token.text) } else { token.text.into() };
    }
    out
}
