//! The class name of a style that is in use.

use super::insert::{has_nothing_to_do, insert, insert_variant};
use crate::hosts;
use crate::sheet::report;
use crate::style::block::{Block, COMPARES_BLOCKS, Kind, Plan};
use crate::style::constant::Constant;
use crate::style::entry::Entry;
use crate::style::flags::Flag;
use crate::style::instance::Instance;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::mem::ManuallyDrop;
use std::ops::Deref;
use std::sync::Arc;

/// A generated class name, such as `button-1f3k9a0c7d2e`. It dereferences to `str`.
///
/// While a `Class` lives, the registry keeps its rules.
#[derive(Clone)]
pub struct Class(Name);

#[derive(Clone)]
enum Name {
    /// The compiler made it.
    Known(&'static &'static str),
    Made(Arc<Entry>),
}

impl Class {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn known(name: &'static &'static str) -> Self {
        Self(Name::Known(name))
    }

    /// The name, if it lasts. In a browser every name does, since the sheet keeps its style for good.
    #[cfg(feature = "yew")]
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn as_static(&self) -> Option<&'static str> {
        match &self.0 {
            Name::Known(name) => Some(name),
            Name::Made(_) if crate::style::registry::may_serve() => None,
            Name::Made(entry) => Some(entry.lasting_class()),
        }
    }
}

/// Puts a style with no references to use, and returns its class.
#[inline]
pub(crate) fn of_constant(constant: Option<&'static Constant>) -> &'static &'static str {
    let block = match constant {
        Some(Constant::Compact(compact)) => compact.block(),
        #[cfg(debug_assertions)]
        Some(sketch @ Constant::Sketch(_)) => sketch.block(),
        Some(Constant::Whole(whole)) => whole.block,
        Some(Constant::Folded(_)) | None => return &"",
    };
    match &block.plan {
        Plan::Fixed { class, .. } if !hosts::SHOWS_EACH_USE && block.flags.has(Flag::InUse) => {
            class
        }
        _ => first_use(block),
    }
}

#[cfg_attr(not(target_family = "wasm"), cold)]
fn first_use(block: &'static Block) -> &'static &'static str {
    // The instance stays for good, so a program with no entries is spared the code that drops one.
    let instance = ManuallyDrop::new(Instance::of_fixed(block));
    if block.kind != Kind::Global {
        insert(&instance);
    }
    match (&*instance, &block.plan) {
        (Instance::Bound(renamed), _) if COMPARES_BLOCKS => renamed.lasting_class(),
        (_, Plan::Fixed { class, .. } | Plan::Packed { class, .. }) => class,
        _ => &"",
    }
}

/// Keeps a branch out of the way of a static style's class, whose time is little but jumps.
#[cfg_attr(not(target_family = "wasm"), cold)]
#[inline(always)]
pub(super) fn out_of_line() {}

/// Puts a style with references to use.
pub(crate) fn of_entry(entry: &Arc<Entry>) -> Class {
    if has_nothing_to_do(entry) {
        return Class(Name::Made(Arc::clone(entry)));
    }
    let entry = entry.evaluated();
    let instance = Instance::Bound(Arc::clone(&entry));
    report::refusal(&instance);
    if entry.block.kind != Kind::Global {
        insert_variant(&instance);
    }
    Class(Name::Made(entry))
}

impl Deref for Class {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        match &self.0 {
            Name::Known(name) => name,
            Name::Made(entry) => {
                out_of_line();
                entry.last_used.renew();
                entry.class()
            }
        }
    }
}

impl AsRef<str> for Class {
    fn as_ref(&self) -> &str {
        self
    }
}

impl fmt::Display for Class {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.pad(self)
    }
}

impl fmt::Debug for Class {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Debug::fmt(&**self, formatter)
    }
}

impl PartialEq for Class {
    fn eq(&self, other: &Self) -> bool {
        **self == **other
    }
}

impl Eq for Class {}

impl Hash for Class {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (**self).hash(state);
    }
}

impl From<Class> for String {
    fn from(class: Class) -> Self {
        Self::from(&*class)
    }
}
