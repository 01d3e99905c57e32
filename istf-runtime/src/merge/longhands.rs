//! Which longhands a property sets.

use super::generated::longhands::PROPERTIES;
use crate::css::hash::Hasher;

/// Some of the longhands of one family, which is all that shorthands tie together.
///
/// Text is taken to run horizontally, in either direction. So a left or right side has two bits, one
/// for each direction: `padding-inline-start` has one of `padding-left` and one of `padding-right`.
#[derive(Clone, Copy)]
pub(super) struct Longhands {
    pub family: u64,
    pub bits: u32,
}

impl Longhands {
    pub fn of(property: &str) -> Self {
        let unprefixed =
            ["-webkit-", "-moz-"].iter().find_map(|prefix| property.strip_prefix(prefix));
        let mut hasher = Hasher::default();
        hasher.bytes(unprefixed.unwrap_or(property).as_bytes());
        let key = hasher.0 as u32;
        match PROPERTIES.get(PROPERTIES.partition_point(|row| row.0 < key)) {
            Some(&(found, family, bits)) if found == key && !property.starts_with("--") => {
                Self { family: family.into(), bits }
            }
            _ => Self { family: hasher.0, bits: 1 },
        }
    }

    /// The bits that both have.
    pub fn shared(self, other: Self) -> u32 {
        if self.family == other.family { self.bits & other.bits } else { 0 }
    }
}
