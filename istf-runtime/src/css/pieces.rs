//! The one text that a program holds of a block: flat CSS, cut into pieces by control characters.
//!
//! The character after a piece says what it is. A piece may have [holes](super::template).
//!
//! The text of a scoped block is the inside of its rule: it starts within a run of the class's
//! declarations, and ends within one. Either may be empty. So as a partial it goes into another
//! block's run as it is, with that run's selector for the parent.

use crate::text::part;

/// The start of a rule or a prelude, which goes on with the selector of the parent.
pub const PARENT: u8 = 0x10;
/// Whole rules and statements, or the rest of them.
pub const RULES: u8 = 0x11;
/// The same, and after them a run of the parent's declarations opens.
pub const RUN: u8 = 0x12;
/// A prelude, whose rule is left out if it stays empty.
pub const OPEN: u8 = 0x13;
/// A prelude, whose rule means something even when empty.
pub const OPEN_KEPT: u8 = 0x14;
/// The digits of a slot with partials.
pub const PARTIAL: u8 = 0x15;
/// One declaration with references, or any number without. The last piece is of this sort.
pub const DECLARATIONS: u8 = 0x16;
/// The same, and then the innermost rule closes.
pub const CLOSE: u8 = 0x17;
/// A character for a [prefixed form](super::prefix::form_of), and a declaration that its author wrote so.
pub const PREFIXED: u8 = 0x18;
/// The same for a generated copy, which is left out if the run has that form already.
pub const COPY: u8 = 0x19;

/// Whether `byte` ends a piece. CSS that has such a byte can't be held in this form.
#[inline]
pub const fn is_end(byte: u8) -> bool {
    matches!(byte, PARENT..=COPY)
}

/// One piece of a text.
pub(crate) struct Piece<'a> {
    pub text: &'a str,
    /// The character after it.
    pub end: u8,
    /// For a prefixed declaration, the number of its form, in the lowest six bits.
    pub form: u8,
}

/// The rest of a text.
pub(crate) struct Pieces<'a>(Option<&'a str>);

impl<'a> Pieces<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(Some(text))
    }

    pub fn next(&mut self) -> Option<Piece<'a>> {
        let rest = self.0?;
        let length = rest.bytes().position(is_end).unwrap_or(rest.len());
        let end = rest.as_bytes().get(length).copied().unwrap_or(DECLARATIONS);
        self.0 = part(rest, length + 1..rest.len());
        let text = part(rest, usize::from(end >= PREFIXED)..length)?;
        Some(Piece { text, end, form: rest.bytes().next().unwrap_or(0) })
    }
}

/// The CSS of a scoped block with no references.
pub fn fixed_css(text: &str, class: &str) -> String {
    let mut css = String::new();
    let mut push = |parts: &[&str]| parts.iter().for_each(|part| css.push_str(part));
    let mut in_run = false;
    let mut pieces = Pieces::new(text);
    while let Some(Piece { text, end, .. }) = pieces.next() {
        let is_declaration = end >= DECLARATIONS && !text.is_empty();
        if is_declaration && in_run {
            push(&[";"]);
        } else if is_declaration {
            push(&[".", class, "{"]);
            in_run = true;
        }
        push(&[text]);
        if end == PARENT {
            push(&[".", class]);
        } else if in_run && (end == CLOSE || pieces.0.is_none()) {
            push(&["}"]);
            in_run = false;
        }
    }
    css
}
