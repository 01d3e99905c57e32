//! Tells whether rules do nothing on a page where their class is unused, as a mistaken guess must.

use istf_compiler::tokens::component::{Component, comma_separated};
use istf_compiler::tokens::tokenize;
use istf_runtime::__private::at_rule::unprefixed;
use istf_runtime::__private::parts::{Parts, Role};

/// The at-rules that do nothing but hold rules.
const GROUPS: [&str; 5] = ["media", "container", "layer", "starting-style", "supports"];

/// Whether each rule of a scoped style's `css` applies only where some element has its `class`.
pub fn needs_class(css: &str, class: &str) -> bool {
    is_plain(css, class) || each_rule_needs(css, class)
}

/// Each selector of a scoped style has its class, so all is well if that only ever starts a rule.
fn is_plain(css: &str, class: &str) -> bool {
    let is_group = |rule: &str| GROUPS.iter().any(|name| rule.starts_with(name));
    let starts_rule =
        |(at, _)| !css[at + 1..].starts_with(class) || at == 0 || css[..at].ends_with(['{', '}']);
    css.split('@').skip(1).all(is_group) && css.match_indices('.').all(starts_rule)
}

fn each_rule_needs(css: &str, class: &str) -> bool {
    // The depth of the rule within which all is safe, while that is open.
    let mut safe_below = None;
    for part in Parts::new(css) {
        safe_below.take_if(|depth| part.depth <= *depth);
        match (part.role, part.text.strip_prefix('@')) {
            (Role::Unreadable(_), _) => return false,
            (Role::Declaration | Role::End, _) => {}
            _ if safe_below.is_some() => {}
            (_, None) if selects_by(part.text, class) => {}
            (_, None) => return false,
            (_, Some(rule)) => {
                let (name, prelude) = rule.split_once(' ').unwrap_or((rule, ""));
                match unprefixed(name) {
                    name if GROUPS.contains(&name) => {}
                    // Its name ends in the hash of its style.
                    "keyframes" if has_hash(prelude) => safe_below = Some(part.depth),
                    "scope" if starts_at(prelude, class) => safe_below = Some(part.depth),
                    _ => return false,
                }
            }
        }
    }
    true
}

fn has_hash(name: &str) -> bool {
    let hash = name.rsplit_once('-').and_then(|(_, hash)| hash.as_bytes().try_into().ok());
    hash.and_then(istf_runtime::__private::Id::from_digits).is_some()
}

/// Whether the roots in the prelude of `@scope` need `class`.
fn starts_at(prelude: &str, class: &str) -> bool {
    let components = tokenize(prelude, &mut Vec::new());
    components.first().is_some_and(|start| start.is_block() && all_need(&start.children, class))
}

fn selects_by(list: &str, class: &str) -> bool {
    all_need(&tokenize(list, &mut Vec::new()), class)
}

/// Whether each selector of `list` has the class, or a pseudo-class that can't match without it.
fn all_need(list: &[Component<'_>], class: &str) -> bool {
    let needs = |pair: &[Component<'_>]| {
        let passes_on = ["has", "is", "where"].iter().any(|name| pair[1].is_function(name));
        pair[0].is_delim('.') && pair[1].ident() == Some(class)
            || passes_on && all_need(&pair[1].children, class)
    };
    comma_separated(list).all(|selector| selector.windows(2).any(needs))
}

#[cfg(test)]
mod tests {
    use super::each_rule_needs;

    #[test]
    fn only_rules_that_cant_match_without_the_class_pass() {
        for css in [
            ".c{top:0}.c:hover,a>.c{top:0}",
            "@media print{:where(.c) a{top:0}}a:has(>.c){top:0}",
            "@keyframes k-0123456789ab{to{top:0}}@scope (.c){a{top:0}}",
        ] {
            assert!(each_rule_needs(css, "c"), "{css}");
        }
        for css in [
            ":not(.c){top:0}",
            ".c,a{top:0}",
            ".cd{top:0}",
            ":is(.c,a){top:0}",
            "@font-face{font-family:a}",
            "@keyframes k{to{top:0}}",
            "@scope (.c){a{top:0}}b{top:0}",
        ] {
            assert!(!each_rule_needs(css, "c"), "{css}");
        }
    }
}
