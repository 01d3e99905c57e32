//! Units, and which numeric tokens are which quantities.

use super::item::Item;
use super::node::Quantity;
use cssparser::Token;

/// The units of each quantity, the most common first: a suggestion prefers them in this order.
const UNITS: [(Quantity, &[&str]); 8] = [
    (Quantity::Length, LENGTH_UNITS),
    (Quantity::Time, &["s", "ms"]),
    (Quantity::Angle, &["deg", "turn", "rad", "grad"]),
    (Quantity::Flex, &["fr"]),
    (Quantity::Resolution, &["dppx", "x", "dpi", "dpcm"]),
    (Quantity::Frequency, &["hz", "khz"]),
    (Quantity::Decibel, &["db"]),
    (Quantity::Semitones, &["st"]),
];

#[rustfmt::skip]
const LENGTH_UNITS: &[&str] = &[
    "px", "rem", "em", "vh", "vw", "ch", "pt", "vmin", "vmax", "vi", "vb",
    "ex", "cap", "ic", "lh", "rex", "rcap", "rch", "ric", "rlh", "cm", "mm", "q", "in", "pc",
    "dvh", "dvw", "dvi", "dvb", "dvmin", "dvmax", "svh", "svw", "svi", "svb", "svmin", "svmax",
    "lvh", "lvw", "lvi", "lvb", "lvmin", "lvmax", "cqw", "cqh", "cqi", "cqb", "cqmin", "cqmax",
];

/// What a lower-case unit measures.
pub fn measured_by(unit: &str) -> Option<Quantity> {
    UNITS.iter().find(|(_, units)| units.contains(&unit)).map(|&(quantity, _)| quantity)
}

/// Every unit.
pub fn all_units() -> impl Iterator<Item = &'static str> {
    UNITS.iter().flat_map(|(_, units)| units.iter().copied())
}

impl Quantity {
    /// The quantity that its dimensions have, and that its percentages stand for.
    pub fn base(self) -> Self {
        match self {
            Self::LengthPercentage => Self::Length,
            Self::AnglePercentage => Self::Angle,
            Self::Integer => Self::Number,
            other => other,
        }
    }

    pub fn takes_percentages(self) -> bool {
        matches!(self, Self::Percentage | Self::LengthPercentage | Self::AnglePercentage)
    }

    /// Its units, the most common first.
    pub fn units(self) -> &'static [&'static str] {
        UNITS.iter().find(|(quantity, _)| *quantity == self.base()).map_or(&[], |(_, units)| units)
    }

    /// The number that `item` spells, if it is a token of this quantity.
    pub fn value_of(self, item: &Item<'_>) -> Option<f32> {
        match item.component.token {
            Token::Number { value, int_value, .. } => match self {
                Self::Number => Some(value),
                Self::Integer if int_value.is_some() => Some(value),
                Self::Length | Self::LengthPercentage if value == 0.0 => Some(value),
                _ => None,
            },
            Token::Percentage { unit_value, .. } if self.takes_percentages() => {
                Some(unit_value * 100.0)
            }
            Token::Dimension { value, .. } if measured_by(&item.name) == Some(self.base()) => {
                // Ranges of angles are in degrees. Other ranges end only at zero.
                Some(match &*item.name {
                    "turn" => value * 360.0,
                    "grad" => value * 0.9,
                    "rad" => value.to_degrees(),
                    _ => value,
                })
            }
            _ => None,
        }
    }

    /// Its name in a grammar, without the angle brackets.
    pub fn name(self) -> &'static str {
        match self {
            Self::Number => "number",
            Self::Integer => "integer",
            Self::Percentage => "percentage",
            Self::Length => "length",
            Self::LengthPercentage => "length-percentage",
            Self::Angle => "angle",
            Self::AnglePercentage => "angle-percentage",
            Self::Time => "time",
            Self::Frequency => "frequency",
            Self::Resolution => "resolution",
            Self::Flex => "flex",
            Self::Decibel => "decibel",
            Self::Semitones => "semitones",
        }
    }

    /// Its base's name in a sentence.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Number => "a number",
            Self::Integer => "an integer",
            Self::Percentage => "a percentage",
            Self::Length | Self::LengthPercentage => "a length",
            Self::Angle | Self::AnglePercentage => "an angle",
            Self::Time => "a time",
            Self::Frequency => "a frequency",
            Self::Resolution => "a resolution",
            Self::Flex => "a fraction in `fr`",
            Self::Decibel => "a level in `dB`",
            Self::Semitones => "a pitch in `st`",
        }
    }
}
