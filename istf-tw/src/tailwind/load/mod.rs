//! Reads a project's stylesheet: its imports, then its directives, then what uses them.

mod braces;
mod cycles;
mod definitions;
mod directives;
pub(super) mod expand;
pub(super) mod files;
mod imports;
mod plugins;
pub(super) mod project;
mod report;
pub(super) mod sources;
