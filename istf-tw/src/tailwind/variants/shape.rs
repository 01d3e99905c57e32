//! The CSS of a variant, with `@slot` where the utility goes.

use super::compound::combine;
use super::parse::{Named, Variant};
use super::registry::Form;
use crate::tailwind::css::node::{Kind, Node};
use crate::tailwind::css::parse::parse_table;
use crate::tailwind::tables::numeral;
use crate::tailwind::text::number::is_integer;
use crate::tailwind::text::tokens::{Class, call, replaced, segments, step};
use crate::tailwind::theme::store::Theme;
use istf_runtime::__private::scan::is_name_byte;

/// `None` if the variant gives no CSS.
pub fn shape(variant: &Variant, theme: &Theme) -> Option<Vec<Node>> {
    let mut nodes = match variant {
        Variant::Arbitrary(head) => vec![Node::block(head, vec![Node::slot()])],
        Variant::Named(named) => match (&named.definition.form, &named.inner) {
            (Form::Listed(css), _) => parse_table(css),
            (Form::Written(nodes), _) => nodes.clone(),
            (_, Some(inner)) => combine(named, inner, shape(inner, theme)?, theme)?,
            _ => vec![Node::block(&functional(named, theme)?, vec![Node::slot()])],
        },
    };
    let is_listed = matches!(variant, Variant::Named(named) if matches!(named.definition.form, Form::Listed(_)));
    classify(&mut nodes, is_listed);
    Some(nodes)
}

/// Marks the at-rules that mean something else in a variant.
fn classify(nodes: &mut [Node], is_listed: bool) {
    for node in nodes {
        match (node.kind, node.name.as_str()) {
            (Kind::Hoisted, _) => continue,
            (Kind::AtRule, "@scope") => node.kind = Kind::VariantScope,
            (Kind::AtRule, "@uses") if is_listed => node.kind = Kind::Uses(numeral(&node.value)),
            (Kind::AtRule, "@keyframes" | "@property") => {
                *node = Node::marker(Kind::Hoisted, vec![node.clone()]);
                continue;
            }
            _ => {}
        }
        classify(&mut node.children, is_listed);
    }
}

/// The selector or at-rule of a variant with a value.
fn functional(named: &Named, theme: &Theme) -> Option<String> {
    let name = named.definition.name.as_str();
    let value = named.value.as_ref()?;
    let text = &value.text;
    let comparison = if name.ends_with("max") { "<" } else { ">=" };
    match (name, &named.modifier) {
        ("@" | "@min" | "@max", container) => {
            let container = container.as_ref().map_or(String::new(), |it| it.text.clone() + " ");
            Some(format!("@container {container}(width {comparison} {})", named.width(theme)?))
        }
        (_, Some(_)) => None,
        ("min" | "max", _) => Some(format!("@media (width {comparison} {})", named.width(theme)?)),
        ("supports", _) => Some(["@supports ", &supports(text)].concat()),
        ("aria", _) if !value.is_arbitrary => attribute(name, &[text, "=true"].concat()),
        ("aria" | "data", _) => attribute(name, text),
        _ if !value.is_arbitrary && !is_integer(text) => None,
        _ => {
            let ending = if name.ends_with("type") { "" } else { "-child" };
            Some(format!("&:{name}{ending}({text})"))
        }
    }
}

fn supports(text: &str) -> String {
    let after_name = text.trim_start_matches(|c: char| c.is_ascii() && is_name_byte(c as u8));
    if after_name.trim_start().starts_with('(') {
        return spaced_operators(text);
    }
    let ending = if text.contains(':') { "" } else { ": var(--tw)" };
    call("", &[text, ending].concat())
}

/// A condition with spaces around `and`, `or` and `not`, which would else be functions.
fn spaced_operators(condition: &str) -> String {
    replaced(condition, &mut |token| match token.name {
        "selector" => Some(token.text.into()),
        "and" | "or" | "not" if token.class == Class::Call => {
            Some(format!(" {} ({})", token.name, spaced_operators(token.arguments)))
        }
        _ => None,
    })
}

/// The selector for a `test` of a `data-` or `aria-` attribute, if that is well formed.
fn attribute(family: &str, test: &str) -> Option<String> {
    let before = segments(test, b'=')[0];
    let Some(after) = test.get(before.len() + 1..) else {
        return is_attribute_name(test).then(|| format!("&[{family}-{test}]"));
    };
    let is_flag = |text: &str| matches!(text, "" | "i" | "I" | "s" | "S");
    let value = match after.trim() {
        quoted if quoted.starts_with(['"', '\'']) => quoted.into(),
        plain => match plain.rsplit_once(' ') {
            Some((value, flag)) if is_flag(flag) => format!("\"{value}\" {flag}"),
            _ => format!("\"{plain}\""),
        },
    };
    let name = before.strip_suffix(['~', '|', '^', '$', '*']).unwrap_or(before);
    let is_valid = is_attribute_name(name) && is_flag(value[step(value.as_bytes(), 0)..].trim());
    is_valid.then(|| format!("&[{family}-{before}={value}]"))
}

fn is_attribute_name(text: &str) -> bool {
    let bytes = text.trim_end().as_bytes();
    let mut at = 0;
    while at < bytes.len() && (is_name_byte(bytes[at]) || bytes[at] == b'\\') {
        at = step(bytes, at);
    }
    at == bytes.len()
}
