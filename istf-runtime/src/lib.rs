//! The runtime of [istf](https://docs.rs/istf): it evaluates ISTF markers, names classes and writes
//! CSS. Programs use it through the `istf` crate.
//!
//! This crate ships to browsers. It has no CSS parser, and each dependency must earn its bytes.

mod bind;
mod block;
mod class;
mod config;
mod css;
mod deferred;
mod entry;
mod error;
mod frameworks;
mod gate;
mod hash;
mod instance;
mod json;
mod keyframes;
mod limits;
mod marker;
mod named;
mod packed;
mod reference;
mod registry;
mod report;
mod sheet;
mod slots;
pub mod ssr;
mod style;
mod table;
mod text;
mod utilities;
mod vars;

pub use class::Class;
pub use config::{Config, Mode, setup};
pub use error::Error;
#[cfg(feature = "dioxus")]
pub use frameworks::dioxus;
#[cfg(feature = "leptos")]
pub use frameworks::leptos;
#[cfg(feature = "yew")]
pub use frameworks::yew;
pub use keyframes::Keyframes;
pub use marker::{Marker, RuleType};
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub use sheet::DomSheet;
pub use sheet::{MemorySheet, Rank, Sheet};
pub use style::Style;
pub use vars::StyleVars;

/// For generated code and the compiler. Nothing here is stable.
#[doc(hidden)]
pub mod __private {
    pub use crate::bind::Binder;
    pub use crate::block::{Block, Flags, Kind, Plan};
    pub use crate::css::prepared::{HASH_SLOT, Prepared};
    pub use crate::css::stringify::Step;
    pub use crate::css::{
        at_rule, escape, evaluate, guard, prefix, scan, sign, stringify, template,
    };
    pub use crate::error::{Reason, Refusal};
    pub use crate::gate::{CSS_GATE, MARKERS_GATE, Text};
    pub use crate::hash::{Hasher, Id};
    pub use crate::instance::Instance;
    pub use crate::keyframes::keyframes;
    pub use crate::packed::{Packed, pack};
    pub use crate::reference::Written;
    pub use crate::report::log;
    pub use crate::sheet::Standing;
    pub use crate::slots::Slots;
    pub use crate::ssr::extracted::EXTRACTED_RULE;
    pub use crate::style::{extracted, fixed};
    pub use crate::vars::vars;
    pub use crate::{Marker, Mode, RuleType, Style};

    pub mod json {
        pub use crate::json::*;
    }

    pub mod utilities {
        pub use crate::utilities::*;
    }

    pub mod limits {
        pub use crate::limits::*;
    }
}

/// Locks `mutex`, poisoned or not: every update under a lock leaves its data whole.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    // Where there is one thread, `lock` would link a message for a wait that can't end.
    if cfg!(all(target_family = "wasm", not(target_feature = "atomics"))) {
        return match mutex.try_lock() {
            Ok(guard) => guard,
            Err(std::sync::TryLockError::Poisoned(poisoned)) => poisoned.into_inner(),
            Err(std::sync::TryLockError::WouldBlock) => std::process::abort(),
        };
    }
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}
