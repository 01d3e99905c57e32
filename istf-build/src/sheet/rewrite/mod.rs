//! Minifies a sheet and adds fallbacks to it, without changing what a current browser computes.
//!
//! Nothing is merged, moved or removed, so no step needs to know how two declarations interact.

mod browsers;
mod declarations;
mod fallbacks;
mod light_dark;
mod media;
mod rules;
mod selectors;
mod shorten;
mod stand_ins;
mod write;

use crate::sheet::piece::Piece;
use browsers::Browsers;
use fallbacks::Fallbacks;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::InFile;
use write::Rewritten;

/// Rewrites each piece, for the browsers of the browserslist query `targets` if there is one.
pub fn rewrite(pieces: &mut [Piece], targets: Option<&str>) -> Result<(), Diagnostic<InFile>> {
    let browsers = targets.map(Browsers::new).transpose()?;
    let has_light_dark = || pieces.iter().any(|piece| light_dark::may_be_in(&piece.css));
    let mut fallbacks = browsers.map(|browsers| Fallbacks::new(browsers, has_light_dark()));
    for piece in pieces {
        let mut rewritten = Rewritten::for_piece(piece);
        for range in rules::top_level(&piece.css) {
            let mut rules = rules::parse(&piece.css[range.clone()]);
            if let Some(fallbacks) = &mut fallbacks {
                rules = fallbacks.rules(rules);
            }
            shorten::rules(&mut rules);
            rewritten.push(&rules, piece, range.start);
        }
        rewritten.replace(piece);
    }
    Ok(())
}
