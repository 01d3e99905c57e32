//! The styles of one response.

use super::extracted::Extracted;
use super::hold::Hold;
use super::live;
use super::markup::Markup;
use super::separate::{self, Separate};
use super::stream::Stream;
use super::tokenizer::Tokenizer;
use crate::lock::lock;
use crate::sheet::settings;
use crate::text::in_bounds;
use std::fmt;
use std::sync::Mutex;

/// One response of a server. Make it before rendering, and drop it when the response is written.
///
/// A page takes the styles that were [injected](crate::Style::inject) and those that its HTML names
/// in `class` attributes, so it doesn't matter which threads render it or what else they render.
///
/// A server on axum needs none: `StyleLayer`, behind the feature `tower`, styles every response.
pub struct Page {
    stream: Mutex<Stream<Separate>>,
    _hold: Hold,
}

impl Page {
    /// Begins a page. While it lives, the registry keeps every style that is used.
    #[must_use]
    pub fn new() -> Self {
        let markup = Markup::with_nonce(settings::settled().nonce.clone());
        Self { stream: Mutex::new(Stream::new(Separate::default(), markup)), _hold: Hold::new() }
    }

    /// Puts this Content Security Policy nonce on each element that the page writes.
    #[must_use]
    pub fn with_nonce(self, nonce: impl Into<String>) -> Self {
        lock(&self.stream).markup = Markup::with_nonce(nonce.into());
        self
    }

    /// Links the extracted sheet, which is served at `href` and whose text is `css`, as
    /// `extracted_css!()` gives it. The link gets its place among the page's `<style>` elements,
    /// and none of those repeats a style that the sheet has.
    #[must_use]
    pub fn with_extracted(self, href: impl Into<String>, css: &'static str) -> Self {
        lock(&self.stream).styles.extracted = Some(Extracted::new(href.into(), css));
        self
    }

    /// The `<style>` elements for the head of a page with this HTML, in order.
    ///
    /// Later calls of [`chunk`](Self::chunk) don't repeat these styles.
    #[must_use]
    pub fn style_tag(&self, html: &str) -> String {
        let html = html.as_bytes();
        let mut tokenizer = Tokenizer::looking_for("class");
        let mut styles = lock(&self.stream).styles.fresh();
        let markup = lock(&self.stream).markup.clone();
        styles.pick_injected();
        while let Some(tag) = tokenizer.next(html) {
            if let (Some(class), false) = (tag.value, tag.is_end) {
                styles.pick_classes(in_bounds(html.get(class)));
            }
        }
        let mut elements = separate::elements(&mut styles, separate::PLACED, &markup);
        live::push_script(&markup, &mut elements);
        lock(&self.stream).styles.absorb(styles);
        elements
    }

    /// The next piece of a streamed page, with the styles that it is the first to use ahead of
    /// their use. The pieces may be cut anywhere.
    ///
    /// In the piece that ends the head, the styles go there. Elsewhere a small script follows them,
    /// which moves them into the head. An unfinished tag is held back for the next piece, and so is
    /// an unfinished element that can't hold a style, such as `<svg>` or `<select>`.
    #[must_use]
    pub fn chunk(&self, html: &str) -> String {
        text(self.chunk_bytes(html.as_bytes()))
    }

    /// [`chunk`](Self::chunk) for a body of UTF-8 bytes, which may be cut within a character.
    #[must_use]
    pub fn chunk_bytes(&self, html: &[u8]) -> Vec<u8> {
        let mut stream = lock(&self.stream);
        stream.push(html);
        stream.release()
    }

    /// Ends a stream, and gives what was still held back. That is nothing if the HTML was whole.
    #[must_use]
    pub fn finish(self) -> String {
        text(lock(&self.stream).finish())
    }
}

/// A stream is only ever cut beside ASCII, so nothing is lost unless the input was not UTF-8.
fn text(bytes: Vec<u8>) -> String {
    String::from_utf8(bytes).unwrap_or_else(|bad| String::from_utf8_lossy(bad.as_bytes()).into())
}

impl Default for Page {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Page {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Page").finish_non_exhaustive()
    }
}
