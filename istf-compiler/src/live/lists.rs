//! Gives each string of a `tw!` a list of its own.

use crate::Compiled;
use crate::calls::tw::{Call, Value};
use crate::compile::bundle::Member;
use crate::compile::precompute::Precomputed;
use crate::lower::Lowered;
use istf_runtime::__private::Hasher;

/// Lists with the same classes are otherwise one style, in any two calls, and an edit may part them.
/// `key` is that of the call. Returns the index of each new list, and of its argument.
pub fn part_lists(call: &mut Call, key: u64) -> Vec<(usize, usize)> {
    let mut parted = Vec::new();
    for (argument, own) in call.arguments.iter_mut().enumerate() {
        let Value::Classes(index) = &mut own.value else { continue };
        let Member { compiled, site, needs } = &call.bundle.blocks[*index];
        let Precomputed::Fixed { class, css } = &compiled.precomputed else { continue };
        let mut seed = Hasher(compiled.seed);
        seed.bytes(&key.to_le_bytes());
        seed.bytes(&(argument as u64).to_le_bytes());
        let lowered = Lowered { markers: compiled.lowered.markers.clone(), positions: Vec::new() };
        let fixed = Precomputed::Fixed { class: class.clone(), css: css.clone() };
        let compiled = Compiled::unnamed(compiled.kind, seed.0, lowered, fixed);
        let member = Member { compiled, site: site.clone(), needs: needs.clone() };
        *index = call.bundle.blocks.len();
        call.bundle.blocks.push(member);
        parted.push((*index, argument));
    }
    parted
}
