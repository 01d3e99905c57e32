//! What a piece of CSS or a utility comes to, by the compiler and the engines.

pub mod block;
pub mod color;
pub mod inline;
pub mod token;
pub mod utility;
