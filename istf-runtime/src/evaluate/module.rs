//! What a class of a CSS Module, an ISTF array or a list of utilities gives as a partial.

use crate::css::at_rule::{self, Contents};
use crate::css::cursor::Cursor;
use crate::css::hash::Id;
use crate::css::marker::{Marker, RuleType};
use crate::lock::lock;
use crate::style::Style;
use crate::style::block::Kind;
use crate::style::instance::Instance;
use std::sync::Mutex;

type ListMarkers = fn(&Instance, bool) -> Vec<Marker<&str>>;

/// Once there are utilities: gives the markers for a list of classes, inside a rule or outside any.
pub(crate) static LIST_MARKERS: Mutex<Option<ListMarkers>> = Mutex::new(None);

/// The markers that stand for `style`, inside a rule or outside any.
pub(crate) fn markers_for<'a>(
    style: &Style,
    instance: &'a Instance,
    in_rule: bool,
) -> Vec<Marker<&'a str>> {
    if instance.block().kind == Kind::Classes {
        let hook = *lock(&LIST_MARKERS);
        return hook.map_or_else(Vec::new, |hook| hook(instance, in_rule));
    }
    let markers = match instance.loaded_markers() {
        [] => style.packed().unpack(),
        loaded => loaded.iter().map(|marker| marker.map(|text| &**text)).collect(),
    };
    let Some(hash) = sheet_hash(instance).filter(|_| in_rule) else {
        return markers;
    };
    let is_own = |marker: &Marker<&str>| {
        instance.class().split(' ').any(|class| match *marker {
            Marker::Selector(selector) => selector.strip_prefix('.') == Some(class),
            Marker::RuleName(name) => {
                class.strip_suffix(hash).and_then(|rest| rest.strip_suffix('-')) == Some(name)
            }
            _ => false,
        })
    };
    own_rules(&markers, &is_own)
        .into_iter()
        .map(|at| at.map_or(Marker::ParentSelector, |at| markers[at]))
        .collect()
}

/// The hash of the sheet, if `instance` is one of a sheet's classes.
pub(crate) fn sheet_hash(instance: &Instance) -> Option<&str> {
    let class = instance.own_class();
    let hash = class.get(class.len().checked_sub(Id::DIGITS)?..);
    hash.filter(|_| instance.block().kind == Kind::Module)
}

/// The indexes of the markers of the rules whose selectors name the class, and of the conditional
/// rules round them. `None` stands where the class does.
fn own_rules(
    markers: &[Marker<&str>],
    is_own: &dyn Fn(&Marker<&str>) -> bool,
) -> Vec<Option<usize>> {
    let mut kept = Vec::new();
    let mut cursor = Cursor(markers);
    let index = |cursor: &Cursor<'_>| markers.len() - cursor.0.len();
    while let Some(marker) = cursor.next() {
        let start = index(&cursor) - 1;
        let Marker::RuleStart(rule_type) = marker else {
            if marker == Marker::RuleEnd {
                kept.push(Some(start));
            }
            continue;
        };
        let mut prelude = cursor.take_run();
        let block = index(&cursor);
        let is_group = match prelude.peek() {
            Some(Marker::AtRule(name)) => at_rule::contents(name) == Contents::Inherited,
            _ => matches!(rule_type, RuleType::Media | RuleType::Supports),
        };
        if is_group {
            kept.extend((start..block).map(Some));
            continue;
        }
        cursor.take_enclosed();
        if rule_type != RuleType::Style || !prelude.0.iter().any(is_own) {
            continue;
        }
        kept.push(Some(start));
        while let Some(first) = prelude.next() {
            let from = block - prelude.0.len() - 1;
            if matches!(first, Marker::CompoundSelectorStart | Marker::FunctionStart(_)) {
                prelude.take_enclosed();
            }
            let selector = from..block - prelude.0.len();
            if markers[selector.clone()].iter().any(is_own) {
                kept.extend(selector.map(|at| (!is_own(&markers[at])).then_some(at)));
            }
        }
        kept.extend((block..index(&cursor)).map(Some));
    }
    kept
}
