//! Counts the messages that a long list leaves out.

use std::ops::AddAssign;

/// How many messages of one severity are left out after the last that is listed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Unlisted {
    /// Their number.
    pub count: usize,
    /// Whether checking stopped early, so that there may be more.
    pub is_lower_bound: bool,
}

impl Unlisted {
    /// A single message.
    pub const ONE: Self = Self { count: 1, is_lower_bound: false };

    /// The line to add to that last message, or nothing.
    pub fn note(self, is_error: bool) -> String {
        if self.count == 0 {
            return String::new();
        }
        let bound = if self.is_lower_bound { "at least " } else { "" };
        let noun = if is_error { "error" } else { "warning" };
        let plural = if self.count == 1 { "" } else { "s" };
        format!(
            "\nnote: the list is cut here, and leaves out {bound}{} more {noun}{plural}",
            self.count
        )
    }
}

impl AddAssign for Unlisted {
    fn add_assign(&mut self, more: Self) {
        self.count += more.count;
        self.is_lower_bound |= more.is_lower_bound;
    }
}
