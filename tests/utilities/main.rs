//! `tw!`, `@apply`, `theme()` and their settings. `browser/twind.test.mjs` compares them with twind.

#[path = "../alone/mod.rs"]
mod alone;
mod arguments;
mod brackets;
mod corpus;
mod directives;
mod grammar;
mod merging;
mod run_time;
mod settings;
mod sheets;
mod switches;
mod tailwind;
mod variants;

use istf_compiler::calls::tw::{self as utilities, Argument, Value};
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::config::Config;
use istf_compiler::text::site::Site;
use proc_macro2::{Literal, TokenTree};

/// What `tw!` of one string compiles to.
struct Outcome {
    class: String,
    /// In their order.
    rules: Vec<String>,
    preflight: String,
    errors: Vec<String>,
    warnings: Vec<String>,
}

fn config(toml: &str) -> Config {
    istf_compiler::loader::parse(toml, env!("CARGO_MANIFEST_DIR").as_ref()).unwrap()
}

fn compile(text: &str, config: &Config) -> Outcome {
    let call =
        utilities::tw(TokenTree::from(Literal::string(text)).into(), &Site::default(), config);
    let [Argument { value: Value::Classes(list), .. }] = call.arguments[..] else {
        panic!("one string")
    };
    let fixed = |compiled: &istf_compiler::Compiled| match &compiled.precomputed {
        Precomputed::Fixed { class, css } => (class.clone(), css.clone()),
        _ => panic!("utilities have no references"),
    };
    let of_kind = |kind| {
        let blocks = call.bundle.blocks.iter().map(|member| &member.compiled);
        let mut blocks: Vec<_> = blocks.filter(|block| block.kind == kind).collect();
        blocks.sort_by_key(|block| &block.utility_order);
        blocks.into_iter().map(|block| fixed(block).1).collect::<Vec<_>>()
    };
    let messages = |is_error| {
        let reports = call.bundle.reports.iter().filter(|report| report.is_error() == is_error);
        reports.map(|report| report.to_string()).collect()
    };
    Outcome {
        class: fixed(&call.bundle.blocks[list].compiled).0,
        rules: of_kind(istf_compiler::Kind::Utility),
        preflight: of_kind(istf_compiler::Kind::Preflight).concat(),
        errors: messages(true),
        warnings: messages(false),
    }
}

/// The CSS of utilities that must compile under `toml`.
fn css(text: &str, toml: &str) -> String {
    let outcome = compile(text, &config(toml));
    assert_eq!(outcome.errors, [""; 0]);
    outcome.rules.concat()
}

/// The CSS of a scoped style, with `&` for its class.
fn nested(style: &istf::Style) -> String {
    style.to_css().replace(&format!(".{}", style.class()), "&")
}
