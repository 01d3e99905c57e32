//! What a `package.json` says of a package's CSS.

mod exports;
mod json;

pub(super) use exports::exported;
pub(super) use json::Json;
