//! The pieces of a value, a selector or a prelude: where it has spaces, and where it may break.

use super::draft::{Draft, Form};
use super::printer::{Break, Breaking, Piece};
use cssparser::Token;
use istf_compiler::tokens::component::{Component, significant, trim};

const MATH: [&str; 4] = ["calc", "clamp", "max", "min"];
const TAKE_SELECTORS: [&str; 7] = ["has", "host", "host-context", "is", "not", "slotted", "where"];

/// How much may change, from the most to the least.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Freedom {
    /// Also numbers, quotes and letter case.
    Spelling,
    /// Spaces come and go.
    Spacing,
    /// Only the white space that is there, to a space or a line break.
    Wrapping,
}

/// What components are part of.
#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Value,
    Math,
    /// A value that has a row on each line.
    Grid,
    Selector,
    /// That of an at-rule, which breaks only outside its brackets.
    Prelude,
    /// A list of media queries, which breaks only at its commas.
    Query,
    /// What stays on one line.
    Unbroken,
}

pub struct Words<'a> {
    pub draft: Draft<'a>,
    pub freedom: Freedom,
    pub pieces: Vec<Piece<'a>>,
}

impl<'a> Words<'a> {
    pub fn text(&mut self, text: &'a str) {
        let is_code = text.contains('\n') && !self.draft.is_file();
        self.pieces.push(if is_code { Piece::Code(text) } else { Piece::Text(text.into()) });
    }

    pub fn respaces(&self) -> bool {
        self.freedom <= Freedom::Spacing
    }

