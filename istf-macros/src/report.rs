//! Tokens that make rustc show a diagnostic, or watch a file.

use crate::host;
use istf_compiler::text::diagnostic::{Diagnostic, Severity};
use istf_compiler::text::place::InCall;
use istf_runtime::__private::SortedMap;
use proc_macro2::{Span, TokenStream};
use quote::{quote, quote_spanned};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

pub fn report(found: &Diagnostic<InCall>) -> TokenStream {
    match found.severity {
        Severity::Error => error(found.place.spans, &found.to_string()),
        Severity::Warning => warning(found.place.spans, &found.to_string()),
    }
}

/// Makes an edit to the file rebuild the package. The constant is unused, so it costs no bytes.
pub fn watch(path: &Path) -> TokenStream {
    let path = path.to_str().filter(|_| path.is_file()).into_iter();
    quote!(#(const _: &[::core::primitive::u8] = ::core::include_bytes!(#path);)*)
}

/// The same for a file that every call depends on. rustc reads and hashes a file each time that it
/// is included, and has a process for each crate, so only the first call includes it.
pub fn watch_once(path: &Path) -> TokenStream {
    static WATCHED: Mutex<SortedMap<PathBuf, ()>> = Mutex::new(SortedMap::new());
    let is_first = WATCHED.lock().unwrap_or_else(PoisonError::into_inner).insert(path.into(), ());
    if is_first && !host::is_editor() { watch(path) } else { TokenStream::new() }
}

/// rustc underlines a macro call from its first token to its last, which joins the two spans.
fn error((start, end): (Span, Span), message: &str) -> TokenStream {
    let mut tokens = quote_spanned!(start=> ::core::compile_error!);
    tokens.extend(quote_spanned!(end=> { #message }));
    tokens
}

/// Stable Rust has no warnings for macros, other than the use of something deprecated.
fn warning((start, _): (Span, Span), message: &str) -> TokenStream {
    quote_spanned! {start=>
        const _: () = {
            #[deprecated(note = #message)]
            const fn css() {}
            css();
        };
    }
}
