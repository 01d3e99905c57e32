//! The set of places in a value that a match may have reached.

/// A set of positions that keeps only those within 64 of its highest.
///
/// That makes it a plain integer, and matching linear in the length of the value. No grammar leaves
/// two readings of a value open for 64 components, so those that fall behind are dead.
#[derive(Clone, Copy, Debug)]
pub struct Positions {
    base: usize,
    bits: u64,
}

impl Positions {
    pub const NONE: Self = Self { base: 0, bits: 0 };

    pub fn only(position: usize) -> Self {
        let base = position.saturating_sub(63);
        Self { base, bits: 1 << (position - base) }
    }

    #[inline(always)]
    pub fn is_empty(self) -> bool {
        self.bits == 0
    }

    pub fn contains(self, position: usize) -> bool {
        position >= self.base && position - self.base < 64 && self.bits_from(position) & 1 == 1
    }

    #[inline(always)]
    pub fn union(self, other: Self) -> Self {
        match (self.bits, other.bits) {
            (0, _) => other,
            (_, 0) => self,
            _ => {
                let base = self.base.max(other.base);
                Self { base, bits: self.bits_from(base) | other.bits_from(base) }
            }
        }
    }

    /// Those that `other` neither has nor has left behind.
    pub fn without(self, other: Self) -> Self {
        let base = self.base.max(other.base);
        Self { base, bits: self.bits_from(base) & !other.bits_from(base) }
    }

    /// Those below `end`, which none is above.
    pub fn before(self, end: usize) -> Self {
        match self.contains(end) {
            true => Self { bits: self.bits & !(1 << (end - self.base)), ..self },
            false => self,
        }
    }

    fn bits_from(self, base: usize) -> u64 {
        if base - self.base < 64 { self.bits >> (base - self.base) } else { 0 }
    }
}

impl Iterator for Positions {
    type Item = usize;

    fn next(&mut self) -> Option<usize> {
        if self.bits == 0 {
            return None;
        }
        let lowest = self.base + self.bits.trailing_zeros() as usize;
        self.bits &= self.bits - 1;
        Some(lowest)
    }
}
