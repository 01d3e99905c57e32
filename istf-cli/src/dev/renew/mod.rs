//! Turns the recipe of a style as it was built into that of the style as it is now.
//!
//! The blocks are the source's. The values and the identities stay the program's, so its classes hold.

mod renewer;

use super::project::Project;
use istf_compiler::live::Stamp;
use istf_runtime::__private::live::{Recipe, Remade};
use renewer::Renewer;

/// What has become of a style.
pub enum Renewal {
    /// Each of its calls is as it was built.
    Unchanged,
    Remade(Remade),
    /// The watcher doesn't know one of its calls.
    Unknown,
    /// The program lacks something for the call at this place.
    Lacking(String),
}

pub fn renew(built: &Recipe, project: &Project) -> Renewal {
    let mut calls = Vec::new();
    let mut has_changed = false;
    let mut lack = None;
    for step in &built.steps {
        let stamp = Stamp::parse(&step.origin);
        let edition = stamp.as_ref().and_then(|stamp| project.edition(stamp.key));
        let reason = match (edition, &stamp) {
            (Some(edition), Some(stamp)) => {
                has_changed |=
                    edition.version != stamp.version || edition.interface != stamp.interface;
                edition.interface.lack_in(&stamp.interface)
            }
            (None, Some(_)) => Some("the Rust around this call has changed"),
            (_, None) => None,
        };
        lack = lack.or(reason.map(|reason| format!("{}:{}: {reason}", step.file, step.line)));
        has_changed |= !step.source.is_empty();
        calls.push(edition.zip(stamp));
    }
    match (lack, has_changed) {
        (Some(lack), true) => return Renewal::Lacking(lack),
        (Some(_), false) => return Renewal::Unknown,
        (None, false) => return Renewal::Unchanged,
        (None, true) => {}
    }
    Renewer::new(built, &calls, project).run().map_or(Renewal::Unknown, Renewal::Remade)
}