    /// Adds items with commas between them, and `after_comma` after each of those.
    pub fn list(&mut self, components: &[Component<'_>], role: Role, after_comma: Break) {
        let mut items = components.split(|part| part.token == Token::Comma).enumerate().peekable();
        while let Some((index, item)) = items.next() {
            let words = trim(item);
            let is_spaced = item.first().is_some_and(Component::is_blank);
            if index > 0 && (is_spaced || self.respaces() && !words.is_empty()) {
                self.space(role, after_comma);
            }
            self.item(words, role);
            if items.peek().is_some() {
                let is_spaced = !words.is_empty() && item.last().is_some_and(Component::is_blank);
                self.text(if is_spaced && !self.respaces() { " ," } else { "," });
            }
        }
    }

    fn space(&mut self, role: Role, place: Break) {
        match role {
            Role::Unbroken => self.text(place.flat),
            _ => self.pieces.push(Piece::Break(place)),
        }
    }

    fn item(&mut self, components: &[Component<'_>], role: Role) {
        let is_name = |part: &&Component<'_>| !part.is_delim('.') && part.token != Token::Colon;
        self.pieces.push(match role {
            Role::Selector => {
                let is_long = components.iter().filter(is_name).count() > 2;
                Piece::Open(Breaking::Everywhere, is_long.into())
            }
            Role::Grid => Piece::Open(Breaking::WhereNeeded, 0),
            _ => Piece::Open(Breaking::WhereNeeded, (components.len() > 1).into()),
        });
        // A reference may be part of the token that it touches.
        let is_plain = !components.iter().any(Component::has_reference);
        let mut previous = None;
        for component in significant(components) {
            if let Some(previous) = previous {
                self.between(previous, component, role, is_plain);
            }
            let is_pseudo = previous.is_some_and(|colon| colon.token == Token::Colon);
            self.component(component, role, is_pseudo);
            previous = Some(component);
        }
        self.pieces.push(Piece::Close);
    }

    fn between(&mut self, left: &Component<'_>, right: &Component<'_>, role: Role, is_plain: bool) {
        let gap = &self.draft.written[left.range().end..right.start];
        let is_one_of =
            |part: &Component<'_>, signs: &str| signs.chars().any(|sign| part.is_delim(sign));
        let spaced = match role {
            Role::Selector => ">+~",
            Role::Math if is_plain => "*/",
            _ => "",
        };
        let needs_space = self.respaces() && is_one_of(left, spaced) != is_one_of(right, spaced);
        match role {
            _ if gap.is_empty() && !needs_space => {}
            Role::Grid if gap.contains('\n') => self.space(role, Break::FORCED),
            Role::Grid | Role::Query => self.text(" "),
            Role::Selector if is_one_of(left, spaced) => self.text(" "),
            Role::Math | Role::Value if is_one_of(right, "*/+-") => self.text(" "),
            _ => self.space(role, Break::SPACE),
        }
    }

    fn component(&mut self, component: &Component<'_>, role: Role, follows_colon: bool) {
        let written = self.draft.text(component);
        if component.is_block() {
            return self.brackets(component, role);
        }
        let is_value = matches!(role, Role::Value | Role::Math | Role::Grid);
        let respelled = match &component.token {
            _ if self.freedom > Freedom::Spelling || component.has_reference() => None,
            Token::Ident(name) if role == Role::Selector => {
                let is_keyframe = ["from", "to"].iter().any(|word| component.is_keyword(word));
                let is_keyword = follows_colon && !name.starts_with("--") || is_keyframe;
                is_keyword.then(|| written.to_ascii_lowercase())
            }
            Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. }
                if is_value =>
            {
                Some(number(written))
            }
            Token::QuotedString(_) => self.requoted(written),
            _ => None,
        };
        match respelled {
            Some(text) => self.pieces.push(Piece::Text(text.into())),
            None => self.text(written),
        }
    }

    fn requoted(&self, string: &str) -> Option<String> {
        let contents = string.strip_prefix('\'')?.strip_suffix('\'')?;
        let is_allowed = match self.draft.form {
            Form::Inline => false,
            // `"#` would end the literal.
            Form::String { takes_quotes } => takes_quotes && !contents.starts_with('#'),
            Form::File => true,
        };
        (is_allowed && !contents.contains('"')).then(|| format!("\"{contents}\""))
    }

    fn brackets(&mut self, block: &Component<'_>, outer: Role) {
        let is_named = |names: &[&str]| names.iter().any(|name| block.is_function(name));
        let is_round = block.token == Token::ParenthesisBlock;
        let role = match outer {
            Role::Selector if is_named(&TAKE_SELECTORS) => Role::Selector,
            Role::Selector | Role::Prelude | Role::Query | Role::Unbroken => Role::Unbroken,
            _ if block.token == Token::SquareBracketBlock || is_named(&["asset", "url"]) => {
                Role::Unbroken
            }
            _ if is_named(&MATH) || is_round && outer == Role::Math => Role::Math,
            _ => Role::Value,
        };
        let freedom = self.freedom;
        // The compiler keeps these spaces, as in `[a = b]` and `:nth-child(2n+1)`.
        if outer == Role::Selector && role == Role::Unbroken {
            self.freedom = Freedom::Wrapping;
        }
        let inside = trim(&block.children);
        let start = self.edge(block.children.first(), inside);
        let end = self.edge(block.children.last().filter(|_| !inside.is_empty()), inside);
        let breaking = if start.is_some() { Breaking::Everywhere } else { Breaking::WhereNeeded };
        self.text(&self.draft.text(block)[..block.opening().len()]);
        self.pieces.push(Piece::Open(breaking, 1));
        start.into_iter().for_each(|place| self.space(role, place));
        self.list(inside, role, Break::SPACE);
        end.into_iter().for_each(|place| self.space(role, Break { closes: true, ..place }));
        self.text(&self.draft.text(block)[block.text.len() - 1..]);
        self.pieces.push(Piece::Close);
        self.freedom = freedom;
    }

    /// The break beside a bracket, where `outermost` is the component next to it.
    fn edge(&self, outermost: Option<&Component<'_>>, inside: &[Component<'_>]) -> Option<Break> {
        if self.respaces() {
            return (!inside.is_empty()).then_some(Break::NOTHING);
        }
        let space = self.draft.text(outermost.filter(|outermost| outermost.is_blank())?);
        Some(if space.contains('\n') { Break::FORCED } else { Break::SPACE })
    }
}

/// A number with a digit before its point and no zero at its end, and a common unit in lower case.
fn number(written: &str) -> String {
    let digits = written.trim_start_matches(['+', '-']);
    let sign = &written[..written.len() - digits.len()];
    let unit = digits.trim_start_matches(|digit: char| digit.is_ascii_digit() || digit == '.');
    let digits = &digits[..digits.len() - unit.len()];
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let whole = if whole.is_empty() { "0" } else { whole };
    let fraction = fraction.trim_end_matches('0');
    let point = if fraction.is_empty() { "" } else { "." };
    let lower_case = unit.to_ascii_lowercase();
    let has_capital = ["hz", "khz", "q"].contains(&&*lower_case);
    [sign, whole, point, fraction, if has_capital { unit } else { &lower_case }].concat()
}
