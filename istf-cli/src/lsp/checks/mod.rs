//! The diagnostics of a buffer: those of `istf check`, remembered call by call.

mod call;
mod slow;

pub use call::{Finding, Place, check_call};

use crate::lsp::project::Buffer;
use call::Checked;
use istf_build::__private::{Call, Names, animation_warnings};
use istf_compiler::text::diagnostic::Diagnostic;
use std::collections::{HashMap, HashSet};

/// An editor shows no more than this to any use.
const MOST_FINDINGS: usize = 1000;

/// What is known of the calls of one buffer under one project, by the text of each.
#[derive(Default)]
pub struct Checks {
    calls: HashMap<Key, Checked>,
    slow: slow::Warnings,
}

/// All that the findings of a call depend on, besides files.
#[derive(PartialEq, Eq, Hash)]
struct Key {
    text: Box<str>,
    which: u8,
    is_template: bool,
    is_in_rsx: bool,
}

impl Key {
    fn new(call: &Call, text: &str) -> Self {
        let Call { is_template, is_in_rsx, .. } = *call;
        Self { text: text.into(), which: call.which as u8, is_template, is_in_rsx }
    }
}

impl Checks {
    /// All the findings. Only calls that are new, or whose files have changed, are compiled.
    pub fn findings(&mut self, buffer: Buffer<'_>) -> Vec<Finding> {
        let mut earlier = std::mem::take(&mut self.calls);
        let mut findings = Vec::new();
        let mut names = Names::new(buffer.path.into());
        if let (Some(fault), Some(first)) = (&buffer.project.fault, buffer.outline.calls.first()) {
            findings.push(call::elsewhere(fault.clone(), first.name.clone()));
        }
        for call in &buffer.outline.calls {
            let Some(text) = buffer.outline.whole(call) else {
                let here = |fault: &Diagnostic| fault.clone().at(Place::here(fault.place.clone()));
                findings.extend(buffer.outline.damage(call).iter().map(here));
                continue;
            };
            let checked = self.calls.entry(Key::new(call, text)).or_insert_with_key(|key| {
                let known = earlier.remove(key).filter(|known| known.stamps.are_current());
                known.unwrap_or_else(|| check_call(buffer, call, text))
            });
            let room = MOST_FINDINGS.saturating_sub(findings.len());
            for mut found in checked.findings.iter().take(room).cloned() {
                found.place.range.start += call.name.start;
                found.place.range.end += call.name.start;
                findings.push(found);
            }
            names.add_part(&checked.names, call.name.start, buffer.text());
        }
        // Each keystroke makes a new name, and the calls that stay are remembered here.
        if let Some(engine) = buffer.config().project() {
            engine.forget();
        }
        findings.extend(self.slow.placed(buffer));
        findings.extend(animation_warnings(&[names]).into_iter().filter_map(call::here));
        // A slip is also one of each call round its own.
        let mut seen = HashSet::new();
        findings.retain(|found| seen.insert((found.place.identity(), found.message.clone())));
        findings.truncate(MOST_FINDINGS);
        findings
    }

    /// Whether the files that the calls read are as they were.
    pub fn are_current(&self) -> bool {
        self.calls.values().all(|checked| checked.stamps.are_current())
    }

    /// Runs the slow checks, and says whether they find anything else than before.
    pub fn run_slow(&mut self, buffer: Buffer<'_>) -> bool {
        std::mem::replace(&mut self.slow, slow::Warnings::of(buffer)) != self.slow
    }
}
