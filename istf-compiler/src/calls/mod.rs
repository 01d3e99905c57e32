//! A module for each macro, which is all that knows its arguments. Those that take only CSS need no
//! more than [`macro_source`](crate::read::macro_source).

pub mod css_module;
mod file_argument;
pub mod include_css;
pub mod include_istf;
pub mod tw;
