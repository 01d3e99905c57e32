//! One Rust file. A save compiles only those of its calls that have changed.

use super::call::Call;
use super::change::Change;
use super::lineage::{self, Found};
use crate::watch::Saved;
use istf_build::__private::{Body, Condition, Lines, Macro, RustFile, compile_calls, is_ours};
use istf_compiler::live::{Anchor, Anchors};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::collections::BTreeSet;
use std::path::PathBuf;

pub struct File {
    /// As its module names it, which is how the macros see it.
    pub path: PathBuf,
    pub condition: Condition,
    /// The hash of all but its styles, once it has been read.
    rust: Option<u64>,
    pub calls: Vec<Call>,
    /// Whether the project has entered those as they now are.
    pub is_indexed: bool,
    /// Why it couldn't be read when it was last saved. Its calls are then as they were before.
    pub faults: Vec<Diagnostic<InFile>>,
}

/// What the files of a package are read under.
pub struct Occasion<'a> {
    /// The packages that use istf, and so may pass its macros on.
    pub users: &'a BTreeSet<&'a str>,
    pub saved: &'a Saved,
    pub has_new_settings: bool,
}

impl File {
    pub fn new(source: &RustFile<'_>) -> Self {
        let path = source.path.clone();
        Self {
            path,
            condition: source.condition,
            rust: None,
            calls: Vec::new(),
            is_indexed: false,
            faults: Vec::new(),
        }
    }

    /// Takes in the file as it now is.
    pub fn update(&mut self, source: &RustFile<'_>, occasion: &Occasion<'_>) -> Change {
        let mut change = Change::default();
        self.condition = source.condition;
        self.is_indexed = false;
        self.faults.clear();
        if source.contents.fault.is_some() {
            let found = compile_calls(source, &|_| false, None).diagnostics;
            self.faults.extend(found.into_iter().map(|(fault, _)| fault));
            return change;
        }
        let package = source.package.for_compiler().name;
        let anchors = Anchors::of(&source.text, &source.contents.calls, package, &source.portable);
        let found = |anchor: &Anchor| {
            let call = &source.contents.calls[anchor.call];
            Found { anchor: *anchor, which: call.which, text: &source.text[call.body.clone()] }
        };
        let found: Vec<Found<'_>> = anchors.calls.iter().map(found).collect();
        let ancestors = lineage::ancestors(std::mem::take(&mut self.calls), &found);
        let lines = Lines::new(&source.text);
        let mut compiled = Vec::new();
        for (found, ancestor) in found.iter().zip(ancestors) {
            let is_new = ancestor.is_none();
            let mut call = ancestor.unwrap_or_else(|| Call::new(found.anchor, found.which));
            let body = Body { file: source, call: &source.contents.calls[found.anchor.call] };
            let line = lines.position(body.call.name.start).0 + 1;
            let is_edited = is_new || call.text != found.text;
            let is_stale = is_edited || is_stale(&call, line, occasion);
            let has_new_class = call.anchor.salt() != found.anchor.salt();
            call.move_to(found.anchor);
            call.line = line;
            if is_edited {
                call.text = found.text.into();
            }
            if (is_stale || has_new_class) && is_ours(body.call, source, occasion.users) {
                let has_changed = call.compile(body, &lines);
                compiled.push((self.calls.len(), has_changed && is_stale && !is_new, is_edited));
            } else if is_edited {
                change.need_rustc(format!("line {line} is another library's"));
            }
            self.calls.push(call);
        }
        if self.rust.replace(anchors.rust) != Some(anchors.rust) {
            change.lack = Some("the Rust code has changed".into());
        }
        for (index, has_changed, is_edited) in compiled {
            self.judge(&self.calls[index], has_changed, is_edited, &mut change);
        }
        if change.lack.is_some() {
            self.calls.iter_mut().for_each(|call| call.built.clone_from(&call.edition));
        }
        change
    }

    /// Adds what a `call` that was just compiled does to the `change`.
    fn judge(&self, call: &Call, has_changed: bool, is_edited: bool, change: &mut Change) {
        if has_changed {
            change.styles += 1;
            change.keys.extend(call.keys());
            let warning = call.diagnostics.first().cloned();
            change.warning = change.warning.take().or(warning);
        }
        if change.lack.is_some() {
            return;
        }
        let may_part = has_changed && is_edited;
        let twin = self.calls.iter().filter(|_| may_part).find(|other| call.has_parted_from(other));
        let shared = twin.map(|twin| format!("its class is also that of line {}", twin.line));
        if let Some(lack) = call.lack().or(shared) {
            change.need_rustc(format!("line {}: {lack}", call.line));
        }
    }

    pub fn reads_any(&self, saved: &Saved) -> bool {
        self.calls.iter().flat_map(|call| &call.inputs).any(|input| saved.contains(input))
    }

    pub fn mistakes(&self) -> impl Iterator<Item = &Diagnostic<InFile>> {
        let calls = if self.faults.is_empty() { &self.calls[..] } else { &[] };
        let found = calls.iter().flat_map(|call| &call.diagnostics).chain(&self.faults);
        found.filter(|found| found.is_error())
    }
}

/// Whether a call whose text is the same, and which is now on this `line`, must be compiled again.
fn is_stale(call: &Call, line: u32, occasion: &Occasion<'_>) -> bool {
    // A diagnostic has its place, and the rank of a global its line.
    let has_place = !call.diagnostics.is_empty();
    let is_global = matches!(call.which, Macro::GlobalCss | Macro::IncludeCss);
    occasion.has_new_settings
        || has_place
        || is_global && call.line != line
        || call.inputs.iter().any(|input| occasion.saved.contains(input))
}
