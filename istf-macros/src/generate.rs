//! The code for a compiled style.
//!
//! The statics are written as text for rustc's lexer. This crate is built unoptimized, and handing
//! rustc a large sheet token by token takes many times as long.

use crate::live::NO_ORIGIN;
use crate::report::report;
use istf_compiler::compile::precompute::{Precomputed, has_partials};
use istf_compiler::compile::vars::CompiledVars;
use istf_compiler::config::Config;
use istf_compiler::lower::Position;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::site::Site;
use istf_compiler::{Compiled, Kind};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// The plan of the general evaluator.
const GENERAL: &str = "General(__ISTF_MARKERS, __istf::evaluate::render_packed)";

/// The method of `Binder` for a reference in this position.
pub fn method(position: Option<Position>) -> &'static str {
    match position {
        Some(Position::Value) => "value",
        Some(Position::Quoted) => "quoted",
        Some(Position::Property | Position::Condition) => "text",
        Some(Position::Selector) => "selector",
        Some(Position::Partial) => "partial",
        None => "unplaced",
    }
}

/// The expression for `css_vars!`, round the code for its style.
pub fn vars(style: &TokenStream, vars: &CompiledVars, site: &Site, config: &Config) -> TokenStream {
    let (Site { file, line, .. }, mode) = (site, config.mode);
    let place =
        lex(&format!("__istf::Block::placeholder({file:?}, {line}, __istf::Mode::{mode:?})"));
    let variables = lex(&format!("&{:?}", vars.variables));
    let bindings =
        vars.value_references.iter().map(|reference| binding("variable", &reference.expression));
    quote!(static __ISTF_PLACE: __istf::Block = #place; __istf::vars({ #style }, &__ISTF_PLACE, #variables, __istf::Binder::new() #(#bindings)*))
}

pub fn lex(code: &str) -> TokenStream {
    code.parse::<proc_macro::TokenStream>().map_or_else(
        |error| report(&Diagnostic::malformed(Span::call_site().into(), error.to_string())),
        TokenStream::from,
    )
}

/// The expression for the style of the static `block`, which has no references and may have `pieces`.
pub fn fixed(block: &str, compiled: &Compiled, pieces: Option<&str>, is_extracted: bool) -> String {
    const SOME: &str = "::core::option::Option::Some";
    let as_partial = match (pieces, compiled.kind) {
        (Some(text), _) => format!("|| {SOME}(__istf::PIECES_GATE.pass({text:?}))"),
        (None, Kind::Keyframes | Kind::Classes) => "__istf::no_pieces".into(),
        (None, _) => "__istf::evaluate::by_evaluator".into(),
    };
    let class = match &compiled.precomputed {
        Precomputed::Fixed { class, .. } if is_extracted => format!("{SOME}(&{class:?})"),
        _ => "::core::option::Option::None".into(),
    };
    of_constant(&format!("whole(&{block}, __ISTF_MARKERS, {as_partial}, {class})"))
}

/// The expression for the style of what this `call` of a function of `Constant` gives.
fn of_constant(call: &str) -> String {
    format!("__istf::of_constant(const {{ &__istf::Constant::{call} }})")
}

/// The expression for an extracted style with this `class`. Only the code that reads rules keeps the
/// `whole` style in the program.
pub fn folded(class: &str, whole: &str) -> String {
    of_constant(&format!(
        "folded(&{class:?}, |_| {})",
        thawing(&format!("::core::option::Option::Some({whole})"))
    ))
}

/// The body of a `Thaw`, which gives this `style` once its gate is open.
pub fn thawing(style: &str) -> String {
    format!("if __istf::THAW_GATE.is_open() {{ {style} }} else {{ ::core::option::Option::None }}")
}

/// In which builds a block's markers are behind their gate.
#[derive(Clone, Copy)]
pub enum Shelter {
    /// Its plan reads them.
    None,
    Releases,
    All,
}

impl Shelter {
    pub fn of(is_extracted: bool) -> Self {
        if is_extracted { Self::All } else { Self::Releases }
    }
}

/// The constant `__ISTF_MARKERS`, for markers that are `packed`.
pub fn markers(packed: &str, shelter: Shelter) -> String {
    let markers = match shelter {
        Shelter::None => format!("({})", text(packed, "MARKERS_GATE", false)),
        Shelter::Releases => format!("::lean(__istf::lean!({packed:?}))"),
        Shelter::All => format!("({})", text(packed, "MARKERS_GATE", true)),
    };
    format!("const __ISTF_MARKERS: __istf::Packed = __istf::Packed{markers};")
}

/// The expression for a `StaticText`, which is behind `gate` if its block is extracted.
fn text(text: &str, gate: &str, is_extracted: bool) -> String {
    match is_extracted {
        true => format!("__istf::StaticText::Gated(|| __istf::{gate}.pass({text:?}))"),
        false => format!("__istf::StaticText::Plain({text:?})"),
    }
}

/// The expression for a block. `needs` is the code for the instances that it brings along, and
/// `origin` that for its origin.
pub fn block(
    compiled: &Compiled,
    site: &Site,
    config: &Config,
    [needs, origin]: [&str; 2],
    is_extracted: bool,
) -> String {
    let flags = if is_extracted { "extracted" } else { "new" };
    let Compiled { kind, name, utility_order, import_depth, seed, precomputed, .. } = compiled;
    let Site { package, file, line } = site;
    let Config { mode, prefix, .. } = config;
    let plan = match precomputed {
        Precomputed::Fixed { class, css } => {
            let css = text(css, "CSS_GATE", is_extracted);
            match kind {
                _ if class.is_empty() && (*kind == Kind::Utility || !utility_order.is_empty()) => {
                    format!("LaterRule {{ order: {utility_order:?}, css: {css} }}")
                }
                Kind::Utility => format!(
                    "FirstRule {{ order: {utility_order:?}, rule: &__istf::utilities::FirstRule {{ \
                     class: {class:?}, css: {css} }}, enter: __istf::utilities::enter }}"
                ),
                _ => format!("Fixed {{ class: {class:?}, css: {css} }}"),
            }
        }
        // The watcher makes a style again from its markers, which only this plan gives a note.
        Precomputed::Template(text) if has_partials(text) && origin != NO_ORIGIN => GENERAL.into(),
        Precomputed::Template(text) => {
            let include =
                if has_partials(text) { "Some(__istf::evaluate::include)" } else { "None" };
            format!(
                "Template({{ static __ISTF_PREPARED: __istf::Prepared = __istf::Prepared::new(\
                 {text:?}, __ISTF_MARKERS, ::core::option::Option::{include}); &__ISTF_PREPARED }})"
            )
        }
        Precomputed::General => GENERAL.into(),
    };
    format!(
        "__istf::Block {{ \
         kind: __istf::Kind::{kind:?}, name: {name:?}, seed: {seed}, package: {package:?}, file: {file:?}, \
         line: {line}, import_depth: {import_depth}, mode: __istf::Mode::{mode:?}, prefix: {prefix}, \
         plan: __istf::Plan::{plan}, needs: &[{needs}], origin: {origin}, \
         flags: __istf::Flags::{flags}() }}"
    )
}

/// `.method(&(expression))`, placed so that a wrong type is an error at the expression.
pub fn binding(method: &str, expression: &TokenStream) -> TokenStream {
    let tokens: Vec<TokenTree> = expression.clone().into_iter().collect();
    let at = |token: Option<&TokenTree>| {
        Span::call_site().located_at(token.map_or_else(Span::call_site, TokenTree::span))
    };
    let (start, end) = (at(tokens.first()), at(tokens.last()));
    // A block would move its value, so it is kept for expressions with statements in them.
    let has_statements = tokens
        .iter()
        .any(|token| matches!(token, TokenTree::Punct(punct) if punct.as_char() == ';'));
    let delimiter = if has_statements { Delimiter::Brace } else { Delimiter::Parenthesis };
    let mut expression = Group::new(delimiter, expression.clone());
    expression.set_span(end);
    let argument = match &tokens[..] {
        [TokenTree::Ident(keyword), _, ..] if keyword == "move" => {
            quote_spanned!(start=> &__istf::Written::new #expression)
        }
        [TokenTree::Punct(bar), ..] if bar.as_char() == '|' => {
            quote_spanned!(start=> &__istf::Written::new #expression)
        }
        _ => quote_spanned!(start=> & #expression),
    };
    let method = Ident::new(method, Span::call_site());
    quote!(.#method(#argument))
}
