//! Sources, the edits to them, and the one diagnostic with the places that it can be at.

pub mod diagnostic;
pub mod edit_map;
pub(crate) mod edits;
pub mod flaws;
pub(crate) mod keywords;
pub mod listing;
pub(crate) mod memo;
pub mod place;
pub(crate) mod rewritten;
pub mod site;
pub mod source;
pub mod spelling;
