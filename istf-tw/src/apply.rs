//! `@apply`: utilities as the contents of another rule.

use crate::block::Block;
use crate::decorate::Decoration;
use crate::engine::{Engine, Run};
use crate::problem::{Fault, Problem};
use crate::serialize::Writer;

impl Engine<'_> {
    /// Nested CSS that gives its rule the utilities of `text`, and what is wrong with those.
    ///
    /// Those without variants come first, as written, and the others follow in their order.
    pub fn apply(&self, text: &str, is_important: bool) -> (String, Vec<Problem>) {
        let (mut pieces, mut shared) = (Vec::new(), Vec::new());
        let problems = Run::new(self).resolve_all(text, &mut |_, utility| {
            let is_important = is_important || utility.is_important;
            let writer = Writer { settings: self.settings, parent: "&", is_important };
            for mut block in utility.blocks.into_iter().filter(|block| !block.is_empty()) {
                let mut css = String::new();
                let is_plain = block.selector == "&" && block.conditions.is_empty();
                if is_plain {
                    writer.declarations(&block, &mut css);
                    css.push(';');
                } else {
                    if block.is_shared && !block.selector.starts_with('@') {
                        // The `&` keeps nesting from confining the rule to descendants.
                        block.selector = [":where(", &block.selector, ",&:not(*))"].concat().into();
                    }
                    writer.rule(&block, &mut css)?;
                }
                let piece = ((!is_plain).then(|| utility.precedence.of_place(&block)), css);
                if !(block.is_shared && shared.contains(&piece)) {
                    shared.extend(block.is_shared.then(|| piece.clone()));
                    pieces.push(piece);
                }
            }
            Ok(())
        });
        pieces.sort_by_key(|piece| piece.0);
        (pieces.into_iter().map(|piece| piece.1).collect(), problems)
    }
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
