//! Imitates `light-dark()` with custom properties, for browsers that lack it.
//!
//! [`SWITCH`] is empty where the scheme is dark, and has no value elsewhere. So a property whose value
//! starts with it has a value only in the dark, and `var()` falls back on the light color.

use super::rules::{Declaration, Group, Rule, StyleRule, components, has};
use istf_compiler::tokens::component::{Component, comma_separated};
use istf_runtime::__private::Hasher;

/// Holds in the browsers that need no imitation.
pub const CONDITION: &str = "color:light-dark(red,tan)";

const SWITCH: &str = "--istf-dark";

/// Whether `css` spells the function anywhere, if only in a string.
pub fn may_be_in(css: &str) -> bool {
    const NAME: &[u8] = b"light-dark";
    let name_before = |at: usize| css.as_bytes()[..at].last_chunk::<{ NAME.len() }>();
    css.match_indices('(')
        .filter_map(|(at, _)| name_before(at))
        .any(|name| name.eq_ignore_ascii_case(NAME))
}

pub fn is_in(value: &[Component<'_>]) -> bool {
    has(value, &|part| part.is_function("light-dark"))
}

/// The declarations that stand for `original`, if it has `light-dark()`.
pub fn imitation(original: &Declaration) -> Option<Vec<Declaration>> {
    let parts = components(&original.value).filter(|value| is_in(value))?;
    let mut all = Vec::new();
    let value = replaced(&parts, &mut |call| {
        let [light, dark] = [0, 1].map(|side| side_of(call, side));
        let mut hasher = Hasher::default();
        hasher.text(&dark);
        let name = format!("{SWITCH}-{}", hasher.finish().digits().as_str());
        let reference = format!("var({name},{light})");
        all.push(Declaration { name, value: format!("var({SWITCH}) {dark}"), ..*original });
        reference
    });
    all.push(Declaration { value, ..original.clone() });
    Some(all)
}

/// The rules that set the switch as the `color-scheme` of `rule` says, if it has one.
pub fn switches(rule: &StyleRule) -> Vec<Rule> {
    let schemes = rule.declarations.iter().filter(|declaration| declaration.name == "color-scheme");
    let Some(scheme) = schemes.max_by_key(|scheme| scheme.is_important) else { return Vec::new() };
    let set = |value: &str| {
        let switch = Declaration { name: SWITCH.into(), value: value.into(), ..*scheme };
        Rule::Style(StyleRule {
            selector: rule.selector.clone(),
            declarations: vec![switch],
            at: rule.at,
        })
    };
    let has = |keyword| scheme.value.split_whitespace().any(|word| word == keyword);
    match (has("light"), has("dark")) {
        (true, true) => {
            let prelude = " (prefers-color-scheme:dark)".into();
            let dark =
                Group { name: "media".into(), prelude, rules: vec![set(" ")], at: scheme.at };
            vec![set("initial"), Rule::Group(dark)]
        }
        (false, true) => vec![set(" ")],
        _ if has("inherit") || has("unset") => vec![set("inherit")],
        _ => vec![set("initial")],
    }
}

/// The text of one argument of `call`, and of the same argument of any call within that.
fn side_of(call: &Component<'_>, side: usize) -> String {
    let argument = comma_separated(&call.children).nth(side).unwrap_or_default();
    replaced(argument, &mut |inner| side_of(inner, side))
}

/// The text of `value`, with other text for each outermost `light-dark()`.
fn replaced(value: &[Component<'_>], text: &mut dyn FnMut(&Component<'_>) -> String) -> String {
    let mut out = String::new();
    for part in value {
        if part.is_function("light-dark") {
            out.push_str(&text(part));
        } else if part.is_block() {
            let closing = &part.text[part.text.len() - 1..];
            out.extend([part.opening(), &replaced(&part.children, text), closing]);
        } else {
            out.push_str(part.text);
        }
    }
    out
}
