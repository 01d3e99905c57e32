//! The rules that stand ahead of all others, and even out the browsers' own.

use super::run::Run;
use super::state::Twind;
use crate::engine::Fault;
use crate::settings::{Preflight, find};
use crate::twind::rules::order::Precedence;
use crate::twind::rules::serialize::Serializer;

/// The flat CSS of the preflight, which is empty if that is off.
pub(crate) fn preflight(engine: &Twind<'_>) -> Result<String, Fault> {
    let changes = match &engine.settings.preflight {
        Preflight::Preset(changes) => changes,
        Preflight::Replaced(css) => return Ok(css.clone()),
    };
    let preset = engine.preset.preflight;
    let mut sheet = String::new();
    for &(selector, block) in preset {
        sheet.extend([selector, "{", find(changes, selector).map_or(block, String::as_str), "}"]);
    }
    for (selector, block) in changes.iter().filter(|new| preset.iter().all(|old| old.0 != new.0)) {
        sheet.extend([selector, "{", block, "}"]);
    }
    let mut rules: Vec<(Precedence, String)> = Vec::new();
    let serializer = Serializer { settings: engine.settings, parent: ":root", is_important: false };
    for block in Run::new(engine).read(&engine.theme().substitute(&sheet)?)? {
        let precedence = Precedence::default().of_block(&block);
        let css = serializer.rule(&block)?;
        rules.insert(rules.partition_point(|rule| rule.0 <= precedence), (precedence, css));
    }
    Ok(rules.into_iter().map(|rule| rule.1).collect())
}
