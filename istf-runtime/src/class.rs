//! The class name of a style that is in use.

use crate::block::{Block, Kind, Plan};
use crate::entry::Entry;
use crate::instance::Instance;
use crate::{report, sheet};
use std::fmt;
use std::hash::{Hash, Hasher};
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
    #[inline(always)]
    pub(crate) const fn known(name: &'static &'static str) -> Self {
        Self(Name::Known(name))
    }

    #[inline]
    pub(crate) const fn made(entry: Arc<Entry>) -> Self {
        Self(Name::Made(entry))
    }

    pub(crate) fn put_to_use(instance: Instance) -> Self {
        report::refusal(&instance);
        if instance.block().kind != Kind::Global {
            sheet::insert(&instance);
        }
        Self(match instance {
            Instance::Fixed(Block { plan: Plan::Fixed { class, .. }, .. }) => Name::Known(class),
            Instance::Fixed(_) => Name::Known(&""),
            Instance::Bound(entry) => Name::Made(entry),
        })
    }

    /// The name, if the compiler made it.
    #[cfg(feature = "yew")]
    #[inline]
    pub(crate) fn as_static(&self) -> Option<&'static str> {
        match self.0 {
            Name::Known(name) => Some(name),
            Name::Made(_) => None,
        }
    }
}

impl Deref for Class {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        match &self.0 {
            Name::Known(name) => name,
            Name::Made(entry) => {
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
