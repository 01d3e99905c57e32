//! CSS to ISTF JSON and back.

pub use istf_runtime::__private::json::Numbering;

use super::precompute::refused;
use crate::Kind;
use crate::lower::lower;
use crate::parse::parse;
use crate::text::diagnostic::Diagnostic;
use crate::text::source::Source;
use istf_runtime::__private::{Hasher, evaluate, json};
use istf_runtime::Marker;
use istf_tw::Sort;
use std::borrow::Cow;

/// The ISTF array of a style sheet. Its names and values are not checked, only its syntax.
pub fn encode(source: &Source, numbering: Numbering, diagnostics: &mut Vec<Diagnostic>) -> String {
    let mut writer = json::Writer::new(numbering, source.text.len() * 2);
    parse(source, Kind::Global, diagnostics, &mut |tree, _| {
        writer.extend(&lower(tree, source, Kind::Global, "", &mut []));
    });
    diagnostics.order_by_key(|diagnostic| diagnostic.place.start);
    writer.finish()
}

/// The flat CSS of an ISTF array, with no vendor prefixes added.
pub fn decode(json: &str, numbering: Numbering) -> Result<String, Diagnostic> {
    let markers = read(json, numbering)?;
    let mut hasher = Hasher::default();
    if json::rule_names(&markers).next().is_some() {
        hasher.markers(&markers);
    }
    let hash = hasher.finish().made().digits();
    let mut markers = markers.iter().map(|marker| marker.map(|text| &**text));
    evaluate::render_each(&mut markers, Kind::Global, hash.as_str(), false)
        .map_err(|limit| refused(limit).at(0..0))
}

/// The markers of an ISTF array.
pub(crate) fn read(
    json: &str,
    numbering: Numbering,
) -> Result<Vec<Marker<Cow<'_, str>>>, Diagnostic> {
    json::read(json, numbering).map_err(|fault| {
        let start = (0..=fault.offset).rfind(|&at| json.is_char_boundary(at)).unwrap_or(0);
        Diagnostic::malformed(start..start, fault.message)
    })
}
