//! Reads the steps of `@keyframes`.

use super::block::Block;
use istf_runtime::__private::Reason;
use istf_runtime::__private::parts::{Parts, Role};

/// The rule with this prelude, and with the frames of `parts` up to the end of their block.
pub(crate) fn read(prelude: String, parts: &mut Parts<'_>) -> Result<Block, Reason> {
    let mut rule = Block::shared(prelude);
    let frames = parts.depth();
    for part in parts {
        match (part.role, part.depth.checked_sub(frames), rule.frames.last_mut()) {
            (Role::Unreadable(reason), ..) => return Err(reason),
            (_, None, _) => break,
            (Role::Prelude, Some(0), _) => {
                rule.frames.push(Block::shared(part.text.trim_ascii_end().to_owned()))
            }
            (_, Some(1), Some(frame)) => frame.declare(&[part.text]),
            _ => {}
        }
    }
    Ok(rule)
}
