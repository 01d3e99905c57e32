//! The limits past which input is refused.

/// The size of one input file, in bytes.
pub const FILE: usize = 32 << 20;
/// The nesting of rules, of functions and of partials.
pub const DEPTH: usize = 128;
/// The flat CSS of one style, in bytes.
pub const OUTPUT: usize = 64 << 20;
/// One interpolated value, in bytes.
pub const VALUE: usize = 4 << 20;
/// The different classes among the arguments of one `merge!`.
pub const MERGED: usize = 1000;
