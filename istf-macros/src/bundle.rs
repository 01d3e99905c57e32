//! The code for the macros that give several blocks.

use crate::call::Call;
use crate::generate::{self, Shelter, lex};
use crate::live::Origins;
use crate::{members, report, rsx};
use istf_compiler::calls::css_module::{Constant, Value};
use istf_compiler::calls::{css_module, include_istf};
use istf_compiler::compile::bundle::Bundle;
use proc_macro2::TokenStream;
use quote::quote;
use std::fmt::Write;

/// The expression for `include_istf!`.
pub fn include_istf(mut call: Call, arguments: TokenStream) -> TokenStream {
    let bundle = include_istf::include_istf(arguments, &call.package());
    let origins = origins(&call, &bundle);
    let items = items(&mut call, &bundle, &origins);
    let style = lex(&style(&call, &bundle, bundle.blocks.len() - 1));
    quote!({ #items #style })
}

/// The module for `css_module!`.
pub fn css_module(mut call: Call, arguments: TokenStream) -> TokenStream {
    let mut declared = css_module::css_module(arguments.clone(), &call.site.file, &call.package());
    let origins = origins(&call, &declared.bundle);
    let constants = declared.take_constants();
    rsx::explain(&arguments, &mut declared.bundle.reports);
    let items = items(&mut call, &declared.bundle, &origins);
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

fn origins(call: &Call, bundle: &Bundle) -> Origins {
    call.live.map_or_else(Origins::new, |live| live.of_sheets(bundle))
}

/// The [`statics`], and the markers of all the blocks.
fn items(call: &mut Call, bundle: &Bundle, origins: &Origins) -> TokenStream {
    let packed: String =
        bundle.blocks.iter().map(|member| member.compiled.lowered.markers.packed()).collect();
    let is_extracted = (0..bundle.blocks.len()).any(|index| is_extracted(call, bundle, index));
    let statics = statics(call, bundle, origins);
    let markers = lex(&generate::markers(&packed, Shelter::of(is_extracted)));
    quote!(#statics #markers)
}

/// What stands [`ahead`], and the statics of all the blocks.
pub fn statics(call: &mut Call, bundle: &Bundle, origins: &Origins) -> TokenStream {
    let mut tokens = ahead(call, bundle);
    let is_extracted = |compiled: &_| call.is_extracted(compiled);
    tokens.extend(members::statics(bundle, &call.config, &is_extracted, origins));
    tokens
}

/// The reports and the files to watch.
pub fn ahead(call: &mut Call, bundle: &Bundle) -> TokenStream {
    bundle.files.iter().for_each(|file| call.watch(file));
    call.watch_assets(&bundle.assets);
    call.items.extend(bundle.reports.iter().map(report::report));
    let Call { istf, items, .. } = call;
    quote!(use #istf::__private as __istf; #items)
}

pub fn style(call: &Call, bundle: &Bundle, index: usize) -> String {
    let (block, compiled) = (format!("__ISTF_BLOCK_{index}"), &bundle.blocks[index].compiled);
    generate::fixed(&block, compiled, None, is_extracted(call, bundle, index))
}

/// Whether the extracted sheet has all the rules that a block brings.
pub fn is_extracted(call: &Call, bundle: &Bundle, index: usize) -> bool {
    members::is_extracted(bundle, index, &|compiled| call.is_extracted(compiled))
}
