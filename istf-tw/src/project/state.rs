//! A loaded Tailwind file, and what has been made of it so far.

use super::foundation::Foundation;
use super::rules::{Section, of_shared, of_utility};
use crate::engine::{Class, Fault, Rule};
use crate::sort::Sort;
use crate::tailwind::{Refusal, SharedKind, Tailwind};
use istf_runtime::__private::{SortedMap, lock};
use std::ops::Range;
use std::sync::{Mutex, OnceLock};

/// An editor's process meets ever new names.
const MOST_REMEMBERED: usize = 1 << 14;

/// The engine of a package with a Tailwind file.
pub struct Project {
    tailwind: Tailwind,
    foundation: OnceLock<Foundation>,
    /// The rules of each class so far. Macros run unoptimized, and most names are written many times.
    remembered: Option<Mutex<SortedMap<String, Vec<Rule>>>>,
}

/// What CSS that is written outside the file needs of it.
#[derive(Clone, Debug, Default)]
pub struct Brought {
    /// Theme variables, keyframes and registrations.
    pub rules: Vec<Rule>,
    /// Whether it reads a custom property of the file's own rules.
    pub needs_foundation: bool,
}

impl Brought {
    /// Whether it is nothing.
    pub fn is_empty(&self) -> bool {
        self.rules.is_empty() && !self.needs_foundation
    }
}

impl Project {
    /// One that remembers its classes.
    pub fn new(tailwind: Tailwind) -> Self {
        Self { remembered: Some(Mutex::default()), ..Self::forgetful(tailwind) }
    }

    /// One for a running program, whose registry does that.
    pub(crate) fn forgetful(tailwind: Tailwind) -> Self {
        Self { tailwind, foundation: OnceLock::new(), remembered: None }
    }

    /// Drops the classes that it remembers.
    pub fn forget(&self) {
        self.remembered.iter().for_each(|all| *lock(all) = SortedMap::new());
    }

    /// The file.
    pub fn tailwind(&self) -> &Tailwind {
        &self.tailwind
    }

    /// What comes along with the first utility.
    pub fn foundation(&self) -> &Foundation {
        self.foundation.get_or_init(|| Foundation::new(&self.tailwind))
    }

    /// The utility of this name, if there is one.
    pub fn utility(&self, name: &str) -> Option<Class> {
        let rules = self.rules(name).ok()?;
        Some(Class { name: name.into(), rules })
    }

    /// The rules of a class, or the part of its name that is at fault. A marker or a class of the file has
    /// one empty rule, by which it brings the file along.
    pub(super) fn class(&self, name: &str) -> Result<Vec<Rule>, (Range<usize>, Fault)> {
        let known = self.remembered.as_ref().and_then(|all| lock(all).get(name).cloned());
        if let Some(rules) = known {
            return Ok(rules);
        }
        let rules = self.rules(name).or_else(|fault| {
            let place: String = name.bytes().map(|byte| format!("{byte:02x}")).collect();
            let is_plain = fault.1.is_unknown_name() && self.tailwind.is_plain_class(name);
            if is_plain {
                Ok(vec![Section::Utilities.rule(&place, String::new())])
            } else {
                Err(fault)
            }
        })?;
        if let Some(mut all) = self.remembered.as_ref().map(lock) {
            if all.entries().len() == MOST_REMEMBERED {
                *all = SortedMap::new();
            }
            all.insert(name.into(), rules.clone());
        }
        Ok(rules)
    }

    fn rules(&self, name: &str) -> Result<Vec<Rule>, (Range<usize>, Fault)> {
        if name.bytes().any(|byte| byte.is_ascii_control()) {
            return Err((0..name.len(), Fault::NotInClass));
        }
        let utility = self.tailwind.utility(name).map_err(|refusal| fault(name, refusal))?;
        Ok(of_utility(utility))
    }

    /// What `css` needs, where `applied` are the utilities that were applied in it.
    pub fn brought(&self, css: &str, applied: &str) -> Brought {
        let mut shared = self.tailwind.shared_for(css);
        for name in crate::tailwind::names(applied).0 {
            let own = self.tailwind.utility(&name.name).into_iter().flat_map(|own| own.shared);
            shared.extend(
                own.filter(|own| matches!(own.kind, SharedKind::Property | SharedKind::Fallback)),
            );
        }
        let mut rules: Vec<Rule> = shared.into_iter().map(of_shared).collect();
        rules.order_by(&|left, right| left.order.cmp(&right.order));
        rules.dedup();
        let reads_own = |css: &str| self.foundation().is_read_by(css);
        let needs_foundation = reads_own(css) || rules.iter().any(|rule| reads_own(&rule.css));
        Brought { rules, needs_foundation }
    }
}

/// The part of `name` that is refused, and why.
pub(super) fn fault(name: &str, refusal: Refusal) -> (Range<usize>, Fault) {
    match refusal {
        Refusal::UnknownVariant(part) => {
            let part = part.start..part.end + usize::from(name[part.end..].starts_with(':'));
            (part.clone(), Fault::UnknownVariant(name[part].into()))
        }
        Refusal::UnknownUtility(part) => (part.clone(), Fault::UnknownUtility(name[part].into())),
        Refusal::Refused(reason) => (0..name.len(), reason.into()),
        _ => (0..name.len(), Fault::UnknownUtility(name.into())),
    }
}
