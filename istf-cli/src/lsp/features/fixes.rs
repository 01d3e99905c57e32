//! Turns the suggestion of a finding into an edit.
//!
//! A place may be wider than the slip, since rustc's is a whole token, and a suggestion may be a
//! whole name of which only a part is written. So each likely edit is tried on the call, and the
//! first that mends it is taken.

use crate::lsp::checks::{Finding, check_call};
use crate::lsp::meaning::inline;
use crate::lsp::project::{Buffer, Edit};
use crate::lsp::syntax::{is_name_character, moved};
use istf_compiler::text::diagnostic::{Category, Remedy};
use std::ops::Range;

/// Each trial compiles the call.
const MOST_TRIALS: usize = 8;

/// The edit that mends `finding`, if it has a suggestion.
pub fn fix(buffer: Buffer<'_>, finding: &Finding) -> Option<Edit> {
    let place = finding.place.range.clone();
    let suggestion = match (&finding.fix, &finding.remedy) {
        _ if finding.place.elsewhere.is_some() => return None,
        (Some(text), _) | (None, Some(Remedy::Meant(text))) => text,
        _ => return None,
    };
    let call = buffer.outline.call_at(place.start);
    let text = call.and_then(|call| buffer.outline.whole(call));
    // What Rust's lexer refuses has an exact place, and hides the call's other faults.
    let (Some(call), Some(text), false) = (call, text, finding.category == Category::Malformed)
    else {
        return Some(Edit { range: place, text: finding.fix.as_deref()?.into() });
    };
    let region = buffer.region_at(place.start);
    let spelled = |css: &str| match region.as_ref().map(|region| &region.css().literal) {
        Some(Some(literal)) if literal.is_raw => css.into(),
        Some(None) => inline::for_rust(css),
        _ => css.replace('\\', "\\\\").replace('"', "\\\""),
    };
    let start = call.name.start;
    let malformed = |findings: &[Finding]| {
        findings.iter().filter(|found| found.category == Category::Malformed).count()
    };
    let malformed_before = malformed(&check_call(buffer, call, text).findings);
    let mends = |edit: &Edit| {
        let mut edited = text.to_owned();
        edited.replace_range(edit.range.start - start..edit.range.end - start, &edit.text);
        let end = place.end + edited.len() - text.len();
        let is_same = |found: &Finding| {
            let own = moved(found.place.range.clone(), start);
            own.start < end && place.start < own.end && found.message == finding.message
        };
        let after = check_call(buffer, call, &edited).findings;
        let is_at_edit = |found: &Finding| start + found.place.range.start == edit.range.start;
        malformed(&after) <= malformed_before
            && !after.iter().any(|found| is_same(found) || is_at_edit(found) && found.is_error())
    };
    let candidates = candidates(buffer.text(), place.clone(), suggestion, finding.fix.is_some());
    let within =
        |edit: &Edit| call.body.start <= edit.range.start && edit.range.end <= call.body.end;
    let candidates = candidates.into_iter().filter(within).take(MOST_TRIALS);
    candidates.map(|edit| Edit { text: spelled(&edit.text), ..edit }).find(mends)
}

/// The edits that `suggestion` may stand for, the likeliest first.
fn candidates(file: &str, place: Range<usize>, suggestion: &str, is_whole: bool) -> Vec<Edit> {
    let written = &file[place.clone()];
    let mut parts = Vec::new();
    let meant = suggestion.split(|letter| !is_name_character(letter));
    for meant in meant.filter(|name| !name.is_empty()) {
        let ends = meant.match_indices('-').map(|(at, _)| &meant[at + 1..]);
        for end in [meant].into_iter().chain(ends) {
            parts.extend(names(written).map(|name| {
                (istf_compiler::text::spelling::distance(&written[name.clone()], end), name, end)
            }));
        }
    }
    parts.retain(|(distance, name, _)| (1..name.len()).contains(distance));
    parts.sort_by_key(|part| part.0);
    let edit = |(_, name, end): (usize, Range<usize>, &str)| Edit {
        range: moved(name, place.start),
        text: end.into(),
    };
    let mut edits: Vec<Edit> = parts.into_iter().map(edit).collect();
    let whole = Edit { range: place.clone(), text: suggestion.into() };
    let has_more_in_quotes =
        written.contains('"') && !suggestion.contains('"') && !written.contains(suggestion);
    if is_whole && !has_more_in_quotes {
        edits.insert(0, whole);
    }
    // `rgb (0 0 0)`
    let after = &file[place.end..];
    let gap = after.len() - after.trim_start().len();
    if gap > 0 && after[gap..].starts_with('(') && !is_whole {
        edits.push(Edit { range: place.end..place.end + gap, text: String::new() });
    }
    edits
}

/// The places of the names in `text`, as far as a search is quick.
fn names(text: &str) -> impl Iterator<Item = Range<usize>> {
    let mut start = 0;
    let pieces = text.split(|letter| !is_name_character(letter)).map(move |name| {
        let range = start..start + name.len();
        start = range.end + 1;
        range
    });
    pieces.filter(|name| (1..100).contains(&name.len())).take(200)
}
