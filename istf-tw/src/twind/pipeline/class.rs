//! Makes a class and its rules of each utility.

use super::run::{Resolved, Run};
use super::state::Twind;
use crate::engine::{Class, Compiled, Rule};
use crate::twind::rules::block::Block;
use crate::twind::rules::serialize::Serializer;
use crate::twind::syntax::selector;
use istf_runtime::__private::Reason;

pub(crate) fn compile(engine: &Twind<'_>, text: &str) -> Compiled {
    let mut classes = Vec::new();
    let faults = Run::new(engine).resolve_all(text, &mut |run, utility| {
        classes.push(class(utility, run)?);
        Ok(())
    });
    Compiled { classes, faults }
}

fn class(utility: Resolved, run: &mut Run<'_>) -> Result<Class, Reason> {
    let Resolved { name, mut blocks, precedence, is_important } = utility;
    blocks.retain(|block| !block.is_empty());
    // The first rule is the one that brings the others along, so no other class may share it.
    match blocks.iter().position(|block| !block.is_shared) {
        Some(own) => blocks[..=own].rotate_right(1),
        None if blocks.is_empty() => return Ok(Class { name, rules: Vec::new() }),
        None => blocks.insert(0, Block::new("&")),
    }
    let settings = run.engine.settings;
    let mut hashed = None;
    if settings.hash {
        let serializer = Serializer { settings, parent: "&", is_important };
        let mut css = String::new();
        for block in &blocks {
            css.push_str(&serializer.rule(block)?);
        }
        hashed = Some(settings.tag(&name, &css));
    }
    let parent = selector::of_class(hashed.as_ref().unwrap_or(&name));
    let serializer = Serializer { settings, parent: &parent, is_important };
    let mut rules = Vec::with_capacity(blocks.len());
    for (index, block) in blocks.iter().enumerate() {
        let css = serializer.rule(block)?;
        run.spend(css.len())?;
        rules.push(Rule { css, order: precedence.of_block(block).key(block, &name, index) });
    }
    Ok(Class { name: hashed.unwrap_or(name), rules })
}
