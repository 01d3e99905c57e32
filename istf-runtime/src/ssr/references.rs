//! Reads the character references with which frameworks and templates escape a class.

use std::borrow::Cow;

const NAMED: [(&str, char); 5] =
    [("amp", '&'), ("apos", '\''), ("quot", '"'), ("lt", '<'), ("gt", '>')];
/// The length of `&#x10ffff;`.
const LONGEST: usize = 10;

/// `text` with each numeric reference, and each named one that escaping gives, as its character.
pub(super) fn decode(mut text: &[u8]) -> Cow<'_, [u8]> {
    if !text.contains(&b'&') {
        return text.into();
    }
    let mut decoded = Vec::with_capacity(text.len());
    while let [first, rest @ ..] = text {
        text = match reference(text) {
            Some((character, after)) => {
                decoded.extend(character.encode_utf8(&mut [0; 4]).bytes());
                after
            }
            None => {
                decoded.push(*first);
                rest
            }
        };
    }
    decoded.into()
}

/// The character of the reference that `text` starts with, and what follows that.
fn reference(text: &[u8]) -> Option<(char, &[u8])> {
    let text = text.strip_prefix(b"&")?;
    let end = text.iter().take(LONGEST).position(|&byte| byte == b';')?;
    let name = std::str::from_utf8(&text[..end]).ok()?;
    let character = match name.strip_prefix('#') {
        Some(number) => {
            let (digits, radix) =
                number.strip_prefix(['x', 'X']).map_or((number, 10), |digits| (digits, 16));
            char::from_u32(u32::from_str_radix(digits, radix).ok()?)?
        }
        None => NAMED.iter().find(|named| named.0 == name)?.1,
    };
    Some((character, &text[end + 1..]))
}
