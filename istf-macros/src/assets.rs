//! The code that hands the files beside the extracted sheet to whatever serves them.

use crate::{manifest, report};
use istf_compiler::compile::assets::media_type;
use istf_compiler::compile::manifest::Manifest;
use istf_compiler::read::string_literal;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};
use quote::quote;
use std::path::Path;

/// The items that offer the files to `StyleLayer`. The manifest is at `path`.
pub fn for_layer(istf: &TokenStream, path: &Path, manifest: &Manifest) -> TokenStream {
    let offer = |name: &String| {
        let file = path.with_file_name(name);
        let media_type = media_type(&file);
        let file = file.to_string_lossy().into_owned();
        quote!(#istf::__private::offer_asset! { #name, #media_type, #file })
    };
    manifest.assets.iter().map(offer).collect()
}

/// The items for `dx_assets!`.
pub fn for_dx(arguments: TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let Some(folder) = tokens.first().and_then(string_literal) else {
        let place = tokens.first().map_or_else(Span::call_site, TokenTree::span).into();
        let error = Diagnostic::error(Category::Arguments, place, "expected the sheet's folder");
        return report::report(&error.help("as in `dx_assets!(\"/dist\")`"));
    };
    let declare = |name: &String| {
        let mut path = Literal::string(&format!("{}/{name}", folder.value.trim_end_matches('/')));
        path.set_span(folder.span);
        quote!(
            const _: Asset = asset!(#path, AssetOptions::builder().with_hash_suffix(false));
        )
    };
    let block = manifest::expression(|_, manifest| {
        let assets = manifest.assets.iter().map(declare);
        quote!({
            #[allow(unused_imports)]
            use ::dioxus::prelude::{Asset, AssetOptions, asset, manganis};
            #(#assets)*
        })
    });
    quote!(const _: () = #block;)
}
