//! The choice of minifying and of target browsers, which need the feature `minify`.

use crate::problem::Problem;
use crate::sheet::piece::Piece;

/// What to do to the CSS.
#[derive(Clone, Debug, Default)]
pub struct Lowering {
    /// Whether to minify it.
    pub minify: bool,
    /// A browserslist query.
    pub targets: Option<String>,
}

impl Lowering {
    pub(super) fn apply(&self, pieces: &mut [Piece]) -> Result<(), Problem> {
        if self.minify || self.targets.is_some() { self.rewrite(pieces) } else { Ok(()) }
    }

    #[cfg(not(feature = "minify"))]
    fn rewrite(&self, _: &mut [Piece]) -> Result<(), Problem> {
        Err(Problem::general(
            "this `istf` was built without the feature that `--minify` and `--targets` need\n\
             help: install it with `--features minify`",
        ))
    }

    #[cfg(feature = "minify")]
    fn rewrite(&self, pieces: &mut [Piece]) -> Result<(), Problem> {
        crate::sheet::rewrite::rewrite(pieces, self.targets.as_deref())
    }
}
