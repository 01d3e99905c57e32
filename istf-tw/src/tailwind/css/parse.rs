//! Reads a stylesheet. Outside strings and URLs, it drops comments and makes one space of each run
//! of white space, so a file reads alike with any line ending.

use super::mistake::{Mistake, Place, Problem};
use super::node::{Kind, Node};
use crate::tailwind::text::escape::trimmed;
use crate::tailwind::text::tokens::segments;
use istf_runtime::__private::limits::DEPTH;

/// The nodes of `text`, with their places if it is the project's `file`.
pub fn parse(text: &str, file: Option<usize>) -> Result<Vec<Node>, Mistake> {
    let mut parser = Parser { text, file, at: 0, licences: Vec::new() };
    if let Some(at) = text.find('\0') {
        return Err(parser.mistake(at, "the file holds a NUL character", "save it as plain text"));
    }
    parser.at = text.len() - text.trim_start_matches('\u{feff}').len();
    let mut nodes = parser.block(0)?;
    if parser.at < text.len() {
        return Err(parser.mistake(parser.at, "this `}` closes nothing", "remove it"));
    }
    parser.licences.append(&mut nodes);
    Ok(parser.licences)
}

/// The nodes of one of our own texts.
pub fn parse_table(text: &str) -> Vec<Node> {
    let nodes = parse(text, None);
    debug_assert!(nodes.is_ok(), "{text}");
    nodes.unwrap_or_default()
}

struct Parser<'t> {
    text: &'t str,
    file: Option<usize>,
    at: usize,
    licences: Vec<Node>,
}

/// The text up to a `;`, a `{` or a `}`.
struct Head {
    text: String,
    start: usize,
    end: usize,
}

fn is_space(byte: u8) -> bool {
    matches!(byte, b' ' | b'\n' | b'\r' | b'\t' | b'\x0c')
}

