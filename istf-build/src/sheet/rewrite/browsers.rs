//! Asks lightningcss what some browsers need. It sees one declaration or name at a time, and its
//! answers are only ever offered to those browsers beside the original.

use super::rules::{Rule, parse};
use crate::messages::general;
use istf_compiler::config::Config;
use istf_compiler::read::file_source;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use istf_compiler::text::site::Site;
use istf_compiler::{Kind, compile};
use lightningcss::stylesheet::{MinifyOptions, ParserOptions, PrinterOptions, StyleSheet};
use lightningcss::targets::{self, Features, Targets};
use proc_macro2::Span;
use std::collections::HashMap;

/// How many answers are kept. A generated sheet may have millions of declarations that all differ.
const MOST_KNOWN: usize = 1 << 15;

/// The browsers of a query.
pub struct Browsers {
    targets: Targets,
    known: HashMap<String, Option<Lowered>>,
}

/// Some CSS in lightningcss's spelling.
#[derive(Clone)]
pub struct Lowered {
    /// As it is for the browsers.
    pub needed: Vec<Rule>,
    /// As it is for current ones.
    pub current: Vec<Rule>,
}

impl Browsers {
    pub fn new(query: &str) -> Result<Self, Diagnostic<InFile>> {
        let wrong = |cause: &str| {
            general(Category::Arguments, &format!("can't use the targets `{query}`: {cause}"))
        };
        let browsers = targets::Browsers::from_browserslist([query])
            .map_err(|error| wrong(&error.to_string()))?
            .ok_or_else(|| wrong("they name no browser that lightningcss knows"))?;
        // Browsers take any family's name, so they would never reach a fallback for `system-ui`.
        let targets = Targets { exclude: Features::FontFamilySystemUi, ..browsers.into() };
        Ok(Self { targets, known: HashMap::new() })
    }

    /// Whether any of them lacks what `css` uses.
    pub fn lack(&self, css: &str) -> bool {
        printed(css, self.targets) != printed(css, Targets::default())
    }

    /// What they need in place of `css`, if it is valid and they need anything else.
    pub fn lowered(&mut self, css: &str) -> Option<Lowered> {
        if self.known.len() == MOST_KNOWN {
            self.known.clear();
        }
        let ask = || {
            let needed = printed(css, self.targets)?;
            let current = printed(css, Targets::default())?;
            (needed != current && is_valid(css))
                .then(|| Lowered { needed: parse(&needed), current: parse(&current) })
        };
        self.known.entry(css.into()).or_insert_with(ask).clone()
    }
}

/// Whether istf's checks pass `css`. A fallback for what browsers drop would bring it to life, and
/// lightningcss mends some slips, such as a length without its unit.
pub fn is_valid(css: &str) -> bool {
    let source = file_source(css, "", Span::call_site());
    let mut diagnostics = Vec::new();
    compile(&source, Kind::Global, &Site::default(), &Config::default(), &mut diagnostics);
    diagnostics.is_empty()
}

fn printed(css: &str, targets: Targets) -> Option<String> {
    let print = || {
        let mut sheet = StyleSheet::parse(css, ParserOptions::default()).ok()?;
        sheet.minify(MinifyOptions { targets, ..MinifyOptions::default() }).ok()?;
        let options = PrinterOptions { minify: true, targets, ..PrinterOptions::default() };
        sheet.to_css(options).ok().map(|printed| printed.code)
    };
    // lightningcss panics on some valid values, which then go without fallbacks.
    std::panic::catch_unwind(print).ok()?
}
