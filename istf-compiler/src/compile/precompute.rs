//! Does at compile time what the runtime would, with the runtime's own code.

use super::prepare::prepare;
use crate::lower::{Lowered, Position};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::site::Site;
use istf_runtime::__private::evaluate::{self, Source};
use istf_runtime::__private::template::HASH_HOLE;
use istf_runtime::__private::{Hasher, Kind, Reason, limits, pieces};
use istf_runtime::Marker;

/// How much of a style's CSS is known.
#[derive(Debug, PartialEq)]
pub enum Precomputed {
    /// All of it: the style has no references.
    Fixed {
        /// The class, or the animation's name. It is empty for a global style.
        class: String,
        /// The flat CSS.
        css: String,
    },
    /// All but the values of declarations and the partials, as a text of pieces.
    Template(String),
    /// Too little to be of use.
    General,
}

/// The hash of everything that the class depends on, except the values of references.
pub fn seed(site: &Site, markers: &[Marker<String>], prefix: bool) -> u64 {
    let mut hasher = seed_without_markers(site, prefix);
    hasher.markers(markers);
    hasher.0
}

/// The start of that hash, which the markers then extend.
pub(crate) fn seed_without_markers(site: &Site, prefix: bool) -> Hasher {
    let mut hasher = Hasher::default();
    hasher.text(&site.package);
    hasher.text(&site.file);
    hasher.bytes(&[u8::from(prefix)]);
    hasher
}

/// Precomputes a style, or names the limit that it is past.
pub(crate) fn precompute(
    lowered: &Lowered,
    kind: Kind,
    name: &str,
    seed: u64,
    prefix: bool,
) -> Result<Precomputed, Reason> {
    let mut positions = lowered.positions.iter().flatten().peekable();
    if positions.peek().is_none() {
        let digits = Hasher(seed).finish().digits();
        let hash = digits.as_str();
        let css = evaluate::render_each(&mut lowered.markers.iter(), kind, hash, prefix)?;
        let class = if kind == Kind::Global { String::new() } else { format!("{name}-{hash}") };
        return Ok(Precomputed::Fixed { class, css });
    }
    let is_value = |position: &Position| matches!(position, Position::Value | Position::Quoted);
    let has_only_values = positions.clone().all(is_value);
    if !positions.all(|position| is_value(position) || *position == Position::Partial) {
        return Ok(Precomputed::General);
    }
    match prepare(&lowered.markers, kind, HASH_HOLE, prefix) {
        Ok(Some(text)) => return Ok(Precomputed::Template(text)),
        Err(limit) if has_only_values => return Err(limit),
        Ok(None) if has_only_values => {
            // No value can bring it back within a limit.
            let markers: Vec<_> = lowered.markers.iter().collect();
            let source = Source { markers: &markers, kind, hash: HASH_HOLE, slots: None, prefix };
            evaluate::flatten(&source)?;
        }
        _ => {}
    }
    Ok(Precomputed::General)
}

/// Precomputes a scoped style with no references from its text of pieces, and gives that too.
/// `None` for any other, and for one that may be near a limit.
pub(crate) fn precompute_by_pieces(
    lowered: &Lowered,
    name: &str,
    seed: u64,
    prefix: bool,
) -> Option<(Precomputed, String)> {
    if lowered.positions.iter().any(Option::is_some) {
        return None;
    }
    let digits = Hasher(seed).finish().digits();
    let text = prepare(&lowered.markers, Kind::Scoped, digits.as_str(), prefix).ok()??;
    let class = [name, "-", digits.as_str()].concat();
    // Each character of the text could stand for the class.
    if text.len() > limits::OUTPUT / (class.len() + 3) {
        return None;
    }
    let css = pieces::fixed_css(&text, &class);
    Some((Precomputed::Fixed { class, css }, text))
}

/// The error for a style that is past a limit.
pub(crate) fn refused(limit: Reason) -> Diagnostic<()> {
    let message = format!("this style is refused: {}", limit.message());
    let error = Diagnostic::error(Category::Limit, (), message);
    match limit {
        Reason::OUTPUT_TOO_LONG => error.help(
            "each nested rule repeats its parent's selector, whether or not it reaches the CSS: \
             nest less, or split the style",
        ),
        _ => error,
    }
}

/// Whether a text of pieces has a partial.
pub fn has_partials(text: &str) -> bool {
    text.contains(char::from(pieces::PARTIAL))
}
