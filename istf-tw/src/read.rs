//! Reads the CSS of plugins, keyframes and the preflight, which may nest, as flat rules.

use crate::block::Block;
use crate::engine::Run;
use crate::problem::Fault;
use crate::selector;
use crate::theme::Theme;
use istf_runtime::__private::{Reason, at_rule, limits, scan};

/// A declaration, a statement, or a rule and its contents.
type Item<'a> = (&'a str, Option<&'a str>);

fn items(css: &str) -> Result<Vec<Item<'_>>, Reason> {
    let (mut items, mut start, mut open) = (Vec::new(), 0, None);
    scan::walk(css, &mut |mark| {
        match (mark.byte, mark.depth, open) {
            // A custom property may hold a block.
            (b'{', 0, _) if !css[start..].trim_ascii_start().starts_with("--") => {
                open = Some(mark.at)
            }
            (b'}', 0, Some(at)) => {
                items.push((css[start..at].trim_ascii(), Some(&css[at + 1..mark.at])));
                (start, open) = (mark.at + 1, None);
            }
            (b';', 0, _) => {
                items.push((css[start..mark.at].trim_ascii_start(), None));
                start = mark.at + 1;
            }
            _ => {}
        }
        Ok(())
    })?;
    items.push((css[start..].trim_ascii_start(), None));
    Ok(items)
}

/// The rule for `@keyframes` with this prelude and contents.
pub(crate) fn keyframes(prelude: String, css: &str) -> Result<Block, Reason> {
    let mut rule = Block::shared(prelude);
    for (selector, contents) in items(css)? {
        let Some(contents) = contents else { continue };
        let mut frame = Block::shared(selector.to_owned());
        items(contents)?.iter().for_each(|(declaration, _)| frame.declare(&[declaration]));
        rule.frames.push(frame);
    }
    Ok(rule)
}

impl Run<'_> {
    /// The rules of a sheet. Those whose selector has a `&` belong to the utility.
    pub(crate) fn read(&mut self, css: &str) -> Result<Vec<Block>, Fault> {
        let mut blocks = Vec::new();
        self.read_block(css, Block::shared(""), 0, &mut blocks)?;
        Ok(blocks)
    }

    /// Adds `block` with the declarations of `css`, and the rules nested there.
    fn read_block(
        &mut self,
        css: &str,
        mut block: Block,
        depth: usize,
        out: &mut Vec<Block>,
    ) -> Result<(), Fault> {
        if depth > limits::DEPTH {
            return Err(Reason::TOO_DEEP.into());
        }
        let (place, empty) = (out.len(), block.clone());
        for (head, contents) in items(css)? {
            self.spend(head.len() + empty.size())?;
            match (contents, head.strip_prefix("@apply ")) {
                (Some(contents), _) if is_keyframes(head) => {
                    out.push(keyframes(head.into(), contents)?)
                }
                (Some(contents), _) => {
                    let inner = nested(&empty, head, self.engine.theme())?;
                    self.read_block(contents, inner, depth + 1, out)?;
                }
                (None, Some(utilities)) => self.apply_within(utilities, &mut block, out)?,
                (None, None) if head.is_empty() || head.starts_with('@') => {}
                (None, None) => block.declare(&[head]),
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
