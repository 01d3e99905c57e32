//! The code for a compiled style.
//!
//! The statics are written as text for rustc's lexer. This crate is built unoptimized, and handing
//! rustc a large sheet token by token takes many times as long.

use crate::report::report;
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::compile::prepare::Prepared;
use istf_compiler::compile::vars::CompiledVars;
use istf_compiler::config::Config;
use istf_compiler::lower::Position;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Reference;
use istf_compiler::{Compiled, Kind};
use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use quote::{quote, quote_spanned};

/// The last call of a `Binder` whose block has needs.
const NEEDING: &str = ".needing({ static __ISTF_HOLDER: __istf::Block = __istf::Block { \
    needs: __ISTF_BLOCK.needs, ..__istf::Block::unwritten(__istf::Kind::Preflight) }; &__ISTF_HOLDER })";

/// The statics of the style, which has this [`block`], and then the expression for it, which may be a `folded` one.
pub fn style(
    compiled: &Compiled,
    references: &[Reference],
    block: &str,
    is_extracted: bool,
    folded: Option<TokenStream>,
) -> TokenStream {
    let markers = markers(compiled.lowered.markers.packed(), is_extracted);
    let mut tokens = lex(&format!("{markers} static __ISTF_BLOCK: __istf::Block = {block};"));
    let style = folded.unwrap_or_else(|| {
        if references.is_empty() {
            return lex(&fixed("__ISTF_BLOCK", compiled, is_extracted));
        }
        let placed = references.iter().zip(&compiled.lowered.positions);
        let bindings =
            placed.map(|(reference, position)| binding(method(*position), &reference.expression));
        let needing = (!compiled.brought.is_empty()).then(|| lex(NEEDING));
        quote!(__istf::Binder::new() #(#bindings)* #needing .finish(&__ISTF_BLOCK, __ISTF_MARKERS))
    });
    tokens.extend(if compiled.kind == Kind::Keyframes {
        quote!(__istf::keyframes(#style))
    } else {
        style
    });
    tokens
}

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

/// The expression for the style of the static `block`, which has no references.
pub fn fixed(block: &str, compiled: &Compiled, is_extracted: bool) -> String {
    match &compiled.precomputed {
        Precomputed::Fixed { class, .. } if is_extracted => {
            format!("__istf::extracted(&{block}, __ISTF_MARKERS, &{class:?})")
        }
        _ => format!("__istf::fixed(&{block}, __ISTF_MARKERS)"),
    }
}

/// The constant `__ISTF_MARKERS`, for markers that are `packed`.
pub fn markers(packed: &str, is_extracted: bool) -> String {
    let text = text(packed, "MARKERS_GATE", is_extracted);
    format!("const __ISTF_MARKERS: __istf::Packed = __istf::Packed({text});")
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
        Precomputed::Template(Prepared { text, steps, holes }) => format!(
            "Template({{ use __istf::Step::*; \
             &__istf::Prepared::new({text:?}, &{steps:?}, &{holes:?}) }})"
        ),
        Precomputed::General => "General(__ISTF_MARKERS, __istf::evaluate::render_packed)".into(),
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
