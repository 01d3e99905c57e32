//! Finds the place in each chunk of a streamed page where its new styles can stand.

use super::selection::{Selection, push_attribute};
use super::tokenizer::{Tag, Tokenizer};

/// Moves streamed styles into the head, in order, and removes itself. If `sheet.js` runs the head
/// already, it hands them over.
const MOVER: &str = concat!(
    "(d=>{for(let e of d.querySelectorAll('style[data-istf-streamed]')){",
    "let r=e.dataset.istfStreamed,s=d[Symbol.for('istf')];e.remove();",
    "if(s){s.add(r,e.textContent,0,e.nonce);continue}",
    "let a=[...d.querySelectorAll('[data-istf]')],n=a.find(o=>o.dataset.istf>r);",
    "delete e.dataset.istfStreamed;e.dataset.istf=r;",
    "n?n.before(e):a[0]?a.pop().after(e):d.head.append(e)}",
    "d.currentScript.remove()})(document)",
);

/// Elements in which a `<style>` or a `<script>` is inert, ignored or read by other rules.
const SHIELDS: [&str; 5] = ["svg", "math", "select", "template", "noscript"];
/// Elements that show that the text starts with a head, and is not a fragment of a body.
const HEAD_OPENERS: [&str; 6] = ["html", "head", "meta", "title", "link", "base"];
const HEAD_CONTENT: [&str; 5] = ["style", "script", "noscript", "template", "noframes"];

#[derive(Clone, Copy, Default, PartialEq)]
enum Phase {
    #[default]
    Start,
    Head,
    Body,
}

/// An element that is held back whole, so that the styles of its contents can go ahead of it.
#[derive(Clone, Copy)]
struct Shield {
    start: usize,
    kind: ShieldKind,
}

#[derive(Clone, Copy)]
enum ShieldKind {
    /// One of [`SHIELDS`], and how many of that name are open.
    Element(&'static str, usize),
    /// A column group, which any other element would end. Its own tags are optional.
    Columns,
}

#[derive(Clone, Copy)]
struct Place {
    at: usize,
    is_end_of_head: bool,
}

#[derive(Default)]
pub(super) struct Stream {
    pub styles: Selection,
    tokenizer: Tokenizer,
    /// What has come in and not gone out.
    html: Vec<u8>,
    phase: Phase,
    shield: Option<Shield>,
    /// Where this chunk's styles go.
    place: Option<Place>,
}

impl Stream {
    pub fn chunk(&mut self, chunk: &[u8], nonce: &str) -> Vec<u8> {
        self.html.extend_from_slice(chunk);
        self.styles.pick_injected();
        while let Some(tag) = self.tokenizer.next(&self.html) {
            self.read(&tag);
        }
        let settled = self.shield.map_or(self.tokenizer.settled(), |shield| shield.start);
        self.release(settled, nonce)
    }

    pub fn finish(&mut self, nonce: &str) -> Vec<u8> {
        self.styles.pick_injected();
        let end = self.tokenizer.is_between_tags().then(|| self.tokenizer.settled());
        let at = self.shield.map(|shield| shield.start).or(end);
        self.place = at.map(|at| Place { at, is_end_of_head: false });
        self.release(self.html.len(), nonce)
    }

    fn read(&mut self, tag: &Tag) {
        let name = self.html.get(tag.name.clone()).unwrap_or_default();
        let is = |other: &str| name.eq_ignore_ascii_case(other.as_bytes());
        let is_any = |names: &[&str]| names.iter().any(|name| is(name));
        let is_column = is("col") || is("colgroup");
        if !is_column && matches!(self.shield, Some(Shield { kind: ShieldKind::Columns, .. })) {
            self.shield = None;
        }
        let at = self.shield.map_or(tag.start, |shield| shield.start);

        if self.shield.is_none() && self.phase != Phase::Body {
            let in_head = self.phase == Phase::Head;
            if in_head && (tag.is_end && is("head") || is("body")) {
                self.place = Some(Place { at, is_end_of_head: true });
                self.phase = Phase::Body;
            } else if !tag.is_end {
                let stays = is_any(&HEAD_OPENERS) || in_head && is_any(&HEAD_CONTENT);
                self.phase = if stays { Phase::Head } else { Phase::Body };
            }
        }

        let opens = !tag.is_end && !tag.closes_itself;
        match &mut self.shield {
            // The end of the body ends an element whose end tag was forgotten.
            Some(_) if tag.is_end && is("body") => self.shield = None,
            Some(Shield { kind: ShieldKind::Element(name, depth), .. }) if is(name) => {
                *depth = *depth + usize::from(opens) - usize::from(tag.is_end);
                if *depth == 0 {
                    self.shield = None;
                }
            }
            None if opens => {
                let element = SHIELDS.iter().find(|name| is(name));
                let kind = element.map(|name| ShieldKind::Element(name, 1));
                let kind = kind.or(is_column.then_some(ShieldKind::Columns));
                self.shield = kind.map(|kind| Shield { start: at, kind });
            }
            _ => {}
        }

        if !tag.is_end {
            let classes = tag.class.clone().and_then(|class| self.html.get(class));
            self.styles.pick_classes(classes.unwrap_or_default());
            if self.phase == Phase::Body && self.styles.has_unwritten() {
                self.place.get_or_insert(Place { at, is_end_of_head: false });
            }
        }
    }

    /// The first `length` bytes, with the new styles if they have a place.
    fn release(&mut self, length: usize, nonce: &str) -> Vec<u8> {
        let (at, styles) = match self.place.take() {
            Some(place) if self.styles.has_unwritten() => (place.at, self.write(place, nonce)),
            _ => (0, String::new()),
        };
        let (before, after) = self.html[..length].split_at(at.min(length));
        let out = [before, styles.as_bytes(), after].concat();
        self.html.drain(..length);
        self.tokenizer.forget(length);
        if let Some(shield) = &mut self.shield {
            shield.start = shield.start.saturating_sub(length);
        }
        out
    }

    fn write(&mut self, place: Place, nonce: &str) -> String {
        if place.is_end_of_head && !self.styles.has_written() {
            return self.styles.write("data-istf", nonce);
        }
        let mut html = self.styles.write("data-istf-streamed", nonce);
        html.push_str("<script");
        push_attribute("nonce", nonce, &mut html);
        html.extend([">", MOVER, "</script>"]);
        html
    }
}
