//! What the macros of a live build and `istf dev` must agree on. Each works it out from the source,
//! so the watcher can follow a program that was built before it started.

mod anchors;
mod interface;
mod likeness;
mod lists;
mod stamp;

pub use anchors::{Anchor, Anchors};
pub use interface::Interface;
pub use likeness::likeness;
pub use lists::part_lists;
pub use stamp::{Stamp, version};
