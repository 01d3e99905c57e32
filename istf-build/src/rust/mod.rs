//! Finds the definitions in Rust source, beside the calls and modules that the compiler's scan finds.

mod definitions;
mod locals;
mod tokens;

pub use definitions::{Definition, Definitions, FILE_SCOPE, Initialized, Owner};
use istf_compiler::rust::lexer;
pub use istf_compiler::rust::lexer::{Kind, token_at};
pub use istf_compiler::rust::{Call, Condition, Contents, Link, Macro, scan};
