//! Reads the selectors of an array.

use super::lexer::{Outcome, Token};
use super::rules::Reader;
use super::text::{self, Beside};
use crate::css::marker::Marker;
use crate::css::refusal::Reason;
use crate::css::scan::is_name_byte;

impl Reader<'_> {
    /// Reads the selectors of a style rule. `nested` is whether they are relative to another's.
    pub(super) fn rule_selectors(&mut self, nested: bool, among_descriptors: bool) -> Outcome {
        let start = self.position();
        let from = self.markers.len();
        self.selector_list(if nested { Beside::Pieces } else { Beside::Nothing }, 0)?;
        let is_piece = |marker: &&Marker<_>| !matches!(marker, Marker::CompoundSelectorStart);
        match self.markers.iter().skip(from).find(is_piece) {
            None => Err(start.fault("expected a selector or a `RULE_NAME`")),
            // Where declarations may stand, `--a:b{}` is a custom property that swallows what follows.
            Some(Marker::Selector(first))
                if (nested || among_descriptors)
                    && matches!(first.trim_ascii_start().as_bytes(), [b'-' | b'\\', ..]) =>
            {
                Err(start.fault(Reason::LEAVES_SCOPE.message()))
            }
            Some(_) => Ok(()),
        }
    }

    /// Reads the lists of `@scope (start) to (end)`.
    pub(super) fn scope(&mut self) -> Outcome {
        for keyword in ["", "to"] {
            if matches!(&self.token, Token::Marker(Marker::FunctionStart(name)) if name == keyword)
            {
                self.arguments(Beside::Pieces, 0)?;
            }
        }
        Ok(())
    }

    fn selector_list(&mut self, beside: Beside, depth: usize) -> Outcome {
        while self.selector(beside, depth)? {}
        Ok(())
    }

    /// Reads one selector of a list, if there is one.
    fn selector(&mut self, beside: Beside, depth: usize) -> Outcome<bool> {
        match self.token {
            Token::Marker(Marker::SelectorRef(_)) => {
                self.nested(&mut |reader| reader.selector_list(beside, depth))?;
            }
            Token::Marker(Marker::CompoundSelectorStart) => {
                self.markers.push(Marker::CompoundSelectorStart);
                self.compound(beside, depth)?;
                self.markers.push(Marker::CompoundSelectorEnd);
            }
            _ => return self.simple(beside, depth),
        }
        Ok(true)
    }

    /// Reads a compound selector, and keeps only its pieces.
    fn compound(&mut self, first: Beside, depth: usize) -> Outcome {
        let start = self.position();
        let from = self.markers.len();
        let mut beside = if first == Beside::Parenthesis { first } else { Beside::Pieces };
        self.advance()?;
        loop {
            match self.token {
                Token::Marker(
                    Marker::SpaceCombinator
                    | Marker::DoubledChildCombinator
                    | Marker::ChildCombinator
                    | Marker::NextSiblingCombinator
                    | Marker::SubsequentSiblingCombinator,
                ) => self.keep()?,
                Token::Marker(Marker::SelectorRef(_)) => {
                    self.nested(&mut |reader| match reader.token {
                        Token::Marker(Marker::CompoundSelectorStart) => {
                            reader.compound(beside, depth)
                        }
                        _ => reader.piece(beside, depth).map(drop),
                    })?;
                }
                _ => match self.piece(beside, depth)? {
                    true => {}
                    false => break,
                },
            }
            beside = Beside::Pieces;
        }
        self.expect_end(Marker::CompoundSelectorEnd, start, "compound selector")?;
        if self.markers.len() == from && first != Beside::Parenthesis {
            return Err(start.fault("this compound selector is empty"));
        }
        self.advance().map(drop)
    }

    /// Reads a simple selector that is joined to the one before it, if there is one.
    fn piece(&mut self, beside: Beside, depth: usize) -> Outcome<bool> {
        if let Some(Marker::ParentSelector | Marker::RuleName(_)) = self.markers.last()
            && let Token::Marker(Marker::Selector(text)) = &self.token
            && text.bytes().next().is_some_and(|first| is_name_byte(first) || first == b'\\')
        {
            return Err(self.fault("the text would extend the name of the class before it"));
        }
        self.simple(beside, depth)
    }

    #[inline]
    fn simple(&mut self, beside: Beside, depth: usize) -> Outcome<bool> {
        let position = self.position();
        match &mut self.token {
            Token::Marker(Marker::Selector(selector)) => {
                text::selector(selector, beside).map_err(|cause| position.fault(cause))?;
            }
            Token::Marker(Marker::RuleName(name)) if !text::is_plain_name(name) => {
                return Err(position.fault("a rule's name must be an identifier, with no escapes"));
            }
            Token::Marker(
                Marker::RuleName(_) | Marker::ParentSelector | Marker::UniversalSelector,
            ) => {}
            Token::Marker(Marker::FunctionStart(name)) => {
                let bare = name.strip_prefix("::").or(name.strip_prefix(':')).unwrap_or_default();
                if !text::is_plain_name(bare) || bare.eq_ignore_ascii_case("url") {
                    return Err(
                        position.fault("expected the name of a pseudo-class, such as `:not`")
                    );
                }
                return self.arguments(Beside::Parenthesis, depth).map(|()| true);
            }
            Token::Marker(Marker::StringStart(_)) => {
                let string = self.string()?;
                self.markers.push(Marker::Selector(string.into()));
                return Ok(true);
            }
            _ => return Ok(false),
        }
        self.keep().map(|()| true)
    }

    /// Reads a function, whose arguments the format lets be selectors or values.
    fn arguments(&mut self, beside: Beside, depth: usize) -> Outcome {
        let start = self.position();
        let depth = self.deeper(depth)?;
        self.keep()?;
        loop {
            if let Token::Marker(Marker::Value(text)) | Token::Interpolated(text) = &mut self.token
            {
                self.token = Token::Marker(Marker::Selector(std::mem::take(text)));
            }
            if !self.selector(beside, depth)? {
                self.expect_end(Marker::FunctionEnd, start, "function")?;
                return self.keep();
            }
        }
    }
}
