//! Cuts a value at its separators and its calls.

use istf_runtime::__private::limits::DEPTH;

/// What a token is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    /// A name, a number, a string or a `/`.
    Word,
    /// A run of white space and `,:=<>`.
    Separator,
    /// Parentheses, with the word before them.
    Call,
}

/// A piece of a value.
#[derive(Clone, Copy)]
pub struct Token<'t> {
    pub class: Class,
    /// All of it.
    pub text: &'t str,
    /// The word before a call's parentheses.
    pub name: &'t str,
    /// What a call has between its parentheses.
    pub arguments: &'t str,
}

/// Whether `byte` opens nothing. Most don't, and a loop passes them without a call.
#[inline(always)]
pub fn is_plain(byte: u8) -> bool {
    !matches!(byte, b'\\' | b'"' | b'\'' | b'(' | b'[' | b'{')
}

/// The offset after the byte, the escape or the string at `at`.
pub fn step(bytes: &[u8], at: usize) -> usize {
    let mut end = at + 1;
    match bytes[at] {
        b'\\' => end += 1,
        quote @ (b'"' | b'\'') => {
            while end < bytes.len() && bytes[end] != quote {
                end += if bytes[end] == b'\\' { 2 } else { 1 };
            }
            end += 1;
        }
        _ => {}
    }
    if end < bytes.len() { end } else { bytes.len() }
}

/// The offset of the bracket that closes the one at `open`, or the end.
pub fn closing(bytes: &[u8], open: usize) -> usize {
    let opener = bytes[open];
    let closer = if opener == b'(' { b')' } else { opener + 2 };
    let mut depth = 0_usize;
    let mut at = open;
    while at < bytes.len() {
        if bytes[at] == opener {
            depth += 1;
        } else if bytes[at] == closer {
            depth -= 1;
            if depth == 0 {
                break;
            }
        }
        at = if is_plain(bytes[at]) { at + 1 } else { step(bytes, at) };
    }
    at
}

/// The offset after the byte, the escape, the string or the whole brackets at `at`.
pub fn stride(bytes: &[u8], at: usize) -> usize {
    match bytes[at] {
        b'(' | b'[' | b'{' => bytes.len().min(closing(bytes, at) + 1),
        _ => step(bytes, at),
    }
}

/// `text`, cut at each `separator` outside brackets and strings.
pub fn segments(text: &str, separator: u8) -> Vec<&str> {
    let bytes = text.as_bytes();
    let mut found = Vec::new();
    let mut start = 0;
    let mut at = 0;
    while at < bytes.len() {
        if bytes[at] == separator {
            found.push(&text[start..at]);
            start = at + 1;
        }
        at = if is_plain(bytes[at]) { at + 1 } else { stride(bytes, at) };
    }
    found.push(&text[start..]);
    found
}

#[inline(always)]
fn is_separator(byte: u8) -> bool {
    matches!(byte, b' ' | b',' | b':' | b'=' | b'<' | b'>' | b'\n' | b'\t')
}

/// The outermost tokens of `text`.
pub fn tokens(text: &str) -> Vec<Token<'_>> {
    let bytes = text.as_bytes();
    let mut found = Vec::new();
    let mut at = 0;
    while at < bytes.len() {
        let start = at;
        let mut token = Token { class: Class::Word, text: "", name: "", arguments: "" };
        if is_separator(bytes[at]) {
            token.class = Class::Separator;
            while at < bytes.len() && is_separator(bytes[at]) {
                at += 1;
            }
        } else if bytes[at] == b'/' {
            at += 1;
        } else {
            while at < bytes.len() && !is_separator(bytes[at]) && !matches!(bytes[at], b'/' | b'(')
            {
                at = if is_plain(bytes[at]) { at + 1 } else { step(bytes, at) };
            }
            if at < bytes.len() && bytes[at] == b'(' {
                let close = closing(bytes, at);
                token.class = Class::Call;
                token.name = &text[start..at];
                token.arguments = &text[at + 1..close];
                at = bytes.len().min(close + 1);
            }
        }
        token.text = &text[start..at];
        found.push(token);
    }
    found
}

/// Gives the text for a token, or `None` to keep it and look inside.
pub type Replace<'r> = &'r mut dyn FnMut(Token) -> Option<String>;

/// `text` with tokens replaced, from the outside in.
pub fn replaced(text: &str, replace: Replace) -> String {
    let mut out = String::with_capacity(text.len());
    for token in tokens(text) {
        match replace(token) {
            Some(new) => out += &new,
            None if token.class == Class::Call => {
                out += &call(token.name, &replaced(token.arguments, replace));
            }
            None => out += token.text,
        }
    }
    out
}

pub fn call(name: &str, arguments: &str) -> String {
    [name, "(", arguments, ")"].concat()
}

/// Whether one of `names` stands before a `(` of `text`.
pub fn has_call(text: &str, names: &[&str]) -> bool {
    let bytes = text.as_bytes();
    let mut at = 0;
    while at < bytes.len() {
        if bytes[at] == b'(' && names.iter().any(|name| bytes[..at].ends_with(name.as_bytes())) {
            return true;
        }
        at += 1;
    }
    false
}

/// Whether the calls of `text` nest within the limit, so that it is safe to recurse into them.
pub fn is_shallow(text: &str) -> bool {
    let bytes = text.as_bytes();
    let mut depth = 0_usize;
    let mut at = 0;
    while at < bytes.len() && depth <= DEPTH {
        match bytes[at] {
            b'(' => depth += 1,
            b')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        at = step(bytes, at);
    }
    depth <= DEPTH
}

/// What `text` has between `open` and `close`, if it is no more than that.
pub fn between<'t>(text: &'t str, open: &str, close: &str) -> Option<&'t str> {
    text.strip_prefix(open)?.strip_suffix(close)
}

/// What a string has between its quotes.
pub fn unquoted(text: &str) -> Option<&str> {
    between(text, "\"", "\"").or_else(|| between(text, "'", "'"))
}
