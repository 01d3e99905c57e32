//! Reads the declarations of an array.

use super::lexer::{MarkerText, Outcome, Position, Token};
use super::rules::{Enclosure, Reader};
use super::text;
use crate::css::marker::Marker;
use crate::css::{at_rule, escape, value};

#[derive(Clone, Copy)]
struct Inside {
    /// Whether a `{}` block is safe: in a custom property or a function.
    takes_blocks: bool,
    compound: bool,
    depth: usize,
}

impl Reader<'_> {
    pub(super) fn declaration(&mut self, enclosure: Enclosure) -> Outcome {
        let start = self.position();
        let custom = match &self.token {
            Token::Marker(Marker::Property(name)) if text::is_identifier(name) => {
                name.starts_with("--")
                    || enclosure == Enclosure::Descriptors && at_rule::is_free_form(name)
            }
            _ => return Err(self.fault("a property's name must be an identifier")),
        };
        self.keep()?;
        if let (Token::Marker(Marker::Value(text)), false) = (&mut self.token, custom)
            && text::starts_with_only_block(text)
        {
            text::value(text, true).map_err(|cause| self.fault(cause))?;
            return self.keep();
        }
        let from = self.markers.len();
        self.values(Inside { takes_blocks: custom, compound: false, depth: 0 })?;
        if self.markers.len() == from && !custom {
            return Err(start.fault("this property has no value"));
        }
        Ok(())
    }

    fn values(&mut self, inside: Inside) -> Outcome {
        loop {
            let start = self.position();
            match &mut self.token {
                Token::Marker(Marker::Value(text) | Marker::AnimationName(text))
                | Token::Interpolated(text) => {
                    text::value(text, inside.takes_blocks).map_err(|cause| start.fault(cause))?;
                    self.markers.push(Marker::Value(std::mem::take(text)));
                    self.advance()?;
                }
                Token::Marker(Marker::CompoundValueStart) => {
                    let depth =
                        if inside.compound { self.deeper(inside.depth)? } else { inside.depth };
                    self.keep()?;
                    self.values(Inside { compound: true, depth, ..inside })?;
                    self.expect_end(Marker::CompoundValueEnd, start, "compound value")?;
                    self.keep()?;
                }
                Token::Marker(Marker::FunctionStart(name)) if name.eq_ignore_ascii_case("url") => {
                    self.url()?;
                }
                Token::Marker(Marker::FunctionStart(name)) => {
                    if !name.is_empty() && !text::is_plain_name(name) {
                        return Err(start.fault("a function's name must be an identifier"));
                    }
                    let depth = self.deeper(inside.depth)?;
                    self.keep()?;
                    self.values(Inside { takes_blocks: true, compound: false, depth })?;
                    self.expect_end(Marker::FunctionEnd, start, "function")?;
                    self.keep()?;
                }
                Token::Marker(Marker::StringStart(_)) => {
                    let string = self.string()?;
                    self.markers.push(Marker::Value(string.into()));
                }
                Token::Marker(Marker::ValueRef(_)) => {
                    let from = self.markers.len();
                    self.nested(&mut |reader| reader.values(inside))?;
                    // Its values are separated by commas, even where spaces separate its neighbours.
                    if inside.compound {
                        let text = self.take_text(from);
                        self.markers.push(Marker::Value(text.into()));
                    }
                }
                _ => return Ok(()),
            }
        }
    }

    /// Takes back the values from marker `from` on, as text.
    fn take_text(&mut self, from: usize) -> String {
        let taken = self.markers.split_off(from);
        let markers: Vec<_> = taken.iter().map(|marker| marker.map(|text| &**text)).collect();
        let mut text = String::new();
        value::write(&markers, None, &mut text);
        text
    }

    fn url(&mut self) -> Outcome {
        let start = self.position();
        self.advance()?;
        let is_quoted = |text: &str| text.trim_ascii_start().starts_with(['"', '\'']);
        let string = match &self.token {
            Token::Marker(Marker::StringStart(_)) => self.string()?,
            Token::Marker(Marker::Value(string)) if is_quoted(string) => {
                let string = string.to_string();
                self.advance()?;
                string
            }
            _ => self.quoted('"', start)?,
        };
        let mut url = MarkerText::Owned(["url(", &string, ")"].concat());
        // Alone, the string can't close the function; in it, it must not be read in another way.
        let alone = text::value(&mut string.into(), false);
        alone.and(text::value(&mut url, false)).map_err(|cause| start.fault(cause))?;
        self.expect_end(Marker::FunctionEnd, start, "URL")?;
        self.markers.push(Marker::Value(url));
        self.advance().map(drop)
    }

    /// Reads a compound string, and gives it as CSS.
    pub(super) fn string(&mut self) -> Outcome<String> {
        let start = self.position();
        let quote = match &self.token {
            Token::Marker(Marker::StringStart(quote)) if quote == "\"" => '"',
            Token::Marker(Marker::StringStart(quote)) if quote == "'" => '\'',
            _ => return Err(self.fault("`STRING_START` takes a quotation mark")),
        };
        self.advance()?;
        let string = self.quoted(quote, start)?;
        self.expect_end(Marker::StringEnd, start, "string")?;
        self.advance()?;
        Ok(string)
    }

    /// Reads values, which are CSS text, and references, which are any text, into one CSS string.
    fn quoted(&mut self, quote: char, start: Position) -> Outcome<String> {
        let mut string = String::from(quote);
        loop {
            let mut escaped = String::new();
            match &self.token {
                Token::Marker(Marker::Value(piece)) => {
                    if !stays_in_quotes(piece, quote as u8) {
                        return Err(self.fault("the text would end its string or URL"));
                    }
                    string.push_str(piece);
                    if escape::ends_in_open_escape(piece) {
                        string.push(' ');
                    }
                    self.advance()?;
                }
                Token::Interpolated(piece) => {
                    escape::string_contents(piece, &mut escaped);
                    self.advance()?;
                }
                Token::Marker(Marker::ValueRef(_)) => {
                    let from = self.markers.len();
                    self.nested(&mut Self::plain_values)?;
                    escape::string_contents(&self.take_text(from), &mut escaped);
                }
                _ => break,
            }
            string.push_str(&if quote == '"' { escaped } else { escaped.replace('\'', "\\'") });
        }
        string.push(quote);
        let mut string = MarkerText::Owned(string);
        text::value(&mut string, false).map_err(|cause| start.fault(cause))?;
        Ok(string.into_owned())
    }

    /// Reads values that are only text. Strings in strings would double their escapes at each level.
    fn plain_values(&mut self) -> Outcome {
        while let Token::Marker(Marker::Value(_)) | Token::Interpolated(_) = self.token {
            self.keep()?;
        }
        Ok(())
    }
}

fn stays_in_quotes(piece: &str, quote: u8) -> bool {
    let mut bytes = piece.bytes();
    while let Some(byte) = bytes.next() {
        if byte == quote || byte == b'\\' && bytes.next().is_none() {
            return false;
        }
    }
    true
}
