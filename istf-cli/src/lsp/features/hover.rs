//! A property's syntax, a token's values, and the CSS of a utility or of a whole call.

use super::symbol::{Symbol, custom_properties, symbol_at};
use crate::lsp::meaning::utility::Rules;
use crate::lsp::meaning::{block, token};
use crate::lsp::project::Buffer;
use istf_compiler::check::notation;
use istf_compiler::grammar::generated::DEFINITIONS;
use istf_compiler::grammar::node::Node;
use std::ops::Range;

/// What is shown is cut to this size. An asset alone may be megabytes.
const MOST_LINES: usize = 200;
const MOST_CHARACTERS_IN_A_LINE: usize = 400;

/// CSS about what is at `offset`, and the place of that.
pub fn hover(buffer: Buffer<'_>, offset: usize) -> Option<(String, Range<usize>)> {
    if let Some(call) = buffer.outline.call_at(offset).filter(|call| offset <= call.name.end) {
        buffer.outline.whole(call)?;
        let css = block::css(buffer, call).filter(|css| !css.is_empty())?;
        return Some((abridged(&css), call.name.clone()));
    }
    let (symbol, range) = symbol_at(buffer, offset)?;
    let css = match symbol {
        Symbol::Property(grammar) => syntax(&buffer.text()[range.clone()], grammar),
        Symbol::Token(name) => values(buffer, &name)?,
        Symbol::Utility(list) => Rules::of(&list, buffer.config())?.shown(buffer.config()),
    };
    Some((abridged(&css), range))
}

/// The grammar of a property, and those of the types that it names.
fn syntax(property: &str, grammar: &Node) -> String {
    let own = notation(grammar);
    let mut lines = vec![format!("{property}: {own}")];
    for name in own.split('<').filter_map(|rest| Some(rest.split_once('>')?.0)) {
        let Some((_, inner)) = DEFINITIONS.iter().find(|row| row.0 == name) else { continue };
        let line = format!("/* <{name}> = {} */", notation(inner));
        if !lines.contains(&line) {
            lines.push(line);
        }
    }
    lines.join("\n")
}

fn values(buffer: Buffer<'_>, name: &str) -> Option<String> {
    let tokens = buffer.config().tokens.as_deref();
    let known = tokens.and_then(|tokens| Some(token::describe(tokens.get(name)?, tokens)));
    let mut lines: Vec<String> = known.into_iter().collect();
    for own in custom_properties(buffer).into_iter().filter(|own| own.name == name) {
        let line = format!("{name}: {};", &buffer.text()[own.value]);
        if lines.len() <= MOST_LINES && !lines.contains(&line) {
            lines.push(line);
        }
    }
    (!lines.is_empty()).then(|| lines.join("\n"))
}

fn abridged(css: &str) -> String {
    let cut = |line: &str| match line.char_indices().nth(MOST_CHARACTERS_IN_A_LINE) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line.into(),
    };
    let mut lines = css.lines();
    let mut shown: Vec<String> = lines.by_ref().take(MOST_LINES).map(cut).collect();
    match lines.count() {
        0 => {}
        more => shown.push(format!("/* and {more} more lines */")),
    }
    shown.join("\n")
}
