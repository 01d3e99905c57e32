//! The source of an inline call, made straight from the text of its file.
//!
//! Token trees are a third of what a call costs the extractor. Most calls have only names, numbers and
//! signs, of which tokens would give the same text back, but for its line breaks.

use super::spacing::must_join;
use crate::text::source::Source;

/// A source that knows no tokens, and so can't place a diagnostic.
pub struct PlainSource {
    /// What [`macro_source`](super::macro_source) gives for the call's tokens.
    pub source: Source,
    /// Where each line starts in the source, and in the call's text.
    lines: Vec<(usize, usize)>,
}

impl PlainSource {
    /// `None` if only tokens can tell what `body`, which Rust's lexer takes, comes to.
    pub fn new(body: &str) -> Option<Self> {
        let mut text = String::with_capacity(body.len());
        let mut lines = Vec::new();
        let mut start = 0;
        for line in body.split('\n') {
            let words = line.trim_start_matches([' ', '\t']);
            let offset = start + line.len() - words.len();
            start += line.len() + 1;
            let words = words.trim_end_matches(' ');
            if words.is_empty() {
                continue;
            }
            // A string at the start is the other form, or the habit of `format!`.
            if !is_plain(words.as_bytes()) || text.is_empty() && words.starts_with('"') {
                return None;
            }
            if !text.is_empty() && !must_join(&text, &words[..1]) {
                text.push(' ');
            }
            lines.push((text.len(), offset));
            text.push_str(words);
        }
        (!text.is_empty()).then(|| Self { source: Source { text, ..Source::default() }, lines })
    }

    /// The offset in the call's text for one in the source.
    pub fn original(&self, offset: usize) -> usize {
        let line = self.lines.partition_point(|line| line.0 <= offset) - 1;
        let (in_source, in_body) = self.lines[line];
        in_body + offset - in_source
    }
}

/// Whether each byte is a token, or a part of one, whatever stands beside it.
static IS_ORDINARY: [bool; 256] = {
    let mut table = [false; 256];
    let mut byte = b' ';
    while byte <= b'~' {
        table[byte as usize] =
            !matches!(byte, b'/' | b'"' | b'#' | b'!' | b'$' | b'\'' | b'\\' | b'`');
        byte += 1;
    }
    table
};

/// Whether a line has no reference, comment, attribute, macro, escape or string with a prefix.
fn is_plain(mut line: &[u8]) -> bool {
    while let Some(at) = line.iter().position(|&byte| !IS_ORDINARY[usize::from(byte)]) {
        let follows_word =
            matches!(line[..at], [.., last] if last.is_ascii_alphanumeric() || last == b'_');
        line = match &line[at..] {
            [b'"' | b'#', ..] if follows_word => return false,
            [b'/', b'/' | b'*', ..] => return false,
            [b'/', rest @ ..] => rest,
            [b'#' | b'!', rest @ ..] if rest.first().is_some_and(u8::is_ascii_alphanumeric) => rest,
            [b'"', rest @ ..] => {
                let is_special = |&byte: &u8| matches!(byte, b'"' | b'$' | b'\\' | ..b' ');
                match rest.iter().position(is_special) {
                    Some(end) if rest[end] == b'"' => &rest[end + 1..],
                    _ => return false,
                }
            }
            _ => return false,
        };
    }
    true
}

#[cfg(test)]
mod tests {
    use super::PlainSource;
    use crate::read::macro_source;

    #[test]
    fn it_is_what_the_tokens_give() {
        let parts: Vec<&str> =
            "a|b-|--|1|1.5px|.|#|#f0f|@|%|:|;|,|!|!important|/|*|&|(x)|{ y }|[doc]|\"é {\"|\
            \"\\n\"|\"${a}\"|r\"a\"|$a|'a'|// b\n|format!(a)| |  |\t|\n|\n  |\n\t| \n\n"
                .split('|')
                .collect();
        let mut state = 1_u64;
        let mut next = || {
            state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
            (state >> 33) as usize
        };
        let mut count = 0;
        for _ in 0..30_000 {
            let body: String = (0..1 + next() % 6).map(|_| parts[next() % parts.len()]).collect();
            let (Some(plain), Ok(tokens)) = (PlainSource::new(&body), body.parse()) else {
                continue;
            };
            let mut diagnostics = Vec::new();
            let source = macro_source(tokens, &mut diagnostics);
            assert_eq!((&plain.source.text, diagnostics.len()), (&source.text, 0), "{body:?}");
            for (offset, span) in source.tokens {
                assert_eq!(plain.original(offset), span.byte_range().start, "{body:?}");
            }
            count += 1;
        }
        assert!(count > 5000);
    }
}
