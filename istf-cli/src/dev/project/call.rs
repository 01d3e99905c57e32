//! One call as the watcher follows it from save to save.

use super::edition::{self, Edition};
use crate::watch::resolved;
use istf_build::__private::{Body, Lines, Macro, Piece, compile_call};
use istf_compiler::live::Anchor;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use std::path::PathBuf;
use std::sync::Arc;

/// How many of its earlier keys a call is still known by.
const MOST_KEYS: usize = 256;

pub struct Call {
    pub anchor: Anchor,
    /// Its keys before the Rust around it changed, which older builds still have. The latest is last.
    pub former_keys: Vec<u64>,
    pub which: Macro,
    /// What stands between its brackets.
    pub text: String,
    /// From 1.
    pub line: u32,
    /// The last one with no mistakes.
    pub edition: Option<Arc<Edition>>,
    /// The one that the program is taken to be built with.
    pub built: Option<Arc<Edition>>,
    /// What `edition` gives an extracted sheet, beside the rules for its own generated class.
    pub ambient: Vec<Piece>,
    pub diagnostics: Vec<Diagnostic<InFile>>,
    /// The other files that it reads, or looks for.
    pub inputs: Vec<PathBuf>,
}

impl Call {
    /// A call that is yet to be compiled.
    pub fn new(anchor: Anchor, which: Macro) -> Self {
        Self {
            anchor,
            former_keys: Vec::new(),
            which,
            text: String::new(),
            line: 0,
            edition: None,
            built: None,
            ambient: Vec::new(),
            diagnostics: Vec::new(),
            inputs: Vec::new(),
        }
    }

    /// Each key that a build may know it by.
    pub fn keys(&self) -> impl Iterator<Item = u64> {
        self.former_keys.iter().copied().chain([self.anchor.key])
    }

    /// Takes the call to be the one at `anchor`.
    pub fn move_to(&mut self, anchor: Anchor) {
        if anchor.key != self.anchor.key {
            self.former_keys.retain(|&key| key != anchor.key);
            self.former_keys.push(self.anchor.key);
            self.former_keys.drain(..self.former_keys.len().saturating_sub(MOST_KEYS));
        }
        self.anchor = anchor;
    }

    /// Compiles it again, and returns whether that has changed its style.
    pub fn compile(&mut self, body: Body<'_>, lines: &Lines) -> bool {
        let attempt = edition::attempt(body, &self.anchor);
        let mut inputs = attempt.inputs;
        let mut pieces = Vec::new();
        self.diagnostics.clear();
        // Only the extractor gives diagnostics their places, and knows what a sheet takes.
        if !attempt.is_plain || !body.file.contents.slips.is_empty() {
            let styles = compile_call(body, lines);
            self.diagnostics.extend(styles.diagnostics.into_iter().map(|(found, _)| found));
            inputs.extend(styles.inputs);
            pieces = styles.pieces;
        }
        self.inputs = inputs.iter().map(|path| resolved(path)).collect();
        if self.diagnostics.iter().any(Diagnostic::is_error) {
            return false;
        }
        if matches!(self.which, Macro::Css | Macro::CssVars | Macro::Keyframes) {
            let own = attempt.edition.blocks.last().map(|member| member.compiled.seed);
            pieces.retain(|piece| own.is_none_or(|seed| !piece.is_of(seed)));
        }
        self.ambient = pieces;
        let has_changed = self.edition.as_ref().is_none_or(|old| !old.is_like(&attempt.edition));
        self.edition = Some(Arc::new(attempt.edition));
        has_changed
    }

    /// Why the program must be built again to have its edition, if it must.
    pub fn lack(&self) -> Option<String> {
        let edition = self.edition.as_ref()?;
        let Some(built) = &self.built else { return Some("it has not been built yet".into()) };
        if let Some(lack) = edition.interface.lack_in(&built.interface) {
            return Some(lack.into());
        }
        let broken = built.promises.difference(&edition.promises).next()?;
        Some(format!("a change to {}", broken.lines().next()?))
    }

    /// Whether the program gives this call and the `other` one class, though they now differ.
    pub fn has_parted_from(&self, other: &Self) -> bool {
        let version = |edition: &Option<Arc<Edition>>| edition.as_ref().map(|own| own.version);
        let is_block = !matches!(self.which, Macro::Tw | Macro::CssModule | Macro::IncludeIstf);
        is_block
            && self.which == other.which
            && self.anchor.key != other.anchor.key
            && version(&self.built) == version(&other.built)
            && self.text != other.text
    }
}
