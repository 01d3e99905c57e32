//! A list of texts as one text: each is its length, a colon and itself.

use std::fmt::{Display, Write};

/// Appends a field.
pub fn push(field: &str, out: &mut String) {
    push_number(field.len(), out);
    out.push_str(field);
}

/// Appends a number, which is read with [`Fields::number`].
pub fn push_number(number: impl Display, out: &mut String) {
    // Writing to a string can't fail.
    let _ = write!(out, "{number}:");
}

/// What is left of a list. Each method gives `None` where the list isn't as expected.
pub struct Fields<'a>(pub &'a str);

impl<'a> Fields<'a> {
    /// Takes a number.
    pub fn number(&mut self) -> Option<u64> {
        let (digits, rest) = self.0.split_once(':')?;
        self.0 = rest;
        digits.parse().ok()
    }

    /// Takes a number that counts or indexes something.
    pub fn index(&mut self) -> Option<usize> {
        self.number()?.try_into().ok()
    }

    /// Takes a field.
    pub fn text(&mut self) -> Option<&'a str> {
        let length = self.index()?;
        let (field, rest) = self.0.split_at_checked(length)?;
        self.0 = rest;
        Some(field)
    }

    /// Takes a count, and then that many of what `read` takes.
    pub fn list<T>(&mut self, mut read: impl FnMut(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        (0..self.index()?).map(|_| read(self)).collect()
    }
}
