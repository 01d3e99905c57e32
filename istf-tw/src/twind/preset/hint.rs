//! Which section of the theme a value in brackets stands in for.

/// What a prefix such as `length:` says that a value is.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Hint {
    Color,
    Family,
    Image,
    Position,
    Quantity,
}

impl Hint {
    /// The hint that the inside of brackets starts with, and the rest of it.
    pub fn split(text: &str) -> (Option<Self>, &str) {
        let Some((name, rest)) = text.split_once(':').filter(|parts| !parts.1.is_empty()) else {
            return (None, text);
        };
        let hint = match name {
            "color" => Self::Color,
            "family-name" => Self::Family,
            "image" | "url" => Self::Image,
            "position" | "percentage" => Self::Position,
            "length" | "line-width" | "number" | "size" => Self::Quantity,
            _ => return (None, text),
        };
        (Some(hint), rest)
    }

    /// Whether such a value belongs in this section of the theme.
    pub fn fits(self, section: &str) -> bool {
        self == match section {
            "backgroundImage" => Self::Image,
            "backgroundPosition" => Self::Position,
            "fontFamily" => Self::Family,
            "fill" | "stroke" => Self::Color,
            _ if has_colors(section) => Self::Color,
            _ => Self::Quantity,
        }
    }
}

/// Whether this is a section of colours.
pub(crate) fn has_colors(section: &str) -> bool {
    section.contains("Color") || section == "colors"
}
