//! A project's Tailwind file behind the seam, cut into rules that can be inserted one by one.

mod facade;
mod foundation;
mod overtaken;
mod rules;
mod state;

pub use foundation::{Foundation, Identified};
pub use overtaken::Extracted;
pub use state::{Brought, Project};
