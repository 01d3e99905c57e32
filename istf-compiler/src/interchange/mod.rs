//! CSS to ISTF JSON and back, and the call of `include_istf!`.

mod include;

pub use include::include_istf;
pub use istf_runtime::__private::json::Numbering;

use crate::diagnostic::Diagnostic;
use crate::source::Source;
use crate::{Kind, lower, parse};
use istf_runtime::__private::{Hasher, Slots, evaluate, json};

/// The ISTF array of a style sheet. Its names and values are not checked, only its syntax.
pub fn encode(source: &Source, numbering: Numbering, diagnostics: &mut Vec<Diagnostic>) -> String {
    let mut writer = json::Writer::new(numbering, source.text.len() * 2);
    parse::parse_each(source, diagnostics, &mut |tree| {
        writer.extend(&lower::borrowed(&tree, source));
    });
    writer.finish()
}

/// The flat CSS of an ISTF array, with no vendor prefixes added.
pub fn decode(json: &str, numbering: Numbering) -> Result<String, Diagnostic> {
    let read = json::read(json, numbering).map_err(|fault| diagnostic(json, fault))?;
    let markers: Vec<_> = read.iter().map(|marker| marker.map(|text| &**text)).collect();
    let mut hasher = Hasher::default();
    if json::rule_names(&markers).next().is_some() {
        hasher.markers(&markers);
    }
    let rendered = evaluate::render(&evaluate::Source {
        markers: &markers,
        kind: Kind::Global,
        hash: hasher.finish().made().digits().as_str(),
        slots: Some(&Slots::default()),
        prefix: false,
    });
    match rendered.refusal {
        Some(refusal) => Err(crate::refused(refusal.reason)),
        None => Ok(rendered.css),
    }
}

fn diagnostic(json: &str, fault: json::Fault) -> Diagnostic {
    let start = (0..=fault.offset).rfind(|&at| json.is_char_boundary(at)).unwrap_or(0);
    Diagnostic::error(start..start, fault.message)
}
