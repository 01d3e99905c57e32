//! Compiles utilities in the running program: the `tw-runtime` feature.

mod context;
mod package;
mod setup;

pub use context::{Context, Directive};
pub use setup::Setup;
#[doc(hidden)]
pub use {context::inline, setup::setup};

use crate::engine::{Class, Compiled, Engine, Fault, Rule};
use istf_runtime::__private::utilities::{self, CallSite, Key, Listed};
use istf_runtime::__private::{Instance, Reason, Refusal, limits};
use istf_runtime::Style;
use package::Package;

/// The style for a string of utilities, under the settings of the package that `site` is in.
#[doc(hidden)]
pub fn compile(site: &'static CallSite, text: &str) -> Style {
    if text.len() > limits::VALUE {
        let refusal =
            || Refusal { reason: Reason::VALUE_TOO_LONG, subject: "a string of utilities".into() };
        return utilities::list(site, Key::Own, "too long", &|| Listed {
            refusal: Some(refusal()),
            ..Listed::default()
        });
    }
    utilities::list(site, Key::Utilities, text, &|| {
        let package = Package::of(site);
        let Compiled { classes, faults } = package.engine().compile(text);
        // A limit cuts off the rest of the text, which matters more than any earlier fault.
        let limit = faults.last().filter(|last| last.fault == Reason::OUTPUT_TOO_LONG.into());
        let mut listed = Listed {
            refusal: limit.or(faults.first()).map(|placed| refusal(&placed.fault)),
            ..Listed::default()
        };
        for class in classes {
            listed.needs.extend(first_rule(&class, package));
            if listed.classes.is_empty() {
                listed.classes = class.name;
            } else {
                listed.classes.extend([" ", &class.name]);
            }
        }
        listed
    })
}

fn first_rule(class: &Class, package: &'static Package) -> Option<Instance> {
    let (first, others) = class.rules.split_first()?;
    let rule = |class: &str, rule: &Rule, seed, needs: &[Instance]| {
        utilities::rule(&package.block, seed, [class, &rule.css, &rule.order], needs)
    };
    let others =
        others.iter().map(|other| rule("", other, Rule::seed(std::slice::from_ref(other)), &[]));
    let needs: Vec<Instance> = package.preflight().cloned().into_iter().chain(others).collect();
    Some(rule(&class.name, first, Rule::seed(&class.rules), &needs))
}

/// The text may be a stranger's, so a name is repeated only if it is short and plain.
fn refusal(fault: &Fault) -> Refusal {
    let is_plain = |name: &str| {
        name.len() <= 64
            && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-_./:".contains(&byte))
    };
    let subject = match fault {
        Fault::Refused(reason) => return Refusal { reason: *reason, subject: "a utility".into() },
        Fault::UnknownUtility(name)
        | Fault::UnknownVariant(name)
        | Fault::UnknownThemeKey(name)
            if is_plain(name) =>
        {
            ["the ", fault.message(), " `", name, "`"].concat()
        }
        _ => ["a utility (", fault.message(), ")"].concat(),
    };
    Refusal { reason: Reason::UTILITY, subject }
}
