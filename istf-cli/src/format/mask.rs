//! Hides the Rust in a block from the CSS tokenizer. Each byte keeps its offset, so a token's range
//! is also that of what the user wrote.

use istf_build::__private::{TokenKind, token_at};
use istf_compiler::read::reference_length;

/// The inline form with each reference as a name, each string emptied, and each comment as spaces.
pub fn inline(written: &str) -> String {
    let mut masked = String::with_capacity(written.len());
    while masked.len() < written.len() {
        let start = masked.len();
        if let Some(length) = inline_reference(written, start) {
            masked.push_str(&"\0".repeat(length));
            continue;
        }
        let (kind, end) = rust_token(written, start);
        match kind {
            None => masked.push_str(&" ".repeat(end - start)),
            Some(TokenKind::Text) => masked.extend(["\"", &" ".repeat(end - start - 2), "\""]),
            Some(_) => masked.push_str(&written[start..end]),
        }
    }
    masked
}

/// The kind and the end of the Rust token at `start`. White space and comments have no kind.
pub fn rust_token(text: &str, start: usize) -> (Option<TokenKind>, usize) {
    match text.as_bytes()[start] {
        bracket @ (b'(' | b')' | b'[' | b']' | b'{' | b'}') => {
            (Some(TokenKind::Punct(bracket)), start + 1)
        }
        _ => token_at(text, start).unwrap_or((Some(TokenKind::Other), text.len())),
    }
}

/// Among tokens, a space may follow the `$`, and braces are known to pair.
fn inline_reference(written: &str, start: usize) -> Option<usize> {
    let rest = written[start..].strip_prefix('$')?.trim_ascii_start();
    let mut at = written.len() - rest.len();
    if !rest.starts_with('{') {
        return reference_length(&written[start..], false);
    }
    let mut depth = 0_usize;
    while at < written.len() {
        let kind;
        (kind, at) = rust_token(written, at);
        match kind {
            Some(TokenKind::Punct(b'{')) => depth += 1,
            Some(TokenKind::Punct(b'}')) if depth == 1 => return Some(at - start),
            Some(TokenKind::Punct(b'}')) => depth -= 1,
            _ => {}
        }
    }
    None
}

/// The value of a string with each reference as a name.
pub fn string(written: &str) -> String {
    let mut masked = String::with_capacity(written.len());
    // What ends the quotes or the URL that is open.
    let mut closer = None;
    while let Some(first) = written[masked.len()..].chars().next() {
        let rest = &written[masked.len()..];
        let is_quoted = matches!(closer, Some('"' | '\''));
        if first == '$'
            && (!is_quoted || rest.starts_with("${"))
            && let Some(length) = reference_length(rest, false)
        {
            masked.push_str(&"\0".repeat(length));
            continue;
        }
        let mut length = first.len_utf8();
        match first {
            '\\' => length += rest[1..].chars().next().map_or(0, char::len_utf8),
            '/' if closer.is_none() && rest.starts_with("/*") => length = css_comment(rest),
            _ if closer == Some(first) => closer = None,
            '"' | '\'' if !is_quoted => closer = Some(first),
            '(' if closer.is_none() && ends_in_url(&masked) => closer = Some(')'),
            _ => {}
        }
        masked.push_str(&rest[..length]);
    }
    masked
}

fn ends_in_url(text: &str) -> bool {
    text.as_bytes().last_chunk::<3>().is_some_and(|name| name.eq_ignore_ascii_case(b"url"))
}

/// The length of the comment that `text` starts with.
pub fn css_comment(text: &str) -> usize {
    text[2..].find("*/").map_or(text.len(), |end| end + 4)
}
