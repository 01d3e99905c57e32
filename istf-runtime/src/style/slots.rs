//! The values of a style's references, packed so that they hash and compare quickly.

use super::Style;
use super::block::Block;
use super::entry::Entry;
use crate::css::hash::Hasher;
use crate::css::refusal::Reason;
use crate::limits;
use crate::text::take_back;
use std::fmt::{self, Display, Write};
use std::ops::Range;
use std::sync::Arc;

/// One value for each reference of a block, in the order of the source.
#[derive(Clone, Default)]
pub struct Slots {
    slots: Vec<Slot>,
    /// For each slot but those of styles and closures: its text, and a [trailer](push_trailer).
    text: String,
    pub(crate) styles: Vec<Style>,
    /// Set by the first style or closure, so that a program with neither doesn't link their code.
    composition: Option<&'static Composition>,
}

type Intern = fn(&'static Block, &Slots) -> Arc<Entry>;

/// The code for slots with styles or closures.
struct Composition {
    intern: Intern,
    push_names: fn(&[Style], &mut String),
}

static COMPOSITION: Composition = Composition {
    intern: Entry::intern_composed,
    push_names: |styles, out| {
        styles.iter().for_each(|style| out.push_str(style.instance().class()))
    },
};

impl PartialEq for Slots {
    fn eq(&self, other: &Self) -> bool {
        (&self.slots, &self.text, &self.styles) == (&other.slots, &other.text, &other.styles)
    }
}

/// The numbers in trailers. That of a slot with text is `TEXT` and its length.
const ABSENT: usize = 0;
const TOO_LONG: usize = 1;
const FAILED: usize = 2;
const TEXT: usize = 3;

/// Appends a number that can be read backwards, six bits to a character. The first is flagged.
fn push_trailer(mut number: usize, text: &mut String) {
    text.push(char::from(0x40 | number as u8 & 0x3f));
    while number > 0x3f {
        number >>= 6;
        text.push(char::from(number as u8 & 0x3f));
    }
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

impl Slot {
    /// The slot that has this number in its trailer.
    #[inline]
    fn of(number: usize, text: Range<usize>) -> Self {
        match number {
            ABSENT => Self::Absent,
            TOO_LONG => Self::Refused(Reason::VALUE_TOO_LONG),
            FAILED => Self::Refused(Reason::DISPLAY_FAILED),
            _ => Self::Text(text),
        }
    }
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
    /// All the values as one text, or if there are styles or closures, the way to their entry.
    #[inline]
    pub(crate) fn packed(&self) -> Result<&str, Intern> {
        self.composition.map_or(Ok(&self.text), |composition| Err(composition.intern))
    }

    /// Appends the names of `keyframes`, which a slot holds.
    pub(crate) fn push_names(&self, keyframes: &[Style], out: &mut String) {
        self.composition.inspect(|composition| (composition.push_names)(keyframes, out));
    }

    pub(crate) fn unpack(packed: &str) -> Self {
        let (mut slots, mut end, mut number) = (Vec::new(), packed.len(), 0);
        while let Some(&byte) = packed.as_bytes().get(end.wrapping_sub(1)) {
            (end, number) = (end - 1, number << 6 | usize::from(byte & 0x3f));
            if byte & 0x40 != 0 {
                let start = end.saturating_sub(number.saturating_sub(TEXT));
                slots.push(Slot::of(std::mem::take(&mut number), start..end));
                end = start;
            }
        }
        slots.reverse();
        Self { slots, text: packed.into(), ..Self::default() }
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
        match (fmt::write(&mut writer, value), writer.room) {
            (_, None) => self.end_slot(TOO_LONG, start),
            (Err(_), _) => self.end_slot(FAILED, start),
            (Ok(()), _) => self.end_slot(TEXT + self.text.len() - start, start),
        }
    }

    /// Adds a slot for `None`.
    pub fn push_absent(&mut self) {
        self.end_slot(ABSENT, self.text.len());
    }

    #[inline]
    fn end_slot(&mut self, number: usize, start: usize) {
        if number < TEXT {
            take_back(&mut self.text, start);
        }
        self.slots.push(Slot::of(number, start..self.text.len()));
        push_trailer(number, &mut self.text);
    }

    fn push_composed(&mut self, slot: Slot) {
        self.composition = Some(&COMPOSITION);
        self.slots.push(slot);
    }

    pub(crate) fn push_styles(&mut self, collect: impl FnOnce(&mut Vec<Style>)) {
        let start = self.styles.len();
        collect(&mut self.styles);
        self.push_composed(Slot::Styles(start..self.styles.len()));
    }

    pub(crate) fn push_class(&mut self, style: &Style) {
        self.push_composed(Slot::Class(self.styles.len()));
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
        self.push_composed(Slot::Closure(Closure(Arc::new(push))));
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
                (Slot::Closure(_), _) => out.slots.push(slot.clone()),
                (_, Err(Reason::VALUE_TOO_LONG)) => out.end_slot(TOO_LONG, out.text.len()),
                (_, Err(_)) => out.end_slot(FAILED, out.text.len()),
                (_, Ok(Filling::Absent)) => out.push_absent(),
            }
            // A closure may give another.
            while let Some(Slot::Closure(closure)) = out.slots.last().cloned() {
                out.slots.pop();
                closure.0(out);
            }
        }
        // The same values have the same class, whether or not closures gave them.
        out.composition = out.composition.filter(|_| {
            out.slots.iter().any(|slot| matches!(slot, Slot::Styles(_) | Slot::Class(_)))
        });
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
        self.composition = None;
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
