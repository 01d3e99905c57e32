//! The procedural macros of [istf](https://docs.rs/istf). Programs use them through the `istf` crate,
//! whose wrappers pass `$crate` ahead of the user's tokens.

mod assets;
mod bundle;
mod call;
mod definition;
mod fold;
mod generate;
mod host;
mod live;
mod manifest;
mod members;
mod merge;
mod packaging;
mod packed;
mod place;
mod report;
mod rsx;
mod settings;
mod tailwind;
mod utilities;

use call::{Build, Call};
use istf_compiler::Kind;
use istf_compiler::calls::include_css;
use proc_macro::TokenStream;

/// Declares the macro of each name, and the one that stands for it in a live build.
macro_rules! styles {
    ($($name:ident, $live:ident => $expander:expr;)+) => {$(
        #[doc = concat!("Implements `istf::", stringify!($name), "!`.")]
        #[proc_macro]
        pub fn $name(input: TokenStream) -> TokenStream {
            Call::run(input, Build::Plain, $expander)
        }

        #[doc = concat!("Implements `istf::", stringify!($name), "!` in a live build.")]
        #[proc_macro]
        pub fn $live(input: TokenStream) -> TokenStream {
            Call::run(input, Build::Live, $expander)
        }
    )+};
}

styles! {
    css, live_css => |call, css| expand(call, css, Kind::Scoped);
    css_module, live_css_module => bundle::css_module;
    css_vars, live_css_vars => expand_vars;
    global_css, live_global_css => |call, css| expand(call, css, Kind::Global);
    include_css, live_include_css => expand_included;
    include_istf, live_include_istf => bundle::include_istf;
    keyframes, live_keyframes => |call, css| expand(call, css, Kind::Keyframes);
    merge, live_merge => merge::merge;
    tw, live_tw => utilities::tw;
}

/// Implements `istf::css!` in a debug build.
#[proc_macro]
pub fn debug_css(input: TokenStream) -> TokenStream {
    Call::run(input, Build::Debug, |call, css| expand(call, css, Kind::Scoped))
}

/// Implements `istf::css_vars!` in a debug build.
#[proc_macro]
pub fn debug_css_vars(input: TokenStream) -> TokenStream {
    Call::run(input, Build::Debug, expand_vars)
}

/// Gives the items of its first group in a live build, and otherwise those of its second.
#[proc_macro]
pub fn if_live(groups: TokenStream) -> TokenStream {
    live::choose(groups.into()).into()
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

/// Implements `istf::tw::setup!`.
#[proc_macro]
pub fn tw_setup(input: TokenStream) -> TokenStream {
    Call::run(input, Build::Plain, utilities::setup)
}

fn expand(mut call: Call, css: proc_macro2::TokenStream, kind: Kind) -> proc_macro2::TokenStream {
    let source = istf_compiler::read::macro_source(css, &mut call.diagnostics);
    call.expand(&source, kind)
}

fn expand_vars(mut call: Call, css: proc_macro2::TokenStream) -> proc_macro2::TokenStream {
    let source = istf_compiler::read::macro_source(css, &mut call.diagnostics);
    call.expand_vars(&source)
}

fn expand_included(
    mut call: Call,
    arguments: proc_macro2::TokenStream,
) -> proc_macro2::TokenStream {
    let included = include_css::include_css(arguments, &call.package_root);
    included.path.inspect(|path| call.watch(path));
    call.items.extend(included.reports.iter().map(report::report));
    call.expand(&included.source, Kind::Global)
}
