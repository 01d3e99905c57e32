//! What CSS has. `tools/tables` writes the modules here.

#[rustfmt::skip]
pub(crate) mod pseudos;
