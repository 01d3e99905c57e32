//! Offers the parameters of a directive to one of a preset's utilities.

use super::arbitrary;
use super::hint::{Hint, has_colors};
use super::theme::Theme;
use super::vocabulary::{Gives, Making, Takes, Utility, sides, with_alpha, words};
use crate::engine::Fault;
use crate::twind::rules::block::Block;
use std::borrow::Cow;

/// What a plugin makes of a directive.
pub(crate) enum Translation {
    Blocks(Vec<Block>),
    /// Other utilities, which get the directive's variants.
    Utilities(String),
    /// A class with no CSS.
    Marker(String),
}

const CSS_WIDE: [&str; 5] = ["inherit", "initial", "unset", "revert", "revert-layer"];

/// The parameters of a directive, as they are offered to a plugin.
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    pub theme: Theme<'a>,
    pub parameters: &'a str,
    pub is_negated: bool,
    /// Whether colours in brackets are only for sections of colours, and other values for the rest.
    pub is_choosy: bool,
}

impl<'a> Request<'a> {
    /// The value that the parameters name in `section`, negated if the directive is.
    pub fn signed_value(self, section: &str) -> Result<Option<Cow<'a, str>>, Fault> {
        self.theme_value(section)?.map(|value| self.signed(value)).transpose()
    }

    fn theme_value(self, section: &str) -> Result<Option<Cow<'a, str>>, Fault> {
        let Some((hint, text)) = arbitrary::inside(self.parameters).map(Hint::split) else {
            return Ok(self.theme.get(section, self.parameters).map(Cow::from));
        };
        let value = arbitrary::value(text, section, self.theme)?;
        let belongs = match hint {
            Some(hint) => hint.fits(section),
            None => arbitrary::is_color(&value) == has_colors(section),
        };
        Ok((belongs || !self.is_choosy).then_some(value))
    }

    fn signed(self, value: Cow<'a, str>) -> Result<Cow<'a, str>, Fault> {
        match self.is_negated {
            false => Ok(value),
            true if arbitrary::is_numeric(&value) => {
                Ok(["calc(", &value, " * -1)"].concat().into())
            }
            true => Err(Fault::NotNegatable),
        }
    }

    fn value(self, takes: Takes) -> Result<Option<Cow<'a, str>>, Fault> {
        let parameters = self.parameters;
        Ok(match takes {
            Takes::Nothing => parameters.is_empty().then_some(Cow::from("")),
            Takes::Key(section) => self.theme_value(section)?,
            Takes::Keyword(_) if CSS_WIDE.contains(&parameters) => Some(parameters.into()),
            Takes::Word(list) | Takes::Keyword(list) => {
                words(list).find(|word| word.0 == parameters).map(|word| word.1.into())
            }
            Takes::Bracketed(holds) => arbitrary::inside(parameters)
                .map(|text| arbitrary::value(text, "", self.theme))
                .transpose()?
                .filter(|value| holds(value)),
            Takes::Parsed(parse, _) => parse(parameters).map(Cow::from),
        })
    }

    /// What `utility` gives, if it takes the parameters.
    pub fn translate(
        mut self,
        utility: &Utility,
        directive: &str,
    ) -> Result<Option<Translation>, Fault> {
        let named;
        let mut each_side: &[&str] = &[""];
        if utility.has_sides {
            let (letters, rest) = self.parameters.split_once('-').unwrap_or((self.parameters, ""));
            named = sides(letters).filter(|_| !self.parameters.ends_with('-'));
            let Some(named) = &named else { return Ok(None) };
            (each_side, self.parameters) = (named, rest);
        }
        let Some(value) = self.value(utility.takes)? else { return Ok(None) };
        if self.is_negated && !matches!(utility.gives, Gives::Css(_)) {
            return Err(Fault::NotNegatable);
        }
        let value = &*self.signed(value)?;
        let own = Block::new(utility.selector);
        let mut making = Making { value, theme: self.theme, own, others: Vec::new() };
        match utility.gives {
            Gives::Css(template) => {
                each_side.iter().for_each(|side| making.own.fill(template, value, side))
            }
            Gives::Color { property, opacity } => color(&mut making, property, opacity, each_side),
            Gives::Computed(compute) => compute(&mut making),
            Gives::Marker => {
                return Ok(Some(Translation::Marker(self.theme.settings.tag(directive, ""))));
            }
        }
        let Making { own, mut others, .. } = making;
        others.reserve_exact(1);
        others.insert(0, own);
        Ok(Some(Translation::Blocks(others)))
    }
}

fn color(making: &mut Making<'_>, property: &str, opacity: &str, sides: &[&str]) {
    let translucent = with_alpha(making.value, &["var(", opacity, ")"]);
    if translucent.is_some() {
        making.own.declare(&[opacity, ":1"]);
    }
    let (before, after) = property.split_once('^').unwrap_or((property, ""));
    for side in sides {
        for value in [Some(making.value), translucent.as_deref()].into_iter().flatten() {
            making.own.declare(&[before, side, after, ":", value]);
        }
    }
}
