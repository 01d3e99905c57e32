//! A quick hash that is the same for calls that may compile to the same block.

use crate::rust::lexer::{Token, lex};
use istf_runtime::__private::Hasher;

/// The hash of the letters and digits of a call's `body`, without its comments and its expressions.
pub fn likeness(body: &str) -> u64 {
    of_tokens(body, &lex(body, &mut Vec::new()).unwrap_or_default())
}

pub(super) fn of_tokens(text: &str, tokens: &[Token]) -> u64 {
    let spaced = |token: &Token| text[token.range()].bytes().chain([b' ']);
    let mut bytes = tokens.iter().flat_map(spaced).peekable();
    let mut hasher = Hasher::default();
    while let Some(byte) = bytes.next() {
        if byte.is_ascii_alphanumeric() || !byte.is_ascii() {
            hasher.bytes(&[byte.to_ascii_lowercase()]);
        } else if byte == b'$' {
            while bytes.next_if_eq(&b' ').is_some() {}
            if bytes.next_if_eq(&b'{').is_none() {
                while bytes.next_if(|&own| own.is_ascii_alphanumeric() || own == b'_').is_some() {}
                continue;
            }
            while bytes.next_if_eq(&b' ').is_some() {}
            // A literal is part of the CSS.
            if !matches!(bytes.peek(), Some(b'0'..=b'9' | b'"' | b'-')) {
                skip_block(&mut bytes);
            }
        }
    }
    hasher.0
}

fn skip_block(bytes: &mut impl Iterator<Item = u8>) {
    let mut depth = 1;
    while depth > 0 {
        match bytes.next() {
            Some(b'{') => depth += 1,
            Some(b'}') => depth -= 1,
            Some(_) => {}
            None => return,
        }
    }
}
