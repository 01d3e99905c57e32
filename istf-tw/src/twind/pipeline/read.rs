//! Reads the CSS of plugins, keyframes and the preflight, which may nest, as flat rules.

use super::run::Run;
use crate::engine::Fault;
use crate::twind::preset::theme::Theme;
use crate::twind::rules::block::Block;
use crate::twind::rules::keyframes;
use crate::twind::syntax::selector;
use istf_runtime::__private::parts::{Part, Parts, Role};
use istf_runtime::__private::{Reason, at_rule, limits};

impl Run<'_> {
    /// The rules of a sheet. Those whose selector has a `&` belong to the utility.
    pub(crate) fn read(&mut self, css: &str) -> Result<Vec<Block>, Fault> {
        let mut blocks = Vec::new();
        self.read_block(&mut Parts::new(css), Block::shared(""), &mut blocks)?;
        Ok(blocks)
    }

    /// Adds `block` with the declarations of `parts` up to its end, and the rules nested there.
    fn read_block(
        &mut self,
        parts: &mut Parts<'_>,
        mut block: Block,
        out: &mut Vec<Block>,
    ) -> Result<(), Fault> {
        if parts.depth() > limits::DEPTH {
            return Err(Reason::TOO_DEEP.into());
        }
        let place = out.len();
        let empty = block.clone();
        while let Some(Part { role, text, .. }) = parts.next() {
            self.spend(text.len() + empty.size())?;
            let prelude = text.trim_ascii_end();
            match role {
                Role::Prelude if is_keyframes(prelude) => {
                    out.push(keyframes::read(prelude.into(), parts)?)
                }
                Role::Prelude => {
                    let inner = nested(&empty, prelude, self.engine.theme())?;
                    self.read_block(parts, inner, out)?;
                }
                Role::Declaration => block.declare(&[text]),
                Role::Statement => {
                    if let Some(utilities) = text.strip_prefix("@apply ") {
                        self.apply_within(utilities, &mut block, out)?;
                    }
                }
                Role::End => break,
                Role::Unreadable(reason) => return Err(reason.into()),
            }
        }
        if !block.is_empty() && !block.selector.is_empty() {
            out.insert(place, block);
        }
        Ok(())
    }
}

fn at_rule_name(prelude: &str) -> Option<&str> {
    prelude.strip_prefix('@')?.split([' ', '(']).next()
}

fn is_keyframes(prelude: &str) -> bool {
    at_rule_name(prelude)
        .is_some_and(|name| at_rule::contents(name) == at_rule::Contents::Keyframes)
}

/// The empty rule for `prelude` inside `outer`.
fn nested(outer: &Block, prelude: &str, theme: Theme<'_>) -> Result<Block, Fault> {
    let mut inner = outer.clone();
    match at_rule_name(prelude) {
        Some("global") => inner = Block::shared(""),
        Some("screen") => {
            let name = prelude["@screen".len()..].trim_ascii();
            let unknown = || Fault::UnknownThemeKey(["screens.", name].concat());
            inner.conditions.push(theme.screen(name).ok_or_else(unknown)?);
        }
        Some(name) if at_rule::contents(name) == at_rule::Contents::Descriptors => {
            inner = Block::shared(prelude.to_owned());
        }
        Some(_) => inner.conditions.push(prelude.into()),
        None if outer.selector.is_empty() => {
            inner.is_shared = !selector::has_parent(prelude);
            inner.selector = prelude.to_owned().into();
        }
        None => inner.selector = selector::nest(&outer.selector, prelude)?.into(),
    }
    Ok(inner)
}
