//! Picks and orders the names that match what has been typed.

use super::popular::{self, Ranking};
use crate::lsp::meaning::color::Rgba;
use std::borrow::Cow;

/// An editor asks again at each keystroke, so it needs only the best.
const MOST_ITEMS: usize = 200;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Property,
    Keyword,
    Function,
    AtRule,
    Pseudo,
    Token,
    Utility,
    Variant,
}

pub struct Item {
    pub label: String,
    pub kind: Kind,
    /// What is put before the cursor.
    pub text: String,
    /// What is put after it, where the editor can.
    pub closing: &'static str,
    /// One line about it.
    pub detail: Option<String>,
    /// The CSS that it stands for.
    pub css: Option<String>,
    pub color: Option<Rgba>,
}

/// How well a name matches, the best first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Match {
    Whole,
    Start,
    /// From the start of one of its words.
    Word,
    /// The letters in order, from the first.
    Letters,
}

struct Candidate<'n> {
    /// How it matches, its rank, and how many words it has.
    order: (Match, usize, usize),
    label: Cow<'n, str>,
    kind: Kind,
}

pub struct Offer<'n> {
    pub typed: String,
    candidates: Vec<Candidate<'n>>,
}

impl<'n> Offer<'n> {
    pub fn new(typed: &str) -> Self {
        Self { typed: typed.into(), candidates: Vec::new() }
    }

    /// Adds `label` if it matches, and `rank` then gives it one. A lower rank comes first.
    pub fn add(
        &mut self,
        label: impl Into<Cow<'n, str>>,
        kind: Kind,
        rank: impl FnOnce(&str) -> Option<usize>,
    ) {
        let label = label.into();
        if let Some(quality) = quality(self.typed.as_bytes(), label.as_bytes())
            && let Some(rank) = rank(&label)
        {
            let order = (quality, rank, label.matches('-').count());
            self.candidates.push(Candidate { order, label, kind });
        }
    }

    pub fn add_all(
        &mut self,
        labels: impl IntoIterator<Item = &'n str>,
        kind: Kind,
        ranking: &Ranking,
    ) {
        for label in labels {
            self.add(label, kind, |label| Some(ranking.of(label)));
        }
    }

    /// The items for some plain words.
    pub fn keywords(mut self, words: impl IntoIterator<Item = &'n str>) -> Vec<Item> {
        self.add_all(words, Kind::Keyword, &popular::VALUES);
        self.finish(|_| {})
    }

    /// The best items, each once and as `describe` completes it.
    pub fn finish(mut self, mut describe: impl FnMut(&mut Item)) -> Vec<Item> {
        self.candidates.sort_by_key(|candidate| candidate.order);
        let mut items: Vec<Item> = Vec::new();
        for Candidate { label, kind, .. } in self.candidates {
            if items.len() == MOST_ITEMS {
                break;
            }
            if items.iter().any(|item| item.label == label) {
                continue;
            }
            let (text, closing) = match label.strip_suffix("()") {
                Some(name) => (format!("{name}("), ")"),
                None => (label.to_string(), ""),
            };
            let label = label.into_owned();
            items.push(Item { label, kind, text, closing, detail: None, css: None, color: None });
        }
        items.iter_mut().for_each(&mut describe);
        items
    }
}

fn quality(typed: &[u8], name: &[u8]) -> Option<Match> {
    let starts = |rest: &[u8]| {
        rest.get(..typed.len()).is_some_and(|start| start.eq_ignore_ascii_case(typed))
    };
    if starts(name) {
        // Whoever types `d` rarely means the property of that name.
        return Some(if name.len() == typed.len() && name.len() > 2 {
            Match::Whole
        } else {
            Match::Start
        });
    }
    let mut letters = name.iter();
    if !typed.iter().all(|wanted| letters.any(|letter| letter.eq_ignore_ascii_case(wanted))) {
        return None;
    }
    if (1..name.len()).any(|at| !name[at - 1].is_ascii_alphanumeric() && starts(&name[at..])) {
        return Some(Match::Word);
    }
    name[0].eq_ignore_ascii_case(&typed[0]).then_some(Match::Letters)
}
