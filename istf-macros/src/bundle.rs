//! The code for the macros that give several blocks.

use crate::call::Call;
use crate::generate::{self, lex};
use crate::{report, rsx};
use istf_compiler::Kind;
use istf_compiler::calls::css_module::{Constant, Value};
use istf_compiler::calls::{css_module, include_istf};
use istf_compiler::compile::bundle::{Bundle, Member};
use proc_macro2::TokenStream;
use quote::quote;
use std::fmt::Write;

/// The expression for `include_istf!`.
pub fn include_istf(mut call: Call, arguments: TokenStream) -> TokenStream {
    let bundle = include_istf::include_istf(arguments, &call.package());
    let items = items(&mut call, &bundle);
    let style = lex(&style(&call, &bundle, bundle.blocks.len() - 1));
    quote!({ #items #style })
}

/// The module for `css_module!`.
pub fn css_module(mut call: Call, arguments: TokenStream) -> TokenStream {
    let mut declared = css_module::css_module(arguments.clone(), &call.site.file, &call.package());
    let constants = declared.take_constants();
    rsx::explain(&arguments, &mut declared.bundle.reports);
    let items = items(&mut call, &declared.bundle);
    let Some((visibility, name)) = declared.head else {
        return quote!(const _: () = { #items };);
    };
    // rustc reports no missing item of a module that holds a `compile_error!`.
    let Some(sheet) = declared.sheet else {
        return quote!(#visibility mod #name { #items });
    };
    let mut code = format!(
        "/// All the rules of the module, and of those that it imports.\n\
         pub const fn stylesheet() -> __istf::Style {{ {} }}",
        style(&call, &declared.bundle, sheet)
    );
    for Constant { name, export, value } in &constants {
        let (what, definition) = match value {
            Value::Class(index) => {
                ("class", format!("__istf::Style = {}", style(&call, &declared.bundle, *index)))
            }
            Value::Text(text) => ("export", format!("&::core::primitive::str = {text:?}")),
        };
        let doc = format!("The {what} `{export}`.");
        let _ = write!(code, "#[doc = {doc:?}] pub const {name}: {definition};");
    }
    let constants = lex(&code);
    quote!(#visibility mod #name { #![doc = "\nThe exports of a CSS Module."] #items #constants })
}

/// The [`statics`], and the markers of all the blocks.
fn items(call: &mut Call, bundle: &Bundle) -> TokenStream {
    let packed: String =
        bundle.blocks.iter().map(|member| member.compiled.lowered.markers.packed()).collect();
    let is_extracted = (0..bundle.blocks.len()).any(|index| is_extracted(call, bundle, index));
    let statics = statics(call, bundle);
    let markers = lex(&generate::markers(&packed, is_extracted));
    quote!(#statics #markers)
}

/// The reports, the files to watch, and the statics of all the blocks.
pub fn statics(call: &mut Call, bundle: &Bundle) -> TokenStream {
    bundle.files.iter().for_each(|file| call.watch(file));
    call.watch_assets(&bundle.assets);
    call.items.extend(bundle.reports.iter().map(report::report));
    let mut code = String::new();
    for (index, member) in bundle.blocks.iter().enumerate() {
        let need = |index| format!("__istf::Instance::Fixed(&__ISTF_BLOCK_{index}),");
        let needs: String = member.needs.iter().map(need).collect();
        let block = generate::block(
            &member.compiled,
            &member.site,
            &call.config,
            &needs,
            is_extracted(call, bundle, index),
        );
        let _ = write!(code, "static __ISTF_BLOCK_{index}: __istf::Block = {block};");
    }
    let (istf, items, statics) = (&call.istf, &call.items, lex(&code));
    quote!(use #istf::__private as __istf; #items #statics)
}

pub fn style(call: &Call, bundle: &Bundle, index: usize) -> String {
    let (block, compiled) = (format!("__ISTF_BLOCK_{index}"), &bundle.blocks[index].compiled);
    generate::fixed(&block, compiled, is_extracted(call, bundle, index))
}

/// Whether the extracted sheet has all the rules that a block brings.
pub fn is_extracted(call: &Call, bundle: &Bundle, index: usize) -> bool {
    let Member { compiled, needs, .. } = &bundle.blocks[index];
    if compiled.kind == Kind::Classes {
        return needs.iter().all(|&rule| is_extracted(call, bundle, rule));
    }
    let members = needs.iter().chain([&index]).map(|&at| &bundle.blocks[at]);
    members.filter(|member| member.is_sheet()).all(|sheet| call.is_extracted(&sheet.compiled))
}
