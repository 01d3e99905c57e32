//! A directive to its CSS, by the plugin with its longest prefix.

use super::run::Run;
use crate::engine::{Answer, Fault};
use crate::settings::{Plugin, find};
use crate::twind::preset::request::{Request, Translation};
use crate::twind::preset::theme::replace_calls;
use std::cell::RefCell;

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
        let theme = engine.theme();
        let plugins = &engine.settings.plugins;
        // A value in brackets goes where its sort belongs, or else to the first that takes any.
        for is_choosy in [true, false] {
            for (name, parameters) in cuts(directive) {
                let functions = engine.functions.filter(|_| is_choosy);
                match functions
                    .and_then(|all| all.call(name, parameters, is_negated))
                    .transpose()?
                {
                    Some(Answer::Css(css)) => return self.read(&css).map(Translation::Blocks),
                    Some(Answer::Utilities(text)) => return Ok(Translation::Utilities(text)),
                    Some(Answer::Marker(class)) => return Ok(Translation::Marker(class)),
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
