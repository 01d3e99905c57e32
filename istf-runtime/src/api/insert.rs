//! Puts the rules of a style in use where they take effect.

use crate::sheet::{destination, report};
use crate::style::block::{Kind, Plan};
use crate::style::entry::Entry;
use crate::style::flags::Flag;
use crate::style::instance::Instance;
use crate::{hosts, ssr, utilities};

/// The number of variants of one block at which `css_vars!` is suggested.
const MANY_VARIANTS: u8 = 200;

/// Whether using `entry` calls for no report and no insertion.
#[inline]
pub(super) fn has_nothing_to_do(entry: &Entry) -> bool {
    !hosts::SHOWS_EACH_USE
        && entry.refusal().is_none()
        && entry.deferred().is_none()
        && (entry.flags.has(Flag::InUse) || destination().is_none())
}

/// Sees to it that the rules of `instance` and of what it needs are in the sheet for good.
pub(crate) fn insert(instance: &Instance) {
    if instance.is_extracted() {
        return;
    }
    let instance = utilities::in_effect(instance);
    hosts::show(instance);
    if instance.flags().has(Flag::InUse) {
        return;
    }
    match destination() {
        Some(destination) => {
            instance.needs().iter().for_each(insert);
            // The class of a module, a list of classes and a marker have no rules beside those they need.
            if !matches!(instance.block().kind, Kind::Global | Kind::Keyframes | Kind::Scoped)
                && instance.unextracted_css().is_empty()
                && instance.noting().is_none()
            {
                instance.flags().set(Flag::InUse);
                return;
            }
            destination.add(instance);
            instance.flags().set(Flag::InUse);
        }
        // The flag would pin an entry, and a server must be able to let go of those.
        None if instance.entry().is_none() => _ = instance.flags().set(Flag::InUse),
        None => {}
    }
}

/// [`insert`], for an instance that may be one of many that its block has.
pub(super) fn insert_variant(instance: &Instance) {
    let is_pinned = || instance.entry().is_some_and(|entry| entry.is_pinned());
    let was_pinned = is_pinned();
    insert(instance);
    let is_new = !was_pinned && is_pinned() && !instance.unextracted_css().is_empty();
    if is_new && instance.block().flags.count_variant() == MANY_VARIANTS {
        report::advice(
            instance.block(),
            "this style has 200 variants, whose rules all stay in the sheet; \
             `css_vars!` has one rule for any number of values",
        );
    }
}

/// Adds `instance` to the sheet, or on a server to every page.
pub(super) fn inject(instance: &Instance) {
    if destination().is_none() {
        if !matches!(instance.block().plan, Plan::Fixed { .. }) {
            return report::misuse(
                instance.block(),
                "`.inject()` was refused: on a server it would give this style's run-time values \
                 to every visitor; render it with the `Global` component",
            );
        }
        ssr::injected::add(instance);
    }
    report::refusal(instance);
    insert_variant(instance);
}
