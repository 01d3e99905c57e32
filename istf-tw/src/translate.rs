//! A directive to its CSS, by the plugin with its longest prefix.

use crate::arbitrary::{self, Hint};
use crate::block::Block;
use crate::engine::Run;
use crate::preset::{Gives, Making, Takes, Utility, sides, with_alpha, words};
use crate::problem::Fault;
use crate::settings::{Plugin, find};
use crate::theme::{Theme, replace_calls};
use std::borrow::Cow;
use std::cell::RefCell;

/// What a plugin makes of a directive.
pub(crate) enum Translation {
    Blocks(Vec<Block>),
    /// Other utilities, which get the directive's variants.
    Utilities(String),
    /// A class with no CSS.
    Marker(String),
}

/// The plugins that are Rust functions.
pub(crate) trait Functions {
    /// Whether there are any.
    fn is_any(&self) -> bool;

    /// What the function of this name gives, if there is one and it takes the parameters.
    fn call(&self, name: &str, parameters: &str, is_negated: bool)
    -> Option<Result<Answer, Fault>>;
}

/// What a function gives.
#[cfg_attr(not(feature = "runtime"), expect(dead_code))]
pub(crate) enum Answer {
    /// A flat sheet, with `&` for the class.
    Css(String),
    Other(Translation),
}

const CSS_WIDE: [&str; 5] = ["inherit", "initial", "unset", "revert", "revert-layer"];

/// Each way to cut `directive` into a name and parameters, the longest name first.
pub(crate) fn cuts(directive: &str) -> impl Iterator<Item = (&str, &str)> {
    let names = directive.bytes().position(|byte| byte == b'[').unwrap_or(directive.len());
    let dashes =
        directive.as_bytes()[..names].iter().enumerate().rev().filter(|&(_, &byte)| byte == b'-');
    let cuts = dashes.map(|(at, _)| (&directive[..at], &directive[at + 1..]));
    std::iter::once((directive, "")).chain(cuts.filter(|(_, parameters)| !parameters.is_empty()))
}

impl Run<'_> {
    pub(crate) fn translate(
        &mut self,
        directive: &str,
        is_negated: bool,
    ) -> Result<Translation, Fault> {
        let engine = self.engine;
        let (theme, plugins) = (engine.theme(), &engine.settings.plugins);
        // A value in brackets goes where its sort belongs, or else to the first that takes any.
        for is_choosy in [true, false] {
            for (name, parameters) in cuts(directive) {
                let functions = engine.functions.filter(|_| is_choosy);
                match functions
                    .and_then(|all| all.call(name, parameters, is_negated))
                    .transpose()?
                {
                    Some(Answer::Css(css)) => return self.read(&css).map(Translation::Blocks),
                    Some(Answer::Other(translation)) => return Ok(translation),
                    None => {}
                }
                let request = Request { theme, parameters, is_negated, is_choosy };
                if let Some(plugin) = find(plugins, name)
                    && let Some(translation) = self.configured(plugin, request)?
                {
                    return Ok(translation);
                }
                for utility in engine.preset.named(name) {
                    if let Some(translation) = request.translate(utility, directive)? {
                        return Ok(translation);
                    }
                }
            }
        }
        Err(Fault::UnknownUtility(directive.into()))
    }

    fn configured(
        &mut self,
        plugin: &Plugin,
        request: Request<'_>,
    ) -> Result<Option<Translation>, Fault> {
        let takes_parameters = plugin.section().is_some();
        if !takes_parameters && !request.parameters.is_empty() {
            return Ok(None);
        }
        if !takes_parameters && request.is_negated {
            return Err(Fault::NotNegatable);
        }
        let css = match plugin {
            Plugin::Utilities(text) => return Ok(Some(Translation::Utilities(text.clone()))),
            Plugin::Css(css) => css,
        };
        let refusal = RefCell::new(None);
        let css = replace_calls(css, 0, &|path| match path.strip_suffix(".*") {
            Some(section) => {
                let value =
                    request.signed_value(section).map_err(|fault| refusal.replace(Some(fault)));
                Some(value.ok()??.split('\n').next()?.into())
            }
            None => request.theme.at_path(path).map(str::to_owned),
        });
        match (css, refusal.into_inner()) {
            (_, Some(fault)) => Err(fault),
            (Err(Fault::UnknownThemeKey(path)), _) if path.ends_with(".*") => Ok(None),
            (css, _) => Ok(Some(Translation::Blocks(self.read(&["&{", &css?, "}"].concat())?))),
        }
    }
}

impl Plugin {
    /// The first section of the theme whose keys are the plugin's parameters.
    pub fn section(&self) -> Option<&str> {
        let Self::Css(css) = self else { return None };
        let mut calls = css.split("theme(").skip(1);
        calls.find_map(|call| call.split([',', ')']).next()?.trim_ascii().strip_suffix(".*"))
    }
}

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
            None => arbitrary::is_color(&value) == arbitrary::has_colors(section),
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
    fn translate(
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
