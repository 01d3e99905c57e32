//! Cargo's rules for where a package stands, for the macros, which can't afford to ask Cargo.

mod manifest;
pub mod unpacked;
pub mod values;
pub mod workspace;
