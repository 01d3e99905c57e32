//! What the compiler knows about one macro call, as the static that it generates.

use super::bindings::Bindings;
use super::constant::Constant;
use super::flags::{Flag, Flags};
use super::gate::StaticText;
use super::instance::Instance;
use super::origin::Origin;
use super::packed::Packed;
use super::prepared::Prepared;
use crate::css::hash::{Hasher, Id};
use crate::css::refusal::Reason;
use crate::css::stringify::Rendered;
use crate::text::joined;
use std::sync::OnceLock;

/// Whether two blocks with one hash are compared in full. A browser goes without that code: only a
/// style's values can be chosen by a stranger, and those are always compared.
pub(crate) const COMPARES_BLOCKS: bool = !cfg!(target_family = "wasm");

/// What sort of style a macro gives.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// Rules with no class of their own.
    Global,
    /// One keyframes rule, whose name stands in for a class.
    Keyframes,
    /// One rule with a generated class, and the rules nested in it.
    Scoped,
    /// A sheet whose classes all end in its hash: one file of a CSS Module, or an ISTF array with
    /// named rules. Or one of those classes, which has no CSS but [needs](Block::needs) its sheet.
    Module,
    /// The rules that stand ahead of all others, on a page that has utilities.
    Preflight,
    /// One rule of a utility. The first has the class.
    Utility,
    /// A list of classes, which has no CSS but needs their rules.
    Classes,
}

/// What happens when a reference is refused at run time. In every mode the reference's
/// declaration or rule is left out, and the rest of the style stands.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// Logs the first refusal of each macro call, to the console or to standard error.
    #[default]
    Warn,
    /// Panics.
    Strict,
    /// Does nothing more.
    Silent,
}

/// How a block's CSS is made. Each case links only the code that it needs.
#[derive(Clone, Copy)]
pub enum Plan {
    /// It has no references, so the compiler has made it.
    Fixed {
        /// The whole class name.
        class: &'static str,
        /// The flat CSS.
        css: StaticText,
    },
    /// It stands for a list of classes whose rules are still text.
    Packed {
        /// The classes.
        class: &'static str,
        /// The text.
        list: &'static PackedList,
        /// Gives the list, with a block for each rule.
        enter: Enter,
    },
    /// It is the first rule of a utility class.
    FirstRule {
        /// Its place among the rules of all utilities.
        order: &'static str,
        /// Its class and its CSS.
        rule: &'static FirstRule,
        /// Lets pages find it by its class.
        enter: Enter,
    },
    /// It is another rule of a utility class.
    LaterRule {
        /// Its place among the rules of all utilities.
        order: &'static str,
        /// The rule.
        css: StaticText,
    },
    /// Its references are values and partials, which fill the holes of these flat rules.
    Template(&'static Prepared),
    /// The general evaluator makes it from these markers.
    General(Packed, Render),
    /// It is a list with no CSS, whose classes this function joins.
    List(fn(&[Instance]) -> Result<String, Reason>),
}

/// The general evaluator.
pub type Render = fn(Packed, &Block, Bindings<'_>) -> Rendered;

/// The first rule of a utility class, in a [`Plan`].
pub struct FirstRule {
    /// The class.
    pub class: &'static str,
    /// The rule.
    pub css: StaticText,
}

/// Readies a block of utilities for use, and gives the block to use. It is a pointer, so that other
/// programs don't link it.
pub type Enter = fn(&'static Block) -> &'static Block;

/// The rules of a list of classes as text, which rustc takes far quicker than a static for each.
pub struct PackedList {
    /// Stands for the list.
    pub block: Block,
    /// What its style points to. It is here since each more constant in a call costs rustc time.
    pub constant: Constant,
    /// The preflight and all that it needs, unless that is extracted.
    pub(crate) preflight: &'static [&'static str],
    /// The first rule of each class, and all else that it needs.
    pub(crate) rules: &'static [&'static str],
    pub(crate) unpacked: OnceLock<&'static Block>,
}

/// One macro call.
pub struct Block {
    /// What sort of style it gives.
    pub kind: Kind,
    /// The readable start of its class.
    pub name: &'static str,
    /// The hash of its package, file and markers, which its references' values extend.
    pub seed: u64,
    /// The package that it is written in.
    pub package: &'static str,
    /// Its file's path in that package.
    pub file: &'static str,
    /// Its line in that file, or 0 if it is the whole file.
    pub line: u32,
    /// For a file of a CSS Module, the length of its longest chain of imports.
    pub import_depth: u16,
    /// The package's mode, which [`setup`](crate::setup) overrides.
    pub mode: Mode,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
    /// How its CSS is made.
    pub plan: Plan,
    /// The sheets that it brings along, each once and after those that it needs in turn.
    pub needs: &'static [Instance],
    /// In a live build, how the watcher finds its call.
    pub origin: Origin,
    /// What has happened to it so far.
    pub flags: Flags,
}

impl Block {
    /// A block for styles that no macro call wrote. Their instances hold their class and CSS.
    pub const fn unwritten(kind: Kind) -> Self {
        Self {
            kind,
            name: "",
            seed: 0,
            package: "",
            file: "ISTF JSON",
            line: 0,
            import_depth: 0,
            mode: Mode::Warn,
            prefix: true,
            plan: Plan::Fixed { class: "", css: StaticText::Plain("") },
            needs: &[],
            origin: Origin::NONE,
            flags: Flags::new(),
        }
    }

    /// A block with no rules, which stands for a macro call in reports.
    pub const fn placeholder(file: &'static str, line: u32, mode: Mode) -> Self {
        Self { file, line, mode, ..Self::unwritten(Kind::Scoped) }
    }

    /// The identity of the block alone, which is its style's if it has no references.
    pub(crate) fn id(&self) -> Id {
        Hasher(self.seed).finish()
    }

    /// The markers of a block with references.
    pub(crate) fn markers(&self) -> Packed {
        match self.plan {
            Plan::Template(prepared) => prepared.markers,
            Plan::General(markers, _) => markers,
            _ => Packed::EMPTY,
        }
    }

    /// Whether the two give the same CSS for the same references.
    #[inline]
    pub(crate) fn same_content(&self, other: &Self) -> bool {
        std::ptr::eq(self, other) || self.is_twin_of(other)
    }

    fn is_twin_of(&self, other: &Self) -> bool {
        (self.seed, self.kind, self.name) == (other.seed, other.kind, other.name)
            && match (self.plan, other.plan) {
                _ if !COMPARES_BLOCKS => true,
                // The extracted sheet has one set of rules for a hash.
                _ if self.flags.has(Flag::Extracted) || other.flags.has(Flag::Extracted) => true,
                (Plan::Fixed { css: ours, .. }, Plan::Fixed { css, .. })
                | (Plan::LaterRule { css: ours, .. }, Plan::LaterRule { css, .. }) => {
                    ours.plain() == css.plain()
                }
                (Plan::FirstRule { rule: ours, .. }, Plan::FirstRule { rule: theirs, .. }) => {
                    ours.css.plain() == theirs.css.plain()
                }
                (Plan::Template(ours), Plan::Template(theirs)) => ours.text == theirs.text,
                (Plan::General(ours, _), Plan::General(markers, _)) => {
                    ours.0.plain() == markers.0.plain()
                }
                (Plan::List(_), Plan::List(_)) => true,
                (Plan::Packed { class: ours, .. }, Plan::Packed { class, .. }) => ours == class,
                _ => false,
            }
    }

    /// The block's file and line, for a message.
    pub(crate) fn place(&self) -> String {
        joined(&[self.file, ":", &self.line.to_string()])
    }
}
