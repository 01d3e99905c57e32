//! The style for a string of utilities, whichever engine compiles it.

use crate::engine::{Class, Compiled, Fault};
use istf_runtime::__private::utilities::{self, CallSite, Key, Listed};
use istf_runtime::__private::{Instance, Reason, Refusal, limits};
use istf_runtime::Style;

/// `compile` is called unless the registry has the style, or `text` is past the limit.
pub(super) fn style(site: &'static CallSite, text: &str, compile: impl Fn() -> Listed) -> Style {
    if text.len() > limits::VALUE {
        let refusal =
            || Refusal { reason: Reason::VALUE_TOO_LONG, subject: "a string of utilities".into() };
        return utilities::list(site, Key::Own, "too long", &|| Listed {
            refusal: Some(refusal()),
            ..Listed::default()
        });
    }
    utilities::list(site, Key::Utilities, text, &compile)
}

pub(super) fn listed(
    Compiled { classes, faults }: Compiled,
    first_rule: impl Fn(&Class) -> Option<Instance>,
) -> Listed {
    // A limit cuts off the rest of the text, which matters more than any earlier fault.
    let limit = faults.last().filter(|last| last.fault == Reason::OUTPUT_TOO_LONG.into());
    let mut listed = Listed {
        refusal: limit.or(faults.first()).map(|placed| refusal(&placed.fault)),
        ..Listed::default()
    };
    for class in classes {
        listed.needs.extend(first_rule(&class));
        if listed.classes.is_empty() {
            listed.classes = class.name;
        } else {
            listed.classes.extend([" ", &class.name]);
        }
    }
    listed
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
