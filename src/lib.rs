//! Compile-time CSS. Start with [`css!`].

mod assets;
#[cfg(debug_assertions)]
mod live;
mod macros;
#[cfg(feature = "tw-runtime")]
pub mod tw;

pub use istf_runtime::*;

/// For generated code. Nothing here is stable.
#[doc(hidden)]
pub mod __private {
    pub use crate::__inline_directive as inline_directive;
    pub use crate::__offer_asset as offer_asset;
    #[cfg(debug_assertions)]
    pub use crate::live::*;
    #[cfg(not(debug_assertions))]
    pub use istf_macros::{
        css, css_module, css_vars, global_css, include_css, include_istf, keyframes, merge, tw,
    };
    pub use istf_macros::{dx_assets, extracted_css, extracted_file_name, tw_setup};
    pub use istf_runtime::__private::*;
    #[cfg(feature = "tw-runtime")]
    pub use istf_tw::runtime as tw_runtime;

    /// The engine with a package's settings.
    #[cfg(feature = "tw-runtime")]
    pub const fn tw_engine(settings: &'static str) -> Option<(utilities::Compile, &'static str)> {
        Some((tw_runtime::compile, settings))
    }

    /// The same for a package with a Tailwind file.
    #[cfg(feature = "tw-runtime")]
    pub const fn tailwind_engine(file: &'static str) -> Option<(utilities::Compile, &'static str)> {
        Some((tw_runtime::compile_tailwind, file))
    }

    #[cfg(not(feature = "tw-runtime"))]
    pub use self::tw_engine as tailwind_engine;

    /// No engine, so that neither its tables nor the settings are linked.
    #[cfg(not(feature = "tw-runtime"))]
    pub const fn tw_engine(_: &'static str) -> Option<(utilities::Compile, &'static str)> {
        None
    }
}

/// The examples of the manual are tests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../docs/css-modules.md")]
    mod css_modules {}
    #[doc = include_str!("../docs/formatting.md")]
    mod formatting {}
    #[doc = include_str!("../docs/from-stylist.md")]
    mod from_stylist {}
    #[doc = include_str!("../docs/istf.md")]
    mod istf {}
    #[doc = include_str!("../docs/merging.md")]
    mod merging {}
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/serialization.md")]
    mod serialization {}
    #[doc = include_str!("../docs/syntax.md")]
    mod syntax {}
    #[doc = include_str!("../docs/utilities.md")]
    mod utilities {}
}
