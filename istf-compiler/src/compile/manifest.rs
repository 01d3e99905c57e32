//! The list of the styles in an extracted sheet, by which a macro knows to leave a style's CSS out.

use istf_runtime::__private::{Hasher, Id};
use std::fmt;

const HEADER: &str = "istf manifest 1";
/// Starts the line of a file beside the sheet.
const ASSET: &str = "asset ";

/// A manifest. Its text has a header, the name of the sheet, and on each other line a style's hash
/// or an asset.
pub struct Manifest {
    /// The name of the sheet, which is in the same folder.
    pub sheet: String,
    /// The styles in the sheet, sorted.
    pub ids: Vec<Id>,
    /// The names of the files that the sheet needs beside it.
    pub assets: Vec<String>,
}

impl Manifest {
    /// `None` if `text` isn't a manifest.
    pub fn parse(text: &str) -> Option<Self> {
        let mut lines = text.lines();
        lines.next().filter(|header| *header == HEADER)?;
        let sheet = lines.next()?.into();
        let (assets, lines): (Vec<&str>, Vec<&str>) =
            lines.partition(|line| line.starts_with(ASSET));
        let assets = assets.into_iter().map(|line| line[ASSET.len()..].into()).collect();
        let id = |line: &str| Id::from_digits(line.as_bytes().try_into().ok()?);
        let mut ids: Vec<Id> =
            lines.into_iter().filter(|line| !line.is_empty()).map(id).collect::<Option<_>>()?;
        ids.sort_unstable();
        Some(Self { sheet, ids, assets })
    }

    /// Whether the sheet has the block with this seed.
    pub fn has(&self, seed: u64) -> bool {
        self.ids.binary_search(&Hasher(seed).finish()).is_ok()
    }
}

impl fmt::Display for Manifest {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(formatter, "{HEADER}\n{}", self.sheet)?;
        self.assets.iter().try_for_each(|name| writeln!(formatter, "{ASSET}{name}"))?;
        self.ids.iter().try_for_each(|id| writeln!(formatter, "{}", id.digits().as_str()))
    }
}
