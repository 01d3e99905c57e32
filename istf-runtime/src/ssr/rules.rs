//! The rules of one style on their way into a page, and the text that holds several of them.
//!
//! In that text each style follows a comment with its rank: `/*istf RANK*/`, or `/*istf?RANK*/` if
//! it is mounted. `keeper.js` and `sheet.js` read the same.

use super::markup::{LABEL, Markup};
use crate::css::hash::Id;
use crate::sheet::{Rank, prefixer};
use crate::style::instance::Instance;
use crate::style::origin::Live;

pub(super) struct Rules {
    pub rank: Rank,
    /// Whether they apply only while the element of their `Global` component is in the page.
    pub is_mounted: bool,
    source: Source,
}

enum Source {
    Registry(Instance),
    /// Text that has been through the prefixer, as that of a stored page has.
    Stored(String),
}

impl Rules {
    pub fn of(instance: &Instance, is_mounted: bool) -> Self {
        let rank = Rank::of(instance, instance.css());
        Self { rank, is_mounted, source: Source::Registry(instance.clone()) }
    }

    /// For an instance of a live build that the extracted sheet has: its note, and no rules.
    pub fn only_note(instance: &Instance, live: &Live) -> Self {
        let rank = Rank::of(instance, instance.css());
        Self { rank, is_mounted: false, source: Source::Stored((live.note)(instance, true)) }
    }

    /// The styles of a text with labels.
    pub fn read(text: &str) -> impl Iterator<Item = Self> {
        text.split(LABEL).filter_map(|piece| {
            let (label, css) = piece.split_once("*/")?;
            let (flag, rank) = label.split_at_checked(1)?;
            let rank = Rank::from_text(rank.into());
            Some(Self { rank, is_mounted: flag == "?", source: Source::Stored(css.into()) })
        })
    }

    pub fn id(&self) -> Option<Id> {
        id_in(self.rank.as_str().as_bytes())
    }

    pub fn css(&self) -> &str {
        match &self.source {
            Source::Registry(instance) => instance.css(),
            Source::Stored(css) => css,
        }
    }

    pub fn push_css(&self, markup: &Markup, html: &mut String) {
        match &self.source {
            Source::Registry(instance) => {
                instance.entry().inspect(|entry| entry.last_used.mark_written());
                markup.push_css(&prefixer::apply(instance.css()), html);
                html.extend(instance.noting().map(|live| (live.note)(instance, false)));
            }
            Source::Stored(css) => markup.push_css(css, html),
        }
    }

    /// The rank as a comment can hold it. A character that it can't gives way to one near it in order.
    #[cfg(feature = "tower")]
    pub fn label(&self, markup: &Markup) -> std::borrow::Cow<'_, str> {
        let rank = self.rank.as_str();
        if rank.bytes().all(|byte| matches!(byte, b' '..=b'~') && !matches!(byte, b'*' | b'<')) {
            return rank.into();
        }
        let plain = |character: char| match character {
            '*' => ')',
            '<' => ';',
            ..' ' => ' ',
            '\u{2028}' | '\u{2029}' => '~',
            '\u{7f}'.. if !markup.is_utf8 => '~',
            other => other,
        };
        rank.chars().map(plain).collect()
    }

    #[cfg(feature = "tower")]
    pub fn push_labelled(&self, markup: &Markup, html: &mut String) {
        html.extend([LABEL, if self.is_mounted { "?" } else { " " }, &self.label(markup), "*/"]);
        self.push_css(markup, html);
    }

    /// Room enough for most styles, with their label or their tags.
    pub fn size(&self) -> usize {
        self.rank.as_str().len() + self.css().len() + 64
    }
}

/// The identity that ends `rank`.
pub(super) fn id_in(rank: &[u8]) -> Option<Id> {
    Id::from_digits(rank.last_chunk()?)
}
