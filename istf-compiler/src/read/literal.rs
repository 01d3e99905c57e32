//! The values of Rust's [literals](https://doc.rust-lang.org/reference/tokens.html#literals).
//!
//! syn knows them too, but would be a tenth of every cold build.

use proc_macro2::{Delimiter, Span, TokenTree};

/// A string literal, raw or not.
pub struct StringLiteral {
    /// What it stands for.
    pub value: String,
    /// Where it is.
    pub span: Span,
}

/// The string literal that `token` is, also where a `macro_rules!` has wrapped it.
pub fn string_literal(token: &TokenTree) -> Option<StringLiteral> {
    match token {
        TokenTree::Literal(literal) => {
            Some(StringLiteral { value: string(&literal.to_string())?, span: literal.span() })
        }
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            let mut tokens = group.stream().into_iter();
            let only = tokens.next().filter(|_| tokens.next().is_none())?;
            string_literal(&only)
        }
        _ => None,
    }
}

/// What `Display` writes for the string, the character or the number that is `written` so.
pub(super) fn displayed(written: &str) -> Option<String> {
    match written.as_bytes() {
        [b'\'', ..] => unescaped(&written[1..written.rfind('\'').filter(|&end| end > 0)?]),
        [b'-', ..] => Some(format!("-{}", number(&written[1..])?)),
        [b'0'..=b'9', ..] => number(written),
        _ => string(written),
    }
}

/// The value of the string that is `written` so, with any suffix.
pub(crate) fn string(written: &str) -> Option<String> {
    if !written.starts_with(['"', 'r']) {
        return None;
    }
    let contents = written.get(written.find('"')? + 1..written.rfind('"')?)?;
    if written.starts_with('r') { Some(contents.into()) } else { unescaped(contents) }
}

fn unescaped(contents: &str) -> Option<String> {
    let contents = contents.replace("\r\n", "\n");
    let mut value = String::with_capacity(contents.len());
    let mut rest = contents.as_str();
    while let Some(at) = rest.find('\\') {
        let (length, meant) = escape(&rest[at..])?;
        value.push_str(&rest[..at]);
        value.extend(meant);
        rest = &rest[at + length..];
    }
    Some(value + rest)
}

/// The length of the escape that `text` starts with, and the character that it stands for.
pub fn escape(text: &str) -> Option<(usize, Option<char>)> {
    let code =
        |digits: &str| char::from_u32(u32::from_str_radix(&digits.replace('_', ""), 16).ok()?);
    let (length, meant) = match text.as_bytes() {
        [b'\\', b'\n', ..] => {
            let rest = text[1..].trim_start_matches([' ', '\t', '\n', '\r']);
            return Some((text.len() - rest.len(), None));
        }
        [b'\\', b'x', ..] => (4, code(text.get(2..4)?)?),
        [b'\\', b'u', ..] => {
            let end = text.find('}')?;
            (end + 1, code(text.get(3..end)?)?)
        }
        [b'\\', b'n', ..] => (2, '\n'),
        [b'\\', b'r', ..] => (2, '\r'),
        [b'\\', b't', ..] => (2, '\t'),
        [b'\\', b'0', ..] => (2, '\0'),
        [b'\\', sign @ (b'\\' | b'"' | b'\''), ..] => (2, char::from(*sign)),
        _ => return None,
    };
    Some((length, Some(meant)))
}

/// A number with no sign, in decimal and without its suffix.
fn number(written: &str) -> Option<String> {
    let radix = match written.as_bytes() {
        [b'0', b'x', ..] => 16,
        [b'0', b'o', ..] => 8,
        [b'0', b'b', ..] => 2,
        [b'0'..=b'9', ..] => return decimal(&written.replace('_', "")),
        _ => return None,
    };
    let plain = written[2..].replace('_', "");
    let length = plain.bytes().take_while(|&byte| char::from(byte).is_digit(radix.max(10))).count();
    Some(u128::from_str_radix(&plain[..length], radix).ok()?.to_string())
}

fn decimal(plain: &str) -> Option<String> {
    let bytes = plain.as_bytes();
    let digits_end = |from| (from..bytes.len()).find(|&at| !bytes[at].is_ascii_digit());
    let digits_end = |from| digits_end(from).unwrap_or(bytes.len());
    let whole = digits_end(0);
    let fraction = if bytes.get(whole) == Some(&b'.') { digits_end(whole + 1) } else { whole };
    let end = match bytes[fraction..] {
        [b'e' | b'E', b'+' | b'-', ..] => digits_end(fraction + 2),
        [b'e' | b'E', b'0'..=b'9', ..] => digits_end(fraction + 1),
        _ => fraction,
    };
    let (digits, suffix) = plain.split_at(end);
    Some(if end == whole {
        let zeros = digits[..end - 1].bytes().take_while(|&digit| digit == b'0').count();
        digits[zeros..].into()
    } else if suffix == "f32" {
        digits.parse::<f32>().ok()?.to_string()
    } else {
        digits.parse::<f64>().ok()?.to_string()
    })
}

#[cfg(test)]
mod tests {
    use super::displayed;
    use syn::Lit;

    fn by_syn(literal: Lit) -> Option<String> {
        match literal {
            Lit::Str(string) => Some(string.value()),
            Lit::Char(character) => Some(character.value().into()),
            Lit::Int(integer) => Some(integer.base10_digits().into()),
            Lit::Float(float) if float.suffix() == "f32" => {
                Some(float.base10_parse::<f32>().ok()?.to_string())
            }
            Lit::Float(float) => Some(float.base10_parse::<f64>().ok()?.to_string()),
            _ => None,
        }
    }

    /// Compares each literal that one choice from each of the `parts` spells, and counts them.
    fn compare(start: &str, parts: &[&[&str]]) -> usize {
        if let [first, rest @ ..] = parts {
            return first.iter().map(|part| compare(&[start, part].concat(), rest)).sum();
        }
        let Ok(literal) = syn::parse_str::<Lit>(start) else { return 0 };
        assert_eq!(displayed(start), by_syn(literal), "{start}");
        1
    }

    #[test]
    fn numbers_are_read_as_syn_reads_them() {
        let starts = ["0", "007", "1_0", "16777217", "0xfF", "0x_1e", "0o17", "0b1_0"];
        let fractions = ["", ".", ".0", ".1_50"];
        let exponents = ["", "e3", "E-2", "e+_1", "_e40", "e999"];
        let suffixes = ["", "u8", "f32", "_f32", "f64", "px", "em"];
        assert!(compare("", &[&["", "-"], &starts, &fractions, &exponents, &suffixes]) > 1000);
    }

    #[test]
    fn strings_and_characters_are_read_as_syn_reads_them() {
        let starts = ["\"", "'", "r\"", "r#\"", "b\"", "b'", "c\"", "br\""];
        let escapes = [r"\n", r"\r", r"\t", r"\0", r"\\", r"\'", "\\\"", r"\x41", r"\u{1_F600}"];
        let contents =
            [&escapes[..], &["", "é", "\"", " ", "\r\n", "\\\n \t\n", "\\\r\n "]].concat();
        let ends = ["\"", "'", "\"#", "\"px"];
        assert!(compare("", &[&starts, &contents, &contents, &ends]) > 1000);
    }
}
