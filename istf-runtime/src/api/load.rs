//! Makes a style of JSON at run time.

use crate::css::hash::Hasher;
use crate::css::marker::Marker;
use crate::evaluate::{self, Source};
use crate::json::{Numbering, only_rule_name, read, rule_names};
use crate::style::Style;
use crate::style::bindings::Bindings;
use crate::style::block::{Block, Kind};
use crate::style::entry::Entry;
use crate::style::error::Error;
use crate::style::role::Role;
use crate::style::slots::Slots;
use std::sync::Arc;

static GLOBAL: Block = Block::unwritten(Kind::Global);
static WITH_NAMES: Block = Block::unwritten(Kind::Module);

impl Style {
    /// The style of an ISTF array in JSON, which needn't be trusted.
    ///
    /// With no `RULE_NAME` it is a global style. With one name it is that class, and with several,
    /// [`named`](Self::named) gives each. Its memory is the registry's, as for any run-time style.
    ///
    /// ```
    /// # use istf_runtime::Style;
    /// let style = Style::from_json(r#"[[0,1],[2,"note"],[13,"color"],[14,"red"],[1]]"#)?;
    /// assert_eq!(style.to_css(), format!(".{}{{color:red}}", style.class()));
    /// # Ok::<(), istf_runtime::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the array is malformed or past a limit, or if any of its text would leave its place. The
    /// message gives the index of the marker.
    pub fn from_json(json: &str) -> Result<Self, Error> {
        load(json, Numbering::Current)
    }

    /// [`from_json`](Self::from_json), for an array with the marker numbers of the format's early
    /// draft.
    ///
    /// # Errors
    ///
    /// As for `from_json`.
    pub fn from_legacy_json(json: &str) -> Result<Self, Error> {
        load(json, Numbering::Legacy)
    }
}

fn load(json: &str, numbering: Numbering) -> Result<Style, Error> {
    let read = read(json, numbering).map_err(|fault| Error::from_message(fault.message))?;
    let markers: Vec<_> = read.iter().map(|marker| marker.map(|text| &**text)).collect();
    let block = if rule_names(&markers).next().is_some() { &WITH_NAMES } else { &GLOBAL };
    evaluate::expect_evaluator();
    let entry = entry(block, &markers);
    if let Some(refusal) = entry.refusal() {
        return Err(Error::from_message(
            ["the array was refused: ", refusal.reason.message()].concat(),
        ));
    }
    let sheet = Style::made(entry);
    Ok(only_rule_name(&markers).and_then(|name| sheet.named(name)).unwrap_or(sheet))
}

fn entry(block: &'static Block, markers: &[Marker<&str>]) -> Arc<Entry> {
    let mut hasher = Hasher::default();
    hasher.markers(markers);
    let same = |other: &Entry| match other.role() {
        Role::Loaded(theirs) => {
            theirs.iter().map(|marker| marker.map(|text| &**text)).eq(markers.iter().copied())
        }
        _ => false,
    };
    Entry::find_or_make(block, hasher, &same, &|id| {
        let hash = id.digits();
        let bindings = Bindings { hash: hash.as_str(), slots: &Slots::default() };
        let rendered = evaluate::render(&Source::of_block(markers, block, bindings));
        let mut entry = Entry::with_css(block, id, &rendered.css, rendered.refusal);
        let kept = markers.iter().map(|marker| marker.map(|text| Box::from(*text)));
        entry.cast(Role::Loaded(kept.collect()));
        entry
    })
}
