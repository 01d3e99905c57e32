//! Compile-time CSS. Start with [`css!`].

mod macros;

pub use istf_runtime::*;

/// For generated code. Nothing here is stable.
#[doc(hidden)]
pub mod __private {
    pub use istf_macros::{
        css, css_module, css_vars, extracted_css, extracted_file_name, global_css, include_css,
        include_istf, keyframes,
    };
    pub use istf_runtime::__private::*;
}

/// The examples of the manual are tests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../docs/css-modules.md")]
    mod css_modules {}
    #[doc = include_str!("../docs/istf.md")]
    mod istf {}
    #[doc = include_str!("../README.md")]
    mod readme {}
    #[doc = include_str!("../docs/serialization.md")]
    mod serialization {}
    #[doc = include_str!("../docs/syntax.md")]
    mod syntax {}
}
