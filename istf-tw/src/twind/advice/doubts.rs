//! Lists the parts of a text that the engine takes on trust, for the compiler to check.

use super::later;
use crate::engine::{Doubt, Trusted};
use crate::twind::pipeline::run::{Resolved, Run};
use crate::twind::pipeline::state::Twind;
use crate::twind::syntax::parse::parse;
use crate::twind::syntax::parsed::Variant;
use std::ops::{ControlFlow, Range};

/// The doubts about the utilities of `text` that compile, each with its place.
pub(crate) fn doubts(engine: &Twind<'_>, text: &str) -> Vec<(Range<usize>, Doubt)> {
    let mut doubts = Vec::new();
    if !text.contains('[') && !text.contains("group-") && engine.settings.plugins.is_empty() {
        return doubts;
    }
    let mut run = Run::new(engine);
    let mut unseen = 0;
    let _ = parse(text, &mut |parsed| {
        let Ok(rule) = parsed else { return ControlFlow::Continue(()) };
        let mut declarations = Vec::new();
        let outcome = run.resolve(&rule, &mut |_, utility| {
            declarations.extend(bracketed_declarations(&utility));
            Ok(())
        });
        if outcome.is_ok() {
            let variants = rule.variants.iter().filter(|variant| variant.start >= unseen);
            doubts.extend(variants.filter_map(|variant| misread_group(engine, variant)));
            // The rules in a pair of parentheses share the variants before it.
            unseen = rule.range.end;
            if !declarations.is_empty() {
                doubts.push((rule.range, Doubt::Declarations(declarations)));
            }
        }
        if run.is_spent() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    doubts
}

/// The doubt about a variant of a later Tailwind that is taken for one which asks about a group.
fn misread_group(engine: &Twind<'_>, variant: &Variant<'_>) -> Option<(Range<usize>, Doubt)> {
    let &Variant { name, start, .. } = variant;
    let (class, _) = engine.group(name).ok()??;
    if engine.named_variant(name).is_some() || !later::is_misread_group(class) {
        return None;
    }
    let message = format!(
        "`{name}:` is Tailwind 4 syntax, and here asks for a group with the class `{class}`"
    );
    Some((start..start + name.len() + 1, Doubt::Misread { message, advice: later::help(name) }))
}

fn bracketed_declarations(utility: &Resolved) -> impl Iterator<Item = Trusted> {
    let has_brackets = utility.name.ends_with(']');
    let own = utility.blocks.iter().filter(move |block| has_brackets && !block.is_shared);
    own.flat_map(|block| block.declarations()).map(|(property, value)| Trusted {
        property: property.into(),
        value: value.into(),
        as_used: as_used(property, value),
    })
}

/// The declaration, or for one of the engine's custom properties, one that uses the value as it does.
fn as_used(name: &str, value: &str) -> Option<String> {
    let Some(own) = name.strip_prefix("--tw-") else { return Some(format!("{name}:{value}")) };
    let is_filter = value.starts_with(own.trim_start_matches("backdrop-"));
    Some(match own {
        "gradient-from" | "gradient-to" => format!("background-image:linear-gradient(red,{value})"),
        "gradient-stops" => format!("background-image:linear-gradient({value})"),
        "ring-color" | "ring-offset-color" => format!("color:{value}"),
        "ring-offset-width" => format!("outline-offset:{value}"),
        "ring-shadow" => format!("box-shadow:{value}"),
        _ if is_filter => format!("filter:{value}"),
        _ if own.ends_with("-opacity") => format!("opacity:{value}"),
        _ => return None,
    })
}
