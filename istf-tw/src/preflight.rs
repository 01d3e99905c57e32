//! The rules that stand ahead of all others, and even out the browsers' own.

use crate::engine::{Engine, Run};
use crate::order::Precedence;
use crate::problem::Fault;
use crate::serialize::Writer;
use crate::settings::{Preflight, find};

impl Engine<'_> {
    /// The flat CSS of the preflight, which is empty if that is off.
    pub fn preflight(&self) -> Result<String, Fault> {
        let changes = match &self.settings.preflight {
            Preflight::Preset(changes) => changes,
            Preflight::Replaced(css) => return Ok(css.clone()),
        };
        let preset = self.preset.preflight;
        let mut sheet = String::new();
        for &(selector, block) in preset {
            sheet.extend([
                selector,
                "{",
                find(changes, selector).map_or(block, String::as_str),
                "}",
            ]);
        }
        for (selector, block) in
            changes.iter().filter(|new| preset.iter().all(|old| old.0 != new.0))
        {
            sheet.extend([selector, "{", block, "}"]);
        }
        let mut rules: Vec<(Precedence, String)> = Vec::new();
        let writer = Writer { settings: self.settings, parent: ":root", is_important: false };
        for block in Run::new(self).read(&self.theme().substitute(&sheet)?)? {
            let (precedence, mut css) = (Precedence::default().of_block(&block), String::new());
            writer.rule(&block, &mut css)?;
            rules.insert(rules.partition_point(|rule| rule.0 <= precedence), (precedence, css));
        }
        Ok(rules.into_iter().map(|rule| rule.1).collect())
    }
}
