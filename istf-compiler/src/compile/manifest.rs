//! The list of the styles in an extracted sheet, by which a macro knows to leave a style's CSS out.

use istf_runtime::__private::{Hasher, Id};
use std::fmt;

const HEADER: &str = "istf manifest 1";

/// A manifest. Its text has a header, the name of the sheet, and a style's hash on each other line.
pub struct Manifest {
    /// The name of the sheet, which is in the same folder.
    pub sheet: String,
    /// The styles in the sheet, sorted.
    pub ids: Vec<Id>,
}

impl Manifest {
    /// `None` if `text` isn't a manifest.
    pub fn parse(text: &str) -> Option<Self> {
        let mut lines = text.lines();
        lines.next().filter(|header| *header == HEADER)?;
        let sheet = lines.next()?.into();
        let id = |line: &str| Id::from_digits(line.as_bytes().try_into().ok()?);
        let mut ids: Vec<Id> =
            lines.filter(|line| !line.is_empty()).map(id).collect::<Option<_>>()?;
        ids.sort_unstable();
        Some(Self { sheet, ids })
    }

    /// Whether the sheet has the block with this seed.
    pub fn has(&self, seed: u64) -> bool {
        self.ids.binary_search(&Hasher(seed).finish()).is_ok()
    }
}

impl fmt::Display for Manifest {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{HEADER}\n{}", self.sheet)?;
        self.ids.iter().try_for_each(|id| writeln!(formatter, "{}", id.digits().as_str()))
    }
}
