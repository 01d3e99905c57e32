//! Passes a page through, and has its styles written where they can stand.

use super::live;
use super::markup::Markup;
use super::outline::{EndOfHead, Outline};
use super::rules::{self, Rules};
use super::selection::Selection;
use super::shadow::ShadowRoots;
use super::tokenizer::{Tag, Tokenizer, attribute};
use std::ops::Range;

/// The most bytes that are held back.
pub(super) const MOST_HELD: usize = 2 << 20;

/// Marks the elements in which a page that a framework may store carries its styles.
pub(super) const STORED: &str = "data-istf-stored";

/// How Leptos and Dioxus start the content that takes the place of a fallback.
const REPLACEMENTS: [&[u8]; 2] = [b"<template id=", b"<div id=\"ds-"];

/// A kind of place for styles.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spot {
    /// Before `</head>` or `<body>`.
    EndOfHead,
    /// Where the head of a document ends with no tag that says so.
    ImpliedEndOfHead,
    /// Ahead of a style's first use.
    Body,
    /// Within the element that the writer chose.
    Chosen,
    /// After all the rest.
    End,
}

/// A chance to write styles.
#[cfg_attr(not(feature = "tower"), allow(dead_code))]
pub(super) struct Occasion<'a> {
    pub spot: Spot,
    pub styles: &'a mut Selection,
    pub markup: &'a Markup,
    pub is_document: bool,
    /// Whether content has come that takes a fallback out of the page.
    pub replaces_fallback: bool,
}

/// Decides what form styles take, and at which spots.
pub(super) trait Writer {
    /// Sees a start tag and its text, and says whether the styles belong within its element.
    fn chooses(&mut self, _tag: &Tag, _text: &[u8], _in_head: bool, _: &mut Markup) -> bool {
        false
    }

    /// Whether the response is a new page, which runs the scripts in it.
    fn runs_scripts(&self) -> bool {
        true
    }

    /// What goes at the spot. Styles that it leaves unwritten are offered again.
    fn write(&mut self, occasion: Occasion<'_>) -> String;
}

/// Text that takes the place of a range of the page.
struct Edit {
    range: Range<usize>,
    text: String,
}

pub(super) struct Stream<W> {
    pub styles: Selection,
    pub markup: Markup,
    writer: W,
    tokenizer: Tokenizer,
    outline: Outline,
    shadow_roots: ShadowRoots,
    /// What has come in and not gone out.
    html: Vec<u8>,
    edits: Vec<Edit>,
    /// Where the new styles go.
    place: Option<(usize, Spot)>,
    /// The start tag of the open element with [`STORED`] styles.
    stored: Option<Range<usize>>,
    replaces_fallback: bool,
    has_live_script: bool,
}

impl<W: Writer> Stream<W> {
    pub fn new(writer: W, markup: Markup) -> Self {
        Self {
            styles: Selection::default(),
            markup,
            writer,
            tokenizer: Tokenizer::looking_for("class"),
            outline: Outline::default(),
            shadow_roots: ShadowRoots::default(),
            html: Vec::new(),
            edits: Vec::new(),
            place: None,
            stored: None,
            replaces_fallback: false,
            has_live_script: false,
        }
    }

    /// Reads more of the page.
    pub fn push(&mut self, chunk: &[u8]) {
        self.html.extend_from_slice(chunk);
        self.styles.pick_injected();
        while let Some(tag) = self.tokenizer.next(&self.html) {
            self.read(&tag);
        }
    }

    /// How many bytes have come in and not gone out.
    #[cfg(feature = "tower")]
    pub fn waiting(&self) -> usize {
        self.html.len()
    }

    /// What can go out now, with its new styles.
    pub fn release(&mut self) -> Vec<u8> {
        if self.html.len() - self.settled() > MOST_HELD {
            self.outline.let_go();
            self.stored = None;
        }
        if self.html.len() - self.settled() > MOST_HELD {
            self.tokenizer.cut();
        }
        if let Some(classes) = self.tokenizer.take_value_of_cut_tag() {
            self.pick_classes(classes);
        }
        self.write_at_place();
        self.styles.trim();
        self.shadow_roots.styles().map(Selection::trim);
        self.take(self.settled())
    }

    /// All the rest.
    pub fn finish(&mut self) -> Vec<u8> {
        self.styles.pick_injected();
        self.outline.is_document |= self.tokenizer.has_doctype();
        let end = self.tokenizer.is_between_tags().then(|| self.tokenizer.settled());
        let in_head = self.outline.is_document && !self.outline.is_in_body();
        let spot = if in_head { Spot::ImpliedEndOfHead } else { Spot::Body };
        let at = if self.outline.is_shielded() { self.outline.held_from() } else { end };
        self.place = self.place.or(at.map(|at| (at, spot)));
        self.write_at_place();
        self.place = end.map(|end| (end, Spot::End));
        self.write_at_place();
        self.take(self.html.len())
    }

    fn settled(&self) -> usize {
        let stored = self.stored.as_ref().map(|tag| tag.start);
        self.outline.held_from().or(stored).unwrap_or(self.tokenizer.settled())
    }

