//! twind behind the seam.

use super::advice::{doubts, remedy};
use super::pipeline::state::Twind;
use super::pipeline::{apply, class, preflight};
use super::preset::request::Request;
use crate::engine::{Closest, Compiled, Doubt, Engine, Fault, PlacedFault, Remedy};
use std::ops::Range;

impl Engine for Twind<'_> {
    fn compile(&self, text: &str) -> Compiled {
        class::compile(self, text)
    }

    fn preflight(&self) -> Result<String, Fault> {
        preflight::preflight(self)
    }

    fn apply(&self, text: &str, is_important: bool) -> (String, Vec<PlacedFault>) {
        apply::apply(self, text, is_important)
    }

    fn substitute_theme(&self, css: &str) -> Result<String, Fault> {
        self.theme().substitute(css)
    }

    fn theme_value(
        &self,
        section: &str,
        key: &str,
        is_negated: bool,
    ) -> Result<Option<String>, Fault> {
        let request =
            Request { theme: self.theme(), parameters: key, is_negated, is_choosy: false };
        let value = request.signed_value(section)?;
        Ok(value.and_then(|value| value.split('\n').next().map(String::from)))
    }

    fn screen(&self, name: &str) -> Option<String> {
        self.theme().screen(name)
    }

    fn tag(&self, name: &str) -> String {
        self.settings.tag(name, "")
    }

    fn doubts(&self, text: &str) -> Vec<(Range<usize>, Doubt)> {
        doubts::doubts(self, text)
    }

    fn remedy(&self, fault: &Fault, written: &str, closest: Closest) -> Option<Remedy> {
        remedy::Adviser { engine: self, closest }.remedy(fault, written)
    }
}
