//! Reads the rules of an array, and refuses what the evaluator must not see.

use super::lexer::{Lexer, MarkerText, Outcome, Position, Token};
use super::{Fault, Numbering, text};
use crate::css::at_rule::{self, Contents};
use crate::css::marker::{Marker, RuleType};
use crate::css::refusal::Reason;
use crate::limits;

/// The markers of `json`: well formed, with safe text, and with every reference evaluated.
pub fn read(json: &str, numbering: Numbering) -> Result<Vec<Marker<MarkerText<'_>>>, Fault> {
    if json.len() > limits::FILE {
        let message = "the JSON is past the limit of 32 MiB for one input".into();
        return Err(Fault { offset: 0, message });
    }
    let all = || {
        let lexer = Lexer::new(json, numbering)?;
        let markers = Vec::with_capacity(json.len() / 12);
        let mut reader = Reader { lexer, token: Token::End, markers, nested_arrays: 0 };
        reader.advance()?;
        reader.contents(Enclosure::Top, 0)?;
        match reader.token {
            Token::End => Ok(reader.markers),
            _ => Err(reader.fault("this `RULE_END` closes no rule")),
        }
    };
    all().map_err(|fault| *fault)
}

/// What encloses a marker, which decides what that may be.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Enclosure {
    Top,
    /// A conditional rule or a layer, outside any style rule.
    Group,
    /// An unknown at-rule outside any style rule, which may hold anything.
    Unknown,
    /// A style rule or `@scope`, or a group rule in one.
    Style,
    Keyframes,
    Descriptors,
}

pub(super) struct Reader<'a> {
    lexer: Lexer<'a>,
    /// The token to be read next.
    pub token: Token<'a>,
    pub markers: Vec<Marker<MarkerText<'a>>>,
    nested_arrays: usize,
}

impl<'a> Reader<'a> {
    /// Moves on, and gives the token that was passed.
    #[inline]
    pub fn advance(&mut self) -> Outcome<Token<'a>> {
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    /// Moves on, and keeps the marker that was passed.
    #[inline]
    pub fn keep(&mut self) -> Outcome {
        match self.advance()? {
            Token::Marker(marker) => self.markers.push(marker),
            Token::Interpolated(text) => self.markers.push(Marker::Value(text)),
            Token::End => {}
        }
        Ok(())
    }

    pub fn position(&self) -> Position {
        self.lexer.position
    }

    pub fn fault(&self, cause: &str) -> Box<Fault> {
        self.position().fault(cause)
    }

    /// Fails unless the token is `end`, which closes what was opened at `start`.
    #[inline]
    pub fn expect_end(&self, end: Marker<()>, start: Position, what: &str) -> Outcome {
        match &self.token {
            Token::Marker(marker) if marker.code() == end.code() => Ok(()),
            Token::End => Err(start.fault(&["this ", what, " is never closed"].concat())),
            _ => Err(self.fault(&["this marker can't stand here in a ", what].concat())),
        }
    }

    pub fn deeper(&self, depth: usize) -> Outcome<usize> {
        match depth < limits::DEPTH {
            true => Ok(depth + 1),
            false => Err(self.fault(Reason::TOO_DEEP.message())),
        }
    }

    /// Reads the array of the reference that is the token, with `read`.
    pub fn nested(&mut self, read: &mut dyn FnMut(&mut Self) -> Outcome) -> Outcome {
        self.nested_arrays = self.deeper(self.nested_arrays)?;
        self.advance()?;
        read(self)?;
        if !matches!(self.token, Token::End) {
            return Err(self.fault("this marker can't stand in such a reference"));
        }
        self.nested_arrays -= 1;
        self.advance().map(drop)
    }

    /// Reads up to the end of the rule or the array.
    fn contents(&mut self, enclosure: Enclosure, depth: usize) -> Outcome {
        loop {
            match self.token {
                Token::End | Token::Marker(Marker::RuleEnd) => return Ok(()),
                Token::Marker(Marker::RuleStart(rule_type)) => {
                    self.rule(rule_type, enclosure, self.deeper(depth)?)?;
                }
                Token::Marker(Marker::PartialRef(_)) => {
                    self.nested(&mut |reader| reader.contents(enclosure, depth))?;
                }
                Token::Marker(Marker::Property(_)) => match enclosure {
                    Enclosure::Top | Enclosure::Group | Enclosure::Keyframes => {
                        return Err(
                            self.fault("this declaration is outside any rule that takes one")
                        );
                    }
                    _ => self.declaration(enclosure)?,
                },
                _ => return Err(self.fault("expected a rule, a property or the end of a rule")),
            }
        }
    }

