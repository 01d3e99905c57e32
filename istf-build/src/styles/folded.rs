//! The rules of a call with references.

use super::{Compiler, Outcome};
use crate::fold::{Family, Refusal};
use crate::sheet::{Mapping, Piece};
use istf_compiler::text::site::Site;
use istf_compiler::text::source::{Reference, Source};
use istf_compiler::{Compiled, Kind};

/// A call whose references were worked out.
pub struct Folded {
    pub place: String,
    /// Why it is left to the runtime without `fold`.
    pub unfolded_reason: String,
    pub family: Family,
    /// One for each variant.
    pub pieces: Vec<Piece>,
}

impl Compiler<'_, '_> {
    pub(super) fn fold(
        &mut self,
        compiled: &Compiled,
        references: &[Reference],
        source: &Source,
        site: &Site,
    ) -> Outcome<Folded> {
        let unfolded_reason = Refusal::at_run_time(&references[0]).reason;
        // A global style needs no class, so a mistaken guess would show.
        let Some(folder) = self.folder.filter(|_| compiled.kind != Kind::Global) else {
            return Err(unfolded_reason.into());
        };
        let family = folder.fold(self.body, compiled, references, site).map_err(|refusal| {
            self.styles.wanted.extend(refusal.wanted);
            refusal.reason
        })?;
        let origins = family.has_own_declarations.then(|| self.origins(compiled, source));
        let mut pieces = Vec::new();
        for made in &family.variants {
            let mut piece = self.variant(compiled, Some(made.id), site, &made.css)?;
            match &origins {
                Some(origins) => piece.trace(&compiled.outline, origins),
                None => piece.mappings.push(Mapping::new(0, piece.start)),
            }
            pieces.push(piece);
        }
        Ok(Folded { place: self.place(), unfolded_reason, family, pieces })
    }
}
