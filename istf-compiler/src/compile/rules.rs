//! The blocks for the rules of utilities, each of which is in its bundle once.

use super::Compiled;
use super::bundle::{Bundle, Member};
use super::precompute::Precomputed;
use crate::Kind;
use crate::config::Config;
use crate::lower::Lowered;
use crate::text::site::Site;
use istf_runtime::__private::{IdHasher, lock};
use istf_tw::{Brought, Class, Foundation, Identified, Rule, Settings};
use std::collections::HashMap;
use std::hash::BuildHasherDefault;
use std::sync::Mutex;

/// Adds blocks to a bundle.
pub struct RuleBlocks<'a> {
    /// What has been added.
    pub bundle: Bundle,
    site: &'a Site,
    config: &'a Config,
    /// The index of each block.
    by_seed: HashMap<u64, usize, BuildHasherDefault<IdHasher>>,
    /// The index of the preflight if it is on, once that is known.
    preflight: Option<Option<usize>>,
}

impl<'a> RuleBlocks<'a> {
    /// Goes on with `bundle`, for a call at `site`.
    pub fn new(bundle: Bundle, site: &'a Site, config: &'a Config) -> Self {
        Self { bundle, site, config, by_seed: HashMap::default(), preflight: None }
    }

    /// The block of the first rule of `class`, which needs the others and the preflight.
    pub fn class(&mut self, class: &Class) -> Option<usize> {
        let (first, others) = class.rules.split_first()?;
        let mut needs: Vec<usize> = self.preflight().into_iter().collect();
        needs.extend(others.iter().map(|rule| self.shared(rule)));
        // What Tailwind's utilities share is the theme's, in which packages may differ and still agree on a class.
        let own = if self.config.tailwind.is_some() { &class.rules[..1] } else { &class.rules };
        Some(self.add(Kind::Utility, Rule::seed(own), &class.name, first, needs))
    }

    /// The blocks that CSS outside the Tailwind file needs of it.
    pub fn brought(&mut self, brought: &Brought) -> Vec<usize> {
        let preflight = if brought.needs_foundation { self.preflight() } else { None };
        preflight.into_iter().chain(brought.rules.iter().map(|rule| self.shared(rule))).collect()
    }

    /// The block of the preflight, if it is on.
    pub fn preflight(&mut self) -> Option<usize> {
        if self.preflight.is_none() {
            self.preflight = Some(match self.config.project() {
                Some(project) => Some(self.foundation(project.foundation())),
                None => self.twind_preflight(),
            });
        }
        self.preflight.flatten()
    }

    fn twind_preflight(&mut self) -> Option<usize> {
        let rule = Rule { css: preflight(self.config), order: String::new() };
        (!rule.css.is_empty()).then(|| self.part(Kind::Preflight, &rule.into(), Vec::new()))
    }

    fn foundation(&mut self, foundation: &Foundation) -> usize {
        // Most calls then fit, and growing a table is slow in the unoptimized macros.
        self.by_seed.reserve(foundation.others.len() + 48);
        let before = foundation.before.iter().map(|part| (Kind::Preflight, part));
        let parts = before.chain(foundation.others.iter().map(|part| (Kind::Utility, part)));
        let needs = parts.map(|(kind, part)| self.part(kind, part, Vec::new())).collect();
        self.part(Kind::Preflight, &foundation.statements, needs)
    }

    fn shared(&mut self, rule: &Rule) -> usize {
        self.add(Kind::Utility, Rule::seed(std::slice::from_ref(rule)), "", rule, Vec::new())
    }

    /// The block of a rule with no class.
    pub fn part(&mut self, kind: Kind, part: &Identified, needs: Vec<usize>) -> usize {
        self.add(kind, part.seed, "", &part.rule, needs)
    }

    pub(crate) fn add(
        &mut self,
        kind: Kind,
        seed: u64,
        class: &str,
        rule: &Rule,
        needs: Vec<usize>,
    ) -> usize {
        *self.by_seed.entry(seed).or_insert_with(|| {
            let nothing = Lowered::default();
            let fixed = Precomputed::Fixed { class: class.into(), css: rule.css.clone() };
            let compiled = Compiled {
                utility_order: rule.order.clone(),
                ..Compiled::unnamed(kind, seed, nothing, fixed)
            };
            self.bundle.blocks.push(Member { compiled, site: self.site.clone(), needs });
            self.bundle.blocks.len() - 1
        })
    }
}

/// The CSS of twind's preflight, which is the same for all the calls of a package.
fn preflight(config: &Config) -> String {
    static LAST: Mutex<Option<(Settings, String)>> = Mutex::new(None);
    let settings = &*config.utilities;
    let mut last = lock(&LAST);
    last.take_if(|last| last.0 != *settings);
    // Loading `istf.toml` has reported any fault.
    let make = || (settings.clone(), config.engine().preflight().unwrap_or_default());
    last.get_or_insert_with(make).1.clone()
}
