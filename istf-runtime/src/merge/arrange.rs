//! Makes the later argument win where the order of rules would let an earlier one.
//!
//! That takes one more class, the arbiter. It repeats all the declarations for each family of
//! longhands that is in dispute, in the right order, and its rules follow all that they repeat.

use super::cover::wrongly_beats;
use super::footprint::{Footprint, Setting, is_layer};
use super::made::{self, AFTER_BLOCKS, AFTER_UTILITIES};
use crate::css::writer::Writer;
use crate::style::instance::Instance;

/// A setting, and the class that it is of.
type Claim<'a, 'b> = (&'a Footprint<'b>, &'a Setting<'b>);

/// The arbiter for these classes, if they need one.
pub(super) fn arbiter(classes: &[&Footprint<'_>]) -> Option<Instance> {
    let claims: Vec<Claim<'_, '_>> = classes
        .iter()
        .flat_map(|class| class.settings.iter().map(move |setting| (*class, setting)))
        .collect();
    let mut families = Vec::new();
    let mut disputes = Vec::new();
    for (_, setting) in claims.iter().filter(|claim| !is_joined(claim.0) && !claim.1.is_channel()) {
        let family = (setting.longhands.family, setting.is_important);
        if families.contains(&family) {
            continue;
        }
        families.push(family);
        let mut rivals = claims.clone();
        rivals.retain(|(_, other)| {
            let is_kin = other.longhands.family == family.0 || resets(other, setting);
            is_kin && other.is_important == family.1
        });
        disputes.extend(settle(&rivals));
    }
    (!disputes.is_empty()).then(|| instance(&disputes))
}

/// Such classes become one, so they have no dispute among themselves.
fn is_joined(class: &Footprint<'_>) -> bool {
    class.member.block().is_some()
}

/// Whether `setting` is an `all` that reaches `other`.
fn resets(setting: &Setting<'_>, other: &Setting<'_>) -> bool {
    setting.property == "all" && !other.property.starts_with("--")
}

/// The `claims` in the order in which they must stand, unless a sheet has them so already.
fn settle<'a, 'b>(claims: &[Claim<'a, 'b>]) -> Option<Vec<Claim<'a, 'b>>> {
    let (utilities, blocks): (Vec<_>, Vec<_>) =
        claims.iter().partition(|claim| claim.0.is_utility());
    let (mut utilities, mut is_disputed) = among_utilities(&utilities);
    let mut settled: Vec<Claim<'_, '_>> = Vec::new();
    let mut unjoined = claims.to_vec();
    unjoined.retain(|claim| !is_joined(claim.0));
    for (block, ours) in blocks {
        // A block beats the utilities of its own argument, as it does without `merge!`.
        settled.extend(utilities.extract_if(.., |claim| !claim.0.is_after(block)));
        settled.push((block, ours));
        let rivals = if is_joined(block) { &unjoined } else { claims };
        is_disputed |= rivals.iter().any(|(later, theirs)| {
            later.is_after(block)
                && (ours.longhands.shared(theirs.longhands) != 0 || resets(ours, theirs))
        });
    }
    settled.append(&mut utilities);
    is_disputed.then_some(settled)
}

/// The `claims` in the order of a sheet, but with each after those that wrongly beat it, and whether
/// there were any.
fn among_utilities<'a, 'b>(claims: &[Claim<'a, 'b>]) -> (Vec<Claim<'a, 'b>>, bool) {
    let mut is_disputed = false;
    let mut places: Vec<usize> = Vec::new();
    let mut ordered: Vec<(usize, Claim<'_, '_>)> = Vec::new();
    for &(later, theirs) in claims {
        let mut place =
            claims.iter().filter(|claim| theirs.context.follows(&claim.1.context)).count();
        for (&(earlier, ours), &their_place) in claims.iter().zip(&places) {
            let is_wronged = wrongly_beats((earlier, ours), (later, theirs));
            is_disputed |= is_wronged;
            // What it rightly followed may have moved.
            let follows = ours.longhands.shared(theirs.longhands) != 0
                && !ours.context.follows(&theirs.context);
            if is_wronged || follows {
                place = place.max(their_place);
            }
        }
        places.push(place);
        ordered.insert(ordered.partition_point(|other| other.0 <= place), (place, (later, theirs)));
    }
    (ordered.into_iter().map(|pair| pair.1).collect(), is_disputed)
}

fn instance(disputes: &[Vec<Claim<'_, '_>>]) -> Instance {
    let mut css = String::new();
    let mut writer = Writer::new(&mut css);
    for claims in disputes {
        // No layer can beat a rule that is in none.
        let mut keeps_layers = true;
        for (_, setting) in claims {
            keeps_layers &= setting.context.is_layered();
            // A second `all` would undo the other families.
            if setting.property != "all" {
                write(setting, keeps_layers, &mut writer);
            }
        }
    }
    let has_blocks = disputes.iter().flatten().any(|claim| !claim.0.is_utility());
    made::class(if has_blocks { &AFTER_BLOCKS } else { &AFTER_UTILITIES }, &css, &[])
}

fn write(setting: &Setting<'_>, keeps_layers: bool, writer: &mut Writer<'_>) {
    let context = &setting.context;
    let at_rules = context.at_rules.iter().filter(|at_rule| keeps_layers || !is_layer(at_rule));
    for at_rule in at_rules.clone() {
        writer.rule().push_str(at_rule);
        writer.open();
    }
    writer.rule().push_str(&context.selector);
    writer.open();
    writer.declaration().extend([setting.property, ":", setting.value]);
    writer.close();
    at_rules.for_each(|_| writer.close());
}
