//! `@apply`: utilities as the contents of another rule.

use super::decorate::Decoration;
use super::run::Run;
use super::state::Twind;
use crate::engine::{Fault, PlacedFault};
use crate::sort::Sort;
use crate::twind::rules::block::Block;
use crate::twind::rules::serialize::Serializer;

/// Nested CSS that gives its rule the utilities of `text`, and what is wrong with those.
///
/// Those without variants come first, as written, and the others follow in their order.
pub(crate) fn apply(
    engine: &Twind<'_>,
    text: &str,
    is_important: bool,
) -> (String, Vec<PlacedFault>) {
    let mut pieces = Vec::new();
    let mut shared = Vec::new();
    let faults = Run::new(engine).resolve_all(text, &mut |_, utility| {
        let is_important = is_important || utility.is_important;
        let serializer = Serializer { settings: engine.settings, parent: "&", is_important };
        for mut block in utility.blocks.into_iter().filter(|block| !block.is_empty()) {
            let is_plain = block.selector == "&" && block.conditions.is_empty();
            if block.is_shared && !is_plain && !block.selector.starts_with('@') {
                // The `&` keeps nesting from confining the rule to descendants.
                block.selector = [":where(", &block.selector, ",&:not(*))"].concat().into();
            }
            let css =
                if is_plain { serializer.declarations(&block) } else { serializer.rule(&block)? };
            let piece = ((!is_plain).then(|| utility.precedence.of_place(&block)), css);
            if !(block.is_shared && shared.contains(&piece)) {
                shared.extend(block.is_shared.then(|| piece.clone()));
                pieces.push(piece);
            }
        }
        Ok(())
    });
    pieces.order_by_key(|piece| piece.0);
    (pieces.into_iter().map(|piece| piece.1).collect(), faults)
}

impl Run<'_> {
    /// Gives `rule`, of a plugin or the preflight, the utilities of `text`.
    pub(crate) fn apply_within(
        &mut self,
        text: &str,
        rule: &mut Block,
        nested: &mut Vec<Block>,
    ) -> Result<(), Fault> {
        let around = Decoration::of(rule);
        self.expand(text, None, &mut |_, utility| {
            let important = if utility.is_important { " !important" } else { "" };
            for block in utility.blocks {
                if block.is_shared {
                    nested.push(block);
                    continue;
                }
                let mut inner = Block::new(block.selector.clone());
                let is_plain = block.selector == "&" && block.conditions.is_empty();
                let target = if is_plain { &mut *rule } else { &mut inner };
                block
                    .declarations()
                    .for_each(|(name, value)| target.declare(&[name, ":", value, important]));
                if !is_plain {
                    inner.conditions = block.conditions;
                    around.wrap(&mut inner)?;
                    inner.is_shared = rule.is_shared;
                    nested.push(inner);
                }
            }
            Ok(())
        })
    }
}
