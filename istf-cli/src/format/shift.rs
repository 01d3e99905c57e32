//! Indents text of several lines that is otherwise kept: a comment, or the Rust of a reference.

use super::layout::{Layout, indent_of};
use super::mask::rust_token;
use istf_build::__private::TokenKind;

/// `comment` with `new` in place of the `old` indentation of its later lines.
pub fn comment(comment: &str, old: &str, new: &str) -> String {
    joined(&comment.split('\n').collect::<Vec<_>>(), old.len(), new)
}

/// `code` for a line with this `indent`. Its later lines keep their places relative to each other,
/// and start `levels` deeper unless the last of them closes a bracket.
pub fn code(code: &str, indent: &str, levels: usize, layout: &Layout) -> String {
    if !code.contains('\n') {
        return code.into();
    }
    let lines = lines_outside_strings(code);
    let later = lines[1..].iter().filter(|line| !line.trim_ascii().is_empty());
    let least = later.clone().map(|line| indent_of(line).len()).min().unwrap_or(0);
    let mut outermost = later.filter(|line| indent_of(line).len() == least);
    let closes = outermost.any(|line| line[least..].starts_with([')', ']', '}']));
    joined(&lines, least, &layout.deeper(indent, if closes { 0 } else { levels }))
}

fn joined(lines: &[&str], old: usize, new: &str) -> String {
    let mut text = String::from(lines[0]);
    for line in &lines[1..] {
        text.push('\n');
        if !line.trim_ascii().is_empty() {
            text.extend([new, &line[old.min(indent_of(line).len())..]]);
        }
    }
    text
}

fn lines_outside_strings(code: &str) -> Vec<&str> {
    let mut lines = Vec::new();
    let mut line_start = 0;
    let mut at = 0;
    while at < code.len() {
        let (kind, end) = rust_token(code, at);
        if !matches!(kind, Some(TokenKind::Text | TokenKind::Other)) {
            for (offset, _) in code[at..end].match_indices('\n') {
                lines.push(&code[line_start..at + offset]);
                line_start = at + offset + 1;
            }
        }
        at = end;
    }
    lines.push(&code[line_start..]);
    lines
}
