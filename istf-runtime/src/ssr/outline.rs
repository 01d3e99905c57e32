//! Follows a page's tags far enough to know where its head ends, and where no style can stand.

use super::tokenizer::{Name, Tag};

#[derive(Clone, Copy, Default, PartialEq)]
enum Phase {
    #[default]
    Start,
    Head,
    Body,
}

/// How a tag ends the head.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum EndOfHead {
    /// It is `</head>` or `<body>`.
    Stated,
    /// It can't be in a head, or no head came before it.
    Implied,
}

/// An element in which a `<style>` or a `<script>` is inert, ignored or read by other rules. It is
/// held back whole, so that the styles of its contents can go ahead of it.
#[derive(Clone, Copy)]
struct Shield {
    /// `None` once it has grown too long to hold back.
    start: Option<usize>,
    kind: ShieldKind,
}

#[derive(Clone, Copy)]
enum ShieldKind {
    /// Its name, and how many of that name are open.
    Element(Name, usize),
    /// A column group, which any other element would end. Its own tags are optional.
    Columns,
}

#[derive(Default)]
pub(super) struct Outline {
    phase: Phase,
    shield: Option<Shield>,
    /// Whether the text is a whole document, and not a fragment of one.
    pub is_document: bool,
}

/// What a tag means for the places of styles.
pub(super) struct Reading {
    /// The last place ahead of the tag where an element can stand, if that is still in reach.
    pub before: Option<usize>,
    pub ends_head: Option<EndOfHead>,
}

impl Outline {
    pub fn read(&mut self, tag: &Tag) -> Reading {
        let is_column = matches!(tag.name.as_bytes(), b"col" | b"colgroup");
        self.shield.take_if(|shield| matches!(shield.kind, ShieldKind::Columns) && !is_column);
        let own_start = (!tag.is_cut).then_some(tag.span.start);
        let before = self.shield.map_or(own_start, |shield| shield.start);
        let is_open = self.shield.is_none() && self.phase != Phase::Body;
        let ends_head = if is_open { self.read_in_head(tag) } else { None };
        self.follow_shield(tag, before);
        Reading { before, ends_head }
    }

    fn read_in_head(&mut self, tag: &Tag) -> Option<EndOfHead> {
        let name = tag.name.as_bytes();
        self.is_document |= !tag.is_end && matches!(name, b"html" | b"head" | b"body");
        let in_head = self.phase == Phase::Head;
        let end = match (name, tag.is_end) {
            (b"head", true) | (b"body", _) if in_head => Some(EndOfHead::Stated),
            (_, true) => return None,
            (b"html" | b"head" | b"meta" | b"title" | b"link" | b"base", _) => None,
            (b"style" | b"script" | b"noscript" | b"template" | b"noframes", _)
                if in_head || self.is_document =>
            {
                None
            }
            _ => Some(EndOfHead::Implied),
        };
        self.phase = if end.is_some() { Phase::Body } else { Phase::Head };
        end
    }

    fn follow_shield(&mut self, tag: &Tag, start: Option<usize>) {
        let name = tag.name.as_bytes();
        let opens = !tag.is_end && !tag.closes_itself;
        match &mut self.shield {
            // The end of the body ends an element whose end tag was forgotten.
            Some(_) if tag.is_end && matches!(name, b"body") => self.shield = None,
            Some(Shield { kind: ShieldKind::Columns, .. }) if tag.is_end && name == b"colgroup" => {
                self.shield = None;
            }
            Some(Shield { kind: ShieldKind::Element(open, depth), .. }) if *open == tag.name => {
                *depth = *depth + usize::from(opens) - usize::from(tag.is_end);
                if *depth == 0 {
                    self.shield = None;
                }
            }
            None if opens => {
                let kind = match name {
                    b"svg" | b"math" | b"select" | b"template" | b"noscript" => {
                        ShieldKind::Element(tag.name, 1)
                    }
                    b"col" | b"colgroup" => ShieldKind::Columns,
                    _ => return,
                };
                self.shield = Some(Shield { start, kind });
            }
            _ => {}
        }
    }

    pub fn is_in_body(&self) -> bool {
        self.phase == Phase::Body
    }

    pub fn is_shielded(&self) -> bool {
        self.shield.is_some()
    }

    /// Where the element that is held back starts.
    pub fn held_from(&self) -> Option<usize> {
        self.shield?.start
    }

    /// Stops holding back the open element. The styles of the rest of it will follow it.
    pub fn let_go(&mut self) {
        if let Some(shield) = &mut self.shield {
            shield.start = None;
        }
    }

    /// Accounts for the removal of text from the start.
    pub fn forget(&mut self, length: usize) {
        if let Some(Shield { start: Some(start), .. }) = &mut self.shield {
            *start = start.saturating_sub(length);
        }
    }
}
