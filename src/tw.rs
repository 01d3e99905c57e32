//! Plugins for the utilities that [`tw!`](crate::tw!) compiles at run time. This module needs the
//! `tw-runtime` feature.

pub use istf_tw::runtime::{Context, Directive, Setup};

/// Adds a [`Setup`]'s plugins and preflight, for all threads.
///
/// It works once, and only before the first string is compiled at run time. Any other call is logged
/// and has no effect. It is a macro so that the preflight gets this package's `istf.toml`.
///
/// ```
/// use istf::{css, tw};
///
/// tw::setup!(tw::Setup::new().plugin("caret", |parameters, context| {
///     let color = context.theme("colors", &parameters.join("-"))?;
///     Some(css! { caret-color: $color; })
/// }));
///
/// let classes = String::from("focus:caret-red-500");
/// assert_eq!(tw!(classes).to_css(), r".focus\:caret-red-500:focus{caret-color:#ef4444}");
/// ```
#[doc(inline)]
pub use crate::__tw_setup as setup;

#[doc(hidden)]
#[macro_export]
macro_rules! __tw_setup {
    ($setup:expr $(,)?) => {
        $crate::__private::tw_setup!($crate { $setup })
    };
}
