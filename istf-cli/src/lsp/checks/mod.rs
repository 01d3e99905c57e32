//! The diagnostics of a buffer: those of `istf check`, remembered call by call.

mod call;

pub use call::{Finding, Place, check_call};

use crate::dx_fmt;
use crate::lsp::project::Buffer;
use call::Checked;
use istf_build::__private::{
    Call, Condition, Names, RustFile, animation_warnings, formatting_warnings,
};
use istf_compiler::text::diagnostic::Diagnostic;
use std::collections::{HashMap, HashSet};

/// An editor shows no more than this to any use.
const MOST_FINDINGS: usize = 1000;

/// What is known of the calls of one buffer under one project, by the text of each.
#[derive(Default)]
pub struct Checks {
    calls: HashMap<Key, Checked>,
    /// The warnings about `dx fmt`, whose place is the call's name.
    respaced: HashMap<Box<str>, Diagnostic<()>>,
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
            if let Some(warning) = self.respaced.get(text).filter(|_| call.is_in_rsx) {
                findings.push(warning.clone().at(Place::here(call.name.clone())));
            }
        }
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

    /// Finds the calls that `dx fmt` would damage, and says whether those are others than before.
    /// It formats the whole file, which is too slow for each keystroke.
    pub fn try_dx_fmt(&mut self, buffer: Buffer<'_>) -> bool {
        let calls = &buffer.outline.calls;
        let mut respaced = HashMap::new();
        if calls.iter().any(|call| call.is_in_rsx) {
            let package = &buffer.project.package;
            let file = RustFile::new(buffer.path, package, buffer.text().into(), Condition::Always);
            let named = |start: usize| {
                let index = calls.binary_search_by_key(&start, |call| call.name.start).ok()?;
                Some(&calls[index])
            };
            let is_ours = |call: &Call| named(call.name.start).is_some();
            let warnings = formatting_warnings(&file, is_ours, dx_fmt::format);
            respaced.extend(warnings.into_iter().filter_map(call::here).filter_map(|warning| {
                let text = buffer.outline.whole(named(warning.place.range.start)?)?;
                Some((text.into(), warning.at(())))
            }));
        }
        std::mem::replace(&mut self.respaced, respaced) != self.respaced
    }
}
