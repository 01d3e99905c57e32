//! twind's data, and the pseudo-classes of CSS. `tools/tables` writes the modules here.

#[rustfmt::skip]
mod preflight;
#[rustfmt::skip]
pub(crate) mod pseudos;
#[rustfmt::skip]
mod theme;

pub(super) use preflight::PREFLIGHT;
pub(super) use theme::THEME;
