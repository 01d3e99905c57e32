//! The [canonical text](https://drafts.csswg.org/cssom/#serializing-css-values) of single tokens.

use crate::grammar::math::is_math;
use crate::grammar::name::is_reserved;
use istf_runtime::__private::at_rule::unprefixed;
use std::borrow::Cow;

/// What a number is part of.
#[derive(Clone, Copy, Default)]
pub(super) struct Context {
    /// A math function, where `-0` isn't `0`.
    pub math: bool,
    /// A value that isn't known to be valid. It may need an integer, and then the invalid `1.0`
    /// must not become the valid `1`.
    pub integers: bool,
}

/// Unquoted, these would name a generic or a system font rather than a family.
const FONT_KEYWORDS: [&str; 17] = [
    "caption",
    "cursive",
    "emoji",
    "fangsong",
    "fantasy",
    "icon",
    "math",
    "menu",
    "message-box",
    "monospace",
    "none",
    "sans-serif",
    "serif",
    "small-caption",
    "status-bar",
    "system-ui",
    "blinkmacsystemfont",
];

impl Context {
    /// The context inside a function with this lower-case name, or inside plain parentheses.
    pub fn inside(self, function: &str) -> Self {
        Self {
            math: if function.is_empty() { self.math } else { is_math(unprefixed(function)) },
            ..self
        }
    }
}

/// A number, percentage or dimension in its shortest form. It works on the digits, so none is lost.
pub(super) fn number(text: &str, context: Context) -> Cow<'_, str> {
    if is_canonical_integer(text.as_bytes()) {
        return Cow::Borrowed(text);
    }
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let unsigned = text.trim_start_matches(['+', '-']);
    let (whole, rest) = unsigned.split_at(digits(unsigned));
    let (fraction, suffix) =
        rest.strip_prefix('.').map_or(("", rest), |rest| rest.split_at(digits(rest)));
    let (whole, mut kept) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
    let is_zero = whole.is_empty() && kept.is_empty();
    if kept.is_empty()
        && !fraction.is_empty()
        && suffix.is_empty()
        && context.integers
        && !context.math
    {
        kept = "0";
    }
    let is_negative = text.starts_with('-') && (context.math || !is_zero);
    let length =
        usize::from(is_negative) + whole.len().max(1) + usize::from(!kept.is_empty()) + kept.len();
    // Only `.5` grows, so otherwise an equal length means that nothing was taken out.
    if length + suffix.len() == text.len()
        && !unsigned.starts_with('.')
        && !suffix.bytes().any(|byte| byte.is_ascii_uppercase())
    {
        return text.into();
    }
    let mut out = String::with_capacity(text.len() + 1);
    if is_negative {
        out.push('-');
    }
    out.push_str(if whole.is_empty() { "0" } else { whole });
    if !kept.is_empty() {
        out.push('.');
        out.push_str(kept);
    }
    out.push_str(suffix);
    out.make_ascii_lowercase();
    out.into()
}

/// Whether `text` is like `16px` or `100%`, as most numbers are. It spares them the work in the
/// unoptimized build that users get.
fn is_canonical_integer(text: &[u8]) -> bool {
    let [b'1'..=b'9', after @ ..] = text else { return false };
    let mut rest = after;
    while let [b'0'..=b'9' | b'a'..=b'z' | b'%', others @ ..] = rest {
        rest = others;
    }
    rest.is_empty()
}

/// Whether a font family means the same without its quotes.
pub(super) fn is_plain_family(family: &str) -> bool {
    family.split(' ').all(|word| {
        word.starts_with(|first: char| first.is_ascii_alphabetic())
            && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'-' | b'_'))
            && !is_reserved(word)
            && !FONT_KEYWORDS.iter().any(|keyword| word.eq_ignore_ascii_case(keyword))
            && !word.get(..3).is_some_and(|start| start.eq_ignore_ascii_case("ui-"))
    })
}

/// A function's name, from its lower-case name. Only transforms have a capital, for their axis.
pub(super) fn function_name(mut name: Cow<'_, str>) -> Cow<'_, str> {
    if let Some(("rotate" | "scale" | "skew" | "translate", "x" | "y" | "z")) =
        name.split_at_checked(name.len().saturating_sub(1))
    {
        let axis = name.len() - 1;
        name.to_mut()[axis..].make_ascii_uppercase();
    }
    name
}
