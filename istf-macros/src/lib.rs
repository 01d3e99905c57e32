//! The procedural macros of [istf](https://docs.rs/istf). Programs use them through the `istf` crate,
//! whose wrappers pass `$crate` ahead of the user's tokens.

mod assets;
mod bundle;
mod call;
mod fold;
mod generate;
mod manifest;
mod members;
mod merge;
mod packaging;
mod packed;
mod report;
mod rsx;
mod tailwind;
mod utilities;

use call::Call;
use istf_compiler::Kind;
use istf_compiler::calls::include_css;
use proc_macro::TokenStream;

/// Implements `istf::css!`.
#[proc_macro]
pub fn css(input: TokenStream) -> TokenStream {
    Call::run(input, |call, css| expand(call, css, Kind::Scoped))
}

/// Implements `istf::css_module!`.
#[proc_macro]
pub fn css_module(input: TokenStream) -> TokenStream {
    Call::run(input, bundle::css_module)
}

/// Implements `istf::css_vars!`.
#[proc_macro]
pub fn css_vars(input: TokenStream) -> TokenStream {
    Call::run(input, |mut call, css| {
        let source = istf_compiler::read::macro_source(css, &mut call.diagnostics);
        call.expand_vars(&source)
    })
}

/// Implements `istf::dx_assets!`.
#[proc_macro]
pub fn dx_assets(input: TokenStream) -> TokenStream {
    assets::for_dx(input.into()).into()
}

/// Implements `istf::extracted_css!`.
#[proc_macro]
pub fn extracted_css(istf: TokenStream) -> TokenStream {
    manifest::sheet_text(|path, manifest| assets::for_layer(&istf.into(), path, manifest)).into()
}

/// Implements `istf::extracted_file_name!`.
#[proc_macro]
pub fn extracted_file_name(_: TokenStream) -> TokenStream {
    manifest::sheet_name().into()
}

/// Implements `istf::global_css!`.
#[proc_macro]
pub fn global_css(input: TokenStream) -> TokenStream {
    Call::run(input, |call, css| expand(call, css, Kind::Global))
}

/// Implements `istf::keyframes!`.
#[proc_macro]
pub fn keyframes(input: TokenStream) -> TokenStream {
    Call::run(input, |call, css| expand(call, css, Kind::Keyframes))
}

/// Implements `istf::include_css!`.
#[proc_macro]
pub fn include_css(input: TokenStream) -> TokenStream {
    Call::run(input, |mut call, arguments| {
        let included = include_css::include_css(arguments, &call.package_root);
        included.path.inspect(|path| call.watch(path));
        call.items.extend(included.reports.iter().map(report::report));
        call.expand(&included.source, Kind::Global)
    })
}

/// Implements `istf::include_istf!`.
#[proc_macro]
pub fn include_istf(input: TokenStream) -> TokenStream {
    Call::run(input, bundle::include_istf)
}

/// Implements `istf::merge!`.
#[proc_macro]
pub fn merge(input: TokenStream) -> TokenStream {
    Call::run(input, merge::merge)
}

/// Implements `istf::tw!`.
#[proc_macro]
pub fn tw(input: TokenStream) -> TokenStream {
    Call::run(input, utilities::tw)
}

/// Implements `istf::tw::setup!`.
#[proc_macro]
pub fn tw_setup(input: TokenStream) -> TokenStream {
    Call::run(input, utilities::setup)
}

fn expand(mut call: Call, css: proc_macro2::TokenStream, kind: Kind) -> proc_macro2::TokenStream {
    let source = istf_compiler::read::macro_source(css, &mut call.diagnostics);
    call.expand(&source, kind)
}
