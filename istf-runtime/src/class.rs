//! The class name of a style that is in use.

use crate::block::Kind;
use crate::instance::Instance;
use crate::{report, sheet};
use std::fmt;
use std::hash::{Hash, Hasher};
use std::ops::Deref;

/// A generated class name, such as `button-1f3k9a0c7d2e`. It dereferences to `str`.
///
/// While a `Class` lives, the registry keeps its rules.
#[derive(Clone)]
pub struct Class(Instance);

impl Class {
    #[inline]
    pub(crate) const fn new(instance: Instance) -> Self {
        Self(instance)
    }

    pub(crate) fn put_to_use(instance: Instance) -> Self {
        report::refusal(&instance);
        if instance.block().kind != Kind::Global {
            sheet::insert(&instance);
        }
        Self(instance)
    }

    /// The name, if the compiler made it.
    #[cfg(feature = "yew")]
    pub(crate) fn as_static(&self) -> Option<&'static str> {
        match self.0 {
            Instance::Fixed(block) => match block.plan {
                crate::block::Plan::Fixed { class, .. } => Some(class),
                _ => None,
            },
            Instance::Bound(_) => None,
        }
    }
}

impl Deref for Class {
    type Target = str;

    #[inline]
    fn deref(&self) -> &str {
        if let Instance::Bound(entry) = &self.0 {
            entry.last_used.renew();
        }
        self.0.class()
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
