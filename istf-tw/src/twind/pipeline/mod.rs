//! Takes text through the phases, within the limits.

pub(super) mod apply;
pub(super) mod class;
pub(super) mod decorate;
pub(super) mod preflight;
mod read;
pub(super) mod run;
pub(super) mod state;
pub(super) mod translate;
