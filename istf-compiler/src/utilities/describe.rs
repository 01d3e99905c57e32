//! The engine's faults as messages, each with what was probably meant.

use crate::bundle::MOST_REPORTS;
use crate::check::name::{closest, did_you_mean, quoted};
use crate::config::Unknown;
use crate::diagnostic::{Diagnostic, Severity};
use istf_tw::{Engine, Fault, PlacedFault, Remedy};

/// The remedy for `{}` or `${…}` in a string of utilities.
const NO_PLACEHOLDERS: &str = "the string is compiled as it stands: choose among whole \
    names, as in `\"p-4\" => is_wide`, or pass `format!(…)` with the `tw-runtime` feature";

/// Adds the diagnostics for the `faults` of `text`, which starts at `offset`.
pub(super) fn diagnose(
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
        let (message, help) = match fault {
            // A remedy costs a search, and most of these are only counted.
            _ if diagnostics.len() >= MOST_REPORTS => (fault.message().into(), None),
            _ if written.contains(['{', '$']) => (message(fault), Some(NO_PLACEHOLDERS.into())),
            _ => (message(fault), help(fault, written, engine)),
        };
        let range = offset + range.start..offset + range.end;
        diagnostics.push(Diagnostic { severity, range, message, help });
    }
}

/// The message and the remedy.
pub(crate) fn describe(fault: &Fault, engine: &dyn Engine) -> (String, Option<String>) {
    (message(fault), help(fault, "", engine))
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

/// The engine's remedy for a fault in the text `written`, or else the one that holds for any engine.
fn help(fault: &Fault, written: &str, engine: &dyn Engine) -> Option<String> {
    match engine.remedy(fault, written, |slip, names| closest(slip, names.iter().copied())) {
        Some(Remedy::Meant { name, note: None }) => Some(did_you_mean(name).into()),
        Some(Remedy::Meant { name, note: Some(note) }) => {
            Some(format!("{}\nnote: {note}", String::from(did_you_mean(name))))
        }
        Some(Remedy::Advice(advice)) => Some(advice),
        None => general_help(fault).map(String::from),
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
