//! A declaration, or the start of a rule, in the boldest form that means the same.

use super::draft::Draft;
use super::meaning::{Probe, Surroundings};
use super::printer::{self, Break, Breaking, Piece};
use super::shift;
use super::words::{Freedom, Role, Words};
use cssparser::Token;
use istf_compiler::tokens::component::{Component, comma_separated, trim, without_important};

/// A statement up to its `;` or its `{`.
pub struct Head<'a> {
    pub draft: Draft<'a>,
    /// They start with one that is not blank.
    pub components: &'a [Component<'a>],
    /// What the text has after them: `;`, `{` or nothing.
    pub ending: &'static str,
    pub surroundings: Surroundings<'a>,
    /// That of its line, unless the whole block is on one.
    pub indent: Option<&'a str>,
}

impl<'a> Head<'a> {
    /// Its text, with its ending.
    pub fn formatted(&self) -> String {
        let written = [self.written(self.components), self.ending].concat();
        let probe = Probe::new(self.draft, self.surroundings, &written, self.ending == "{");
        let has_comment = self.draft.has_comment(self.components);
        let freedoms = [Freedom::Spelling, Freedom::Spacing, Freedom::Wrapping].into_iter();
        let is_allowed = |freedom: &Freedom| {
            !has_comment && (*freedom == Freedom::Wrapping || !self.draft.is_hashed)
        };
        let mut refused = None;
        for freedom in freedoms.filter(is_allowed) {
            let text = self.printed(freedom);
            if refused.as_ref() != Some(&text) && probe.allows(&text, freedom) {
                return text;
            }
            refused = Some(text).filter(|_| probe.is_conclusive());
        }
        let shifted = self.shifted(&written, (self.ending != "{").into());
        let mut kept = self.with_value_kept().into_iter().chain([shifted]);
        kept.find(|text| probe.allows(text, Freedom::Wrapping)).unwrap_or_else(|| written.clone())
    }

