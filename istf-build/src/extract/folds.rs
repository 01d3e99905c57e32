//! Decides which folded calls join the sheet.

use super::Report;
use crate::sheet::Piece;
use crate::styles::Folded;
use istf_compiler::compile::manifest::Folds;
use std::collections::HashSet;

/// Adds the rules of the `calls` to `pieces`, and gives what their macros are to be told.
pub fn join(mut calls: Vec<Folded>, pieces: &mut Vec<Piece>, report: &mut Report) -> Folds {
    for call in take_incomplete(&mut calls, pieces) {
        let reason = "it needs keyframes or a module that isn't extracted";
        report.left.push((call.place, reason.into()));
    }
    report.extracted += calls.len();
    let mut folds = Folds::default();
    let mut texts = Vec::new();
    let mut blocks = Vec::new();
    for Folded { family, pieces: own, .. } in calls {
        texts.push((family.key, family.fold.into()));
        blocks.extend(family.blocks);
        pieces.extend(own);
    }
    for (mut entries, map) in [(texts, &mut folds.calls), (blocks, &mut folds.blocks)] {
        entries.sort_by_key(|entry| entry.0);
        for (key, text) in entries {
            map.get_or_insert_with(key, || text);
        }
    }
    folds
}

/// Leaves the `calls` to the runtime, and counts those that would have joined.
pub fn count(mut calls: Vec<Folded>, pieces: &[Piece], report: &mut Report) {
    let incomplete = take_incomplete(&mut calls, pieces);
    report.foldable = calls.len();
    let left = calls.into_iter().chain(incomplete);
    report.left.extend(left.map(|call| (call.place, call.unfolded_reason.into())));
}

/// A folded style inserts nothing, so the sheet must have all that it brings along.
fn take_incomplete(calls: &mut Vec<Folded>, pieces: &[Piece]) -> Vec<Folded> {
    let mut incomplete = Vec::new();
    loop {
        let all = pieces.iter().chain(calls.iter().flat_map(|call| &call.pieces));
        let ids: HashSet<_> = all.map(|piece| piece.id).collect();
        let lacks = |call: &mut Folded| {
            call.family.variants.iter().flat_map(|made| &made.needs).any(|need| !ids.contains(need))
        };
        let before = incomplete.len();
        incomplete.extend(calls.extract_if(.., lacks));
        if incomplete.len() == before {
            return incomplete;
        }
    }
}
