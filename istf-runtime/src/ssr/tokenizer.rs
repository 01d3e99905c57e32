//! Finds the tags of HTML that arrives in pieces, where a browser's [tokenizer] would.
//!
//! [tokenizer]: https://html.spec.whatwg.org/multipage/parsing.html#tokenization

use std::ops::Range;

/// A start or an end tag. Its offsets are into the text that the tokenizer was given.
#[derive(Clone, Default)]
pub(super) struct Tag {
    pub span: Range<usize>,
    pub name: Name,
    /// The value of the attribute that the tokenizer looks for.
    pub value: Option<Range<usize>>,
    pub is_end: bool,
    /// Whether it ends in `/>` where that closes an element: in SVG and MathML.
    pub closes_itself: bool,
    /// Whether its start is gone from the text: see [`Tokenizer::cut`].
    pub is_cut: bool,
}

/// A tag's name in lower case. One that is longer than any that matters here is empty.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Name {
    bytes: [u8; 15],
    length: u8,
}

impl Name {
    fn new(written: &[u8]) -> Self {
        let mut name = Self::default();
        if written.len() <= name.bytes.len() {
            for (byte, letter) in name.bytes.iter_mut().zip(written) {
                *byte = letter.to_ascii_lowercase();
            }
            name.length = written.len() as u8;
        }
        name
    }

    pub fn as_bytes(&self) -> &[u8] {
        &self.bytes[..self.length.into()]
    }
}

/// The value of the attribute `name` of the whole start tag `text`, as it is written.
pub(super) fn attribute<'a>(text: &'a [u8], name: &'static str) -> Option<&'a [u8]> {
    text.get(Tokenizer::looking_for(name).next(text)?.value?)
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

/// The most of an attribute's name or value that is kept when its tag is cut.
const KEPT_WHEN_CUT: usize = 4096;

/// Each byte is read a bounded number of times, however the text is cut.
#[derive(Default)]
pub(super) struct Tokenizer {
    /// The attribute whose value each tag gives.
    wanted: &'static str,
    state: State,
    at: usize,
    tag: Tag,
    /// Where the tag's name, or the current attribute's name or value, starts.
    mark: usize,
    in_wanted: bool,
    has_doctype: bool,
    /// How many `<svg>` and `<math>` elements are open.
    foreign: usize,
}

impl Tokenizer {
    pub fn looking_for(attribute: &'static str) -> Self {
        Self { wanted: attribute, ..Self::default() }
    }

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
                    return Some(self.close());
                }
            }
        }
    }

    /// How much of the text is outside any unfinished tag.
    pub fn settled(&self) -> usize {
        match self.state {
            _ if !self.is_in_tag() => self.at,
            _ if !self.tag.is_cut => self.tag.span.start,
            State::AttributeName | State::Value(_) if self.at - self.mark <= KEPT_WHEN_CUT => {
                self.mark
            }
            _ => self.at,
        }
    }

    /// Counts what has been read of the unfinished tag as settled, from now on.
    pub fn cut(&mut self) {
        self.tag.is_cut = self.is_in_tag();
    }

    /// The wanted value of a tag that is cut, once it is whole.
    pub fn take_value_of_cut_tag(&mut self) -> Option<Range<usize>> {
        let value = self.tag.value.as_mut().filter(|_| self.tag.is_cut && !self.tag.is_end)?;
        Some(std::mem::take(value))
    }

    pub fn has_doctype(&self) -> bool {
        self.has_doctype
    }

    /// Whether an element can stand at [`settled`](Self::settled).
    pub fn is_between_tags(&self) -> bool {
        self.state == State::Data || self.is_in_tag() && !self.tag.is_end && !self.tag.is_cut
    }

    /// Accounts for the removal of settled text from the start.
    pub fn forget(&mut self, length: usize) {
        let Tag { span, value, .. } = &mut self.tag;
        let value = value.iter_mut().flat_map(|value| [&mut value.start, &mut value.end]);
        for offset in [&mut self.at, &mut self.mark, &mut span.start].into_iter().chain(value) {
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
            [b'!', ..] if starts_with(rest, b"!doctype")? => {
                self.has_doctype = true;
                self.enter(State::Until(b">"), 2);
            }
            [b'!' | b'?' | b'/', ..] => self.enter(State::Until(b">"), 2),
            _ => self.at += 1,
        }
        Some(())
    }

    fn open_tag(&mut self, is_end: bool) {
        self.tag = Tag { span: self.at..self.at, is_end, ..Tag::default() };
        self.enter(State::TagName, 1 + usize::from(is_end));
        self.mark = self.at;
    }

    /// Moves to the `>` that ends the tag.
    fn rest_of_tag(&mut self, html: &[u8]) -> Option<()> {
        loop {
            match self.state {
                State::TagName => {
                    self.seek(html, ends_name)?;
                    if !self.tag.is_cut {
                        self.tag.name = Name::new(html.get(self.mark..self.at)?);
                    }
                    self.state = State::BeforeAttribute;
                }
                State::AttributeName => {
                    self.seek(html, |byte| ends_name(byte) || byte == b'=')?;
                    let name = html.get(self.mark..self.at)?;
                    self.in_wanted = self.tag.value.is_none()
                        && name.eq_ignore_ascii_case(self.wanted.as_bytes());
                    self.state = State::AfterAttributeName;
                }
                State::AfterAttributeName => match self.seek(html, is_not_space)? {
                    b'=' => self.enter(State::BeforeValue, 1),
                    _ => {
                        if self.in_wanted {
                            self.tag.value = Some(self.at..self.at);
                        }
                        self.state = State::BeforeAttribute;
                    }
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
                    if self.in_wanted {
                        self.tag.value = Some(self.mark..self.at);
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
    fn close(&mut self) -> Tag {
        let mut tag = std::mem::take(&mut self.tag);
        let name = tag.name.as_bytes();
        let is_foreign_root = matches!(name, b"svg" | b"math");
        tag.closes_itself &= is_foreign_root || self.foreign > 0;
        self.enter(State::Data, 1);
        tag.span.end = self.at;
        if tag.is_end {
            self.foreign = self.foreign.saturating_sub(is_foreign_root.into());
        } else if !tag.closes_itself {
            self.foreign += usize::from(is_foreign_root);
            if let Some(raw) = RAW_TEXT.iter().find(|raw| raw.as_bytes() == name) {
                self.state = State::RawText(raw);
            } else if name == b"plaintext" {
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
