//! The settings of each package that compiles utilities at run time.

use super::context::Context;
use super::setup::settled;
use crate::choice::{engine_for, with_functions};
use crate::engine::{Answer, Engine, Fault, Functions, Rule};
use crate::settings::Settings;
use istf_runtime::__private::utilities::{self, CallSite};
use istf_runtime::__private::{Block, Instance, Kind};
use std::sync::{Mutex, OnceLock, PoisonError};

pub(super) struct Package {
    /// Stands for the package in the rules that are made for it.
    pub block: Block,
    encoded: &'static str,
    pub settings: Settings,
    preflight: OnceLock<Option<Instance>>,
}

/// The program's text bounds this list.
static PACKAGES: Mutex<Vec<&'static Package>> = Mutex::new(Vec::new());

impl Package {
    pub fn of(site: &'static CallSite) -> &'static Self {
        let Block { package, file, line, mode, .. } = site.block;
        let encoded = site.engine.map_or("", |engine| engine.1);
        let mut packages = PACKAGES.lock().unwrap_or_else(PoisonError::into_inner);
        let is_same = |known: &&Self| {
            known.block.package == package
                && (std::ptr::eq(known.encoded, encoded) || known.encoded == encoded)
        };
        packages.iter().copied().find(is_same).unwrap_or_else(|| {
            let block = Block { package, file, line, mode, ..Block::unwritten(Kind::Utility) };
            let settings = Settings::decode(encoded);
            let new = &*Box::leak(Box::new(Self {
                block,
                encoded,
                settings,
                preflight: OnceLock::new(),
            }));
            packages.push(new);
            new
        })
    }

    pub fn engine(&self) -> impl Engine {
        with_functions(&self.settings, self)
    }

    /// `None` if it is off.
    pub fn preflight(&self) -> Option<&Instance> {
        // The macro has reported any fault.
        let make = || {
            engine_for(&self.settings).preflight().ok().filter(|css| !css.is_empty()).map(preflight)
        };
        self.preflight.get_or_init(make).as_ref()
    }
}

pub(super) fn preflight(css: String) -> Instance {
    let rule = [Rule { css, order: String::new() }];
    utilities::preflight(Rule::seed(&rule), &rule[0].css)
}

/// `parameters`, cut at the dashes outside brackets.
fn split(parameters: &str) -> Vec<&str> {
    let mut depth = 0_usize;
    let is_cut = |character| {
        depth =
            (depth + usize::from(character == '[')).saturating_sub(usize::from(character == ']'));
        character == '-' && depth == 0
    };
    parameters.split_terminator(is_cut).collect()
}

impl Functions for Package {
    fn is_any(&self) -> bool {
        !settled().plugins.is_empty()
    }

    fn call(
        &self,
        name: &str,
        parameters: &str,
        is_negated: bool,
    ) -> Option<Result<Answer, Fault>> {
        let mut plugins = settled().plugins.iter().rev().filter(|plugin| plugin.0 == name);
        plugins.find_map(|(_, plugin)| {
            let context = Context::new(&self.settings, is_negated);
            let answer = plugin(&split(parameters), &context);
            context.into_fault().map(Err).or(answer)
        })
    }
}
