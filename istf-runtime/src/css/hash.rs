//! The hash in class names. It is the same on every platform and in every version of Rust.

use super::marker::Marker;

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

    /// The identity of what was added, if the compiler knows all of it.
    pub fn finish(self) -> Id {
        // FNV's last bytes barely reach its high bits; MurmurHash3's finalizer spreads them.
        let mut state = self.0;
        state = (state ^ state >> 33).wrapping_mul(0xff51_afd7_ed55_8ccd);
        state = (state ^ state >> 33).wrapping_mul(0xc4ce_b9fe_1a85_ec53);
        Id((state ^ state >> 33) >> (u64::BITS - HASH_BITS))
    }
}

/// What ends a class name: a hash, and above it the bit of [`made`](Self::made).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(pub u64);

const HASH_BITS: u32 = 61;
const DIGITS: usize = 12;
const RADIX: u32 = 36;

impl Id {
    /// The length of an identity as text.
    pub(crate) const DIGITS: usize = DIGITS;

    /// The identity that has these [`digits`](Self::digits), if they are digits.
    pub fn from_digits(digits: &[u8; DIGITS]) -> Option<Self> {
        let push = |id: u64, &digit: &u8| match digit {
            b'0'..=b'9' => Some(id * u64::from(RADIX) + u64::from(digit - b'0')),
            b'a'..=b'z' => Some(id * u64::from(RADIX) + u64::from(digit - b'a' + 10)),
            _ => None,
        };
        digits.iter().try_fold(0, push).map(Self)
    }

    /// The same hash, for content that arrives at run time. No value that a stranger chooses can then
    /// take the class of a static style, even of one that the registry hasn't met.
    pub fn made(self) -> Self {
        Self(self.0 | 1 << HASH_BITS)
    }

    /// The identity to try when this one is taken.
    pub(crate) fn next(self) -> Self {
        Hasher(self.0.wrapping_add(1)).finish().made()
    }

    /// The identity in base 36.
    #[inline]
    pub fn digits(self) -> Digits {
        #[cfg(not(target_family = "wasm"))]
        {
            // Two digits at a time, from a table, halve the divisions.
            let mut padded = [0; PADDED];
            let mut rest = self.0;
            for pair in padded[..DIGITS].rchunks_exact_mut(2) {
                pair.copy_from_slice(&PAIRS[(rest % PAIRS.len() as u64) as usize]);
                rest /= PAIRS.len() as u64;
            }
            Digits(padded)
        }
        #[cfg(target_family = "wasm")]
        {
            let mut text = String::new();
            self.push_digits(DIGITS, &mut text);
            Digits(text)
        }
    }

    /// Appends the last `count` of those digits.
    pub(crate) fn push_digits(self, count: usize, text: &mut String) {
        // The mask shows the optimizer that each is one byte of UTF-8.
        self.ascii().iter().skip(DIGITS - count).for_each(|digit| text.push((digit & 0x7f).into()));
    }

    fn ascii(self) -> [u8; DIGITS] {
        let mut digits = [0; DIGITS];
        let mut rest = self.0;
        for digit in digits.iter_mut().rev() {
            *digit = digit_of((rest % u64::from(RADIX)) as u8);
            rest /= u64::from(RADIX);
        }
        digits
    }
}

const fn digit_of(value: u8) -> u8 {
    value + if value < 10 { b'0' } else { b'a' - 10 }
}

/// The digits of each number that has two.
#[cfg(not(target_family = "wasm"))]
static PAIRS: [[u8; 2]; RADIX.pow(2) as usize] = {
    let mut pairs = [[0; 2]; _];
    let mut number = 0;
    while number < RADIX.pow(2) {
        pairs[number as usize] =
            [digit_of((number / RADIX) as u8), digit_of((number % RADIX) as u8)];
        number += 1;
    }
    pairs
};

/// An [`Id`] as text.
#[cfg(not(target_family = "wasm"))]
#[repr(align(16))]
pub struct Digits([u8; PADDED]);
/// Whole, aligned words take the quick way of `from_utf8`.
#[cfg(not(target_family = "wasm"))]
const PADDED: usize = 16;
/// An [`Id`] as text. A browser allocates it, and goes without the code that validates UTF-8.
#[cfg(target_family = "wasm")]
pub struct Digits(String);

impl Digits {
    /// The text.
    #[inline]
    pub fn as_str(&self) -> &str {
        #[cfg(not(target_family = "wasm"))]
        return &std::str::from_utf8(&self.0).expect("digits are ASCII")[..DIGITS];
        #[cfg(target_family = "wasm")]
        &self.0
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
    fn digits_hold_every_bit() {
        for id in [Id(0), Id(37), Id((1 << HASH_BITS) - 1).made()] {
            assert_eq!(u64::from_str_radix(id.digits().as_str(), 36), Ok(id.0));
            assert_eq!(Id::from_digits(&id.ascii()), Some(id));
        }
    }
}
