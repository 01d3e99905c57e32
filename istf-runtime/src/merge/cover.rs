//! Decides which utilities later ones leave nothing of.
//!
//! An engine's utilities work together through custom properties of its own, here called channels.
//! Those are means and not ends: they count only as far as a later utility reads them.

use super::footprint::{Footprint, Setting, channels};

/// A utility that sets this many channels only starts them off, as twind's `transform` does.
const SWITCH: usize = 5;

/// The shorthands whose longhands are different things, and not the sides of one.
const MIXED: [&str; 8] = [
    "animation",
    "background",
    "font",
    "grid-area",
    "grid-column",
    "grid-row",
    "mask",
    "transition",
];

/// For each of the `footprints`, whether it stays.
pub(super) fn survivors(footprints: &[Footprint<'_>]) -> Vec<bool> {
    let mut later: Vec<&Footprint<'_>> = Vec::new();
    let mut is_kept = vec![true; footprints.len()];
    for (footprint, is_kept) in footprints.iter().zip(&mut is_kept).rev() {
        if footprint.is_utility() {
            *is_kept = !is_dropped(footprint, &later);
            later.extend(is_kept.then_some(footprint));
        }
    }
    is_kept
}

/// Several utilities together drop one only where it would otherwise beat one of them.
fn is_dropped(utility: &Footprint<'_>, later: &[&Footprint<'_>]) -> bool {
    let mut rivals = later.to_vec();
    rivals.retain(|other| {
        pairs(utility, other).any(|(ours, theirs)| utility.overridden(ours, theirs) != 0)
    });
    rivals.retain(|rival| rival.is_after(utility) || !refines(utility, rival));
    let is_wronged = |rival: &&Footprint<'_>| {
        pairs(utility, rival).any(|(ours, theirs)| wrongly_beats((utility, ours), (rival, theirs)))
    };
    rivals.iter().any(|rival| is_covered(utility, &[rival]) || is_switched_off(utility, rival))
        || rivals.iter().any(is_wronged) && is_covered(utility, &rivals)
}

/// Whether `utility` changes one part of what `rival` does, as `col-start-2` does for `col-span-3`.
/// Within one argument that is what its author sees and means. A rival that only gives one value to
/// several sides is no such thing: `px-2 p-4` is `p-4`.
fn refines<'a>(utility: &Footprint<'a>, rival: &Footprint<'a>) -> bool {
    let is_plain =
        |theirs: &&Setting<'_>| !theirs.is_channel() && channels(theirs.value).next().is_none();
    let mut plain = rival.settings.iter().filter(is_plain);
    let has_one_value = plain.next().is_none_or(|first| {
        plain.all(|other| other.property == first.property || other.value == first.value)
    });
    let is_mixed = rival.settings.iter().any(|theirs| MIXED.contains(&theirs.property));
    (is_mixed || !has_one_value)
        && pairs(utility, rival).any(|(ours, theirs)| ours.context.follows(&theirs.context))
        && !is_covered(rival, &[utility])
}

fn pairs<'a, 'b>(
    one: &'a Footprint<'b>,
    other: &'a Footprint<'b>,
) -> impl Iterator<Item = (&'a Setting<'b>, &'a Setting<'b>)> {
    one.settings.iter().flat_map(|ours| other.settings.iter().map(move |theirs| (ours, theirs)))
}

/// Whether a setting of one utility can win over that of a later argument, by the order of rules.
pub(super) fn wrongly_beats<'a>(
    (earlier, ours): (&Footprint<'a>, &Setting<'a>),
    (later, theirs): (&Footprint<'a>, &Setting<'a>),
) -> bool {
    // Rules that are inserted at run time follow the extracted sheet.
    let follows_sheet = || theirs.context.rule.is_extracted() && !ours.context.rule.is_extracted();
    later.is_after(earlier)
        && earlier.overridden(ours, theirs) != 0
        && !ours.is_channel()
        && (ours.property, ours.value) != (theirs.property, theirs.value)
        && (ours.context.follows(&theirs.context) || follows_sheet())
        && !earlier.works_with(later)
}

fn is_covered(utility: &Footprint<'_>, rivals: &[&Footprint<'_>]) -> bool {
    utility.settings.iter().all(|setting| {
        let mut left = setting.longhands.bits;
        for rival in rivals.iter().filter(|rival| !builds_on(utility, setting, rival)) {
            for theirs in &rival.settings {
                if !adjusts((utility, setting), (rival, theirs)) {
                    left &= !utility.overridden(setting, theirs);
                }
            }
        }
        left == 0 || is_private(utility, setting, rivals)
    })
}

/// Whether `setting` is a channel that only served the rest of its utility, as the opacity of
/// twind's `bg-black` does.
fn is_private(utility: &Footprint<'_>, setting: &Setting<'_>, rivals: &[&Footprint<'_>]) -> bool {
    let has_effect = || utility.settings.iter().any(|own| !own.is_channel());
    setting.is_channel()
        && (has_effect() || utility.reads(setting.property))
        && !rivals.iter().any(|rival| rival.reads(setting.property) || rival.works_with(utility))
}

/// Whether `setting` is made of what `rival` gives it, as that of `transform-gpu` is of `rotate-x-3`.
fn builds_on(utility: &Footprint<'_>, setting: &Setting<'_>, rival: &Footprint<'_>) -> bool {
    let is_given = |channel| rival.sets(channel) && rival.reads(channel) && !utility.sets(channel);
    (setting.is_channel() || utility.outputs().next().is_none())
        && channels(setting.value).any(is_given)
}

/// Whether a utility is there to change a channel to which the rival gives only a default, as
/// `space-x-reverse` is for `space-x-4`.
fn adjusts<'a>(
    (utility, ours): (&Footprint<'a>, &Setting<'a>),
    (rival, theirs): (&Footprint<'a>, &Setting<'a>),
) -> bool {
    let is_switch = |footprint: &Footprint<'_>| footprint.outputs().count() >= SWITCH;
    ours.is_channel()
        && rival.reads(ours.property)
        && ours.context.follows(&theirs.context)
        && (!utility.reads(ours.property) || is_switch(rival) && !is_switch(utility))
}

/// Whether `rival` only unsets a channel that is all there is to `utility`, as `via-none` does.
fn is_switched_off(utility: &Footprint<'_>, rival: &Footprint<'_>) -> bool {
    let unsets = |theirs: &Setting<'_>| theirs.is_channel() && theirs.value.starts_with("initial");
    let is_copy = |ours: &Setting<'_>| {
        utility.settings.iter().any(|own| own.is_channel() && own.value == ours.value)
    };
    rival.settings.iter().all(unsets) && utility.settings.iter().all(is_copy)
}
