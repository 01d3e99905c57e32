//! Takes the arguments of `merge!` apart into classes.

use crate::css::hash::Hasher;
use crate::style::Style;
use crate::style::block::Kind;
use crate::style::instance::Instance;
use crate::style::role::Role;
use crate::style::slots::Composition;
use crate::style::table::IdSet;

/// One class, or one thing that comes along with the classes.
pub(super) struct Member {
    pub part: Part,
    /// Greater for a later argument.
    pub argument: usize,
}

pub(super) enum Part {
    /// The first rule of a utility.
    Utility(Instance),
    /// A `css!` style.
    Block(Instance),
    /// A class of a CSS Module. It isn't joined, since the module's other rules name it.
    Module(Instance),
    /// A class with no rules, such as `group`.
    Marker(String),
    /// What is passed on unread, such as a global style.
    Other(Instance),
}

impl Member {
    pub fn class(&self) -> &str {
        match &self.part {
            Part::Marker(class) => class,
            _ => self.instance().map_or("", Instance::class),
        }
    }

    pub fn instance(&self) -> Option<&Instance> {
        match &self.part {
            Part::Marker(_) => None,
            Part::Utility(own) | Part::Block(own) | Part::Module(own) | Part::Other(own) => {
                Some(own)
            }
        }
    }

    pub fn block(&self) -> Option<&Instance> {
        self.instance().filter(|_| matches!(self.part, Part::Block(_)))
    }
}

/// The members of `arguments` in order, each at its last place. A style whose slots have the
/// composition `merging` gives its own arguments, so it doesn't matter how calls are nested.
pub(super) fn of(arguments: &[Style], merging: &'static Composition) -> Vec<Member> {
    let mut walk =
        Walk { merging, members: Vec::new(), seen: IdSet::default(), argument: usize::MAX };
    walk.arguments(arguments);
    walk.members.reverse();
    walk.members
}

/// Goes from the last class to the first.
struct Walk {
    merging: &'static Composition,
    members: Vec<Member>,
    /// A style is opened once, or styles that each hold the last one twice would take for ever.
    seen: IdSet,
    argument: usize,
}

impl Walk {
    fn arguments(&mut self, arguments: &[Style]) {
        for style in arguments.iter().rev() {
            self.style(style);
            self.argument -= 1;
        }
    }

    fn style(&mut self, style: &Style) {
        let instance = style.instance();
        if !self.seen.insert(instance.id()) {
            return;
        }
        match (style.block().kind, instance.entry().map(|entry| entry.role())) {
            (Kind::Classes, Some(Role::Composed(composed))) => match composed.slots.composition {
                Some(composition) if std::ptr::eq(composition, self.merging) => {
                    self.arguments(&composed.slots.styles);
                }
                _ => composed.slots.styles.iter().rev().for_each(|style| self.style(style)),
            },
            (Kind::Classes, _) => self.list(&instance),
            (Kind::Scoped, _) => self.push(Part::Block(instance)),
            (Kind::Module, _) if !instance.class().is_empty() => self.push(Part::Module(instance)),
            _ => self.push(Part::Other(instance)),
        }
    }

    /// A list needs the first rules in the order of its classes, of which some have none.
    fn list(&mut self, list: &Instance) {
        let is_first_rule =
            |need: &&Instance| need.block().kind == Kind::Utility && !need.class().is_empty();
        let mut rules = list.needs().iter().rev().filter(is_first_rule).peekable();
        for class in list.class().split_ascii_whitespace().rev() {
            match rules.next_if(|rule| rule.class() == class) {
                Some(rule) if self.seen.insert(rule.id()) => self.push(Part::Utility(rule.clone())),
                Some(_) => {}
                None => self.marker(class),
            }
        }
        debug_assert!(rules.next().is_none(), "each first rule has its class in the list");
        for need in list.needs().iter().filter(|need| !is_first_rule(need)) {
            if self.seen.insert(need.id()) {
                self.push(Part::Other(need.clone()));
            }
        }
    }

    fn marker(&mut self, class: &str) {
        let mut hasher = Hasher::default();
        hasher.text(class);
        if self.seen.insert(hasher.finish()) {
            self.push(Part::Marker(class.into()));
        }
    }

    fn push(&mut self, part: Part) {
        self.members.push(Member { part, argument: self.argument });
    }
}
