//! The rules that a call takes from its package's Tailwind file.

use super::{Compiler, Outcome};
use istf_compiler::compile::bundle::{Bundle, Member};
use istf_compiler::compile::rules::RuleBlocks;
use istf_compiler::text::site::Site;
use istf_compiler::{Compiled, Kind};

impl Compiler<'_, '_> {
    /// Adds what a block needs of the theme. That does no harm if the block is left to the runtime.
    pub(super) fn brought(&mut self, compiled: &Compiled, site: &Site) -> Outcome {
        if compiled.brought.rules.is_empty() {
            return Ok(());
        }
        let mut blocks = RuleBlocks::new(Bundle::default(), site, &self.body.file.package.config);
        blocks.brought(&compiled.brought);
        self.bundle(blocks.bundle)
    }

    /// Whether the block is one of the file's own, which the sheet gets once and for all calls.
    pub(super) fn is_foundation(&self, member: &Member) -> bool {
        let Compiled { kind, seed, .. } = member.compiled;
        self.body.file.package.config.project().is_some_and(|project| {
            kind == Kind::Preflight
                || project.foundation().others.iter().any(|own| own.seed == seed)
        })
    }
}
