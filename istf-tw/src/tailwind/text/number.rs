//! Recognizes numbers.

fn digits_at(bytes: &[u8], start: usize) -> usize {
    let mut end = start;
    while end < bytes.len() && bytes[end].is_ascii_digit() {
        end += 1;
    }
    end
}

/// The length of the CSS number that `text` starts with.
fn number_length(text: &str) -> Option<usize> {
    let bytes = text.as_bytes();
    let sign_at = |at: usize| at + usize::from(matches!(bytes.get(at), Some(b'+' | b'-')));
    let start = sign_at(0);
    let mut end = digits_at(bytes, start);
    if bytes.get(end) == Some(&b'.') && digits_at(bytes, end + 1) > end + 1 {
        end = digits_at(bytes, end + 1);
    }
    if end == start {
        return None;
    }
    let exponent = sign_at(end + 1);
    if matches!(bytes.get(end), Some(b'e' | b'E')) && digits_at(bytes, exponent) > exponent {
        end = digits_at(bytes, exponent);
    }
    Some(end)
}

/// What follows the number that `text` starts with.
pub fn unit(text: &str) -> Option<&str> {
    Some(&text[number_length(text)?..])
}

pub fn leading_number(text: &str) -> Option<f64> {
    text[..number_length(text)?].parse().ok()
}

/// The value of a text that is a number and no more. It may end in its point.
pub fn number(text: &str) -> Option<f64> {
    unit(text)?;
    text.parse().ok()
}

/// The number of a text such as `2`, `2%` or `2px`.
pub fn magnitude(text: &str) -> Option<f64> {
    let unit = unit(text)?;
    let is_plain = !text[..text.len() - unit.len()].contains(['e', 'E']);
    let is_unit = unit == "%" || unit.bytes().all(|byte| byte.is_ascii_alphabetic());
    if is_plain && is_unit { leading_number(text) } else { None }
}

/// Whether `text` is a whole number from zero up, in its shortest form.
pub fn is_integer(text: &str) -> bool {
    let bytes = text.as_bytes();
    let is_short = bytes.len() == 1 || bytes.first().is_some_and(|&first| first != b'0');
    let is_exact = || text.len() < 22 && number(text).is_some_and(|it| it.to_string() == text);
    is_short && digits_at(bytes, 0) == bytes.len() && (text.len() < 16 || is_exact())
}

/// Whether `text` is a multiple of a quarter from zero up, in its shortest form.
pub fn is_quarters(text: &str) -> bool {
    match text.split_once('.') {
        Some((whole, "25" | "5" | "75")) => whole.len() < 15 && is_integer(whole),
        _ => is_integer(text),
    }
}

/// Whether `text` is a whole number and `%`.
pub fn is_whole_percentage(text: &str) -> bool {
    text.strip_suffix('%').is_some_and(is_integer)
}

/// An opacity, as a percentage if it is a plain number.
pub fn as_percentage(opacity: &str) -> String {
    match number(opacity.trim()) {
        // The sum makes zero of minus zero.
        Some(share) => format!("{}%", share * 100.0 + 0.0),
        None => opacity.into(),
    }
}
