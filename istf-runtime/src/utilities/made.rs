//! The instances of utilities that are compiled at run time.

use super::{CallSite, Origin, preflight_of, whole_css};
use crate::css::hash::Hasher;
use crate::css::refusal::{Reason, Refusal};
use crate::style::block::{Block, Kind};
use crate::style::entry::Entry;
use crate::style::instance::Instance;
use crate::style::parts::Parts;
use crate::style::role::Role;
use crate::style::{Style, registry};
use std::sync::{Arc, OnceLock};

static PREFLIGHT: Block = Block::unwritten(Kind::Preflight);
pub(super) static REPLACEMENT: OnceLock<Instance> = OnceLock::new();

/// What a string of utilities comes to.
#[derive(Default)]
pub struct Listed {
    /// Its classes.
    pub classes: String,
    /// The first rule of each.
    pub needs: Vec<Instance>,
    /// The first thing that was wrong with it.
    pub refusal: Option<Refusal>,
}

/// What the text is that a list is made of.
#[derive(Clone, Copy)]
pub enum Key {
    /// Utilities.
    Utilities,
    /// A plain class.
    Class,
    /// A name for something that the engine makes itself.
    Own,
}

/// The style for `text` at `site`. `make` is called unless the registry has it.
pub fn list(site: &'static CallSite, key: Key, text: &str, make: &dyn Fn() -> Listed) -> Style {
    let mut hasher = Hasher(site.block.seed);
    hasher.bytes(&[key as u8]);
    hasher.text(text);
    let same = |other: &Entry| matches!(other.role(), Role::List { source } if **source == *text);
    let entry = Entry::find_or_make(&site.block, hasher, &same, &|id| {
        super::set_hooks();
        let Listed { classes, needs, refusal } = make();
        let mut entry = Entry::new(&site.block, id, Parts::of_class(classes), refusal);
        entry.cast(Role::List { source: text.into() }).needs = needs;
        entry
    });
    Style::made(entry)
}

/// A rule of the package that `block` stands for. With a class, it is that class's first.
pub fn rule<const IS_TAILWIND: bool>(
    block: &'static Block,
    seed: u64,
    parts: [&str; 3],
    needs: &[Instance],
) -> Instance {
    let [class, css, order] = parts;
    let id = Hasher(seed).finish();
    let make = || {
        let mut text = String::with_capacity(class.len() + css.len());
        text.push_str(class);
        let mut parts = Parts::of_class(text);
        parts.write_css(|text| text.push_str(css));
        let mut entry = Entry::new(block, id, parts, None);
        entry.cast(Role::Rule { order: order.into() }).needs = needs.to_vec();
        Instance::Bound(Arc::new(entry))
    };
    if class.is_empty() {
        return registry::intern(id.made(), &|other| other.id() == id, &|_| make());
    }
    let preflight =
        needs.first().filter(|need| need.block().kind == Kind::Preflight).map(Instance::id);
    let is_same = |other: &Instance| other.id() == id && preflight_of(other) == preflight;
    let compiled = Origin::Compiled.find(class.as_bytes()).find(is_same);
    compiled.unwrap_or_else(|| Origin::Made.intern::<IS_TAILWIND>(class, id, preflight, &make))
}

/// The class and the CSS of a style, which is not put to use.
pub fn class_and_css(style: &Style) -> Result<(String, String), Reason> {
    let instance = style.instance();
    match instance.refusal() {
        Some(refusal) => Err(refusal.reason),
        None => Ok((instance.class().into(), whole_css(&instance))),
    }
}

/// The preflight with this CSS.
pub fn preflight(seed: u64, css: &str) -> Instance {
    rule::<false>(&PREFLIGHT, seed, ["", css, ""], &[])
}

/// Gives sheets and pages `preflight` in place of every package's own.
pub fn replace_preflight(preflight: Instance) {
    // `setup` works once.
    let _ = REPLACEMENT.set(preflight);
}
