//! The vendor prefixes that current browsers still need.

/// Safari or iOS reads these only with `-webkit-`, or did until version 18.
const NEED_WEBKIT: [&str; 7] = [
    "backdrop-filter",
    "box-decoration-break",
    "hyphens",
    "initial-letter",
    "print-color-adjust",
    "text-size-adjust",
    "user-select",
];

/// What stands before the name in a prefixed copy.
pub const PREFIX: &str = "-webkit-";

/// Remembers the prefixed properties that the author of a block wrote.
#[derive(Default)]
pub struct Prefixer {
    written: u8,
}

impl Prefixer {
    /// Whether the block's next declaration needs a prefixed copy ahead of it.
    pub fn needs_copy(&mut self, property: &str) -> bool {
        let bit =
            |name| NEED_WEBKIT.iter().position(|known| *known == name).map_or(0, |at| 1 << at);
        self.written |= property.strip_prefix(PREFIX).map_or(0, bit);
        bit(property) & !self.written != 0
    }
}
