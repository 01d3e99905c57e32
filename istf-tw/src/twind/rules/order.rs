//! Where a rule stands among the others. It depends on the rule alone, never on when it was used.

use super::block::Block;
use istf_runtime::__private::Id;

/// twind's precedence: the rules with a lower one come first.
///
/// | Bits | Hold |
/// |---|---|
/// | 38 | dark mode |
/// | 37 | a utility's own rule, and not a shared one |
/// | 35 | a screen |
/// | 30–34 | `min-width`, in steps of 150px or 10rem |
/// | 26–29 | how many of `-:,` the at-rules have |
/// | 8–25 | one for each of [`STATES`], and one for any other variant |
/// | 4–7 | how few declarations it has |
/// | 0–3 | how specific its most specific property is |
///
/// Variants and at-rules are combined bit by bit.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Precedence(u64);

/// A later state overrides an earlier one.
const STATES: [&str; 17] = [
    "first",
    "last",
    "even",
    "odd",
    "link",
    "visited",
    "empty",
    "checked",
    "focus-within",
    "hover",
    "focus",
    "focus-visible",
    "active",
    "disabled",
    "read-only",
    "optional",
    "required",
];

impl Precedence {
    pub const DARK: Self = Self(1 << 38);
    pub const UTILITY: Self = Self(1 << 37);
    pub const SCREEN: Self = Self(1 << 35);

    /// twind knows a state by its third to seventh letters, so `[disabled]` and `hocus` have places too.
    pub fn of_state(name: &str) -> Self {
        fn letters(name: &str) -> &[u8] {
            name.as_bytes().get(2..name.len().min(7)).unwrap_or_default()
        }
        let own = letters(name.strip_prefix('[').unwrap_or(name));
        Self(
            1 << 8 << STATES.iter().position(|state| letters(state) == own).unwrap_or(STATES.len()),
        )
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// That of `block`, in a utility whose variants have `self`.
    pub fn of_block(self, block: &Block) -> Self {
        if !block.frames.is_empty() {
            return Self(block.frames.iter().map(declarations).sum());
        }
        Self(self.of_place(block).0 | declarations(block))
    }

    /// The same without regard to its declarations.
    pub fn of_place(self, block: &Block) -> Self {
        let at_rule = |text: &String| {
            let step = min_width(text)
                .map_or(0, |(width, is_px)| width / if is_px { 15_000 } else { 1_000 });
            (step & 31) << 30 | (separators(text) & 15) << 26
        };
        let variants = if block.is_shared { 0 } else { self.0 };
        Self(block.conditions.iter().map(at_rule).fold(variants, |all, bits| all | bits))
    }

    /// Text that sorts as the rules do: by precedence, then by width, by name, and by `index`.
    pub fn key(self, block: &Block, name: &str, index: usize) -> String {
        let pixels = |(width, is_px)| if is_px { width } else { width * 16 } / 100;
        let widths = block.conditions.iter().filter_map(|text| min_width(text));
        let width = widths.map(pixels).max().unwrap_or(0).min(0x7fff);
        // Hiding an element overrides any other `display`, as in Tailwind.
        let is_last = name.ends_with("hidden") && block.declarations().eq([("display", "none")]);
        let mut key = String::with_capacity(name.len() + 16);
        key.push_str(Id(self.0 << 16 | width << 1 | u64::from(is_last)).digits().as_str());
        if !block.is_shared {
            key.push_str(name);
        }
        if !block.is_shared && index > 0 {
            key.extend([" ~", &Id(index as u64).digits().as_str()[8..]]);
        }
        key
    }
}

/// The first `min-width` of an at-rule in hundredths, and whether those are of a pixel.
fn min_width(at_rule: &str) -> Option<(u64, bool)> {
    let text = at_rule.split_once("min-width:")?.1.trim_ascii_start();
    let unit = text.trim_start_matches(|next: char| next.is_ascii_digit() || next == '.');
    let number = &text[..text.len() - unit.len()];
    let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
    let digits = whole.bytes().take(9).chain(fraction.bytes().chain(*b"00").take(2));
    Some((digits.fold(0, |width, digit| width * 10 + u64::from(digit & 15)), unit.starts_with('p')))
}

fn separators(text: &str) -> u64 {
    text.bytes().filter(|byte| matches!(byte, b'-' | b':' | b',')).count() as u64
}

/// The lowest eight bits.
fn declarations(block: &Block) -> u64 {
    let mut count = 0;
    let mut most_specific = 0;
    let mut previous = "";
    for (property, _) in block.declarations() {
        count += u64::from(std::mem::replace(&mut previous, property) != property);
        most_specific = most_specific.max(specificity(property));
    }
    // Custom properties alone override those that a larger rule sets.
    15_u64.saturating_sub(count) << 4 | if most_specific == 0 { 15 } else { most_specific & 15 }
}

/// How far down `property` is in the tree of shorthands, judged by its spelling as twind does.
fn specificity(property: &str) -> u64 {
    if property.starts_with('-') {
        return 0;
    }
    let dashes = separators(property);
    let is_side = |rest: &str| !["w", "c", "sty"].iter().any(|start| rest.starts_with(start));
    match property.as_bytes() {
        // `border-top` is below `border-width`, and `top` below `inset`.
        _ if property.strip_prefix("border-").is_some_and(is_side) => dashes + 2,
        [b't' | b'l' | b'b' | b'r', .., last]
            if matches!((property.len(), last), (3..=5, _) | (6, b'm')) =>
        {
            dashes + 2
        }
        [b'c', ..] if property.len() == 8 => dashes + 2,
        // `flex-flow`, `line-clamp`, `grid-area` and `place-*` are shorthands in spite of their dash.
        [b'f' | b'l', _, _, _, _, _, b'l', ..] | [b'p', b'l', ..] => dashes,
        [b'g', ..] if property.len() == 9 => dashes,
        _ => dashes + 1,
    }
}
