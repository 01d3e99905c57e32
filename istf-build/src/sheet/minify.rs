//! Minifies styles and rewrites them for older browsers, through lightningcss.

use super::Piece;
use crate::problem::Problem;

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
            "this `istf` was built without lightningcss, which `--minify` and `--targets` need\n\
             help: install it with `--features minify`",
        ))
    }

    /// Each style is rewritten alone, so that no rule is merged into another style's.
    #[cfg(feature = "minify")]
    fn rewrite(&self, pieces: &mut [Piece]) -> Result<(), Problem> {
        use lightningcss::stylesheet::{MinifyOptions, ParserOptions, PrinterOptions, StyleSheet};
        use lightningcss::targets::{Browsers, Targets};

        let browsers = self.targets.as_ref().map(|query| {
            let wrong = |cause: &str| {
                Problem::general(&format!("can't use the targets `{query}`: {cause}"))
            };
            let browsers =
                Browsers::from_browserslist([query]).map_err(|error| wrong(&error.to_string()))?;
            browsers.ok_or_else(|| wrong("they name no browser that lightningcss knows"))
        });
        let targets = Targets::from(browsers.transpose()?);
        let rewritten = |css: &str| {
            let mut sheet = StyleSheet::parse(css, ParserOptions::default()).ok()?;
            sheet.minify(MinifyOptions { targets, ..MinifyOptions::default() }).ok()?;
            let options = PrinterOptions { minify: true, targets, ..PrinterOptions::default() };
            sheet.to_css(options).ok().map(|printed| printed.code)
        };
        for piece in pieces {
            // CSS that is newer than lightningcss stays as it is.
            if let Some(css) = rewritten(&piece.css) {
                remap(piece, css);
            }
        }
        Ok(())
    }
}

/// Gives `piece` its new CSS. A rule or a declaration that is still known by its text keeps its
/// origin, and any other takes that of the style.
#[cfg(feature = "minify")]
fn remap(piece: &mut Piece, css: String) {
    use super::piece::{Part, parts};
    use std::collections::{HashMap, VecDeque};

    let key = |part: &Part<'_>| part.text.replace("::", ":").replace([' ', '"'], "");
    let mut origins: HashMap<String, VecDeque<_>> = HashMap::new();
    for (part, mapping) in parts(&piece.css).iter().zip(&piece.mappings) {
        origins.entry(key(part)).or_default().push_back(mapping.1);
    }
    let mapping = |part: &Part<'_>| {
        let origin = origins.get_mut(&key(part)).and_then(VecDeque::pop_front);
        Some((part.offset, origin.or(part.opens_block.then_some(piece.start))?))
    };
    piece.mappings = parts(&css).iter().filter_map(mapping).collect();
    piece.css = css;
}
