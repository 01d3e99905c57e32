//! The flat CSS of utilities as markers, for partials and for export.

use crate::css::marker::{Marker, RuleType};
use crate::css::parts::{Parts, Role};
use crate::css::{at_rule, scan};
use crate::style::gate::MARKERS_GATE;
use crate::style::instance::Instance;
use crate::text::in_bounds;

/// The markers for `list`, in which the classes give way to `&` if a rule encloses it. The gate
/// keeps this code out of a program that reads no markers.
pub(super) fn of_list(list: &Instance, in_rule: bool) -> Vec<Marker<&str>> {
    let mut markers = Vec::new();
    if !MARKERS_GATE.passes() {
        return markers;
    }
    for (instance, owner) in super::rules(list) {
        push_markers(instance.passed_css(), in_rule.then_some(owner), &mut markers);
    }
    markers
}

/// The same, but in a rule the utilities leave their cascade layers, as those of `@apply` do. They
/// would otherwise lose to that rule's own declarations, in whatever order.
pub(super) fn of_layered_list(list: &Instance, in_rule: bool) -> Vec<Marker<&str>> {
    let mut markers = Vec::new();
    if !MARKERS_GATE.passes() {
        return markers;
    }
    for (instance, owner) in super::rules(list) {
        let mut own = Vec::new();
        push_markers(instance.passed_css(), in_rule.then_some(owner), &mut own);
        if in_rule && !instance.class().is_empty() {
            push_unlayered(&own, &mut markers);
        } else {
            markers.append(&mut own);
        }
    }
    markers
}

fn push_unlayered<'a>(mut markers: &[Marker<&'a str>], out: &mut Vec<Marker<&'a str>>) {
    // Whether each open rule is kept.
    let mut open = Vec::new();
    while let [marker, rest @ ..] = markers {
        markers = rest;
        match (marker, rest) {
            (
                Marker::RuleStart(_),
                [Marker::AtRule("layer"), Marker::Condition(_), inside @ ..],
            )
            | (Marker::RuleStart(_), [Marker::AtRule("layer"), inside @ ..]) => {
                open.push(false);
                markers = inside;
                continue;
            }
            (Marker::RuleStart(_), _) => open.push(true),
            (Marker::RuleEnd, _) if open.pop() == Some(false) => continue,
            _ => {}
        }
        out.push(*marker);
    }
}

/// Appends the markers for compact, flat `css`. With an `owner`, they are for the inside of a rule,
/// and have `&` for each of those classes.
pub fn push_markers<'a>(css: &'a str, owner: Option<&str>, out: &mut Vec<Marker<&'a str>>) {
    // The depth of the parts that are keyframes, while that rule is open.
    let mut keyframes = None;
    for part in Parts::new(css) {
        let text = part.text;
        match part.role {
            Role::Prelude if keyframes == Some(part.depth) => {
                out.push(Marker::RuleStart(RuleType::Keyframe));
                each_item(text, &mut |item| out.push(Marker::RuleName(item)));
            }
            Role::Prelude if !text.starts_with('@') => {
                out.push(Marker::RuleStart(RuleType::Style));
                each_item(text, &mut |item| push_selector(item, owner, out));
            }
            Role::Prelude => {
                if push_at_rule(text, Marker::AtRule, out) == RuleType::Keyframes {
                    keyframes = Some(part.depth + 1);
                }
            }
            Role::Statement => {
                push_at_rule(text, Marker::AtStatement, out);
                out.push(Marker::RuleEnd);
            }
            Role::Declaration => {
                if let Some((property, value)) = part.declaration() {
                    out.push(Marker::Property(property));
                    out.push(Marker::Value(value));
                }
            }
            Role::End => {
                out.push(Marker::RuleEnd);
                keyframes = keyframes.filter(|&inside| inside <= part.depth);
            }
            Role::Unreadable(_) => {}
        }
    }
}

/// What stands before and after the first `byte`.
fn cut(text: &str, byte: u8) -> (&str, &str) {
    let at = text.bytes().position(|other| other == byte).unwrap_or(text.len());
    (in_bounds(text.get(..at)), text.get(at + 1..).unwrap_or(""))
}

fn push_at_rule<'a>(
    text: &'a str,
    named: fn(&'a str) -> Marker<&'a str>,
    out: &mut Vec<Marker<&'a str>>,
) -> RuleType {
    let text = in_bounds(text.get(1..));
    let length = text.bytes().take_while(|&byte| scan::is_name_byte(byte)).count();
    let (name, prelude) = in_bounds(text.split_at_checked(length));
    let rule_type = at_rule::type_of(name);
    let prelude = prelude.trim_ascii();
    out.push(Marker::RuleStart(rule_type));
    out.extend((at_rule::name_of(rule_type) != Some(name)).then(|| named(name)));
    match rule_type {
        _ if prelude.is_empty() => {}
        RuleType::Keyframes => out.push(Marker::AnimationName(prelude)),
        _ => out.push(Marker::Condition(prelude)),
    }
    rule_type
}

