//! Reads from the rules of a class what it sets, and under which variants.

use super::longhands::Longhands;
use super::members::{Member, Part};
use super::selector;
use crate::css::parts::{Parts, Role};
use crate::css::scan;
use crate::style::block::Kind;
use crate::style::instance::Instance;
use crate::text::in_bounds;
use std::rc::Rc;

/// How the custom properties start by which an engine's utilities work together.
const CHANNEL: &str = "--tw-";

/// All that one class sets.
pub(super) struct Footprint<'a> {
    pub settings: Vec<Setting<'a>>,
    /// The channels that its values read.
    inputs: Vec<&'a str>,
    pub member: &'a Member,
}

/// One declaration, for one selector.
pub(super) struct Setting<'a> {
    pub context: Rc<Context<'a>>,
    pub property: &'a str,
    /// With its `!important`.
    pub value: &'a str,
    pub longhands: Longhands,
    pub is_important: bool,
}

/// Where a declaration applies.
pub(super) struct Context<'a> {
    /// What has the rule.
    pub rule: &'a Instance,
    /// The preludes of the at-rules round it, the outermost first.
    pub at_rules: Vec<&'a str>,
    /// With [`selector::OWN`] for the class.
    pub selector: String,
    target: u64,
}

impl<'a> Footprint<'a> {
    pub fn of(member: &'a Member) -> Self {
        let mut footprint = Self { settings: Vec::new(), inputs: Vec::new(), member };
        if let Part::Utility(own) | Part::Block(own) | Part::Module(own) = &member.part {
            let has_rules = |rule: &&Instance| {
                rule.block().kind != Kind::Preflight && selector::may_name(rule.css(), own.class())
            };
            for rule in [own].into_iter().chain(own.needs()).filter(has_rules) {
                footprint.read(rule, own.own_class());
            }
        }
        footprint
    }

    /// Notes the declarations of `rule` whose selectors name `class`.
    fn read(&mut self, rule: &'a Instance, class: &str) {
        let mut preludes: Vec<&str> = Vec::new();
        let mut contexts = Vec::new();
        for part in Parts::new(rule.css()) {
            if let Some((property, value)) = part.declaration() {
                self.declare(&contexts, property, value);
                continue;
            }
            match part.role {
                Role::Prelude => preludes.push(part.text.trim_ascii_end()),
                Role::End => _ = preludes.pop(),
                _ => continue,
            }
            contexts.clear();
            let Some(list) = preludes.iter().rfind(|prelude| !prelude.starts_with('@')) else {
                continue;
            };
            selector::each_naming(list, class, &mut |selector, target| {
                let mut at_rules = preludes.clone();
                at_rules.retain(|prelude| prelude.starts_with('@'));
                contexts.push(Rc::new(Context { rule, at_rules, selector, target }));
            });
        }
    }

    fn declare(&mut self, contexts: &[Rc<Context<'a>>], property: &'a str, value: &'a str) {
        let longhands = Longhands::of(property);
        let is_important = value.ends_with("!important");
        for context in contexts.iter().cloned() {
            self.settings.push(Setting { context, property, value, longhands, is_important });
        }
        if !contexts.is_empty() {
            self.inputs.extend(channels(value));
        }
    }

    pub fn is_utility(&self) -> bool {
        matches!(self.member.part, Part::Utility(_))
    }

    /// Whether it is of a later argument than `other`.
    pub fn is_after(&self, other: &Self) -> bool {
        self.member.argument > other.member.argument
    }

    /// The channels that it sets.
    pub fn outputs(&self) -> impl Iterator<Item = &'a str> {
        self.settings.iter().filter(|setting| setting.is_channel()).map(|setting| setting.property)
    }

    pub fn sets(&self, channel: &str) -> bool {
        self.outputs().any(|output| output == channel)
    }

    pub fn reads(&self, channel: &str) -> bool {
        self.inputs.contains(&channel)
    }

    /// Whether either reads a channel that only the other sets, as `shadow` and `ring` do.
    pub fn works_with(&self, other: &Self) -> bool {
        let feeds = |from: &Self, to: &Self| {
            from.outputs().any(|channel| to.reads(channel) && !to.sets(channel))
        };
        feeds(self, other) || feeds(other, self)
    }

    /// The bits of its own `setting` that `later` sets too, under the same variants.
    ///
    /// A utility may have a narrower rule beside its plain one, such as one in `@supports`. Whatever
    /// overrides the plain rule is meant to override that too.
    pub fn overridden(&self, setting: &Setting<'_>, later: &Setting<'_>) -> u32 {
        let shared = setting.longhands.shared(later.longhands);
        let is_beside = |own: &Setting<'_>| {
            own.context.is_within(&later.context) && later.context.is_within(&own.context)
        };
        let is_overridden = shared != 0
            && setting.is_important == later.is_important
            && setting.context.is_within(&later.context)
            && self.settings.iter().any(is_beside);
        if is_overridden { shared } else { 0 }
    }
}

impl Setting<'_> {
    pub fn is_channel(&self) -> bool {
        self.property.starts_with(CHANNEL)
    }
}

impl Context<'_> {
    /// Whether `other` has the same selector, and no condition that this lacks.
    fn is_within(&self, other: &Self) -> bool {
        let holds = |at_rule: &&str| is_layer(at_rule) || self.at_rules.contains(at_rule);
        self.target == other.target && other.at_rules.iter().all(holds)
    }

    pub fn is_layered(&self) -> bool {
        self.at_rules.iter().any(|at_rule| is_layer(at_rule))
    }

    /// Whether its utility beats that of `other` in a sheet that has both.
    pub fn follows(&self, other: &Self) -> bool {
        let place = |context: &Self| {
            (!context.is_layered(), context.rule.utility_order(), context.rule.id())
        };
        place(self) > place(other)
    }
}

pub(super) fn is_layer(at_rule: &str) -> bool {
    at_rule.starts_with("@layer")
}

/// The channels that `value` reads.
pub(super) fn channels(value: &str) -> impl Iterator<Item = &str> {
    let brackets = value.bytes().enumerate().filter(|(_, byte)| *byte == b'(');
    let arguments = brackets.map(|(at, _)| in_bounds(value.get(at + 1..)));
    arguments.filter(|argument| argument.starts_with(CHANNEL)).map(|argument| {
        let length = argument.bytes().take_while(|&byte| scan::is_name_byte(byte)).count();
        in_bounds(argument.get(..length))
    })
}
