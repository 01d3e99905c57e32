//! Does at compile time what the runtime would, with the runtime's own code.

use crate::lower::{Lowered, Position};
use crate::prepare::{Prepared, prepare};
use crate::site::Site;
use istf_runtime::__private::evaluate::{self, Source};
use istf_runtime::__private::template::HASH_HOLE;
use istf_runtime::__private::{Hasher, Kind, Reason, Slots};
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
    let mut hasher = Hasher::default();
    hasher.text(&site.package);
    hasher.text(&site.file);
    hasher.bytes(&[u8::from(prefix)]);
    hasher.markers(markers);
    hasher.0
}

/// Precomputes a style, or names the limit that it is past.
pub(crate) fn precompute(
    lowered: &Lowered,
    kind: Kind,
    name: &str,
    seed: u64,
    prefix: bool,
) -> Result<Precomputed, Reason> {
    let markers: Vec<Marker<&str>> =
        lowered.markers.iter().map(|marker| marker.map(String::as_str)).collect();
    let source = Source { markers: &markers, kind, hash: HASH_HOLE, slots: None, prefix };
    if lowered.positions.iter().all(Option::is_none) {
        let digits = Hasher(seed).finish().digits();
        let hash = digits.as_str();
        let rendered = evaluate::render(&Source { hash, slots: Some(&Slots::default()), ..source });
        let class = if kind == Kind::Global { String::new() } else { format!("{name}-{hash}") };
        return match rendered.refusal {
            Some(refusal) => Err(refusal.reason),
            None => Ok(Precomputed::Fixed { class, css: rendered.css }),
        };
    }
    if !lowered
        .positions
        .iter()
        .flatten()
        .all(|position| matches!(position, Position::Value | Position::Quoted))
    {
        return Ok(Precomputed::General);
    }
    Ok(match evaluate::flatten(&source)? {
        (steps, None) => Precomputed::Template(prepare(&steps)),
        // A string in a selector or a condition had no value to go by.
        (_, Some(_)) => Precomputed::General,
    })
}