/// Calls `visit` for each item of a list with commas.
pub(crate) fn each_item<'a>(list: &'a str, visit: &mut dyn FnMut(&'a str)) {
    let mut start = 0;
    let _ = scan::walk(list, &mut |mark| {
        if (mark.byte, mark.depth) == (b',', 0) {
            visit(in_bounds(list.get(start..mark.at)).trim_ascii_start());
            start = mark.at + 1;
        }
        Ok(())
    });
    visit(in_bounds(list.get(start..)).trim_ascii_start());
}

fn push_selector<'a>(text: &'a str, owner: Option<&str>, out: &mut Vec<Marker<&'a str>>) {
    let start = out.len();
    out.push(Marker::CompoundSelectorStart);
    push_parts(text, owner.unwrap_or_default(), out);
    let parts = in_bounds(out.get(start + 1..));
    let has_parent = parts.iter().any(|part| matches!(part, Marker::ParentSelector));
    match *parts {
        // A rule that is not about the class stays as it is: the `&` only keeps it from being nested.
        _ if owner.is_some() && !has_parent => {
            out.truncate(start);
            out.push(Marker::FunctionStart(":where"));
            out.push(Marker::Selector(text));
            out.push(Marker::CompoundSelectorStart);
            out.push(Marker::ParentSelector);
            out.push(Marker::Selector(":not(*)"));
            out.push(Marker::CompoundSelectorEnd);
            out.push(Marker::FunctionEnd);
        }
        [] => out.truncate(start),
        [only] => {
            out.truncate(start);
            out.push(only);
        }
        _ => out.push(Marker::CompoundSelectorEnd),
    }
}

/// Appends the simple selectors and combinators of one selector.
fn push_parts<'a>(text: &'a str, owner: &str, out: &mut Vec<Marker<&'a str>>) {
    let first = out.len();
    let mut start = 0;
    let push = |part: &'a str, out: &mut Vec<Marker<&'a str>>| match part.as_bytes() {
        [] => {}
        b"*" => out.push(Marker::UniversalSelector),
        [b'.', name @ ..] if is_among(name, owner) => out.push(Marker::ParentSelector),
        [b':', .., b')'] if names_owner(part, owner) => {
            let (name, arguments) = cut(in_bounds(part.get(..part.len() - 1)), b'(');
            out.push(Marker::FunctionStart(name));
            each_item(arguments, &mut |argument| {
                out.push(Marker::CompoundSelectorStart);
                push_parts(argument, owner, out);
                out.push(Marker::CompoundSelectorEnd);
            });
            out.push(Marker::FunctionEnd);
        }
        _ => out.push(Marker::Selector(part)),
    };
    let _ = scan::walk(text, &mut |mark| {
        let part = in_bounds(text.get(start..mark.at));
        let combinator = match mark.byte {
            _ if mark.depth > 0 => return Ok(()),
            b' ' => Some(Marker::SpaceCombinator),
            b'>' => Some(Marker::ChildCombinator),
            b'+' => Some(Marker::NextSiblingCombinator),
            b'~' => Some(Marker::SubsequentSiblingCombinator),
            b'.' | b'#' | b'[' | b':' if part != ":" => None,
            _ => return Ok(()),
        };
        push(part, out);
        start = mark.at + usize::from(combinator.is_some());
        // Spaces round another combinator are none themselves.
        match (combinator, in_bounds(out.get_mut(first..))) {
            (Some(next), [.., last @ Marker::SpaceCombinator]) => *last = next,
            (Some(Marker::SpaceCombinator), [.., last]) if matches!(last.code(), 8..=12) => {}
            _ => out.extend(combinator),
        }
        Ok(())
    });
    push(in_bounds(text.get(start..)), out);
}

/// Whether one of the `classes` stands anywhere in `selector`.
fn names_owner(selector: &str, classes: &str) -> bool {
    let mut start = None;
    let mut found = false;
    let _ = scan::walk(selector, &mut |mark| {
        let name = start.and_then(|start| selector.as_bytes().get(start..mark.at));
        found |= name.is_some_and(|name| is_among(name, classes));
        start = (mark.byte == b'.').then_some(mark.at + 1);
        Ok(())
    });
    found
}

/// Whether the escaped `name` is one of the `classes`.
fn is_among(mut name: &[u8], classes: &str) -> bool {
    let mut plain = Vec::with_capacity(name.len());
    while let [b'\\', b'3', byte @ b'0'..=b'9', b' ', rest @ ..]
    | [b'\\', byte, rest @ ..]
    | [byte, rest @ ..] = name
    {
        plain.push(*byte);
        name = rest;
    }
    classes.as_bytes().split(|&byte| byte == b' ').any(|class| class == plain)
}
