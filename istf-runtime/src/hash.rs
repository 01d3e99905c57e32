//! The hash in class names. It is the same on every platform and in every version of Rust.

use crate::Marker;

/// 64-bit FNV-1a. A collision costs a second probe of the registry and no more, so the hash is
/// chosen for its size in the browser and not for strength.
#[derive(Clone, Copy)]
pub struct Hasher(pub u64);

impl Default for Hasher {
    fn default() -> Self {
        Self(0xcbf2_9ce4_8422_2325)
    }
}

impl Hasher {
    /// Adds bytes.
    pub fn bytes(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.0 = (self.0 ^ u64::from(byte)).wrapping_mul(0x0100_0000_01b3);
        }
    }

    /// Adds text, and a byte that UTF-8 never holds to mark its end.
    pub fn text(&mut self, text: &str) {
        self.bytes(text.as_bytes());
        self.bytes(&[0xff]);
    }

    /// Adds markers, without the slots of their references.
    pub fn markers<T: AsRef<str>>(&mut self, markers: &[Marker<T>]) {
        for marker in markers {
            self.bytes(&[marker.code()]);
            if let Marker::RuleStart(rule_type) = marker {
                self.bytes(&[*rule_type as u8]);
            } else if let Some(text) = marker.text() {
                self.text(text.as_ref());
            }
        }
    }

    /// The identity of what was added.
    pub fn finish(self) -> Id {
        // FNV's last bytes barely reach its high bits; MurmurHash3's finalizer spreads them.
        let mut state = self.0;
        state = (state ^ state >> 33).wrapping_mul(0xff51_afd7_ed55_8ccd);
        state = (state ^ state >> 33).wrapping_mul(0xc4ce_b9fe_1a85_ec53);
        Id((state ^ state >> 33) >> 4)
    }
}

/// The 60 bits that end a class name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(pub u64);

const DIGITS: usize = 12;

impl Id {
    /// The length of an identity as text.
    pub(crate) const DIGITS: usize = DIGITS;

    /// The identity that has these [`digits`](Self::digits), if they are digits.
    pub fn from_digits(digits: &[u8; DIGITS]) -> Option<Self> {
        let push = |id: u64, &digit: &u8| match digit {
            b'0'..=b'9' => Some(id << 5 | u64::from(digit - b'0')),
            b'a'..=b'v' => Some(id << 5 | u64::from(digit - b'a' + 10)),
            _ => None,
        };
        digits.iter().try_fold(0, push).map(Self)
    }

    /// The identity to try when this one is taken.
    pub(crate) fn next(self) -> Self {
        Hasher(self.0.wrapping_add(1)).finish()
    }

    /// The identity in base 32.
    pub fn digits(self) -> Digits {
        Digits(std::array::from_fn(|at| self.digit(DIGITS - 1 - at)))
    }

    /// Appends the last `count` of those digits.
    pub(crate) fn push_digits(self, count: usize, text: &mut String) {
        (0..count).rev().for_each(|place| text.push(self.digit(place).into()));
    }

    fn digit(self, place: usize) -> u8 {
        b"0123456789abcdefghijklmnopqrstuv"[(self.0 >> (5 * place)) as usize & 31]
    }
}

/// An [`Id`] as text.
#[derive(Clone, Copy)]
pub struct Digits([u8; DIGITS]);

impl Digits {
    /// The text.
    pub fn as_str(&self) -> &str {
        std::str::from_utf8(&self.0).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn matches_the_published_fnv_vectors() {
        for (input, expected) in [("a", 0xaf63_dc4c_8601_ec8c), ("foobar", 0x8594_4171_f739_67e8)] {
            let mut hasher = Hasher::default();
            hasher.bytes(input.as_bytes());
            assert_eq!(hasher.0, expected);
        }
    }

    #[test]
    fn digits_hold_all_sixty_bits() {
        assert_eq!(Id((1 << 60) - 1).digits().as_str(), "vvvvvvvvvvvv");
        assert_eq!(Id(33).digits().as_str(), "000000000011");
    }
}
