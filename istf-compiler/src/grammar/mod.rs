//! What CSS has, as tables, and the matching of values against them. Checking and lowering share it.

pub mod generated;
pub mod item;
pub mod matcher;
pub mod math;
pub mod name;
pub mod node;
pub mod positions;
pub mod quantity;
pub mod vocabulary;
