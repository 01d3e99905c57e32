//! The classes that merging makes: that of joined blocks, and the arbiter.

use super::selector::{OWN, without_class};
use crate::css::hash::Hasher;
use crate::css::parts::{self, Role};
use crate::css::refusal::{Reason, Refusal};
use crate::limits;
use crate::style::block::{Block, Kind, Plan};
use crate::style::entry::Entry;
use crate::style::instance::Instance;
use crate::style::parts::Parts;
use crate::style::role;
use crate::text::{in_bounds, take_back};
use crate::utilities::class_list;
use std::sync::Arc;

/// Any plan but a fixed one ranks a style among those with references.
const DYNAMIC: Plan = Plan::List(class_list);

static JOINED: Block = block("merged", "", DYNAMIC, 1);
/// No package sorts first, so it follows the utilities and is ahead of every `css!` style.
pub(super) static AFTER_UTILITIES: Block =
    block("later", "", Block::unwritten(Kind::Scoped).plan, 2);
/// This package sorts last.
pub(super) static AFTER_BLOCKS: Block = block("later", "~", DYNAMIC, 3);

const fn block(name: &'static str, package: &'static str, plan: Plan, seed: u64) -> Block {
    Block { name, package, file: "merge!", plan, seed, ..Block::unwritten(Kind::Scoped) }
}

/// One style with the rules of all the `blocks`, as if each were its partial. It is made of their
/// flat CSS, so that a program needs neither the evaluator nor their markers.
pub(super) fn joined(blocks: &[&Instance]) -> Instance {
    let mut css = String::new();
    let mut needs = Vec::new();
    let mut ends_in_own_rule = false;
    for block in blocks {
        let rules = without_class(block.css(), block.class()).unwrap_or_else(|| block.css().into());
        if css.len() + rules.len() > limits::OUTPUT {
            let refusal = Refusal::new(Reason::OUTPUT_TOO_LONG, "the style");
            let id = Hasher(JOINED.seed).finish().made();
            return Instance::Bound(Arc::new(Entry::without_css(&JOINED, id, Some(refusal))));
        }
        match rules.as_bytes() {
            [OWN, b'{', ..] if ends_in_own_rule => {
                let length = css.len() - 1;
                take_back(&mut css, length);
                css.extend([";", in_bounds(rules.get(2..))]);
            }
            _ => css.push_str(&rules),
        }
        for part in
            parts::Parts::new(&rules).filter(|part| part.depth == 0 && part.role != Role::End)
        {
            ends_in_own_rule = part.text.as_bytes() == [OWN];
        }
        needs.extend_from_slice(block.needs());
    }
    class(&JOINED, &css, &needs)
}

/// The instance of `block` with this `css`, in which [`OWN`] stands for its class.
pub(super) fn class(block: &'static Block, css: &str, needs: &[Instance]) -> Instance {
    let mut hasher = Hasher(block.seed);
    hasher.text(css);
    let same = |other: &Entry| other.css() == with_class(css, other.class());
    Instance::Bound(Entry::find_or_make(block, hasher, &same, &|id| {
        let mut parts = Parts::of_block(block, id.digits().as_str(), 0);
        let css = with_class(css, parts.class());
        parts.write_css(|text| text.push_str(&css));
        let mut entry = Entry::new(block, id, parts, None);
        entry.cast(role::Role::Filled).needs = needs.to_vec();
        entry
    }))
}

fn with_class(mut css: &str, class: &str) -> String {
    let mut text = String::new();
    while let Some(at) = css.bytes().position(|byte| byte == OWN) {
        text.extend([in_bounds(css.get(..at)), ".", class]);
        css = in_bounds(css.get(at + 1..));
    }
    text + css
}
