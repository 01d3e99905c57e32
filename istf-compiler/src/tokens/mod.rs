//! CSS text as component values: all at once, or a sheet one rule at a time.

pub mod component;
mod reader;
mod runs;

pub use runs::{Boundary, Run, Runs, tokenize};
