//! Static tables. `tools/tables` writes the modules here.

#[rustfmt::skip]
pub mod longhands;
