//! Writes values into one string, which hashes and compares quickly.
//!
//! Each value is its text and then a trailer: a number that can be read backwards, six bits to a
//! character.

#[cfg(not(target_family = "wasm"))]
use super::common_types::{Common, push_integer};
use super::slots::{Slot, Slots};
use crate::css::refusal::Reason;
use crate::limits;
use crate::text::take_back;
use std::fmt::{self, Display, Write};
use std::ops::Range;

/// The numbers in trailers. That of a slot with text is `TEXT` and its length.
const ABSENT: usize = 0;
const TOO_LONG: usize = 1;
const FAILED: usize = 2;
const TEXT: usize = 3;

/// Set in the first character of a trailer.
const FIRST: u8 = 0x40;

impl Slots {
    /// Adds a slot with the text of `value`.
    #[inline]
    pub fn push_text(&mut self, value: &(impl Display + ?Sized)) {
        #[cfg(not(target_family = "wasm"))]
        match Common::of(value) {
            Some(Common::Text(text)) => return self.push_str(text),
            Some(Common::Integer(number)) => return self.push_integer(number),
            None => {}
        }
        self.push_formatted(format_args!("{value}"));
    }

    #[cfg(not(target_family = "wasm"))]
    fn push_str(&mut self, text: &str) {
        let start = self.text.len();
        if text.len() > limits::VALUE {
            return self.end_slot(TOO_LONG, start);
        }
        self.text.push_str(text);
        self.end_text(start);
    }

    #[cfg(not(target_family = "wasm"))]
    fn push_integer(&mut self, number: i64) {
        let start = self.text.len();
        push_integer(number, &mut self.text);
        self.end_text(start);
    }

    fn push_formatted(&mut self, value: fmt::Arguments<'_>) {
        let start = self.text.len();
        let mut writer = Limited { text: &mut self.text, room: Some(limits::VALUE) };
        match (fmt::write(&mut writer, value), writer.room) {
            (_, None) => self.end_slot(TOO_LONG, start),
            (Err(_), _) => self.end_slot(FAILED, start),
            (Ok(()), _) => self.end_text(start),
        }
    }

    /// Adds a slot for `None`.
    pub fn push_absent(&mut self) {
        self.end_slot(ABSENT, self.text.len());
    }

    /// Adds a slot for a value that [`push_text`](Self::push_text) has refused.
    pub(super) fn push_refused(&mut self, reason: Reason) {
        debug_assert!(matches!(reason, Reason::VALUE_TOO_LONG | Reason::DISPLAY_FAILED));
        let number = if reason == Reason::VALUE_TOO_LONG { TOO_LONG } else { FAILED };
        self.end_slot(number, self.text.len());
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn end_text(&mut self, start: usize) {
        self.end_slot(TEXT + self.text.len() - start, start);
    }

    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn end_slot(&mut self, number: usize, start: usize) {
        if number < TEXT {
            take_back(&mut self.text, start);
        }
        self.slots.push(slot(number, start..self.text.len()));
        push_trailer(number, &mut self.text);
    }

    /// All the values as one text. None may be a style or a closure.
    #[inline]
    pub(super) fn packed(&self) -> &str {
        debug_assert!(self.composition.is_none() && self.styles.is_empty());
        &self.text
    }

    /// The slots of which `packed` is the [text](Self::packed).
    pub(super) fn unpack(packed: &str) -> Self {
        let mut slots = Vec::new();
        let mut end = packed.len();
        let mut number = 0;
        while let Some(&byte) = packed.as_bytes().get(end.wrapping_sub(1)) {
            end -= 1;
            number = number << 6 | usize::from(byte & 0x3f);
            if byte & FIRST != 0 {
                let start = end - number.saturating_sub(TEXT);
                slots.push(slot(std::mem::take(&mut number), start..end));
                end = start;
            }
        }
        // `reverse` would link a panic.
        let mut rest = &mut slots[..];
        while let [first, between @ .., last] = rest {
            std::mem::swap(first, last);
            rest = between;
        }
        Self { slots, text: packed.into(), ..Self::default() }
    }
}

#[inline]
fn push_trailer(mut number: usize, text: &mut String) {
    text.push(char::from(FIRST | number as u8 & 0x3f));
    while number > 0x3f {
        number >>= 6;
        text.push(char::from(number as u8 & 0x3f));
    }
}

/// The slot that has this number in its trailer.
#[inline]
fn slot(number: usize, text: Range<usize>) -> Slot {
    match number {
        ABSENT => Slot::Absent,
        TOO_LONG => Slot::Refused(Reason::VALUE_TOO_LONG),
        FAILED => Slot::Refused(Reason::DISPLAY_FAILED),
        _ => Slot::Text(text),
    }
}

/// Stops a `Display` implementation at the limit, however much it has to say.
struct Limited<'a> {
    text: &'a mut String,
    room: Option<usize>,
}

impl Write for Limited<'_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.room = self.room.and_then(|room| room.checked_sub(text.len()));
        self.room.ok_or(fmt::Error)?;
        self.text.push_str(text);
        Ok(())
    }
}
