//! The code for the lists of a `tw!` under Tailwind, whose rules are too many for a static each.
//!
//! The rules are cut into literals that recur from call to call, which the program then has once.

use crate::bundle::is_extracted;
use crate::call::Call;
use crate::generate::folded;
use istf_compiler::Kind;
use istf_compiler::compile::bundle::{Bundle, Member};
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::text::site::Site;
use istf_runtime::__private::utilities::Record;
use istf_runtime::__private::{SortedMap, lock};
use std::sync::Mutex;

/// An editor's process meets ever new rules.
const MOST_REMEMBERED: usize = 1 << 14;

/// The constant `__ISTF_PREFLIGHT`, which all the lists of the call name.
pub fn preflight(call: &Call, bundle: &Bundle) -> String {
    let first_rule = bundle.blocks.iter().find(|member| !class(member).is_empty());
    let preflight = first_rule.filter(|rule| rule.compiled.kind == Kind::Utility);
    let preflight = preflight.map(|rule| rule.needs[0]);
    let mut code = String::from("const __ISTF_PREFLIGHT: &[&::core::primitive::str] = &[");
    // Nothing reads the text of an extracted one.
    if let Some(index) = preflight.filter(|&index| !is_extracted(call, bundle, index)) {
        let mut records = Vec::new();
        push_tree(call, bundle, index, 0, &mut records);
        push_literal(&records, &mut code);
    }
    code + "];"
}

/// The expression for the list with this `index`.
pub fn list(call: &Call, bundle: &Bundle, index: usize, origin: &str) -> String {
    let member = &bundle.blocks[index];
    let mut rules = String::new();
    for &first in &member.needs {
        let mut records = vec![record(call, bundle, first, 0)];
        for &need in &bundle.blocks[first].needs[1..] {
            push_tree(call, bundle, need, 1, &mut records);
        }
        // Many utilities have the same registrations, which are the rules that sort after their own.
        let own = records.iter().take_while(|other| other.order <= records[0].order).count();
        push_literal(&records[..own], &mut rules);
        push_literal(&records[own..], &mut rules);
    }
    let Site { package, file, line } = &call.site;
    let mode = call.config.mode;
    let seed = member.compiled.seed;
    let class = class(member);
    let is_extracted = is_extracted(call, bundle, index);
    let items = format!(
        "static __ISTF_LIST: __istf::utilities::PackedList = __istf::utilities::packed(\
         &__ISTF_LIST, ({package:?}, {file:?}, {line}, __istf::Mode::{mode:?}, {origin}), \
         ({seed}, {class:?}, {is_extracted}), __ISTF_PREFLIGHT, &[{rules}]);"
    );
    let style = "__istf::of_constant(&__ISTF_LIST.constant)";
    let style = if is_extracted { folded(class, style) } else { style.into() };
    format!("{{ {items} {style} }}")
}

fn class(member: &Member) -> &str {
    match &member.compiled.precomputed {
        Precomputed::Fixed { class, .. } => class,
        _ => "",
    }
}

fn record<'b>(call: &Call, bundle: &'b Bundle, index: usize, depth: u8) -> Record<'b> {
    let compiled = &bundle.blocks[index].compiled;
    let Precomputed::Fixed { class, css } = &compiled.precomputed else {
        unreachable!("the blocks of a bundle have no references")
    };
    Record {
        depth,
        is_preflight: compiled.kind == Kind::Preflight,
        is_extracted: is_extracted(call, bundle, index),
        seed: compiled.seed,
        order: &compiled.utility_order,
        class,
        css,
    }
}

fn push_tree<'b>(
    call: &Call,
    bundle: &'b Bundle,
    index: usize,
    depth: u8,
    records: &mut Vec<Record<'b>>,
) {
    records.push(record(call, bundle, index, depth));
    for &need in &bundle.blocks[index].needs {
        push_tree(call, bundle, need, depth + 1, records);
    }
}

/// Appends the literal for `records`, if there are any, and a comma.
fn push_literal(records: &[Record<'_>], code: &mut String) {
    // This crate is unoptimized, so each pass over a long text counts.
    static MADE: Mutex<SortedMap<u64, String>> = Mutex::new(SortedMap::new());
    if records.is_empty() {
        return;
    }
    let add = |key: u64, record: &Record<'_>| {
        let own = record.seed ^ u64::from(record.depth << 1 | u8::from(record.is_extracted));
        (key.rotate_left(23) ^ own).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    };
    let mut made = lock(&MADE);
    if made.entries().len() == MOST_REMEMBERED {
        *made = SortedMap::new();
    }
    code.push_str(made.get_or_insert_with(records.iter().fold(0, add), || {
        let mut text = String::new();
        records.iter().for_each(|record| record.write(&mut text));
        literal(&text)
    }));
    code.push(',');
}

/// The literal for `text`. It is raw where it can be, which spares rustc the escapes.
pub fn literal(text: &str) -> String {
    // rustc refuses these even in a raw string.
    let turns_text = |own| matches!(own, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    let is_refused = text.contains('\r') || !text.is_ascii() && text.contains(turns_text);
    // A search for one character is far quicker in this unoptimized crate.
    if is_refused || text.contains('"') && text.contains('#') && text.contains("\"##") {
        format!("{text:?}")
    } else {
        format!("r##\"{text}\"##")
    }
}