    fn rule(&mut self, mut rule_type: RuleType, enclosure: Enclosure, depth: usize) -> Outcome {
        let start = self.position();
        self.advance()?;
        // The specification's own example gives `@media` the type of a style rule.
        if let (RuleType::Style, Token::Marker(Marker::Condition(_))) = (rule_type, &self.token) {
            rule_type = RuleType::Media;
        }
        let fits = match rule_type {
            RuleType::Keyframe => matches!(enclosure, Enclosure::Keyframes | Enclosure::Unknown),
            RuleType::Style => !matches!(enclosure, Enclosure::Keyframes | Enclosure::Descriptors),
            RuleType::Import | RuleType::Namespace => enclosure == Enclosure::Top,
            _ => enclosure != Enclosure::Keyframes,
        };
        if !fits {
            return Err(start.fault("a rule of this type can't stand here"));
        }
        self.markers.push(Marker::RuleStart(rule_type));
        let inner = match rule_type {
            RuleType::Style => {
                self.rule_selectors(
                    enclosure == Enclosure::Style,
                    enclosure == Enclosure::Unknown,
                )?;
                Some(Enclosure::Style)
            }
            RuleType::Keyframe => {
                self.keyframe_selectors().map(|()| Some(Enclosure::Descriptors))?
            }
            _ => self.at_rule(rule_type, enclosure)?,
        };
        if let Some(inner) = inner {
            self.contents(inner, depth)?;
        }
        self.expect_end(Marker::RuleEnd, start, "rule")?;
        self.keep()
    }

    fn keyframe_selectors(&mut self) -> Outcome {
        let before = self.markers.len();
        while let Token::Marker(
            Marker::RuleName(selector) | Marker::Selector(selector) | Marker::Condition(selector),
        ) = &self.token
        {
            let fits = |byte: u8| byte.is_ascii_alphanumeric() || b"%.+-, ".contains(&byte);
            if selector.is_empty() || !selector.bytes().all(fits) {
                return Err(self.fault("expected `from`, `to` or a percentage"));
            }
            self.markers.push(Marker::RuleName(selector.clone()));
            self.advance()?;
        }
        match self.markers.len() > before {
            true => Ok(()),
            false => Err(self.fault("expected the keyframe's selector, as a `RULE_NAME`")),
        }
    }

    /// Reads the name and the prelude. Gives what the block holds, if there is one.
    fn at_rule(&mut self, rule_type: RuleType, enclosure: Enclosure) -> Outcome<Option<Enclosure>> {
        let (name, is_statement) = self.at_rule_name(rule_type)?;
        let contents = at_rule::contents(&name);
        match (contents, &self.token) {
            (Contents::Scoped, Token::Marker(Marker::FunctionStart(_))) => self.scope()?,
            (
                Contents::Keyframes,
                Token::Marker(Marker::AnimationName(name) | Marker::Condition(name)),
            ) if name.is_empty() => return Err(self.fault("this animation has no name")),
            (Contents::Keyframes, Token::Marker(Marker::AnimationName(name))) => {
                text::prelude(name).map_err(|cause| self.fault(cause))?;
                self.keep()?;
            }
            (Contents::Keyframes, Token::Marker(Marker::Condition(_))) => self.condition()?,
            (Contents::Keyframes, _) => return Err(self.fault("expected an `ANIMATION_NAME`")),
            _ => self.condition()?,
        }
        let is_group = matches!(rule_type, RuleType::Media | RuleType::Supports);
        if is_statement {
            return Ok(None);
        }
        Ok(Some(match (contents, enclosure) {
            _ if rule_type == RuleType::Margin => Enclosure::Descriptors,
            (Contents::Keyframes, _) => Enclosure::Keyframes,
            (Contents::Descriptors, _) => Enclosure::Descriptors,
            (Contents::Scoped, _) => Enclosure::Style,
            (Contents::Inherited, Enclosure::Top | Enclosure::Group) if is_group => {
                Enclosure::Group
            }
            (Contents::Inherited, Enclosure::Top | Enclosure::Group) => Enclosure::Unknown,
            (Contents::Inherited, _) => enclosure,
        }))
    }

    /// The rule's name, and whether it is a statement.
    fn at_rule_name(&mut self, rule_type: RuleType) -> Outcome<(MarkerText<'a>, bool)> {
        let is_margin = rule_type == RuleType::Margin;
        let (name, is_statement) = match (&self.token, at_rule::name_of(rule_type)) {
            (Token::Marker(Marker::Condition(name)), _) if is_margin => (name.clone(), false),
            (Token::Marker(Marker::AtRule(name)), _) => (name.clone(), false),
            (Token::Marker(Marker::AtStatement(name)), _) => (name.clone(), true),
            (_, Some(name)) => return Ok((name.into(), at_rule::is_statement(rule_type))),
            (_, None) => return Err(self.fault("expected the name of the at-rule")),
        };
        if !text::is_plain_name(&name) || name.bytes().any(|byte| byte.is_ascii_uppercase()) {
            return Err(
                self.fault("an at-rule's name must be a lower-case identifier, without `@`")
            );
        }
        if !is_margin && at_rule::type_of(&name) != rule_type {
            return Err(self.fault("the at-rule's name doesn't fit its rule type"));
        }
        self.keep()?;
        Ok((name, is_statement))
    }

    /// Reads the pieces of a prelude into one marker.
    fn condition(&mut self) -> Outcome {
        let start = self.position();
        let mut whole = MarkerText::Borrowed("");
        loop {
            match &self.token {
                Token::Marker(Marker::Condition(piece)) => {
                    text::prelude(piece).map_err(|cause| self.fault(cause))?;
                    whole += piece.clone();
                    self.advance()?;
                }
                Token::Marker(Marker::StringStart(_)) => whole += MarkerText::Owned(self.string()?),
                _ => break,
            }
        }
        if !whole.is_empty() {
            text::prelude(&whole).map_err(|cause| start.fault(cause))?;
            self.markers.push(Marker::Condition(whole));
        }
        Ok(())
    }
}
