//! Writes markers that have no references as a JSON array.

use super::Numbering;
use crate::css::escape;
use crate::css::marker::Marker;

/// Writes an array, which is also a JavaScript expression.
pub struct Writer {
    json: String,
    numbering: Numbering,
}

impl Writer {
    /// Starts an array, with room for about `bytes` of JSON.
    pub fn new(numbering: Numbering, bytes: usize) -> Self {
        let mut json = String::with_capacity(bytes);
        json.push('[');
        Self { json, numbering }
    }

    /// Adds whole rules.
    pub fn extend<T: AsRef<str>>(&mut self, markers: &[Marker<T>]) {
        let json = &mut self.json;
        let mut in_url = false;
        for marker in markers {
            json.push('[');
            match (self.numbering, marker.code()) {
                (Numbering::Legacy, 5) => json.push_str("3,\"*\""),
                (Numbering::Legacy, code @ 6..=24) => push_number(code - 1, json),
                (_, code) => push_number(code, json),
            }
            if let Marker::RuleStart(rule_type) = marker {
                json.push(',');
                push_number(*rule_type as u8, json);
            } else if let Some(text) = marker.text().map(T::as_ref) {
                json.push(',');
                match marker {
                    Marker::Value(_) if in_url => push_url(text, json),
                    Marker::Value(_) if is_exact_number(text) => json.push_str(text),
                    _ => push_string(text, json),
                }
            }
            in_url = matches!(marker, Marker::FunctionStart(name) if name.as_ref() == "url");
            json.push_str("],");
        }
    }

    /// The JSON.
    pub fn finish(mut self) -> String {
        self.json.truncate(self.json.trim_end_matches(',').len());
        self.json + "]"
    }
}

#[inline]
fn push_number(number: u8, json: &mut String) {
    if number > 9 {
        json.push(char::from(b'0' + number / 10));
    }
    json.push(char::from(b'0' + number % 10));
}

/// Whether a reader that takes `text` for a double will write the same digits again.
fn is_exact_number(text: &str) -> bool {
    let unsigned = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let whole = unsigned.iter().take_while(|byte| byte.is_ascii_digit()).count();
    let fraction_survives = match unsigned.split_at(whole) {
        ([] | [b'0', _, ..], _) => false,
        (_, []) => text != "-0",
        (_, [b'.', digits @ .., b'1'..=b'9']) => {
            digits.len() < 6 && digits.iter().all(u8::is_ascii_digit)
        }
        _ => false,
    };
    fraction_survives && unsigned.len() <= 15
}

/// Other readers put the text between parentheses as it is, so it has quotes if it needs them.
fn push_url(url: &str, json: &mut String) {
    if url
        .bytes()
        .any(|byte| matches!(byte, 0..=b' ' | b'"' | b'\'' | b'(' | b')' | b'\\' | b'<' | 0x7f))
    {
        let mut quoted = String::new();
        escape::string(url, &mut quoted);
        push_string(&quoted, json);
    } else {
        push_string(url, json);
    }
}

/// Appends `text` as a JSON string that is also safe in JavaScript and in a `<script>` element.
fn push_string(text: &str, json: &mut String) {
    json.push('"');
    if text.bytes().fold(false, |found, byte| found | may_need_escape(byte)) {
        push_escaped(text, json);
    } else {
        json.push_str(text);
    }
    json.push('"');
}

fn may_need_escape(byte: u8) -> bool {
    const TABLE: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0;
        while byte < 256 {
            table[byte] = matches!(byte as u8, 0..b' ' | b'"' | b'\\' | b'<' | 0xe2);
            byte += 1;
        }
        table
    };
    TABLE[usize::from(byte)]
}

fn push_escaped(text: &str, json: &mut String) {
    let mut copied = 0;
    for (at, byte) in text.bytes().enumerate() {
        if !may_need_escape(byte) {
            continue;
        }
        let digit = |value: u8| char::from(b"0123456789abcdef"[usize::from(value & 15)]);
        json.push_str(&text[copied..at]);
        copied = at + 1;
        match &text.as_bytes()[at..] {
            [b'"' | b'\\', ..] => json.extend(['\\', char::from(byte)]),
            [b'\n', ..] => json.push_str("\\n"),
            [0xe2, 0x80, last @ (0xa8 | 0xa9), ..] => {
                json.extend(['\\', 'u', '2', '0', '2', digit(*last)]);
                copied += 2;
            }
            [0xe2, ..] => copied = at,
            // Readers refuse this text. With its `s` escaped it gives the same CSS tokens.
            rest @ [_, _, letter, ..] if escape::is_style_end_tag(rest) => {
                json.push_str(if *letter == b's' { "\\u003c/\\\\73 " } else { "\\u003c/\\\\53 " });
                copied += 2;
            }
            _ => json.extend(['\\', 'u', '0', '0', digit(byte >> 4), digit(byte)]),
        }
    }
    json.push_str(&text[copied..]);
}
