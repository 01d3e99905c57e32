//! Recognises a call that `dx fmt` has rewritten, and says so in place of its other messages.
//!
//! Within `rsx!`, that formatter prints a macro's tokens with Rust's spacing. Where its lines match
//! the author's it keeps those, and then it may print the end of one again.

use super::layout::{Gap, Laid, Sort, Within, laid_out};
use crate::grammar::quantity::measured_by;
use crate::text::diagnostic::{Category, Diagnostic, Severity};
use crate::text::keywords::is_keyword;
use crate::text::place;
use crate::text::place::InCall;
use proc_macro2::TokenStream;

/// The macros whose contents `dx fmt` rewrites.
pub const RSX: [&str; 2] = ["render", "rsx"];

/// How to keep a call from it.
pub const REMEDY: &str = "move the call out of `rsx!`, as in `let style = css! { … };`, \
                          or give it its CSS as a string on one line";

/// The formatter's lines are shorter than this many tokens.
const LONGEST_LINE: usize = 128;

/// Whether a call that compiles to this CSS is worth [explaining](explain). Few are.
pub fn is_suspect(css: &str) -> bool {
    let mut rest = css.as_bytes();
    // One pass with a slice pattern, as a search for a word is slow in the unoptimized build.
    while let [_, others @ ..] = rest {
        if matches!(rest, [b' ', b':', b' ', ..] | [b'@', b' ', ..]) {
            return true;
        }
        rest = others;
    }
    !css.contains(':')
}

/// Puts one report in place of `reports`, if `dx fmt` has damaged the call with these `tokens`.
pub fn explain(
    tokens: &TokenStream,
    reports: &mut Vec<Diagnostic<InCall>>,
    is_in_rsx: impl FnOnce() -> bool,
) {
    if reports.iter().any(|report| matches!(report.place.within, place::Within::File(_))) {
        return;
    }
    let tokens = laid_out(tokens);
    let call = Call::new(&tokens);
    let is_error = reports.iter().any(Diagnostic::is_error);
    let damage = call.damage();
    let doubt = || call.doubt().filter(|_| !is_error);
    let Some(at) = damage.or_else(doubt) else { return };
    // People write `color : red` too, but not all of `font - size : 12px`.
    let is_certain = is_error && call.is_all_printed;
    if !is_certain && !is_in_rsx() {
        return;
    }
    let message = match damage {
        Some(_) => "`dx fmt` has re-spaced this call, and spaces count in CSS",
        None => {
            "`dx fmt` has re-spaced this call, which may have changed this selector: it prints `.a .b` as `.a.b`"
        }
    };
    let severity = if is_error { Severity::Error } else { Severity::Warning };
    let report = Diagnostic::error(Category::Respaced, tokens[at].span.into(), message)
        .help(format!("restore the CSS, and then {REMEDY}"))
        .with_severity(severity);
    if damage.is_some() {
        reports.clear();
    }
    reports.push(report);
}

struct Call<'a> {
    tokens: &'a [Laid],
    lines: Vec<Line<'a>>,
    /// Whether any line has a mark of the formatter.
    is_marked: bool,
    /// Whether that is so, and no line is the author's.
    is_all_printed: bool,
}

struct Line<'a> {
    /// The index of its first token.
    start: usize,
    tokens: &'a [Laid],
    /// Whether the formatter could have printed it.
    is_printable: bool,
    /// Whether it also has spacing that few people write.
    is_marked: bool,
}

impl<'a> Call<'a> {
    fn new(tokens: &'a [Laid]) -> Self {
        let mut lines = Vec::new();
        let mut start = 0;
        for line in tokens.chunk_by(|_, next| next.gap != Gap::LineBreak) {
            let is_printable = line.windows(2).all(|pair| is_printable(&pair[0], &pair[1]));
            let is_marked =
                is_printable && (start..start + line.len()).any(|at| is_mark(tokens, at));
            lines.push(Line { start, tokens: line, is_printable, is_marked });
            start += line.len();
        }
        let is_marked = lines.iter().any(|line| line.is_marked);
        let is_all_printed = is_marked && lines.iter().all(|line| line.is_printable);
        Self { tokens, lines, is_marked, is_all_printed }
    }

    /// The first token at which the call can't be what its author wrote.
    fn damage(&self) -> Option<usize> {
        let split = || self.find(|line| self.is_marked && line.is_printable, is_split);
        let repeat = || self.lines.windows(2).find(|pair| is_repeat(&pair[0], &pair[1]));
        let comment = || self.tokens.iter().position(has_copied_comment);
        split().or_else(|| Some(repeat()?[1].start)).or_else(comment)
    }

    /// The first token before which the author may have had other spacing, with another meaning.
    fn doubt(&self) -> Option<usize> {
        self.find(|line| self.is_all_printed || line.is_marked, is_ambiguous)
    }

