//! The engine's faults as messages, each with what was probably meant.

use crate::config::Unknown;
use crate::text::diagnostic::{Category, Diagnostic, Remedy, Severity};
use crate::text::listing::MOST_LISTED;
use crate::text::spelling::{closest_of, did_you_mean, quoted};
use istf_tw::{Engine, Fault, PlacedFault};

/// The remedy for `{}` or `${…}` in a string of utilities.
const NO_PLACEHOLDERS: &str = "the string is compiled as it stands: choose among whole \
    names, as in `\"p-4\" => is_wide`, or pass `format!(…)` with the `tw-runtime` feature";

/// Adds the diagnostics for the `faults` of `text`, which starts at `offset`.
pub(crate) fn diagnose(
    faults: &[PlacedFault],
    (text, offset): (&str, usize),
    unknown: Unknown,
    engine: &dyn Engine,
    diagnostics: &mut Vec<Diagnostic>,
) {
    for PlacedFault { range, fault } in faults {
        let severity = match unknown {
            Unknown::Allow if fault.is_unknown_name() => continue,
            Unknown::Warn if fault.is_unknown_name() => Severity::Warning,
            _ => Severity::Error,
        };
        let written = &text[range.clone()];
        let found = match fault {
            // A remedy costs a search, and most of these are only counted.
            _ if diagnostics.len() >= MOST_LISTED => bare(fault),
            _ if written.contains(['{', '$']) => bare(fault).help(NO_PLACEHOLDERS),
            _ => with_remedy(fault, written, engine),
        };
        let place = offset + range.start..offset + range.end;
        diagnostics.push(found.at(place).with_severity(severity));
    }
}

/// The error for `fault`, with its remedy.
pub(crate) fn describe(fault: &Fault, engine: &dyn Engine) -> Diagnostic<()> {
    with_remedy(fault, "", engine)
}

/// The error for `fault`, without a remedy.
pub(super) fn bare(fault: &Fault) -> Diagnostic<()> {
    let category = match fault {
        Fault::UnknownUtility(_) | Fault::UnknownVariant(_) | Fault::UnknownThemeKey(_) => {
            Category::Unknown
        }
        Fault::Cycle(_) => Category::Settings,
        _ => Category::Malformed,
    };
    Diagnostic::error(category, (), message(fault))
}

fn message(fault: &Fault) -> String {
    let message = fault.message();
    match fault {
        Fault::UnknownUtility(name)
        | Fault::UnknownVariant(name)
        | Fault::UnknownThemeKey(name) => {
            format!("{message} {}", quoted(name))
        }
        Fault::Cycle(names) => format!("{message}: `{}`", names.join("` -> `")),
        Fault::Refused(_) => format!("this is refused: {message}"),
        _ => message.into(),
    }
}

/// The error for a fault in the text `written`, with the engine's remedy or else the one that holds
/// for any engine.
fn with_remedy(fault: &Fault, written: &str, engine: &dyn Engine) -> Diagnostic<()> {
    let error = bare(fault);
    match engine.remedy(fault, written, closest_of) {
        Some(istf_tw::Remedy::Meant { name, note }) => {
            // In a group, only the end of a name is written.
            let is_whole = matches!(fault, Fault::UnknownUtility(own) | Fault::UnknownVariant(own) if own == written);
            let error = error.help(did_you_mean(&name)).fix(is_whole.then_some(&name));
            Diagnostic { note: note.map(Box::from), ..error }
        }
        Some(istf_tw::Remedy::Advice(advice)) => error.help(advice),
        None => Diagnostic { remedy: general_help(fault).map(Remedy::from), ..error },
    }
}

fn general_help(fault: &Fault) -> Option<&'static str> {
    Some(match fault {
        Fault::NotNegatable => "remove the `-`",
        Fault::UnclosedGroup => "add `)`",
        Fault::UnopenedGroup => "remove it, or add the `(` that it should close",
        Fault::UnclosedBracket => "add `]`",
        Fault::Dangling => {
            "remove the space after it, or group several utilities: `hover:(underline font-bold)`"
        }
        Fault::NotInClass => "in brackets, write `_` for a space",
        Fault::NotInAttribute => "write strings in single quotes",
        Fault::ImportantInValue => "put the `!` before the utility",
        _ => return None,
    })
}
