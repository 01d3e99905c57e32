//! Walks flat CSS: its preludes, declarations and statements, one at a time.

use super::refusal::Reason;
use super::scan::{Mark, Marks};
use super::template::property_of;

/// What a part is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// All before the `{` of a rule.
    Prelude,
    /// `property:value`
    Declaration,
    /// An at-rule without a block.
    Statement,
    /// The `}` of a rule. It has no text.
    End,
    /// All the rest, from the first part that is unbalanced or that the [scan](super::scan) could
    /// read in two ways.
    Unreadable(Reason),
}

/// A piece of CSS between two of `{`, `;` and `}`.
#[derive(Clone, Copy)]
pub struct Part<'a> {
    /// What it is.
    pub role: Role,
    /// Its text, less any white space before it.
    pub text: &'a str,
    /// The offset of that.
    pub at: usize,
    /// How many rules enclose it. A rule doesn't enclose its own prelude and end.
    pub depth: usize,
}

impl<'a> Part<'a> {
    /// The offset after its text.
    pub fn end(&self) -> usize {
        self.at + self.text.len()
    }

    /// What stands before and after the colon, if it is a declaration.
    pub fn declaration(&self) -> Option<(&'a str, &'a str)> {
        if !matches!(self.role, Role::Declaration) {
            return None;
        }
        let property = property_of(self.text);
        Some((property, self.text.get(property.len() + 1..)?))
    }
}

/// The parts of CSS as istf writes it, which has nothing between a property and its colon.
pub struct Parts<'a> {
    css: &'a str,
    marks: Marks<'a>,
    /// Where the next part starts.
    at: usize,
    depth: usize,
    /// Whether a `}` was passed, and is still to be given.
    is_closing: bool,
}

impl<'a> Parts<'a> {
    /// Starts outside any rule.
    pub fn new(css: &'a str) -> Self {
        Self { css, marks: Marks::new(css), at: 0, depth: 0, is_closing: false }
    }

    /// How many rules are open.
    pub fn depth(&self) -> usize {
        self.depth
    }

    /// Passes white space, and finds the `{`, `;` or `}` that ends the part.
    fn ending(&mut self) -> Result<Option<Mark>, Reason> {
        let mut after_name = None;
        while let Some(mark) = self.marks.next()? {
            if mark.at == self.at && mark.byte.is_ascii_whitespace() {
                self.at += 1;
                continue;
            }
            let after_name = *after_name.get_or_insert(mark);
            let is_ending = match mark.byte {
                b'{' => mark.depth == self.depth && !self.is_value(after_name, mark),
                b';' => mark.depth == self.depth,
                _ => mark.depth < self.depth,
            };
            if is_ending {
                return Ok(Some(mark));
            }
        }
        Ok(None)
    }

    /// Whether `block` is in a [declaration]: anywhere in that of a custom property, or at once
    /// after the colon of another.
    ///
    /// [declaration]: https://drafts.csswg.org/css-syntax-3/#consume-declaration
    fn is_value(&self, after_name: Mark, block: Mark) -> bool {
        let is_custom = matches!(self.css.as_bytes().get(self.at..), Some([b'-', b'-', ..]));
        self.depth > 0 && after_name.byte == b':' && (is_custom || after_name.at + 1 == block.at)
    }
}

impl<'a> Iterator for Parts<'a> {
    type Item = Part<'a>;

    fn next(&mut self) -> Option<Part<'a>> {
        let depth = self.depth;
        while !std::mem::take(&mut self.is_closing) {
            let ending = self.ending();
            let (end, byte) = match ending {
                Ok(Some(mark)) => (mark.at, mark.byte),
                _ => (self.css.len(), b';'),
            };
            let at = std::mem::replace(&mut self.at, end + 1);
            // After the last part, `at` is past the end.
            let text = self.css.get(at..end)?;
            self.is_closing = byte == b'}';
            self.depth += usize::from(byte == b'{');
            let role = match (ending, text.as_bytes()) {
                (Err(reason), _) => Role::Unreadable(reason),
                _ if byte == b'{' => Role::Prelude,
                (_, []) => continue,
                (_, [b'@', ..]) => Role::Statement,
                _ => Role::Declaration,
            };
            return Some(Part { role, text, at, depth });
        }
        self.depth -= 1;
        Some(Part { role: Role::End, text: "", at: self.at - 1, depth: self.depth })
    }
}
