//! The plugins and the preflight that are Rust functions.

use super::context::{Context, Directive};
use super::package::{self, Package};
use crate::engine::{Answer, Engine, Fault, Rule};
use istf_runtime::__private::log;
use istf_runtime::__private::utilities::{self, CallSite, Key, Listed};
use istf_runtime::Style;
use std::fmt;
use std::sync::OnceLock;

type PluginFunction = dyn Fn(&[&str], &Context<'_>) -> Option<Result<Answer, Fault>> + Send + Sync;
type PreflightFunction = dyn Fn(Style, &Context<'_>) -> Style + Send + Sync;

/// What `tw::setup!` adds to the settings of `istf.toml`.
#[derive(Default)]
#[must_use]
pub struct Setup {
    pub(super) plugins: Vec<(String, Box<PluginFunction>)>,
    preflight: Option<Box<PreflightFunction>>,
}

impl Setup {
    /// Adds nothing yet.
    pub fn new() -> Self {
        Self::default()
    }

    /// Adds a utility for strings that are compiled at run time, in any package.
    ///
    /// The function gets what follows `name`, cut at its dashes. If it gives `None`, the search goes
    /// on with the other plugins of that name, and then with shorter names. What it gives is cached.
    pub fn plugin<D: Into<Directive>>(
        mut self,
        name: impl Into<String>,
        plugin: impl Fn(&[&str], &Context<'_>) -> Option<D> + Send + Sync + 'static,
    ) -> Self {
        self.plugins.push((
            name.into(),
            Box::new(move |parameters, context| Some(plugin(parameters, context)?.into().answer())),
        ));
        self
    }

    /// Replaces the preflight of every package that has it on, unless that is extracted.
    ///
    /// The function gets this package's preflight, which it may use as a partial, and gives a global style.
    pub fn preflight(
        mut self,
        preflight: impl Fn(Style, &Context<'_>) -> Style + Send + Sync + 'static,
    ) -> Self {
        self.preflight = Some(Box::new(preflight));
        self
    }
}

impl fmt::Debug for Setup {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let plugins: Vec<&str> = self.plugins.iter().map(|plugin| plugin.0.as_str()).collect();
        formatter.debug_struct("Setup").field("plugins", &plugins).finish_non_exhaustive()
    }
}

static CHOSEN: OnceLock<Setup> = OnceLock::new();

/// The set-up, which can't change from now on.
pub(super) fn settled() -> &'static Setup {
    CHOSEN.get_or_init(Setup::new)
}

/// Implements `tw::setup!`.
pub fn setup(site: &'static CallSite, setup: Setup) {
    if CHOSEN.set(setup).is_err() {
        return log(
            "`tw::setup!` was called again, or after utilities were compiled, so it has no effect",
        );
    }
    let Some(replace) = &settled().preflight else { return };
    let package = Package::of(site);
    // A list leaves a preflight out of its CSS, so this one is an ordinary rule.
    let original = utilities::list(site, Key::Own, "preflight", &|| {
        let rule =
            [Rule { css: package.engine().preflight().unwrap_or_default(), order: "0".into() }];
        let sheet = utilities::rule::<false>(
            &package.block,
            Rule::seed(&rule),
            ["", &rule[0].css, &rule[0].order],
            &[],
        );
        Listed { needs: vec![sheet], ..Listed::default() }
    });
    let css = replace(original, &Context::new(&package.settings, false)).to_css();
    utilities::replace_preflight(package::preflight(css));
}
