//! Does at compile time what the runtime would, with the runtime's own code.

use super::prepare::{Prepared, prepare};
use crate::lower::{Lowered, Position};
use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::site::Site;
use istf_runtime::__private::evaluate::{self, Source};
use istf_runtime::__private::template::HASH_HOLE;
use istf_runtime::__private::{Hasher, Kind, Reason};
use istf_runtime::Marker;

/// How much of a style's CSS is known.
pub enum Precomputed {
    /// All of it: the style has no references.
    Fixed {
        /// The class, or the animation's name. It is empty for a global style.
        class: String,
        /// The flat CSS.
        css: String,
    },
    /// All but the values of declarations.
    Template(Prepared),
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
    if !positions.all(|position| matches!(position, Position::Value | Position::Quoted)) {
        return Ok(Precomputed::General);
    }
    let markers: Vec<_> = lowered.markers.iter().collect();
    let source = Source { markers: &markers, kind, hash: HASH_HOLE, slots: None, prefix };
    Ok(match evaluate::flatten(&source)? {
        (steps, None) => Precomputed::Template(prepare(&steps)),
        // A string in a selector or a condition had no value to go by.
        (_, Some(_)) => Precomputed::General,
    })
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
