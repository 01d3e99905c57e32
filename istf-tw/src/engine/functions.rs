//! How an engine asks the program's own plugins.

use super::fault::Fault;

/// The plugins that are Rust functions.
pub(crate) trait Functions {
    /// Whether there are any.
    fn is_any(&self) -> bool;

    /// What the function of this name gives, if there is one and it takes the parameters.
    fn call(&self, name: &str, parameters: &str, is_negated: bool)
    -> Option<Result<Answer, Fault>>;
}

/// What a function gives.
#[cfg_attr(not(feature = "runtime"), expect(dead_code))]
pub(crate) enum Answer {
    /// A flat sheet, with `&` for the class.
    Css(String),
    /// Other utilities, which get the variants that the function was used with.
    Utilities(String),
    /// A class with no CSS.
    Marker(String),
}
