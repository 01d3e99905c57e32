//! twind's data. `tools/tables` writes the modules here.

#[rustfmt::skip]
mod preflight;
#[rustfmt::skip]
mod theme;

pub(super) use preflight::PREFLIGHT;
pub(super) use theme::THEME;