    fn find(
        &self,
        is_wanted: impl Fn(&Line<'_>) -> bool,
        holds: fn(&[Laid], &Laid) -> bool,
    ) -> Option<usize> {
        let lines = self.lines.iter().filter(|line| is_wanted(line));
        let mut indexes = lines.flat_map(|line| line.start..line.start + line.tokens.len());
        indexes.find(|&at| holds(&self.tokens[..at], &self.tokens[at]))
    }
}

/// Whether the formatter may print these two tokens as they stand on one line.
fn is_printable(before: &Laid, token: &Laid) -> bool {
    let (left, right) = (before.text.as_str(), token.text.as_str());
    let always_touch = matches!(left, "(" | "[" | "$") || matches!(right, "," | ";" | ")" | "]");
    match token.gap {
        Gap::Nothing => {
            let is_path = right == ":" && token.sort == Sort::JointSign;
            let is_after_path = left == ":" && before.gap == Gap::Nothing;
            always_touch
                || is_path
                || is_after_path
                || before.sort == Sort::JointSign
                || matches!((left, right), (".", _) | (_, "." | "(" | "[" | "!") | ("{", "}"))
        }
        Gap::Space => {
            !(always_touch || right == "." && before.sort == Sort::Name && !is_keyword(left))
        }
        Gap::LineBreak | Gap::Other => false,
    }
}

/// Whether the token at this index is that of ` : `, `@ ` or `${ `.
fn is_mark(tokens: &[Laid], at: usize) -> bool {
    let is_spaced = |at: usize| tokens.get(at).is_some_and(|token| token.gap != Gap::Nothing);
    match tokens[at].text.as_str() {
        ":" => is_spaced(at) && is_spaced(at + 1),
        "@" => is_spaced(at + 1),
        "$" => tokens.get(at + 1).is_some_and(|next| next.text == "{") && is_spaced(at + 2),
        _ => false,
    }
}

/// Whether a space before `token` cuts one piece of CSS in two.
fn is_split(before: &[Laid], token: &Laid) -> bool {
    let Some((last, earlier)) = before.split_last() else { return false };
    if token.gap == Gap::Nothing || token.within == Within::Rust {
        return false;
    }
    let is_quantity = matches!(last.sort, Sort::Literal | Sort::EndOfReference);
    match (last.text.as_str(), token.within) {
        (_, Within::Url) => last.within == Within::Url || last.sort == Sort::EndOfReference,
        ("-", Within::Arguments) => !earlier.last().is_some_and(is_operand),
        ("-" | "#" | "@" | ".", _) | (":", Within::Prelude) => true,
        _ if token.text == "%" => is_quantity,
        _ => last.sort == Sort::EndOfReference && measured_by(&token.text).is_some(),
    }
}

/// Whether a `-` after `token` may subtract. A name of one letter is a channel of a colour.
fn is_operand(token: &Laid) -> bool {
    match token.sort {
        Sort::Literal | Sort::EndOfReference => true,
        Sort::Name => token.text.len() == 1,
        Sort::JointSign | Sort::Sign => matches!(token.text.as_str(), ")" | "%"),
    }
}

/// Whether `line` is the formatter's, and starts with the end of the author's line `before` it.
fn is_repeat(before: &Line<'_>, line: &Line<'_>) -> bool {
    let repeats = |length: usize| {
        let end = &before.tokens[before.tokens.len() - length..];
        end.iter().zip(line.tokens).all(|(left, right)| left.text == right.text)
    };
    let longest = (before.tokens.len() - 1).min(line.tokens.len()).min(LONGEST_LINE);
    let ends_statement =
        before.tokens.last().is_some_and(|last| ["{", "}", ";"].contains(&&*last.text));
    let is_bracket_alone = line.tokens.iter().all(|token| ["{", "}", ";"].contains(&&*token.text));
    line.is_printable
        && !before.is_printable
        && ends_statement
        && !is_bracket_alone
        && (1..=longest).any(repeats)
}

/// Whether a line of a string ends in a copy of what follows a `//` in it, taken for a comment.
fn has_copied_comment(token: &Laid) -> bool {
    let lines = token.text.lines().take(LONGEST_LINE);
    let mut comments = lines.filter_map(|line| Some(line.rsplit_once(" // ")?.1));
    comments.any(|comment| !comment.is_empty() && token.text.contains(&format!("//{comment}")))
}

/// Whether the formatter prints `token` so both as part of a compound selector and as a descendant.
fn is_ambiguous(before: &[Laid], token: &Laid) -> bool {
    let Some(last) = before.last().filter(|_| token.within == Within::Prelude) else {
        return false;
    };
    let ends_selector =
        matches!(last.sort, Sort::Name | Sort::EndOfReference) || matches!(&*last.text, ")" | "]");
    match (token.text.as_str(), token.sort) {
        ("." | "$", _) | (":", Sort::JointSign) => ends_selector,
        ("[", _) => ends_selector || matches!(&*last.text, "&" | "*"),
        _ => false,
    }
}