impl Parser<'_> {
    fn mistake(&self, at: usize, message: &str, remedy: &str) -> Mistake {
        Problem::new(message, remedy).at(Place { file: self.file.unwrap_or(0), range: at..at + 1 })
    }

    fn too_deep(&self) -> Mistake {
        self.mistake(self.at, "this nests past the limit of 128 levels", "flatten it")
    }

    /// The byte so far ahead, or NUL past the end.
    fn peek(&self, ahead: usize) -> u8 {
        let bytes = self.text.as_bytes();
        if self.at + ahead < bytes.len() { bytes[self.at + ahead] } else { 0 }
    }

    /// The nodes up to a `}` or the end.
    fn block(&mut self, depth: usize) -> Result<Vec<Node>, Mistake> {
        let mut nodes = Vec::new();
        loop {
            let head = self.head(depth)?;
            let ender = self.peek(0);
            let place = self.file.map(|file| Place { file, range: head.start..head.end });
            if ender == b'{' {
                nodes.push(Node { place, ..Node::block(&head.text, self.children(depth)?) });
                continue;
            }
            if !head.text.is_empty() {
                nodes.push(Node { place, ..self.statement(&head)? });
            }
            if ender != b';' {
                return Ok(nodes);
            }
            self.at += 1;
        }
    }

    fn children(&mut self, depth: usize) -> Result<Vec<Node>, Mistake> {
        let open = self.at;
        if depth == DEPTH {
            return Err(self.too_deep());
        }
        self.at += 1;
        let children = self.block(depth + 1)?;
        if self.peek(0) != b'}' {
            return Err(self.mistake(open, "this `{` is never closed", "add its `}`"));
        }
        self.at += 1;
        Ok(children)
    }

    fn statement(&self, head: &Head) -> Result<Node, Mistake> {
        if head.text.starts_with('@') {
            return Ok(Node::block(&head.text, Vec::new()));
        }
        let property = segments(&head.text, b':')[0];
        let Some(value) = head.text.get(property.len() + 1..) else {
            let place = Place { file: self.file.unwrap_or(0), range: head.start..head.end };
            let remedy = "write `property: value;`, or give a selector its `{ … }`";
            return Err(Problem::about(&head.text, "`{}` is no declaration", remedy).at(place));
        };
        let plain = value.strip_suffix("!important").filter(|plain| !plain.ends_with('\\'));
        let value = trimmed(plain.unwrap_or(value));
        let node = Node::declaration(trimmed(property), value.into());
        Ok(Node { is_important: plain.is_some(), ..node })
    }

    fn head(&mut self, depth: usize) -> Result<Head, Mistake> {
        self.gap()?;
        while depth == 0 && matches!(self.peek(0), b'<' | b'-') {
            let rest = &self.text[self.at..];
            let Some(after) = rest.strip_prefix("<!--").or(rest.strip_prefix("-->")) else { break };
            self.at = self.text.len() - after.len();
            self.gap()?;
        }
        let is_custom = self.peek(0) == b'-' && self.peek(1) == b'-';
        let mut head = Head { text: String::new(), start: self.at, end: self.at };
        let mut open = Vec::new();
        let mut copied = self.at;
        loop {
            let byte = self.peek(0);
            if byte == b' ' && self.peek(1) > b'/' && !matches!(self.peek(1), b';' | b'{' | b'}') {
                self.at += 1;
                continue;
            }
            if is_space(byte) || (byte == b'/' && self.peek(1) == b'*') {
                head.text += &self.text[copied..self.at];
                let has_space = self.gap()?;
                copied = self.at;
                let is_last = open.is_empty() && matches!(self.peek(0), b';' | b'{' | b'}' | 0);
                if (has_space || is_custom) && !is_last {
                    head.text.push(' ');
                }
                continue;
            }
            match byte {
                0 => break,
                b';' | b'}' if open.is_empty() => break,
                b'{' if open.is_empty() && !is_custom => break,
                b'(' if self.skip_url() => {}
                b'(' | b'[' | b'{' if open.len() == DEPTH => return Err(self.too_deep()),
                b'(' | b'[' | b'{' => open.push(self.at),
                b')' | b']' | b'}' => self.close(open.pop())?,
                b'\\' if self.peek(1) >= b' ' => self.at += 1,
                b'\\' => {
                    return Err(self.mistake(self.at, "this `\\` escapes nothing", "remove it"));
                }
                b'"' | b'\'' => {
                    head.text += &self.text[copied..self.at];
                    copied = self.string(&mut head.text)?;
                }
                _ => {}
            }
            self.at += 1;
            head.end = self.at;
        }
        if let Some(at) = open.pop() {
            return Err(self.mistake(at, "this bracket is never closed", "close it"));
        }
        head.text += &self.text[copied..self.at];
        Ok(head)
    }

    fn close(&self, open: Option<usize>) -> Result<(), Mistake> {
        let Some(open) = open else {
            return Err(self.mistake(self.at, "this bracket closes nothing", "remove it"));
        };
        match [self.text.as_bytes()[open], self.peek(0)] {
            [b'(', b')'] | [b'[', b']'] | [b'{', b'}'] => Ok(()),
            _ => Err(self.mistake(open, "this bracket is never closed", "close it")),
        }
    }

    /// Passes white space and comments, and says whether there was any of the first.
    fn gap(&mut self) -> Result<bool, Mistake> {
        let mut has_space = false;
        loop {
            if is_space(self.peek(0)) {
                has_space = true;
                self.at += 1;
            } else if self.peek(0) == b'/' && self.peek(1) == b'*' {
                let Some((inside, _)) = self.text[self.at + 2..].split_once("*/") else {
                    return Err(self.mistake(self.at, "this comment is never closed", "add `*/`"));
                };
                if inside.starts_with('!') {
                    let comment = ["/*", &inside.replace("\r\n", "\n"), "*/"].concat();
                    let name = comment.replace('\r', "\n");
                    self.licences.push(Node::new(Kind::Licence, name, String::new(), Vec::new()));
                }
                self.at += inside.len() + 4;
            } else {
                return Ok(has_space);
            }
        }
    }

    /// Goes to the end of a URL without quotes, in which `/*` opens no comment.
    fn skip_url(&mut self) -> bool {
        let bytes = self.text.as_bytes();
        if self.at < 3 || !bytes[self.at - 3..self.at].eq_ignore_ascii_case(b"url") {
            return false;
        }
        let mut length = 1;
        while self.peek(length) > b' ' && !b"\"'()[]{}\\".contains(&self.peek(length)) {
            length += 1;
        }
        let is_url = self.peek(length) == b')';
        if is_url {
            self.at += length;
        }
        is_url
    }

    /// Goes to a string's last quote. It appends all before an escaped line break, which it drops,
    /// and returns where the rest starts.
    fn string(&mut self, out: &mut String) -> Result<usize, Mistake> {
        let open = self.at;
        let mut copied = open;
        self.at += 1;
        while self.peek(0) != self.text.as_bytes()[open] {
            match [self.peek(0), self.peek(1)] {
                [b'\\', b'\n' | b'\r' | b'\x0c'] => {
                    *out += &self.text[copied..self.at];
                    self.at += if self.peek(1) == b'\r' && self.peek(2) == b'\n' { 3 } else { 2 };
                    copied = self.at;
                }
                [b'\\', _] => self.at += 2,
                [0 | b'\n' | b'\r' | b'\x0c', _] => {
                    let remedy = "add its quote before the end of the line";
                    return Err(self.mistake(open, "this string is never closed", remedy));
                }
                _ => self.at += 1,
            }
        }
        Ok(copied)
    }
}
