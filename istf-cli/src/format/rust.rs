//! Formats the calls of a Rust file, from the outermost inwards, until none changes.

use super::call::Call;
use super::layout::{Layout, last_line, line_end};
use super::{Edit, Formatted, ROUNDS, Skipped};
use istf_build::__private::{self as build, Condition, Macro, Package, RustFile, is_ours};
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

/// Calls within the references of so many others are left as they are. Each level is a pass.
const DEEPEST: usize = 8;

pub fn format(text: &str, path: &Path, package: &Package, layout: &Layout) -> Formatted {
    let scan = |text: String| RustFile::new(path, package, text, Condition::Always);
    let original = scan(text.into());
    if let Some(fault) = &original.contents.fault {
        let has_styles = text.contains("css") || text.contains("keyframes");
        return match has_styles {
            true => Formatted::skipping(fault.place.start, fault.message.clone()),
            false => Formatted::default(),
        };
    }
    let calls = nested(&original);
    let levels = calls.iter().map(|call| call.1 + 1).max().unwrap_or(0).min(DEEPEST);
    let mut pass = Pass { layout, line_end: line_end(text), reasons: BTreeMap::new() };
    let mut file = scan(text.into());
    let mut unchanged = 0;
    for depth in (0..levels).cycle().take(ROUNDS * levels) {
        let formatted = pass.run(&file, depth);
        unchanged = if formatted == file.text { unchanged + 1 } else { 0 };
        if unchanged == levels {
            break;
        }
        file = scan(formatted);
    }
    let formatted = nested(&file);
    if unchanged < levels || formatted.len() != calls.len() {
        return Formatted::skipping(0, "its calls come to no lasting form".into());
    }
    let outermost = calls.iter().zip(formatted).filter(|(old, _)| old.1 == 0);
    let edits = outermost.filter_map(|((old, _), (new, _))| {
        Edit::between(&text[old.body.clone()], &file.text[new.body.clone()], old.body.start)
    });
    let skipped =
        |(index, reason): (usize, String)| Skipped { at: calls[index].0.name.start, reason };
    Formatted { edits: edits.collect(), skipped: pass.reasons.into_iter().map(skipped).collect() }
}

/// The calls that hold CSS, each with the number of those that it stands in. A template's spaces
/// depend on the arguments that it gets, so it isn't among them.
fn nested<'f>(file: &'f RustFile<'_>) -> Vec<(&'f build::Call, usize)> {
    let has_css = |call: &&build::Call| {
        !matches!(call.which, Macro::IncludeCss | Macro::IncludeIstf | Macro::Tw)
            && !call.is_template
            && is_ours(call, file, &BTreeSet::new())
    };
    let mut ends: Vec<usize> = Vec::new();
    let with_depth = |call: &'f build::Call| {
        ends.retain(|&end| end > call.body.start);
        ends.push(call.body.end);
        (call, ends.len() - 1)
    };
    file.contents.calls.iter().filter(has_css).map(with_depth).collect()
}

struct Pass<'a> {
    layout: &'a Layout,
    line_end: &'static str,
    /// Why the calls with these numbers are left alone.
    reasons: BTreeMap<usize, String>,
}

impl Pass<'_> {
    /// The text of `file` with the calls at this `depth` formatted.
    fn run(&mut self, file: &RustFile<'_>, depth: usize) -> String {
        let text = &file.text;
        let mut out = String::with_capacity(text.len());
        let mut line_start = 0;
        let mut copied = 0;
        for (index, (call, _)) in
            nested(file).into_iter().enumerate().filter(|call| call.1.1 == depth)
        {
            if self.reasons.contains_key(&index) {
                continue;
            }
            out.push_str(&text[copied..call.body.start]);
            line_start = out.len() - last_line(&out[line_start..]).len();
            copied = call.body.end;
            let rest = &text[call.body.end..];
            let signs = rest.len() - rest.trim_start_matches([')', ']', '}', ',', ';']).len();
            let formatter = Call {
                which: call.which,
                before: &out[line_start..],
                after: &rest[..signs],
                name_length: call.name.end + 1 - call.root.as_ref().unwrap_or(&call.name).start,
                package: file.package,
                layout: self.layout,
            };
            let written = &text[call.body.clone()];
            let body = written.replace("\r\n", "\n");
            match formatter.format(&body) {
                Ok(formatted) if formatted != body => {
                    out.push_str(&formatted.replace('\n', self.line_end))
                }
                Ok(_) => out.push_str(written),
                Err(reason) => {
                    self.reasons.insert(index, reason);
                    out.push_str(written);
                }
            }
        }
        out + &text[copied..]
    }
}
