//! The [decoders](https://encoding.spec.whatwg.org/#the-encoding) that browsers have, up to their first error.

use super::table::Table;

pub(super) const UTF_8: &str = "UTF-8";
pub(super) const UTF_16BE: &str = "UTF-16BE";
pub(super) const UTF_16LE: &str = "UTF-16LE";

const ESCAPE: u8 = 0x1b;

/// Appends the text of `bytes` in the `encoding` of this name. `None` if only their start has any.
pub(super) fn decode(encoding: &str, bytes: &[u8], text: &mut String) -> Option<()> {
    match encoding {
        UTF_8 => utf_8(bytes, text),
        UTF_16BE => utf_16(bytes, u16::from_be_bytes, text),
        UTF_16LE => utf_16(bytes, u16::from_le_bytes, text),
        "ISO-2022-JP" => iso_2022_jp(bytes, text),
        "GBK" => by_table("gb18030", bytes, text),
        _ => by_table(encoding, bytes, text),
    }
}

fn utf_8(bytes: &[u8], text: &mut String) -> Option<()> {
    match str::from_utf8(bytes) {
        Ok(whole) => {
            text.push_str(whole);
            Some(())
        }
        Err(error) => utf_8(&bytes[..error.valid_up_to()], text).and(None),
    }
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16, text: &mut String) -> Option<()> {
    let (pairs, odd) = bytes.as_chunks();
    for character in char::decode_utf16(pairs.iter().map(|&pair| unit(pair))) {
        text.push(character.ok()?);
    }
    odd.is_empty().then_some(())
}

fn by_table(encoding: &str, mut bytes: &[u8], text: &mut String) -> Option<()> {
    let table = Table::named(encoding);
    let ranges = (encoding == "gb18030").then(|| Table::named("ranges"));
    while let [first, rest @ ..] = bytes {
        let (character, length) = match (first, rest, &ranges) {
            (..=0x7f, ..) => (char::from(*first), 1),
            (0x81..=0xfe, [b'0'..=b'9', 0x81..=0xfe, b'0'..=b'9', ..], Some(ranges)) => {
                (ranged(bytes, ranges)?, 4)
            }
            // These four are a letter and its accent.
            (0x88, [last @ (0x62 | 0x64 | 0xa3 | 0xa5), ..], _) if encoding == "Big5" => {
                text.push(if *last < 0x80 { 'Ê' } else { 'ê' });
                (if matches!(last, 0x62 | 0xa3) { '\u{304}' } else { '\u{30c}' }, 2)
            }
            _ => table.first(bytes)?,
        };
        text.push(character);
        bytes = &bytes[length..];
    }
    Some(())
}

/// The character for the first four `bytes` of gb18030.
fn ranged(bytes: &[u8], ranges: &Table) -> Option<char> {
    let digit = |at: usize, zero: u8| u32::from(bytes[at] - zero);
    let number =
        digit(0, 0x81) * 12600 + digit(1, b'0') * 1260 + digit(2, 0x81) * 10 + digit(3, b'0');
    char::from_u32(match number {
        ..39420 => ranges.run(number).map(|(first, offset)| u32::from(first[0]) + offset)?,
        _ => number.checked_sub(189_000)? + 0x10000,
    })
}

/// What an escape of ISO-2022-JP switches to.
#[derive(Clone, Copy)]
enum Set {
    Ascii,
    Roman,
    Katakana,
    /// Two bytes a character, which are those of EUC-JP without their high bits.
    Kanji,
}

fn iso_2022_jp(mut bytes: &[u8], text: &mut String) -> Option<()> {
    let table = Table::named("EUC-JP");
    let mut set = Set::Ascii;
    while let [first, rest @ ..] = bytes {
        let (character, length) = match (set, *first, rest) {
            (_, ESCAPE, _) => {
                set = escaped_set(rest)?;
                bytes = &rest[2..];
                continue;
            }
            (Set::Roman, b'\\', _) => ('¥', 1),
            (Set::Roman, b'~', _) => ('‾', 1),
            (Set::Ascii | Set::Roman, ..0x0e | 0x10..0x80, _) => (char::from(*first), 1),
            (Set::Katakana, 0x21..=0x5f, _) => (char::from_u32(0xff40 + u32::from(*first))?, 1),
            (Set::Kanji, 0x21..=0x7e, [last @ 0x21..=0x7e, ..]) => {
                table.first(&[first | 0x80, last | 0x80])?
            }
            _ => return None,
        };
        text.push(character);
        bytes = &bytes[length..];
    }
    Some(())
}

/// The set that the bytes `after` an escape name. No other escape may follow at once.
fn escaped_set(after: &[u8]) -> Option<Set> {
    match after {
        [_, _, ESCAPE, ..] => None,
        [b'(', b'B', ..] => Some(Set::Ascii),
        [b'(', b'J', ..] => Some(Set::Roman),
        [b'(', b'I', ..] => Some(Set::Katakana),
        [b'$', b'@' | b'B', ..] => Some(Set::Kanji),
        _ => None,
    }
}
