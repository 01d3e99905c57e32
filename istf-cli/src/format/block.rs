//! Puts the statements and the comments of a block in their places.

use super::draft::Draft;
use super::layout::{indent_of, last_line};
use super::meaning::Surroundings;
use super::shift;
use super::statement::Head;
use cssparser::Token;
use istf_compiler::parse::statement;
use istf_compiler::tokens::component::{Component, significant, trim};
use istf_compiler::tokens::tokenize;
use istf_runtime::__private::at_rule::{self, Contents};
use std::ops::Range;

/// The size of one block or file, in bytes. Its tokens are all in memory at once.
const LARGEST: usize = 8 << 20;

const KEYFRAMES: &str = "@keyframes a{";

/// The block with a line break and `indent` before each statement, or with a space if there is no
/// `indent`. It fails with the offset and the words of a fault.
pub fn format(draft: Draft<'_>, indent: Option<&str>) -> Result<String, (usize, String)> {
    let masked = draft.masked();
    let mut flaws = Vec::new();
    let components = tokenize(&masked, &mut flaws);
    if let Some(flaw) = flaws.first() {
        return Err((flaw.place.start, flaw.message.clone()));
    }
    let mut writer = Writer { draft, out: String::new() };
    let contents = if draft.is_keyframes { Contents::Keyframes } else { Contents::Inherited };
    let opening = if draft.is_keyframes { KEYFRAMES } else { "" };
    let surroundings = Surroundings { contents, opening, has_dashes: false };
    writer.block(&components, 0..masked.len(), indent, surroundings);
    Ok(writer.out)
}

/// Fails if a block or a file is too large to format.
pub fn within_limit(text: &str) -> Result<(), String> {
    match text.len() > LARGEST {
        true => Err(format!("it is past the limit of {} MiB for formatting", LARGEST >> 20)),
        false => Ok(()),
    }
}

struct Writer<'a> {
    draft: Draft<'a>,
    out: String,
}

/// How far the writing of one block has come.
struct Progress<'i> {
    indent: Option<&'i str>,
    /// The offset up to which the text is written.
    cursor: usize,
    is_empty: bool,
    /// How many line breaks the user has put since the last thing that was written.
    breaks: usize,
    /// Whether that was a comment which asks to leave the next statement alone.
    is_ignoring: bool,
}

impl Writer<'_> {
    /// Writes the `components` in `range`, and returns whether there was anything to write.
    fn block(
        &mut self,
        components: &[Component<'_>],
        range: Range<usize>,
        indent: Option<&str>,
        surroundings: Surroundings<'_>,
    ) -> bool {
        let mut progress =
            Progress { indent, cursor: range.start, is_empty: true, breaks: 0, is_ignoring: false };
        let mut rest = trim(components);
        while let Some(first) = rest.first() {
            self.comments(first.start, &mut progress);
            let is_attribute =
                matches!(rest, [hash, bang, _, ..] if hash.is_delim('#') && bang.is_delim('!'));
            let end =
                if is_attribute { Some(2) } else { statement::end(rest, surroundings.contents) };
            let (whole, after) = rest.split_at(end.map_or(rest.len(), |end| end + 1));
            progress.cursor = whole[whole.len() - 1].range().end;
            rest = trim(after);
            if first.token == Token::Semicolon && !self.draft.is_hashed {
                continue;
            }
            self.start_item(&mut progress);
            let written = &self.draft.written[first.start..progress.cursor];
            match whole {
                _ if std::mem::take(&mut progress.is_ignoring) => self.out.push_str(written),
                [_, _, brackets] if is_attribute => self.attribute(brackets, written),
                [_] if first.token == Token::Semicolon => self.out.push(';'),
                [head @ .., last] if end.is_some() => {
                    self.statement(head, Some(last), indent, surroundings)
                }
                head => self.statement(head, None, indent, surroundings),
            }
        }
        self.comments(range.end, &mut progress);
        !progress.is_empty
    }

    fn start_item(&mut self, progress: &mut Progress<'_>) {
        match progress.indent {
            Some(indent) if progress.breaks > 1 && !progress.is_empty => {
                self.out.extend(["\n\n", indent])
            }
            Some(indent) => self.out.extend(["\n", indent]),
            None => self.out.push(' '),
        }
        progress.is_empty = false;
        progress.breaks = 0;
    }

    /// Writes the comments up to `end`, before which there is only white space beside them.
    fn comments(&mut self, end: usize, progress: &mut Progress<'_>) {
        let written = self.draft.written;
        loop {
            let gap = &written[progress.cursor..end];
            let start = progress.cursor + gap.find('/').unwrap_or(gap.len());
            let breaks = written[progress.cursor..start].matches('\n').count();
            progress.breaks = progress.breaks.max(breaks);
            if start == end {
                return;
            }
            progress.cursor = self.draft.comment_end(start).min(end);
            match progress.breaks == 0 && !progress.is_empty {
                true => self.out.push(' '),
                false => self.start_item(progress),
            }
            let comment = written[start..progress.cursor].trim_ascii_end();
            progress.is_ignoring = comment.trim_matches(['/', '*', ' ']) == "prettier-ignore";
            match progress.indent.filter(|_| comment.contains('\n') && !self.draft.is_file()) {
                Some(indent) => {
                    let old = indent_of(last_line(&written[..start]));
                    self.out.push_str(&shift::comment(comment, old, indent));
                }
                None => self.out.push_str(comment),
            }
        }
    }

    fn attribute(&mut self, brackets: &Component<'_>, written: &str) {
        let is_free = !self.draft.is_hashed && !self.draft.has_comment(&brackets.children);
        if !is_free || brackets.token != Token::SquareBracketBlock {
            return self.out.push_str(written);
        }
        let words: Vec<&str> =
            significant(&brackets.children).map(|word| self.draft.text(word)).collect();
        self.out.extend(["#![", &words.join(" "), "]"]);
    }

    /// `last` is its `;` or its block.
    fn statement(
        &mut self,
        components: &[Component<'_>],
        last: Option<&Component<'_>>,
        indent: Option<&str>,
        surroundings: Surroundings<'_>,
    ) {
        let block = last.filter(|last| last.is_block());
        let ending = match (last, block) {
            (_, Some(_)) => "{",
            (Some(_), None) => ";",
            (None, None) => "",
        };
        let head = Head { draft: self.draft, components, ending, surroundings, indent };
        self.out.push_str(&head.formatted());
        let Some(block) = block else { return };
        let name = components.first().and_then(|first| first.text.strip_prefix('@'));
        let name = name.unwrap_or_default().to_ascii_lowercase();
        let contents = match surroundings.contents {
            Contents::Descriptors => Contents::Descriptors,
            _ => at_rule::contents(&name),
        };
        let opening = match contents {
            Contents::Keyframes => KEYFRAMES.into(),
            Contents::Descriptors => [surroundings.opening, head.written(components), "{"].concat(),
            _ => String::new(),
        };
        let has_dashes =
            surroundings.has_dashes || components.iter().any(|part| part.text.contains("--"));
        let inner = indent.map(|indent| self.draft.layout.deeper(indent, 1));
        let range = block.start + 1..block.range().end - 1;
        let has_items = self.block(
            &block.children,
            range,
            inner.as_deref(),
            Surroundings { contents, opening: &opening, has_dashes },
        );
        match indent {
            Some(indent) => self.out.extend(["\n", indent, "}"]),
            None => self.out.push_str(if has_items { " }" } else { "}" }),
        }
    }
}
