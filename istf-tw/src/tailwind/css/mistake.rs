//! What is wrong with a stylesheet, and where.

use std::ops::Range;

/// Some text of a file.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Place {
    /// The file's number among those that were loaded.
    pub file: usize,
    /// Bytes of its text.
    pub range: Range<usize>,
}

/// Something wrong in a stylesheet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Mistake {
    /// Where it is.
    pub place: Place,
    /// What it is.
    pub message: String,
    /// What to do about it.
    pub remedy: String,
}

/// A mistake whose place is not yet known.
pub struct Problem {
    pub message: String,
    pub remedy: String,
    /// The text at fault, to look for within the place. It may be empty.
    pub subject: String,
}

impl Problem {
    pub fn new(message: &str, remedy: &str) -> Self {
        Self { message: message.into(), remedy: remedy.into(), subject: String::new() }
    }

    /// The problem with `subject` in place of each `{}` of its message and remedy.
    pub fn about(subject: &str, message: &str, remedy: &str) -> Self {
        let mut shown: String = subject.chars().take(80).collect();
        if shown.len() < subject.len() {
            shown.push('…');
        }
        let message = message.replace("{}", &shown);
        Self { message, remedy: remedy.replace("{}", &shown), subject: subject.into() }
    }

    pub fn at(self, place: Place) -> Mistake {
        Mistake { place, message: self.message, remedy: self.remedy }
    }
}
