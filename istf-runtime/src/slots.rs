//! The values of a style's references, packed so that they hash and compare quickly.

use crate::css::template::Pieces;
use crate::error::Reason;
use crate::hash::Hasher;
use crate::{Style, limits};
use std::fmt::{self, Display, Write};
use std::ops::Range;
use std::sync::Arc;

/// One value for each reference of a block, in the order of the source.
#[derive(Clone, Default, PartialEq)]
pub struct Slots {
    slots: Vec<Slot>,
    /// The text of each slot that has some, with a NUL after it.
    text: String,
    pub(crate) styles: Vec<Style>,
}

#[derive(Clone, PartialEq)]
enum Slot {
    Text(Range<usize>),
    Styles(Range<usize>),
    /// A style that stands for its class, and brings nothing along.
    Class(usize),
    Absent,
    Refused(Reason),
    Closure(Closure),
}

/// Pushes one slot each time that it is called.
#[derive(Clone)]
struct Closure(Arc<dyn Fn(&mut Slots) + Send + Sync>);

impl PartialEq for Closure {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// What a slot holds.
pub(crate) enum Filling<'a> {
    Text(&'a str),
    Styles(&'a [Style]),
    Absent,
}

impl Slots {
    /// Hashes all the values as one text, and returns it if [`unpack`](Self::unpack) can tell them
    /// from that alone.
    #[inline]
    pub(crate) fn hash_packed(&self, hasher: &mut Hasher) -> Option<&str> {
        let mut nuls = 0;
        for byte in self.text.bytes() {
            hasher.bytes(&[byte]);
            nuls += usize::from(byte == 0);
        }
        (self.is_all_text() && nuls == self.slots.len() && nuls > 0).then_some(&self.text)
    }

    pub(crate) fn unpack(packed: &str) -> Self {
        let mut slots = Self::default();
        let mut pieces = Pieces::new(packed.strip_suffix('\0'));
        while let Some(text) = pieces.next() {
            slots.push_text(&text);
        }
        slots
    }

    #[inline]
    pub(crate) fn get(&self, slot: u32) -> Result<Filling<'_>, Reason> {
        Ok(match self.slots.get(slot as usize) {
            Some(Slot::Text(range)) => {
                Filling::Text(self.text.get(range.clone()).unwrap_or_default())
            }
            Some(Slot::Styles(range)) => {
                Filling::Styles(self.styles.get(range.clone()).unwrap_or_default())
            }
            Some(Slot::Class(at)) => {
                Filling::Styles(self.styles.get(*at..at + 1).unwrap_or_default())
            }
            Some(Slot::Refused(reason)) => return Err(*reason),
            Some(Slot::Absent | Slot::Closure(_)) | None => Filling::Absent,
        })
    }

    /// Adds a slot with the text of `value`.
    #[inline]
    pub fn push_text(&mut self, value: &(impl Display + ?Sized)) {
        self.push_formatted(format_args!("{value}"));
    }

    fn push_formatted(&mut self, value: fmt::Arguments<'_>) {
        let start = self.text.len();
        let mut writer = Limited { text: &mut self.text, room: Some(limits::VALUE) };
        let slot = match (fmt::write(&mut writer, value), writer.room) {
            (_, None) => Slot::Refused(Reason::ValueTooLong),
            (Err(_), _) => Slot::Refused(Reason::DisplayFailed),
            (Ok(()), _) => Slot::Text(start..self.text.len()),
        };
        match slot {
            Slot::Text(_) => self.text.push('\0'),
            _ => self.text.truncate(start),
        }
        self.slots.push(slot);
    }

    /// Adds a slot for `None`.
    pub fn push_absent(&mut self) {
        self.slots.push(Slot::Absent);
    }

    pub(crate) fn push_styles(&mut self, collect: impl FnOnce(&mut Vec<Style>)) {
        let start = self.styles.len();
        collect(&mut self.styles);
        self.slots.push(Slot::Styles(start..self.styles.len()));
    }

    pub(crate) fn push_class(&mut self, style: &Style) {
        self.slots.push(Slot::Class(self.styles.len()));
        self.styles.push(style.clone());
    }

    /// The partials and the keyframes.
    pub(crate) fn included(&self) -> impl Iterator<Item = &Style> {
        self.slots.iter().flat_map(|slot| match slot {
            Slot::Styles(range) => self.styles.get(range.clone()).unwrap_or_default(),
            _ => &[],
        })
    }

    pub(crate) fn push_closure(&mut self, push: impl Fn(&mut Self) + Send + Sync + 'static) {
        self.slots.push(Slot::Closure(Closure(Arc::new(push))));
    }

    #[inline]
    fn is_all_text(&self) -> bool {
        self.slots.iter().all(|slot| matches!(slot, Slot::Text(_)))
    }

    pub(crate) fn has_closures(&self) -> bool {
        self.slots.iter().any(|slot| matches!(slot, Slot::Closure(_)))
    }

    /// Copies the slots into `out`, with each closure replaced by what it gives now.
    pub(crate) fn call_closures(&self, out: &mut Self) {
        for (number, slot) in (0..).zip(&self.slots) {
            match (slot, self.get(number)) {
                (_, Ok(Filling::Text(text))) => out.push_text(&text),
                (Slot::Class(_), Ok(Filling::Styles([style]))) => out.push_class(style),
                (_, Ok(Filling::Styles(styles))) => {
                    out.push_styles(|all| all.extend_from_slice(styles))
                }
                _ => out.slots.push(slot.clone()),
            }
            // A closure may give another.
            while let Some(Slot::Closure(closure)) = out.slots.last().cloned() {
                out.slots.pop();
                closure.0(out);
            }
        }
    }

    pub(crate) fn hash(&self, hasher: &mut Hasher) {
        for number in 0..self.slots.len() as u32 {
            match self.get(number) {
                Ok(Filling::Text(text)) => hasher.text(text),
                Ok(Filling::Styles(styles)) => {
                    for style in styles {
                        hasher.bytes(&style.instance().id().0.to_le_bytes());
                    }
                    hasher.bytes(&[0xfe]);
                }
                Ok(Filling::Absent) => hasher.bytes(&[0xfd]),
                Err(_) => hasher.bytes(&[0xfc]),
            }
        }
    }

    pub(crate) fn text_length(&self) -> usize {
        self.text.len()
    }

    /// The bytes that the slots take on the heap.
    pub(crate) fn heap_size(&self) -> usize {
        self.text.capacity()
            + self.slots.capacity() * size_of::<Slot>()
            + self.styles.capacity() * size_of::<Style>()
    }

    #[inline]
    pub(crate) fn clear(&mut self) {
        self.slots.clear();
        self.text.clear();
        self.styles.clear();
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
