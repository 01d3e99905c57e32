//! Finds the tags of HTML that arrives in pieces, where a browser's [tokenizer] would.
//!
//! [tokenizer]: https://html.spec.whatwg.org/multipage/parsing.html#tokenization

use std::ops::Range;

/// A start or an end tag. Its offsets are into the text that the tokenizer was given.
#[derive(Clone, Default)]
pub(super) struct Tag {
    pub start: usize,
    pub name: Range<usize>,
    /// The value of the `class` attribute.
    pub class: Option<Range<usize>>,
    pub is_end: bool,
    /// Whether it ends in `/>` where that closes an element: in SVG and MathML.
    pub closes_itself: bool,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum State {
    #[default]
    Data,
    TagName,
    BeforeAttribute,
    AttributeName,
    AfterAttributeName,
    BeforeValue,
    /// In a value, with its quote if it has one.
    Value(Option<u8>),
    Comment,
    /// In a doctype, a bogus comment or a CDATA section, which this text ends.
    Until(&'static [u8]),
    /// In the text of the element with this name.
    RawText(&'static str),
    /// In a script, after `<!--`; and whether after a `<script` too, which hides one end tag.
    EscapedScript(bool),
    PlainText,
}

const RAW_TEXT: [&str; 8] =
    ["script", "style", "textarea", "title", "iframe", "noembed", "noframes", "xmp"];

/// Each byte is read a bounded number of times, however the text is cut.
#[derive(Default)]
pub(super) struct Tokenizer {
    state: State,
    at: usize,
    tag: Tag,
    /// Where the current attribute's name or value starts.
    mark: usize,
    in_class: bool,
    /// How many `<svg>` and `<math>` elements are open.
    foreign: usize,
}

impl Tokenizer {
    /// The next whole tag of `html`, which is the text of the last call and perhaps more. `None`
    /// means that more text is needed.
    pub fn next(&mut self, html: &[u8]) -> Option<Tag> {
        loop {
            match self.state {
                State::Data => {
                    self.seek(html, |byte| byte == b'<')?;
                    self.open(html.get(self.at + 1..)?)?;
                }
                State::Comment => self.comment(html)?,
                State::Until(end) => {
                    self.seek(html, |byte| Some(&byte) == end.first())?;
                    if starts_with(html.get(self.at..)?, end)? {
                        self.enter(State::Data, end.len());
                    } else {
                        self.at += 1;
                    }
                }
                State::RawText(name) => self.raw_text(html, name)?,
                State::EscapedScript(is_double) => self.escaped_script(html, is_double)?,
                State::PlainText => _ = self.seek(html, |_| false)?,
                _ => {
                    self.rest_of_tag(html)?;
                    return Some(self.close(html));
                }
            }
        }
    }

    /// How much of the text is outside any unfinished tag.
    pub fn settled(&self) -> usize {
        if self.is_in_tag() { self.tag.start } else { self.at }
    }

    /// Whether an element can stand at [`settled`](Self::settled).
    pub fn is_between_tags(&self) -> bool {
        self.state == State::Data || self.is_in_tag() && !self.tag.is_end
    }

    /// Accounts for the removal of settled text from the start.
    pub fn forget(&mut self, length: usize) {
        let Tag { start, name, class, .. } = &mut self.tag;
        let class = class.iter_mut().flat_map(|class| [&mut class.start, &mut class.end]);
        let offsets = [&mut self.at, &mut self.mark, start, &mut name.start, &mut name.end];
        for offset in offsets.into_iter().chain(class) {
            *offset = offset.saturating_sub(length);
        }
    }

    fn is_in_tag(&self) -> bool {
        use State::*;
        matches!(
            self.state,
            TagName | BeforeAttribute | AttributeName | AfterAttributeName | BeforeValue | Value(_)
        )
    }

    /// Moves to the next byte that is `wanted`, or else to the end.
    #[inline]
    fn seek(&mut self, html: &[u8], wanted: impl Fn(u8) -> bool) -> Option<u8> {
        let rest = html.get(self.at..)?;
        self.at += rest.iter().position(|&byte| wanted(byte)).unwrap_or(rest.len());
        html.get(self.at).copied()
    }

    fn enter(&mut self, state: State, skip: usize) {
        self.state = state;
        self.at += skip;
    }

    /// Reads a `<` in text, which `rest` follows.
    fn open(&mut self, rest: &[u8]) -> Option<()> {
        match rest {
            [] | [b'/'] => return None,
            [letter, ..] if letter.is_ascii_alphabetic() => self.open_tag(false),
            [b'/', letter, ..] if letter.is_ascii_alphabetic() => self.open_tag(true),
            [b'!', ..] if starts_with(rest, b"!--")? => match rest.get(3..)? {
                [] | [b'-'] => return None,
                [b'>', ..] | [b'-', b'>', ..] => self.enter(State::Until(b">"), 4),
                _ => self.enter(State::Comment, 4),
            },
            [b'!', ..] if self.foreign > 0 && starts_with(rest, b"![CDATA[")? => {
                self.enter(State::Until(b"]]>"), 9);
            }
            [b'!' | b'?' | b'/', ..] => self.enter(State::Until(b">"), 2),
            _ => self.at += 1,
        }
        Some(())
    }

    fn open_tag(&mut self, is_end: bool) {
        let name = self.at + 1 + usize::from(is_end);
        self.tag = Tag { start: self.at, name: name..name, is_end, ..Tag::default() };
        (self.state, self.at) = (State::TagName, name);
    }

    /// Moves to the `>` that ends the tag.
    fn rest_of_tag(&mut self, html: &[u8]) -> Option<()> {
        loop {
            match self.state {
                State::TagName => {
                    self.seek(html, ends_name)?;
                    self.tag.name.end = self.at;
                    self.state = State::BeforeAttribute;
                }
                State::AttributeName => {
                    self.seek(html, |byte| ends_name(byte) || byte == b'=')?;
                    self.in_class = self.tag.class.is_none()
                        && html.get(self.mark..self.at)?.eq_ignore_ascii_case(b"class");
                    self.state = State::AfterAttributeName;
                }
                State::AfterAttributeName => match self.seek(html, is_not_space)? {
                    b'=' => self.enter(State::BeforeValue, 1),
                    _ => self.state = State::BeforeAttribute,
                },
                State::BeforeValue => {
                    let first = self.seek(html, is_not_space)?;
                    let quote = matches!(first, b'"' | b'\'').then_some(first);
                    self.enter(State::Value(quote), quote.is_some().into());
                    self.mark = self.at;
                }
                State::Value(quote) => {
                    match quote {
                        Some(quote) => self.seek(html, |byte| byte == quote)?,
                        None => self.seek(html, |byte| !is_not_space(byte) || byte == b'>')?,
                    };
                    if self.in_class {
                        self.tag.class = Some(self.mark..self.at);
                    }
                    self.enter(State::BeforeAttribute, quote.is_some().into());
                }
                _ => match self.seek(html, is_not_space)? {
                    b'>' => return Some(()),
                    b'/' => {
                        self.tag.closes_itself = *html.get(self.at + 1)? == b'>';
                        self.at += 1;
                    }
                    _ => {
                        self.mark = self.at;
                        self.enter(State::AttributeName, 1);
                    }
                },
            }
        }
    }

    /// Reads the `>` of a tag.
    fn close(&mut self, html: &[u8]) -> Tag {
        let mut tag = std::mem::take(&mut self.tag);
        let name = html.get(tag.name.clone()).unwrap_or_default();
        let is = |other: &str| name.eq_ignore_ascii_case(other.as_bytes());
        let is_foreign_root = is("svg") || is("math");
        tag.closes_itself &= is_foreign_root || self.foreign > 0;
        self.enter(State::Data, 1);
        if tag.is_end {
            self.foreign = self.foreign.saturating_sub(is_foreign_root.into());
        } else if !tag.closes_itself {
            self.foreign += usize::from(is_foreign_root);
            if let Some(name) = RAW_TEXT.iter().find(|name| is(name)) {
                self.state = State::RawText(name);
            } else if is("plaintext") {
                self.state = State::PlainText;
            }
        }
        tag
    }

    fn comment(&mut self, html: &[u8]) -> Option<()> {
        self.seek(html, |byte| byte == b'-')?;
        let rest = html.get(self.at..)?;
        let is_end = starts_with(rest, b"-->")? || starts_with(rest, b"--!>")?;
        self.enter(if is_end { State::Until(b">") } else { State::Comment }, 1);
        Some(())
    }

    fn raw_text(&mut self, html: &[u8], name: &str) -> Option<()> {
        self.seek(html, |byte| byte == b'<')?;
        let rest = html.get(self.at..)?;
        if starts_with_tag(rest, b"</", name)? {
            self.open_tag(true);
        } else if name == "script" && starts_with(rest, b"<!--")? {
            self.enter(State::EscapedScript(false), 2);
        } else {
            self.at += 1;
        }
        Some(())
    }

    fn escaped_script(&mut self, html: &[u8], is_double: bool) -> Option<()> {
        self.seek(html, |byte| matches!(byte, b'<' | b'-'))?;
        let rest = html.get(self.at..)?;
        if starts_with(rest, b"-->")? {
            self.enter(State::RawText("script"), 3);
        } else if !starts_with_tag(rest, b"</", "script")? {
            let is_double = is_double || starts_with_tag(rest, b"<", "script")?;
            self.enter(State::EscapedScript(is_double), 1);
        } else if is_double {
            self.enter(State::EscapedScript(false), 1);
        } else {
            self.open_tag(true);
        }
        Some(())
    }
}

fn is_not_space(byte: u8) -> bool {
    !byte.is_ascii_whitespace()
}

fn ends_name(byte: u8) -> bool {
    byte.is_ascii_whitespace() || matches!(byte, b'/' | b'>')
}

/// Ignores letter case. `None` if `text` is too short to tell.
fn starts_with(text: &[u8], prefix: &[u8]) -> Option<bool> {
    let agrees = text.iter().zip(prefix).all(|(ours, theirs)| ours.eq_ignore_ascii_case(theirs));
    (!agrees || text.len() >= prefix.len()).then_some(agrees)
}

fn starts_with_tag(text: &[u8], opener: &[u8], name: &str) -> Option<bool> {
    Some(
        starts_with(text, opener)?
            && starts_with(text.get(opener.len()..)?, name.as_bytes())?
            && ends_name(*text.get(opener.len() + name.len())?),
    )
}
