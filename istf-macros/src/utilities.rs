//! The code for `tw!`.

use crate::call::Call;
use crate::generate::{self, Shelter, lex};
use crate::live::{Live, NO_ORIGIN, Origins};
use crate::{bundle, packed, report, tailwind};
use istf_compiler::calls::tw::{self, Argument, Value};
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::site::Site;
use istf_runtime::__private::Hasher;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

/// The expression for `tw!`: a constant if all its arguments are plain strings.
pub fn tw(mut call: Call, tokens: TokenStream) -> TokenStream {
    let mut compiled = tw::tw(tokens, &call.site, &call.config);
    let origins = call.live.map_or_else(Origins::new, |live| live.of_lists(&mut compiled));
    let tw::Call { mut bundle, arguments } = compiled;
    let file = call.config.tailwind.clone();
    let items = match &file {
        Some(file) => {
            bundle = tailwind::keep_order(&call, file, bundle);
            let mut items = bundle::ahead(&mut call, &bundle);
            items.extend(lex(&packed::preflight(&call, &bundle)));
            items
        }
        None => bundle::statics(&mut call, &bundle, &origins),
    };
    let classes = |index: usize| {
        if file.is_some() {
            return lex(&packed::list(
                &call,
                &bundle,
                index,
                origins.get(&index).map_or(NO_ORIGIN, |own| own),
            ));
        }
        let is_extracted = bundle::is_extracted(&call, &bundle, index);
        let markers = generate::markers(
            bundle.blocks[index].compiled.lowered.markers.packed(),
            Shelter::of(is_extracted),
        );
        lex(&format!("{{ {markers} {} }}", bundle::style(&call, &bundle, index)))
    };
    if let [Argument { value: Value::Classes(index), condition: None }] = arguments[..] {
        let style = classes(index);
        return quote!({ #items #style });
    }
    let joiner = proc_macro2::Ident::new("__istf_joiner", Span::mixed_site());
    let steps = arguments.iter().map(|Argument { value, condition }| {
        let value = match value {
            Value::Classes(index) => classes(*index),
            Value::Expression(closure) if parameters(closure) == Some(true) => match file {
                Some(_) => {
                    let help = "write a `css!` block, in which `var()` and `theme()` know the theme";
                    let error = only_twind("a closure that takes a context", closure, help);
                    quote!({ #error ::core::option::Option::<__istf::Style>::None })
                }
                None => quote!(__istf::inline_directive!(&__ISTF_SITE, #closure)),
            },
            Value::Expression(expression) => expression.clone(),
        };
        let add = |expression| generate::binding("argument", expression);
        match condition {
            None => {
                let add = add(&value);
                quote!(let #joiner = #joiner #add;)
            }
            // A closure is asked at each use, which in Leptos makes the class follow its signals.
            Some(condition) if parameters(condition).is_some() => quote! {
                let #joiner = #joiner.argument(&__istf::utilities::when(#condition, #value));
            },
            Some(condition) => {
                let add = add(&value);
                quote!(let #joiner = match __istf::utilities::holds(#condition) { true => #joiner #add, false => #joiner };)
            }
        }
    });
    let may_have_text = arguments.iter().any(|own| matches!(own.value, Value::Expression(_)));
    let site = site(&call, may_have_text);
    quote!({
        #items #site
        let #joiner = __istf::utilities::Joiner::new(&__ISTF_SITE);
        #(#steps)*
        #joiner.finish()
    })
}

/// The expression for `tw::setup!`.
pub fn setup(call: Call, setup: TokenStream) -> TokenStream {
    if call.config.tailwind.is_some() {
        let help =
            "define utilities with `@utility` in the Tailwind file, and base styles there too";
        let error = only_twind("`tw::setup!`", &setup, help);
        return quote!({ #error });
    }
    let (site, istf, items) = (site(&call, true), &call.istf, &call.items);
    quote!({ use #istf::__private as __istf; #items #site __istf::tw_runtime::setup(&__ISTF_SITE, #setup) })
}

/// The error for `what`, which is written as `tokens` in a package with a Tailwind file.
fn only_twind(what: &str, tokens: &TokenStream, help: &str) -> TokenStream {
    let span = tokens.clone().into_iter().next().map_or_else(Span::call_site, |first| first.span());
    let message = format!("{what} belongs to twind, and this package uses Tailwind");
    report::report(&Diagnostic::error(Category::Settings, span.into(), message).help(help))
}

/// Whether the closure that `expression` is has parameters, if it is one.
fn parameters(expression: &TokenStream) -> Option<bool> {
    let mut tokens = expression.clone().into_iter().peekable();
    tokens.next_if(|token| matches!(token, TokenTree::Ident(keyword) if keyword == "move"));
    let mut is_bar =
        || matches!(tokens.next(), Some(TokenTree::Punct(bar)) if bar.as_char() == '|');
    is_bar().then(|| !is_bar())
}

/// The static `__ISTF_SITE`. Without the `tw-runtime` feature its settings are never linked.
fn site(call: &Call, may_have_text: bool) -> TokenStream {
    let (engine, salt) = match &call.config.tailwind {
        Some(file) if may_have_text => {
            let engine = tailwind::engine(call, file);
            (engine.0.clone(), engine.1.to_string())
        }
        // A whole Tailwind file is worth sparing rustc.
        Some(_) => ("::core::option::Option::None".into(), String::new()),
        None => {
            let settings = call.config.utilities.encode();
            (format!("__istf::tw_engine({settings:?})"), settings)
        }
    };
    // Under twind the line is part of class names, which must stay as they are.
    let line = call.config.tailwind.is_none().then_some(call.site.line);
    let block = list_block(call, line, &salt);
    lex(&format!(
        "static __ISTF_SITE: __istf::utilities::CallSite = __istf::utilities::CallSite {{ \
         block: {block}, engine: {engine} }};"
    ))
}

/// The expression for the block of a list that is joined at run time. Its file, `hashed_line` and `salt`
/// identify it, and so reach the class of a style that has it as a partial.
pub fn list_block(call: &Call, hashed_line: Option<u32>, salt: &str) -> String {
    let Site { package, file, line } = &call.site;
    let hashed_line = hashed_line.map_or_else(String::new, |line| line.to_string());
    let mut hasher = Hasher::default();
    [package, file, &hashed_line, salt].iter().for_each(|part| hasher.text(part));
    let seed = hasher.0;
    let mode = call.config.mode;
    let origin = call.live.map_or_else(|| NO_ORIGIN.into(), Live::unstamped);
    format!(
        "__istf::Block {{ seed: {seed}, package: {package:?}, file: {file:?}, line: {line}, \
         mode: __istf::Mode::{mode:?}, plan: __istf::Plan::List(__istf::utilities::class_list), \
         origin: {origin}, ..__istf::Block::unwritten(__istf::Kind::Classes) }}"
    )
}
