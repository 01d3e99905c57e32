//! Tailwind CSS 4.3. It reads no file: the caller gives it a stylesheet and a way to its imports.
//!
//! Each folder imports only from those to its left:
//! `text ← tables ← css ← theme ← name ← variants ← utilities ← design ← load ← output ← api`.

mod api;
mod css;
mod design;
mod load;
mod name;
mod output;
mod tables;
mod text;
mod theme;
mod utilities;
mod variants;

pub use api::{Tailwind, Variable};
pub use css::mistake::{Mistake, Place};
pub use load::files::{Failure, File, Files};
pub use load::sources::{Pattern, Root, Sources};
pub use name::groups::{Name, names};
pub use name::refusal::Refusal;
pub use output::parts::{Applied, Base, Utility};
pub use output::shared::{Shared, SharedKind};
