//! Reads one `@theme`, `@utility` or `@custom-variant`.

use super::report::Report;
use crate::tailwind::css::mistake::Problem;
use crate::tailwind::css::node::{Kind, Node, each};
use crate::tailwind::text::escape::{trimmed, unescaped};
use crate::tailwind::text::tokens::{between, segments};
use crate::tailwind::theme::store::{Entry, Options, Theme};
use crate::tailwind::utilities::custom::Customs;
use crate::tailwind::variants::registry::Parts;

/// Takes the variables and keyframes of a `@theme`. `inherited` has the options of its imports.
pub fn theme(
    mut block: Node,
    inherited: &str,
    theme: &mut Theme,
    keyframes: &mut Vec<Node>,
    report: &mut Report,
) {
    let mut options = Options::default();
    for word in segments(&[&block.value, " ", inherited].concat(), b' ') {
        options.is_inline |= word == "inline";
        options.is_reference |= word == "reference";
        options.is_default |= word == "default";
        options.is_static |= word == "static";
        if let Some(prefix) = between(word, "prefix(", ")").filter(|it| !it.is_empty()) {
            if let Err(problem) = check_prefix(prefix) {
                report.add(problem, &block);
            }
            theme.prefix = Some(prefix.into());
        }
    }
    for node in std::mem::take(&mut block.children) {
        if node.is_at("@keyframes") {
            keyframes.push(node);
        } else if node.kind != Kind::Declaration || !node.name.starts_with("--") {
            let message = "`@theme` holds only custom properties and `@keyframes`";
            report.add(Problem::new(message, "move this out of the block"), &node);
        } else {
            let name = unescaped(&node.name);
            match name.strip_suffix("-*") {
                Some(namespace) if node.value == "initial" => theme.clear(namespace),
                Some(_) => {
                    let remedy = "write `{}: initial;` to remove its variables";
                    report.add(
                        Problem::about(&name, "the namespace `{}` takes no value", remedy),
                        &node,
                    );
                }
                None => theme.add(Entry {
                    name,
                    value: node.value,
                    options,
                    place: node.place,
                    is_removed: false,
                }),
            }
        }
    }
}

pub fn check_prefix(prefix: &str) -> Result<(), Problem> {
    match prefix.bytes().all(|byte| byte.is_ascii_lowercase()) {
        true => Ok(()),
        false => {
            Err(Problem::about(prefix, "`{}` can't be a prefix", "use only the letters a to z"))
        }
    }
}

fn is_word_byte(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'-' || byte == b'_'
}

/// Whether a class can be written so: `%` and `.` go with digits, and one `/` is inside.
fn is_utility_name(name: &str, is_functional: bool) -> bool {
    let bytes = name.strip_prefix('-').unwrap_or(name).as_bytes();
    let is_digit = |at: usize| bytes.get(at).is_some_and(u8::is_ascii_digit);
    let fits = |at: usize| match bytes[at] {
        b'-' => is_functional || at + 1 < bytes.len(),
        byte if is_functional => is_word_byte(byte),
        b'%' => at + 1 == bytes.len() && is_digit(at - 1),
        b'.' => is_digit(at - 1) && is_digit(at + 1),
        b'/' => at + 1 < bytes.len() && !bytes[..at].contains(&b'/'),
        byte => is_word_byte(byte),
    };
    bytes.first().is_some_and(u8::is_ascii_lowercase) && (1..bytes.len()).all(fits)
}

pub fn utility(rule: &mut Node, customs: &mut Customs) -> Result<(), Problem> {
    let written = unescaped(&rule.value);
    let root = written.strip_suffix("-*");
    let name = root.unwrap_or(&written);
    if !is_utility_name(name, root.is_some()) {
        let remedy = match name.contains('*') {
            true => "a utility that takes a value ends in `-*`, and has no other `*`",
            false => {
                "start with a small letter, use letters, digits, `-` and `_`, and nest a selector as `&:hover { … }`"
            }
        };
        return Err(Problem::about(&rule.value, "`{}` can't be the name of a utility", remedy));
    } else if rule.children.is_empty() {
        return Err(Problem::about(
            &rule.value,
            "the utility `{}` is empty",
            "give it a declaration",
        ));
    }
    customs.add(std::mem::replace(rule, Node::slot()), name, root.is_some());
    Ok(())
}

/// A `@custom-variant`, as a rule that has its name for a prelude and its CSS for children.
pub fn variant(rule: &mut Node) -> Result<Parts, Problem> {
    let prelude = std::mem::take(&mut rule.value);
    let words = segments(&prelude, b' ');
    let name = words[0];
    let plain = name.strip_prefix('@').unwrap_or(name);
    let is_name = plain.starts_with(|c: char| c.is_ascii_lowercase() || c.is_ascii_digit())
        && plain.bytes().all(is_word_byte)
        && !plain.ends_with(['-', '_']);
    if !is_name {
        let remedy = "start with a small letter or a digit, use letters, digits, `-` and `_`, and put a space before `(`";
        return Err(Problem::about(name, "`{}` can't be the name of a variant", remedy));
    }
    let list = words.get(1).map(|list| between(list, "(", ")").unwrap_or(""));
    let heads: Vec<&str> = segments(list.unwrap_or(""), b',').into_iter().map(trimmed).collect();
    let remedy = "write `@custom-variant {} (&:hover);`, or give it a block with `@slot;`";
    match (list, rule.children.is_empty()) {
        (None, false) => {}
        (Some(_), false) => {
            return Err(Problem::about(name, "`{}` has both a selector and a block", remedy));
        }
        _ if heads.contains(&"") => {
            return Err(Problem::about(name, "`{}` lacks a selector", remedy));
        }
        _ => {
            let (queries, selectors): (Vec<&str>, Vec<&str>) =
                heads.iter().partition(|it| it.starts_with('@'));
            let selector = selectors.join(", ");
            for head in [selector.as_str()].iter().chain(&queries).filter(|it| !it.is_empty()) {
                rule.children.push(Node::block(head, vec![Node::slot()]));
            }
        }
    }
    rule.value = name.into();
    let mut heads = Vec::new();
    each(&rule.children, &mut |node| {
        if node.kind != Kind::Declaration && !node.is_at("@slot") && !node.is_at("@variant") {
            heads.push(node.head());
        }
    });
    Ok(Parts::of(&heads))
}
