//! Writes a project's CSS: as one sheet, or as parts that are inserted one at a time.

pub(super) mod needs;
pub(super) mod parts;
mod settle;
pub(super) mod shared;
pub(super) mod sheet;
