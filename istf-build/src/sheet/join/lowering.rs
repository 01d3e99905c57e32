//! The choice of minifying and of target browsers, which need the feature `minify`.

use crate::sheet::piece::Piece;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;

/// What to do to the CSS.
#[derive(Clone, Debug, Default)]
pub struct Lowering {
    /// Whether to minify it.
    pub minify: bool,
    /// A browserslist query.
    pub targets: Option<String>,
    /// Whether assets stay `data:` URLs, for a sheet that has no folder.
    pub keeps_data_urls: bool,
}

impl Lowering {
    pub(super) fn apply(&self, pieces: &mut [Piece]) -> Result<(), Diagnostic<InFile>> {
        if self.minify || self.targets.is_some() { self.rewrite(pieces) } else { Ok(()) }
    }

    #[cfg(not(feature = "minify"))]
    fn rewrite(&self, _: &mut [Piece]) -> Result<(), Diagnostic<InFile>> {
        use istf_compiler::text::diagnostic::Category::Arguments;
        let message =
            "this `istf` was built without the feature that `--minify` and `--targets` need";
        Err(crate::messages::general(Arguments, message)
            .help("install it with `--features minify`"))
    }

    #[cfg(feature = "minify")]
    fn rewrite(&self, pieces: &mut [Piece]) -> Result<(), Diagnostic<InFile>> {
        crate::sheet::rewrite::rewrite(pieces, self.targets.as_deref())
    }
}
