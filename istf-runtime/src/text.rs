//! Operations on strings, in the forms that cost a browser the fewest bytes.

/// The parts as one string. `concat` takes five times the code.
pub(crate) fn joined(parts: &[&str]) -> String {
    parts.iter().fold(String::new(), |text, part| text + part)
}

/// Takes back what was appended since `text` had this length. Each call of `truncate` brings the
/// path of its file along, for a panic that can't happen.
#[inline(never)]
pub(crate) fn take_back(text: &mut String, length: usize) {
    text.truncate(length);
}

/// What `get` gave for a range that is known to be in bounds. Indexing would link a panic's code.
#[inline(always)]
pub(crate) fn in_bounds<T: Default>(part: Option<T>) -> T {
    debug_assert!(part.is_some(), "a range is out of bounds");
    part.unwrap_or_default()
}

/// The `range` of `text`. Each sort of range that `get` is given links code of its own.
#[inline]
pub(crate) fn part(text: &str, range: std::ops::Range<usize>) -> Option<&str> {
    text.get(range)
}
