//! The statics for the blocks of a bundle.

use crate::generate::{self, lex};
use crate::live::{NO_ORIGIN, Origins};
use istf_compiler::compile::bundle::{Bundle, Member};
use istf_compiler::config::Config;
use istf_compiler::{Compiled, Kind};
use proc_macro2::TokenStream;
use std::fmt::Write;

/// Says whether the extracted sheet has a block.
type Has<'a> = &'a dyn Fn(&Compiled) -> bool;

/// The code for the blocks with these indexes, as what another needs.
pub fn needs(indexes: &[usize]) -> String {
    indexes.iter().map(|index| format!("__istf::Instance::Fixed(&__ISTF_BLOCK_{index}),")).collect()
}

/// A static for each block.
pub fn statics(bundle: &Bundle, config: &Config, has: Has<'_>, origins: &Origins) -> TokenStream {
    let mut code = String::new();
    for (index, member) in bundle.blocks.iter().enumerate() {
        let block = generate::block(
            &member.compiled,
            &member.site,
            config,
            [&needs(&member.needs), origins.get(&index).map_or(NO_ORIGIN, |own| own)],
            is_extracted(bundle, index, has),
        );
        let _ = write!(code, "static __ISTF_BLOCK_{index}: __istf::Block = {block};");
    }
    lex(&code)
}

/// Whether the extracted sheet has all the rules that a block brings.
pub fn is_extracted(bundle: &Bundle, index: usize, has: Has<'_>) -> bool {
    let Member { compiled, needs, .. } = &bundle.blocks[index];
    if compiled.kind == Kind::Classes {
        return needs.iter().all(|&rule| is_extracted(bundle, rule, has));
    }
    let members = needs.iter().chain([&index]).map(|&at| &bundle.blocks[at]);
    members.filter(|member| member.is_sheet()).all(|sheet| has(&sheet.compiled))
}
