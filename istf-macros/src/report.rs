//! Diagnostics as tokens that make rustc show them.

use istf_compiler::diagnostic::Diagnostic;
use istf_compiler::source::{Origin, Source};
use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;

/// Past this many, more errors or warnings in one block help no one.
const MOST: usize = 50;

pub fn diagnostics(diagnostics: &[Diagnostic], source: &Source) -> TokenStream {
    // With guessed whitespace, any error may be a false one.
    if matches!(source.origin, Origin::UnplacedTokens) {
        return TokenStream::new();
    }
    let of_severity =
        |errors| diagnostics.iter().filter(move |found| found.is_error() == errors).take(MOST);
    let report = |diagnostic: &Diagnostic| {
        let report = if diagnostic.is_error() { error } else { warning };
        report(source.spans(&diagnostic.range), &diagnostic.render(source))
    };
    of_severity(true).chain(of_severity(false)).map(report).collect()
}

/// rustc underlines a macro call from its first token to its last, which joins the two spans.
pub fn error((start, end): (Span, Span), message: &str) -> TokenStream {
    let mut tokens = quote_spanned!(start=> ::core::compile_error!);
    tokens.extend(quote_spanned!(end=> { #message }));
    tokens
}

/// Stable Rust has no warnings for macros, other than the use of something deprecated.
pub fn warning((start, _): (Span, Span), message: &str) -> TokenStream {
    quote_spanned! {start=>
        const _: () = {
            #[deprecated(note = #message)]
            #[allow(non_upper_case_globals)]
            const css: () = ();
            css
        };
    }
}
