//! Adds the blocks that keep Tailwind's order among utilities that are extracted and others that aren't.

pub use istf_tw::Extracted;

use super::bundle::Bundle;
use super::precompute::Precomputed;
use super::rules::RuleBlocks;
use crate::Kind;
use crate::config::Config;
use crate::text::site::Site;

/// Has each of the `late` first rules of `bundle` bring copies of what it would overtake in the `sheet`.
pub fn add_copies(
    bundle: Bundle,
    late: &[usize],
    sheet: &Extracted,
    site: &Site,
    config: &Config,
) -> Bundle {
    let mut blocks = RuleBlocks::new(bundle, site, config);
    for &index in late {
        let class = match &blocks.bundle.blocks[index].compiled.precomputed {
            Precomputed::Fixed { class, .. } => config.project().and_then(|own| own.utility(class)),
            _ => None,
        };
        let copies = class.map(|class| sheet.copies(&class.rules));
        let Some(copies) = copies.filter(|copies| !copies.is_empty()) else { continue };
        let held = copies.iter().map(|copy| blocks.part(Kind::Utility, copy, Vec::new())).collect();
        let holder = blocks.part(Kind::Preflight, &Extracted::holder(&copies), held);
        blocks.bundle.blocks[index].needs.push(holder);
    }
    blocks.bundle
}
