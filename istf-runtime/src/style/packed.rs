//! An ISTF array as a program holds it: in one string, with a byte or two for each marker beside
//! its text. An array of [`Marker`]s takes several times the bytes, and most of rustc's time.
//!
//! Each marker is its [code](Marker::code), and then its rule type, its slot, or the length of its
//! text and the text. A number has six bits to a character, the lowest first.

use super::gate::{MARKERS_GATE, StaticText};
use crate::css::marker::{Marker, RuleType};
use crate::lock::lock;
use std::collections::BTreeMap;
use std::sync::Mutex;

/// Set in each character of a number but the last.
const CONTINUES: u8 = 0x40;

/// What [`pack`] gave.
#[derive(Clone, Copy)]
pub struct Packed(pub StaticText);

/// Packed markers, which a release has behind their gate. A debug build is spared that function.
#[cfg(debug_assertions)]
pub type Lean = &'static str;
/// Packed markers, behind their gate.
#[cfg(not(debug_assertions))]
pub type Lean = fn() -> &'static str;

/// The text for a [`Packed`].
pub fn pack<'a, T: AsRef<str> + 'a>(markers: impl IntoIterator<Item = &'a Marker<T>>) -> String {
    let mut packed = String::new();
    for marker in markers {
        packed.push(marker.code().into());
        if let Marker::RuleStart(rule_type) = marker {
            push_number(*rule_type as usize, &mut packed);
        } else if let Some(slot) = marker.slot() {
            push_number(slot as usize, &mut packed);
        } else if let Some(text) = marker.text() {
            push_number(text.as_ref().len(), &mut packed);
            packed.push_str(text.as_ref());
        }
    }
    packed
}

/// The markers of what [`pack`] gave.
pub fn unpack(packed: &str) -> impl Iterator<Item = Marker<&str>> {
    let mut reader = Reader(packed);
    std::iter::from_fn(move || reader.take_marker())
}

fn push_number(mut number: usize, packed: &mut String) {
    while number >= CONTINUES.into() {
        packed.push(char::from(CONTINUES | number as u8 & 0x3f));
        number >>= 6;
    }
    packed.push(char::from(number as u8));
}

impl Packed {
    /// No markers.
    pub const EMPTY: Self = Self(StaticText::Plain(""));

    /// Takes what `lean!` gives.
    pub const fn lean(markers: Lean) -> Self {
        #[cfg(debug_assertions)]
        return Self(StaticText::Plain(markers));
        #[cfg(not(debug_assertions))]
        Self(StaticText::Gated(markers))
    }

    /// The markers, if their gate lets them pass.
    pub(crate) fn unpack(self) -> Vec<Marker> {
        let mut reader = Reader(self.0.passed());
        let mut markers = Vec::with_capacity(reader.0.len() / 4);
        while let Some(marker) = reader.take_marker() {
            markers.push(marker);
        }
        markers
    }

    /// The markers, which are unpacked once and kept. The program's text bounds their memory.
    pub(crate) fn lasting(self) -> &'static [Marker] {
        static UNPACKED: Mutex<BTreeMap<(usize, usize), &[Marker]>> = Mutex::new(BTreeMap::new());
        MARKERS_GATE.open();
        let text = self.0.passed();
        let key = (text.as_ptr().addr(), text.len());
        lock(&UNPACKED).entry(key).or_insert_with(|| Box::leak(self.unpack().into()))
    }
}

/// The rest of a packed array.
struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn take(&mut self, length: usize) -> Option<&'a str> {
        let taken;
        (taken, self.0) = self.0.split_at_checked(length)?;
        Some(taken)
    }

    fn take_number(&mut self) -> Option<usize> {
        let mut number = 0;
        let mut shift = 0;
        loop {
            let byte = self.take(1)?.bytes().next()?;
            number |= usize::from(byte & 0x3f) << shift;
            if byte & CONTINUES == 0 {
                return Some(number);
            }
            shift += 6;
        }
    }

    fn take_marker(&mut self) -> Option<Marker<&'a str>> {
        use Marker::*;
        let code = self.take(1)?.bytes().next()?;
        let has_text = matches!(code, 2 | 3 | 13 | 14 | 17 | 18 | 20 | 25 | 64 | 65);
        let has_number = matches!(code, 0 | 21..=24 | 34);
        let number = if has_text || has_number { self.take_number()? } else { 0 };
        let text = self.take(if has_text { number } else { 0 })?;
        let slot = number as u32;
        Some(match code {
            0 => RuleStart(*RuleType::ALL.get(number)?),
            1 => RuleEnd,
            2 => RuleName(text),
            3 => Selector(text),
            4 => ParentSelector,
            5 => UniversalSelector,
            6 => CompoundSelectorStart,
            7 => CompoundSelectorEnd,
            8 => SpaceCombinator,
            9 => DoubledChildCombinator,
            10 => ChildCombinator,
            11 => NextSiblingCombinator,
            12 => SubsequentSiblingCombinator,
            13 => Property(text),
            14 => Value(text),
            15 => CompoundValueStart,
            16 => CompoundValueEnd,
            17 => Condition(text),
            18 => FunctionStart(text),
            19 => FunctionEnd,
            20 => AnimationName(text),
            21 => SelectorRef(slot),
            22 => PropertyRef(slot),
            23 => ValueRef(slot),
            24 => PartialRef(slot),
            25 => StringStart(text),
            26 => StringEnd,
            34 => ConditionRef(slot),
            64 => AtRule(text),
            65 => AtStatement(text),
            66 => Join,
            _ => return None,
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_marker_survives_packing() {
        use Marker::*;
        let mut markers = vec![RuleEnd, ParentSelector, UniversalSelector, CompoundSelectorStart];
        markers.extend([CompoundSelectorEnd, SpaceCombinator, DoubledChildCombinator, Join]);
        markers.extend([ChildCombinator, NextSiblingCombinator, SubsequentSiblingCombinator]);
        markers.extend([CompoundValueStart, CompoundValueEnd, FunctionEnd, StringEnd]);
        markers.extend(RuleType::ALL.map(RuleStart));
        for slot in [0, 63, 64, 4096, u32::MAX] {
            let with_slot = [SelectorRef, PropertyRef, ValueRef, PartialRef, ConditionRef];
            markers.extend(with_slot.map(|marker| marker(slot)));
        }
        for text in ["", "\0", "é@", "x".repeat(64).leak(), "😀".repeat(5000).leak()] {
            markers.extend([RuleName, Selector, Property, Value, Condition].map(|of| of(text)));
            let others = [FunctionStart, AnimationName, StringStart, AtRule, AtStatement];
            markers.extend(others.map(|marker| marker(text)));
        }
        let packed = Packed(StaticText::Plain(pack(&markers).leak()));
        assert_eq!(packed.lasting(), markers);
        assert!(std::ptr::eq(packed.lasting(), packed.lasting()));
    }
}
