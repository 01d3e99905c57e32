//! The runtime of [istf](https://docs.rs/istf): it evaluates ISTF markers, names classes and writes
//! CSS. Programs use it through the `istf` crate.
//!
//! This crate ships to browsers. It reads only flat CSS, and each dependency must earn its bytes.

mod api;
mod compose;
mod css;
mod evaluate;
mod fold;
mod frameworks;
mod hosts;
mod json;
mod limits;
mod live;
mod lock;
mod merge;
mod reference;
mod sheet;
mod sorted;
pub mod ssr;
mod style;
mod text;
mod utilities;

pub use api::{Class, Config, StyleVars, setup};
pub use css::marker::{Marker, RuleType};
#[cfg(feature = "dioxus")]
pub use frameworks::dioxus;
#[cfg(feature = "leptos")]
pub use frameworks::leptos;
#[cfg(feature = "yew")]
pub use frameworks::yew;
pub use reference::keyframes::Keyframes;
#[cfg(all(target_family = "wasm", target_os = "unknown"))]
pub use sheet::DomSheet;
pub use sheet::{MemorySheet, Rank, Sheet};
pub use style::Style;
pub use style::block::Mode;
pub use style::error::Error;

/// Makes a `Lean` of packed markers.
#[cfg(debug_assertions)]
#[doc(hidden)]
#[macro_export]
macro_rules! __lean {
    ($packed:tt) => {
        $packed
    };
}

/// Makes a `Lean` of packed markers.
#[cfg(not(debug_assertions))]
#[doc(hidden)]
#[macro_export]
macro_rules! __lean {
    ($packed:tt) => {
        || $crate::__private::MARKERS_GATE.pass($packed)
    };
}

/// Gives the first of two items if this crate reads a `Sketch`, and otherwise the second.
#[cfg(debug_assertions)]
#[doc(hidden)]
#[macro_export]
macro_rules! __by_profile {
    ($debug:item $release:item) => {
        $debug
    };
}

/// Gives the first of two items if this crate reads a `Sketch`, and otherwise the second.
#[cfg(not(debug_assertions))]
#[doc(hidden)]
#[macro_export]
macro_rules! __by_profile {
    ($debug:item $release:item) => {
        $release
    };
}

/// For generated code and the compiler. Nothing here is stable.
#[doc(hidden)]
pub mod __private {
    pub use crate::__by_profile as by_profile;
    pub use crate::__lean as lean;
    pub use crate::api::vars;
    pub use crate::css::hash::{Hasher, Id};
    pub use crate::css::pretty::pretty;
    pub use crate::css::refusal::{Reason, Refusal};
    pub use crate::css::stringify::Step;
    pub use crate::css::writer::Writer;
    pub use crate::css::{
        at_rule, escape, guard, parts, pieces, prefix, scan, sign, stringify, template,
    };
    pub use crate::evaluate::fixed;
    pub use crate::lock::{Lasting, lock};
    pub use crate::merge::Merger;
    pub use crate::reference::Written;
    pub use crate::reference::binder::Binder;
    pub use crate::reference::keyframes::keyframes;
    pub use crate::sheet::Standing;
    pub use crate::sheet::report::log;
    pub use crate::sorted::SortedMap;
    pub use crate::ssr::extracted::EXTRACTED_RULE;
    #[cfg(feature = "tower")]
    pub use crate::ssr::layer::assets::ServedAsset;
    pub use crate::style::bindings::Bindings;
    pub use crate::style::block::{Block, Kind, Plan};
    pub use crate::style::compact::{Compact, Home};
    pub use crate::style::constant::{Constant, no_pieces};
    pub use crate::style::flags::Flags;
    pub use crate::style::gate::{CSS_GATE, MARKERS_GATE, PIECES_GATE, StaticText, THAW_GATE};
    pub use crate::style::instance::Instance;
    pub use crate::style::of_constant;
    pub use crate::style::origin::{Live, Origin};
    pub use crate::style::packed::{Packed, pack, unpack};
    pub use crate::style::prepared::Prepared;
    pub use crate::style::sketch::Sketch;
    pub use crate::style::slots::Slots;
    pub use crate::style::table::IdHasher;
    pub use crate::{Marker, Mode, RuleType, Style};
    #[cfg(feature = "tower")]
    pub use inventory;

    pub mod evaluate {
        pub use crate::evaluate::*;
    }

    pub mod fold {
        pub use crate::fold::*;
    }

    pub mod json {
        pub use crate::json::*;
    }

    pub mod live {
        pub use crate::live::*;
    }

    pub mod utilities {
        pub use crate::style::block::{FirstRule, PackedList};
        pub use crate::utilities::*;
    }

    pub mod limits {
        pub use crate::limits::*;
    }
}
