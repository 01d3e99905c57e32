//! Gathers the mistakes of a project.

use super::files::File;
use crate::tailwind::css::mistake::{Mistake, Place, Problem};
use crate::tailwind::css::node::Node;

/// The most mistakes that are reported.
const MISTAKES: usize = 100;

pub struct Report {
    pub files: Vec<File>,
    pub mistakes: Vec<Mistake>,
}

impl Report {
    pub fn is_full(&self) -> bool {
        self.mistakes.len() == MISTAKES
    }

    pub fn push(&mut self, mistake: Mistake) {
        if !self.is_full() && !self.mistakes.contains(&mistake) {
            self.mistakes.push(mistake);
        }
    }

    /// Reports a problem at its subject in `node`, or else at all of that.
    pub fn add(&mut self, problem: Problem, node: &Node) {
        if self.is_full() {
            return;
        }
        // What Tailwind's own files get wrong is the doing of the entry.
        let Place { file, mut range } = node.place.clone().unwrap_or_default();
        let text = &self.files[file].text[range.clone()];
        if let Some(at) = find_whole(text, &problem.subject) {
            range = range.start + at..range.start + at + problem.subject.len();
        }
        self.push(problem.at(Place { file, range }));
    }
}

/// The offset of `subject` in `text`, where it is no part of a longer name.
fn find_whole(text: &str, subject: &str) -> Option<usize> {
    let continues = |c: char| c.is_alphanumeric() || "-_@".contains(c);
    let is_whole = |at: &usize| {
        !text[..*at].ends_with(continues) && !text[at + subject.len()..].starts_with(continues)
    };
    text.match_indices(subject).map(|found| found.0).find(is_whole).filter(|_| !subject.is_empty())
}
