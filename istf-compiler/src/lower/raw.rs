//! Components as they are written, cut only where a reference or an animation's name stands.

use super::{Lexeme, Lowerer, Position, animation};
use crate::grammar::name;
use crate::text::source::REFERENCE;
use crate::tokens::component::Component;
use cssparser::Token;
use istf_runtime::__private::escape;
use istf_runtime::Marker;

/// What the text is part of.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Enclosure {
    /// A value, whose whitespace and comments a browser keeps.
    Value,
    /// A value with references. Its comments go, because a comment in a finished declaration is
    /// how the runtime tells that interpolated text has opened one.
    InterpolatedValue,
    Property,
    Selector,
    Condition,
}

impl Enclosure {
    fn marker(self, text: Lexeme<'_>) -> Marker<Lexeme<'_>> {
        match self {
            Self::Value | Self::InterpolatedValue => Marker::Value(text),
            Self::Property => Marker::Property(text),
            Self::Selector => Marker::Selector(text),
            Self::Condition => Marker::Condition(text),
        }
    }
}

struct Pieces<'n> {
    enclosure: Enclosure,
    /// The offsets of the components that name scoped animations.
    animations: &'n [usize],
    text: String,
    count: usize,
}

impl<'a> Lowerer<'a> {
    /// Adds the markers of `components`, and returns how many pieces they make.
    pub(super) fn raw(
        &mut self,
        components: &[Component<'a>],
        enclosure: Enclosure,
        animations: &[usize],
    ) -> usize {
        if animations.is_empty()
            && let Some(text) = self.written(components).filter(|text| is_plain(text))
        {
            self.markers.push(enclosure.marker(text.into()));
            return 1;
        }
        let mut pieces = Pieces { enclosure, animations, text: String::new(), count: 0 };
        self.raw_components(components, &mut pieces);
        self.flush(&mut pieces);
        pieces.count
    }

    fn raw_components(&mut self, components: &[Component<'_>], pieces: &mut Pieces<'_>) {
        let mut after_space = false;
        for component in components {
            let kept = match (&component.token, pieces.enclosure) {
                (Token::Comment(_), enclosure) => enclosure == Enclosure::Value,
                // The indentation of Rust source is no part of a style.
                (Token::WhiteSpace(text), Enclosure::Value | Enclosure::InterpolatedValue) => {
                    self.source.is_file() || !text.contains('\n')
                }
                (Token::WhiteSpace(_), _) => false,
                _ => true,
            };
            if kept {
                self.raw_component(component, pieces);
            } else if !after_space {
                pieces.text.push(' ');
            }
            after_space = !kept;
        }
    }

    fn raw_component(&mut self, component: &Component<'_>, pieces: &mut Pieces<'_>) {
        let closes_style =
            |text: &str| (0..text.len()).any(|at| escape::is_style_end_tag(&text.as_bytes()[at..]));
        match &component.token {
            _ if pieces.animations.binary_search(&component.start).is_ok() => {
                self.start_piece(pieces);
                let name = animation::name(component).unwrap_or_default();
                self.markers.push(Marker::AnimationName(name::escaped(name).into()));
            }
            Token::QuotedString(_) if component.has_reference() => {
                self.start_piece(pieces);
                self.string(component);
            }
            Token::UnquotedUrl(_) if component.has_reference() => {
                pieces.text.push_str("url(");
                self.start_piece(pieces);
                self.string(component);
                pieces.text.push(')');
            }
            Token::QuotedString(text) if closes_style(text) => {
                escape::string(text, &mut pieces.text)
            }
            _ if component.is_block() => {
                self.raw_text(component.opening(), component.start, pieces);
                self.raw_components(&component.children, pieces);
                pieces.text.extend(component.text.chars().next_back());
            }
            _ => self.raw_text(component.text, component.start, pieces),
        }
    }

    fn raw_text(&mut self, text: &str, mut offset: usize, pieces: &mut Pieces<'_>) {
        for (index, piece) in text.split(REFERENCE).enumerate() {
            if index > 0 {
                self.start_piece(pieces);
                let marker = match pieces.enclosure {
                    Enclosure::Value | Enclosure::InterpolatedValue => {
                        Marker::ValueRef(self.slot(offset, Position::Value))
                    }
                    Enclosure::Property => {
                        Marker::PropertyRef(self.slot(offset, Position::Property))
                    }
                    Enclosure::Selector => {
                        Marker::SelectorRef(self.slot(offset, Position::Selector))
                    }
                    Enclosure::Condition => {
                        Marker::ConditionRef(self.slot(offset, Position::Condition))
                    }
                };
                self.markers.push(marker);
                offset += 1;
            }
            pieces.text.push_str(piece);
            offset += piece.len();
        }
        // What followed the name is gone or may change, and must not be read as part of an escape.
        if pieces.enclosure != Enclosure::Value && escape::ends_in_open_escape(text) {
            pieces.text.push(' ');
        }
    }

    /// Ends the text so far, ahead of a piece that is no text.
    fn start_piece(&mut self, pieces: &mut Pieces<'_>) {
        self.flush(pieces);
        self.count_piece(pieces);
    }

    fn flush(&mut self, pieces: &mut Pieces<'_>) {
        if pieces.text.is_empty() {
            return;
        }
        self.count_piece(pieces);
        let text = std::mem::take(&mut pieces.text);
        self.markers.push(pieces.enclosure.marker(text.into()));
    }

    fn count_piece(&mut self, pieces: &mut Pieces<'_>) {
        if pieces.count > 0
            && !matches!(pieces.enclosure, Enclosure::Selector | Enclosure::Condition)
        {
            self.markers.push(Marker::Join);
        }
        pieces.count += 1;
    }

    /// Adds a string or a URL that has references, as a string.
    pub(super) fn string(&mut self, component: &Component<'_>) {
        self.markers.push(Marker::StringStart("\"".into()));
        self.string_contents(component);
        self.markers.push(Marker::StringEnd);
    }

    /// Adds the unescaped text and the references of a string or a URL.
    pub(super) fn string_contents(&mut self, component: &Component<'_>) {
        let (quote, contents) = match &component.token {
            Token::QuotedString(text) | Token::UnquotedUrl(text) if !component.has_reference() => {
                return self.markers.push(Marker::Value(text.to_string().into()));
            }
            Token::QuotedString(_) => {
                (&component.text[..1], &component.text[1..component.text.len() - 1])
            }
            _ => {
                let inside = component.text.split_once('(').map_or("", |(_, inside)| inside);
                ("\"", inside.strip_suffix(')').unwrap_or(inside).trim_ascii())
            }
        };
        let mut offset = component.start;
        for (index, piece) in contents.split(REFERENCE).enumerate() {
            if index > 0 {
                let slot = self.slot(offset, Position::Quoted);
                offset = self
                    .source
                    .references
                    .get(slot as usize)
                    .map_or(offset, |found| found.offset + 1);
                self.markers.push(Marker::ValueRef(slot));
            }
            let quoted = format!("{quote}{piece}{quote}");
            if let Ok(Token::QuotedString(text)) = cssparser::Parser::new(&quoted).next()
                && !text.is_empty()
            {
                self.markers.push(Marker::Value(text.to_string().into()));
            }
        }
    }
}

/// Whether `text` can be copied whole: it has no reference, space, escape, comment or end tag.
fn is_plain(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| !matches!(byte, 0..=b' ' | b'*' | b'<' | b'\\'))
}
