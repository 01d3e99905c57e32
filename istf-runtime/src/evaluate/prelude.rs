//! Writes the prelude of an at-rule or a keyframe, with its references resolved.

use super::flatten::Context;
use super::nesting::Parent;
use super::selector;
use super::source::Source;
use crate::css::cursor::Cursor;
use crate::css::marker::Marker;
use crate::css::refusal::Reason;
use crate::css::{guard, sign, value};
use crate::limits;
use crate::text::joined;

/// All that stands before an at-rule's block, or before a keyframe's if `name` is empty.
pub(super) fn resolve(
    name: &str,
    mut markers: Cursor<'_>,
    context: Context<'_>,
    source: &Source<'_>,
) -> Result<String, Reason> {
    let interpolated = markers.0.iter().any(|marker| marker.slot().is_some());
    let mut out = if name.is_empty() { String::new() } else { joined(&["@", name, " "]) };
    let mut after_keyframe_selector = false;
    while let Some(marker) = markers.next() {
        match marker {
            Marker::Condition(text) => out.push_str(text),
            Marker::RuleName(text) => {
                out.extend([if after_keyframe_selector { "," } else { "" }, text]);
                after_keyframe_selector = true;
            }
            Marker::AnimationName(name) => {
                value::animation_name(name, source.animation_hash(), &mut out)
            }
            Marker::ConditionRef(slot) => {
                let text = source.text(slot)?;
                guard::contained(text)?;
                sign::push(text, &mut out);
            }
            Marker::StringStart(_) => {
                let mut template = String::new();
                value::string(markers.take_enclosed(), &mut template);
                source.fill_prelude(&template, &mut out)?;
            }
            // The two selector lists of `@scope (start) to (end)`. In the second, `&` is the first.
            Marker::FunctionStart(keyword) => {
                let root = Parent::scope_root();
                let parent = if keyword.is_empty() { context.parent() } else { Some(&root) };
                let list = selector::resolve(markers.take_enclosed(), parent, source)?.list;
                let space = if out.ends_with(')') { " " } else { "" };
                out.extend([space, keyword, if keyword.is_empty() { "(" } else { " (" }]);
                list.push_at_full_length(&mut out);
                out.push(')');
            }
            _ => {}
        }
        if out.len() > limits::OUTPUT {
            return Err(Reason::OUTPUT_TOO_LONG);
        }
    }
    if out.len() == name.len() + 2 && !name.is_empty() {
        out.pop();
    }
    if interpolated {
        guard::contained(&out)?;
    }
    Ok(out)
}
