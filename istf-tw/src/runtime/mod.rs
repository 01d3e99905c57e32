//! Compiles utilities in the running program: the `tw-runtime` feature.

mod context;
mod list;
mod package;
mod project;
mod setup;

pub use context::{Context, Directive};
pub use setup::Setup;
#[doc(hidden)]
pub use {context::inline, project::compile_tailwind, setup::setup};

use crate::engine::{Class, Engine, Rule};
use istf_runtime::__private::Instance;
use istf_runtime::__private::utilities::{self, CallSite};
use istf_runtime::Style;
use package::Package;

/// The style for a string of utilities, under the settings of the package that `site` is in.
#[doc(hidden)]
pub fn compile(site: &'static CallSite, text: &str) -> Style {
    list::style(site, text, || {
        let package = Package::of(site);
        list::listed(package.engine().compile(text), |class| first_rule(class, package))
    })
}

fn first_rule(class: &Class, package: &'static Package) -> Option<Instance> {
    let (first, others) = class.rules.split_first()?;
    let rule = |class: &str, rule: &Rule, seed, needs: &[Instance]| {
        utilities::rule::<false>(&package.block, seed, [class, &rule.css, &rule.order], needs)
    };
    let others =
        others.iter().map(|other| rule("", other, Rule::seed(std::slice::from_ref(other)), &[]));
    let needs: Vec<Instance> = package.preflight().cloned().into_iter().chain(others).collect();
    Some(rule(&class.name, first, Rule::seed(&class.rules), &needs))
}