    fn read(&mut self, tag: &Tag) {
        self.outline.is_document |= self.tokenizer.has_doctype();
        let reading = self.outline.read(tag);
        let spot = match reading.ends_head {
            Some(EndOfHead::Stated) => Some(Spot::EndOfHead),
            Some(EndOfHead::Implied) if self.outline.is_document => Some(Spot::ImpliedEndOfHead),
            _ => None,
        };
        if spot.is_some() {
            self.place = reading.before.zip(spot);
        }
        if tag.is_end {
            self.read_end_tag(tag);
        } else {
            self.read_start_tag(tag, reading.before);
        }
    }

    fn read_start_tag(&mut self, tag: &Tag, before: Option<usize>) {
        if let Some(classes) = tag.value.clone() {
            self.pick_classes(classes);
        }
        let text = &self.html[tag.span.clone()];
        let in_body = self.outline.is_in_body();
        let is_replacement = REPLACEMENTS.iter().any(|start| text.starts_with(start));
        self.replaces_fallback |= is_replacement;
        if self.writer.chooses(tag, text, !in_body, &mut self.markup) {
            self.place = Some((tag.span.end, Spot::Chosen));
        }
        if self.place.is_none() && in_body && (is_replacement || self.styles.has_unwritten()) {
            self.place = before.map(|at| (at, Spot::Body));
        }
        match tag.name.as_bytes() {
            b"template" => {
                let is_root = attribute(text, "shadowrootmode").is_some();
                self.shadow_roots.open_template(is_root, &self.styles);
            }
            b"style" | b"script" | b"link" if !in_body && !self.outline.is_shielded() => {
                self.read_own_element(tag);
            }
            _ => {}
        }
    }

    /// Notes an element of the head that istf wrote earlier.
    fn read_own_element(&mut self, tag: &Tag) {
        let text = &self.html[tag.span.clone()];
        let is_link = tag.name.as_bytes() == b"link";
        if !is_link && attribute(text, STORED).is_some() {
            self.stored = Some(tag.span.clone());
        } else if let Some(rank) = attribute(text, "data-istf") {
            self.styles.has_written = true;
            self.styles.is_linked |= is_link;
            rules::id_in(rank).inspect(|&id| self.styles.count_as_written(id));
        }
    }

    fn read_end_tag(&mut self, tag: &Tag) {
        if let Some(start_tag) = self.stored.take() {
            if tag.name.as_bytes() == b"style" {
                let text = String::from_utf8_lossy(&self.html[start_tag.end..tag.span.start]);
                Rules::read(&text).for_each(|rules| self.styles.pick_stored(rules));
            }
            self.edits.push(Edit { range: start_tag.start..tag.span.end, text: String::new() });
        } else if tag.name.as_bytes() == b"template" {
            let text = self.shadow_roots.close_template(&mut self.styles, &self.markup);
            if !tag.is_cut {
                self.insert(tag.span.start, text);
            }
            if self.place.is_none() && self.outline.is_in_body() && self.styles.has_rules() {
                let after = (!self.outline.is_shielded()).then_some(tag.span.end);
                self.place = self.outline.held_from().or(after).map(|at| (at, Spot::Body));
            }
        }
    }

    fn pick_classes(&mut self, classes: Range<usize>) {
        self.shadow_roots.styles().unwrap_or(&mut self.styles).pick_classes(&self.html[classes]);
    }

    fn write_at_place(&mut self) {
        if let Some((at, spot)) = self.place.take() {
            let mut text = self.writer.write(Occasion {
                spot,
                styles: &mut self.styles,
                markup: &self.markup,
                is_document: self.outline.is_document,
                replaces_fallback: self.replaces_fallback,
            });
            if !self.has_live_script && self.outline.is_document && self.writer.runs_scripts() {
                self.has_live_script = live::push_script(&self.markup, &mut text);
            }
            self.insert(at, text);
        }
    }

    fn insert(&mut self, at: usize, text: String) {
        if !text.is_empty() {
            self.edits.push(Edit { range: at..at, text });
        }
    }

    /// The first `length` bytes, with their edits.
    fn take(&mut self, length: usize) -> Vec<u8> {
        self.edits.sort_by_key(|edit| edit.range.start);
        let due = self.edits.partition_point(|edit| edit.range.end <= length);
        let added: usize = self.edits[..due].iter().map(|edit| edit.text.len()).sum();
        let mut out = Vec::with_capacity(length + added);
        let mut copied = 0;
        for Edit { range, text } in self.edits.drain(..due) {
            out.extend_from_slice(&self.html[copied..range.start]);
            out.extend_from_slice(text.as_bytes());
            copied = range.end;
        }
        out.extend_from_slice(&self.html[copied..length]);
        self.forget(length);
        out
    }

    fn forget(&mut self, length: usize) {
        self.html.drain(..length);
        self.tokenizer.forget(length);
        self.outline.forget(length);
        let edits = self.edits.iter_mut().map(|edit| &mut edit.range);
        for range in edits.chain(&mut self.stored) {
            *range = range.start.saturating_sub(length)..range.end.saturating_sub(length);
        }
    }
}
