//! `merge!`: joins styles so that the later one wins.
//!
//! All that it knows of a utility it reads from its rules, so it serves any engine and any package.
//! Its slots have a [composition](crate::style::slots::Composition) of their own, so the outcome is
//! cached like any entry, and other programs link none of this.

mod arrange;
mod cover;
mod entry;
mod footprint;
mod generated;
mod longhands;
mod made;
mod members;
mod merger;
mod selector;

pub(crate) use entry::{is_merged, make, set_merged};
pub use merger::Merger;