    /// What the user wrote for `components`.
    pub fn written(&self, components: &[Component<'_>]) -> &'a str {
        let ends = components.first().zip(components.last());
        ends.map_or("", |(first, last)| &self.draft.written[first.start..last.range().end])
    }

    fn shifted(&self, text: &str, levels: usize) -> String {
        shift::code(text, self.indent.unwrap_or(""), levels, self.draft.layout)
    }

    /// The name, and all that follows the colon, if it is a declaration.
    fn declaration(&self) -> Option<(&'a Component<'a>, &'a [Component<'a>])> {
        let (name, rest) = self.components.split_first().filter(|_| self.ending != "{")?;
        let colon = rest.iter().position(|part| !part.is_blank())?;
        let is_declaration = name.ident().is_some() && rest[colon].token == Token::Colon;
        is_declaration.then(|| (name, &rest[colon + 1..]))
    }

    /// The statement with only the spaces round its value or its prelude made regular.
    fn with_value_kept(&self) -> Option<String> {
        let whole = self.written(self.components);
        // A comment to the end of the line would swallow the ending.
        let tail = &whole[self.written(trim(self.components)).len()..];
        if self.draft.is_hashed || tail.contains("//") {
            return None;
        }
        let Some((name, value)) = self.declaration() else {
            return (self.ending == "{").then(|| self.shifted(whole.trim_ascii_end(), 0) + " {");
        };
        if self.draft.has_comment(&self.components[..self.components.len() - value.len()]) {
            return None;
        }
        let kept = self.written(value).trim_ascii();
        let starts_line = self.written(value).trim_start_matches([' ', '\t']).starts_with('\n');
        let gap = match self.indent.filter(|_| starts_line) {
            Some(indent) => "\n".to_owned() + &self.draft.layout.deeper(indent, 1),
            None => " ".into(),
        };
        let value = if self.draft.is_file() { kept.into() } else { self.shifted(kept, 1) };
        Some(format!("{}:{gap}{value};", self.draft.text(name)))
    }

    fn printed(&self, freedom: Freedom) -> String {
        let mut words = Words { draft: self.draft, freedom, pieces: Vec::new() };
        let components = trim(self.components);
        match (self.declaration(), components) {
            (Some((name, value)), _) => self.push_declaration(name, value, &mut words),
            (_, [keyword @ Component { token: Token::AtKeyword(_), .. }, prelude @ ..]) => {
                self.push_at_rule(keyword, prelude, &mut words);
            }
            _ if self.ending == "{" => words.list(components, Role::Selector, Break::FORCED),
            _ => words.list(components, Role::Unbroken, Break::SPACE),
        }
        let is_spaced = self.components.last().is_some_and(Component::is_blank);
        match self.ending {
            ending if self.draft.is_hashed => {
                words.text(if is_spaced { " " } else { "" });
                words.text(ending);
            }
            "{" => words.text(" {"),
            _ => words.text(";"),
        }
        match self.indent {
            Some(indent) => printer::print(&words.pieces, indent, self.draft.layout),
            None => printer::flat(&words.pieces),
        }
    }

    fn push_name(&self, name: &Component<'_>, words: &mut Words<'a>) {
        let written = self.draft.text(name);
        match words.freedom > Freedom::Spelling || written.contains("--") || name.has_reference() {
            true => words.text(written),
            false => words.pieces.push(Piece::Text(written.to_ascii_lowercase().into())),
        }
    }

    fn push_declaration(
        &self,
        name: &Component<'_>,
        rest: &[Component<'_>],
        words: &mut Words<'a>,
    ) {
        let is_hashed = self.draft.is_hashed;
        self.push_name(name, words);
        words.text(if is_hashed && self.components[1].is_blank() { " :" } else { ":" });
        let (value, is_important) = match is_hashed {
            true => (trim(rest), false),
            false => without_important(trim(rest)),
        };
        let is_spaced = rest.first().is_some_and(Component::is_blank);
        let property = name.text.to_ascii_lowercase();
        let is_list = comma_separated(value).count() > 1;
        let has_rows = (property == "grid" || property.starts_with("grid-template"))
            && value.iter().any(|part| part.is_blank() && self.draft.text(part).contains('\n'));
        let is_stacked = has_rows || is_list && has_phrase(value) && !property.starts_with("--");
        let separator = if is_stacked { Break::FORCED } else { Break::SPACE };
        words.pieces.push(Piece::Open(Breaking::Everywhere, (is_list || has_rows).into()));
        match () {
            () if value.is_empty() => {
                words.text(if is_spaced && !is_hashed && !is_important { " " } else { "" })
            }
            () if is_hashed && !is_spaced => {}
            () if is_list || has_rows => words.pieces.push(Piece::Break(separator)),
            () => words.text(" "),
        }
        words.pieces.push(Piece::Open(Breaking::WhereNeeded, 0));
        words.list(value, if has_rows { Role::Grid } else { Role::Value }, separator);
        words.pieces.extend([Piece::Close, Piece::Close]);
        words.text(if is_important { " !important" } else { "" });
    }

    /// The compiler keeps the spaces and the spelling of a prelude.
    fn push_at_rule(&self, keyword: &Component<'_>, rest: &[Component<'_>], words: &mut Words<'a>) {
        self.push_name(keyword, words);
        words.freedom = Freedom::Wrapping;
        let is_spaced = rest.first().is_some_and(Component::is_blank);
        words.text(if is_spaced || !rest.is_empty() && !self.draft.is_hashed { " " } else { "" });
        let is_list = comma_separated(rest).count() > 1;
        let (breaking, role) = match keyword.text.eq_ignore_ascii_case("@media") {
            true => (Breaking::Everywhere, Role::Query),
            false => (Breaking::WhereNeeded, Role::Prelude),
        };
        words.pieces.push(Piece::Open(breaking, is_list.into()));
        words.list(trim(rest), role, Break::SPACE);
        words.pieces.push(Piece::Close);
    }
}

/// Whether an item of a list has several words. Prettier takes the hyphen of `-apple-system` for one.
fn has_phrase(list: &[Component<'_>]) -> bool {
    comma_separated(list).enumerate().any(|(index, item)| {
        let first = item.first().and_then(Component::ident).unwrap_or_default();
        item.iter().any(Component::is_blank) || index > 0 && first.starts_with('-')
    })
}
