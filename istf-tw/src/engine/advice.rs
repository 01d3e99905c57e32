//! What an engine tells the compiler for its messages.

/// Finds the one of some names that a text is most likely a slip for.
pub type Closest = for<'n> fn(&str, &[&'n str]) -> Option<&'n str>;

/// What to do about a fault.
#[derive(Debug, PartialEq, Eq)]
pub enum Remedy {
    /// Write another name.
    Meant {
        /// That name.
        name: String,
        /// What else is worth knowing.
        note: Option<String>,
    },
    /// Anything else, in words.
    Advice(String),
}

/// Something that gives CSS, but maybe none that works.
#[derive(Debug, PartialEq, Eq)]
pub enum Doubt {
    /// The declarations of a utility with a value in brackets. An engine has no grammars to check
    /// them with.
    Declarations(Vec<Trusted>),
    /// Text that the engine reads otherwise than its author is likely to.
    Misread {
        /// How it is read.
        message: String,
        /// What to write instead.
        advice: String,
    },
}

/// A declaration that an engine took on trust.
#[derive(Debug, PartialEq, Eq)]
pub struct Trusted {
    /// Its property.
    pub property: String,
    /// Its value.
    pub value: String,
    /// The `property:value` to check, if any. For one of the engine's custom properties, it uses the
    /// value as the engine's rules do.
    pub as_used: Option<String>,
}
