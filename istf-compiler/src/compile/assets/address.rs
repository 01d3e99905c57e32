//! The string in an `asset()`, which is read as a relative URL is.

/// The parts of `path?query#fragment`.
pub(super) struct Address<'a> {
    pub path: &'a str,
    /// All after the path. A `data:` URL can have no query, and a hashed name needs none.
    pub suffix: &'a str,
    /// The end of that from its `#`, or nothing.
    pub fragment: &'a str,
}

impl<'a> Address<'a> {
    pub fn new(text: &'a str) -> Self {
        let (path, suffix) = text.split_at(text.find(['?', '#']).unwrap_or(text.len()));
        let fragment = &suffix[suffix.find('#').unwrap_or(suffix.len())..];
        Self { path, suffix, fragment }
    }
}

/// Whether `path` starts as `https:` and `data:` do. One letter is a drive.
pub(super) fn has_scheme(path: &str) -> bool {
    let is_in_scheme = |byte: u8| byte.is_ascii_alphanumeric() || b"+-.".contains(&byte);
    path.split_once(':')
        .is_some_and(|(start, _)| start.len() > 1 && start.bytes().all(is_in_scheme))
}

/// Whether `path` starts at the top of a site or of a drive, on any system.
pub(super) fn is_absolute(path: &str) -> bool {
    matches!(path.as_bytes(), [b'/' | b'\\', ..] | [b'a'..=b'z' | b'A'..=b'Z', b':', ..])
}

/// `path` with a character for each escape such as `%20`, if it has any and they spell text.
pub(super) fn percent_decoded(path: &str) -> Option<String> {
    let digit = |byte: &u8| char::from(*byte).to_digit(16);
    let mut bytes = Vec::with_capacity(path.len());
    let mut rest = path.as_bytes();
    while let [first, after @ ..] = rest {
        rest = after;
        if let (b'%', [high, low, after @ ..]) = (first, after)
            && let (Some(high), Some(low)) = (digit(high), digit(low))
        {
            bytes.push((high * 16 + low) as u8);
            rest = after;
        } else {
            bytes.push(*first);
        }
    }
    String::from_utf8(bytes).ok().filter(|decoded| decoded != path)
}
