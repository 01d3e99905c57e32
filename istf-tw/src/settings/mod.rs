//! The settings of a package's utilities, as plain data.

mod encode;
mod options;

pub(crate) use options::find;
pub use options::{DarkMode, Plugin, Preflight, Section, Settings, Table};
