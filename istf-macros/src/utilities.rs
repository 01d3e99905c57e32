//! The code for `tw!`.

use crate::bundle::statics;
use crate::call::Call;
use crate::generate::{self, lex};
use istf_compiler::calls::tw::{self, Argument, Value};
use istf_compiler::text::site::Site;
use istf_runtime::__private::Hasher;
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;

/// The expression for `tw!`: a constant if all its arguments are plain strings.
pub fn tw(mut call: Call, tokens: TokenStream) -> TokenStream {
    let tw::Call { bundle, arguments } = tw::tw(tokens, &call.site, &call.config);
    let items = statics(&mut call, &bundle);
    let classes = |index: usize| {
        let is_extracted = crate::bundle::is_extracted(&call, &bundle, index);
        let markers =
            generate::markers(bundle.blocks[index].compiled.lowered.markers.packed(), is_extracted);
        lex(&format!("{{ {markers} {} }}", crate::bundle::style(&call, &bundle, index)))
    };
    if let [Argument { value: Value::Classes(index), condition: None }] = arguments[..] {
        let style = classes(index);
        return quote!({ #items #style });
    }
    let joiner = proc_macro2::Ident::new("__istf_joiner", Span::mixed_site());
    let steps = arguments.iter().map(|Argument { value, condition }| {
        let value = match value {
            Value::Classes(index) => classes(*index),
            Value::Expression(closure) if parameters(closure) == Some(true) => {
                quote!(__istf::inline_directive!(&__ISTF_SITE, #closure))
            }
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
    let site = site(&call);
    quote!({
        #items #site
        let #joiner = __istf::utilities::Joiner::new(&__ISTF_SITE);
        #(#steps)*
        #joiner.finish()
    })
}

/// The expression for `tw::setup!`.
pub fn setup(call: Call, setup: TokenStream) -> TokenStream {
    let (site, istf, items) = (site(&call), &call.istf, &call.items);
    quote!({ use #istf::__private as __istf; #items #site __istf::tw_runtime::setup(&__ISTF_SITE, #setup) })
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
fn site(call: &Call) -> TokenStream {
    let settings = call.config.utilities.encode();
    let block = list_block(call, &settings);
    lex(&format!(
        "static __ISTF_SITE: __istf::utilities::CallSite = __istf::utilities::CallSite {{ \
         block: {block}, engine: __istf::tw_engine({settings:?}) }};"
    ))
}

/// The expression for the block of a list that is joined at run time. Its place and `salt` identify it.
pub fn list_block(call: &Call, salt: &str) -> String {
    let Site { package, file, line } = &call.site;
    let mut hasher = Hasher::default();
    [package, file, &line.to_string(), salt].iter().for_each(|part| hasher.text(part));
    let seed = hasher.0;
    let mode = call.config.mode;
    format!(
        "__istf::Block {{ seed: {seed}, package: {package:?}, file: {file:?}, line: {line}, \
         mode: __istf::Mode::{mode:?}, plan: __istf::Plan::List(__istf::utilities::class_list), \
         ..__istf::Block::unwritten(__istf::Kind::Classes) }}"
    )
}
