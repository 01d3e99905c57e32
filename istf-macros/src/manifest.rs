//! The manifest that `ISTF_MANIFEST` names, read once for all the calls of a crate.

use crate::{host, report};
use istf_compiler::compile::manifest::Manifest;
use istf_compiler::read::read_file;
use istf_compiler::text::diagnostic::{Category, Diagnostic, Severity};
use proc_macro2::{Span, TokenStream};
use quote::quote;
use std::env;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::SystemTime;

/// A manifest and its path.
pub type Found = Arc<(PathBuf, Manifest)>;

/// An editor keeps one process for many crates and builds, so the manifest is kept with the crate
/// that it was read for, its path and its time.
type Key = (Option<String>, Option<PathBuf>, Option<SystemTime>);

static LAST: Mutex<Option<(Key, Option<Found>)>> = Mutex::new(None);

/// The manifest, if there is one. A crate's first call gets the `items` that have it rebuilt when
/// the variable or the file changes.
pub fn find(items: &mut TokenStream) -> Option<Found> {
    let path = env::var_os("ISTF_MANIFEST").filter(|path| !path.is_empty()).map(|path| {
        // Cargo runs rustc in different folders, but leaves it the shell's.
        let from_shell = env::var_os("PWD").map(|folder| PathBuf::from(folder).join(&path));
        let path = from_shell.filter(|path| path.is_file()).unwrap_or(path.into());
        std::path::absolute(&path).unwrap_or(path)
    });
    let modified = path.as_ref().and_then(|path| path.metadata().ok()?.modified().ok());
    let key = (env::var("CARGO_CRATE_NAME").ok(), path.clone(), modified);
    let mut last = LAST.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((_, found)) = last.as_ref().filter(|last| last.0 == key) {
        return found.clone();
    }
    let mut unused = TokenStream::new();
    let items = if host::is_editor() { &mut unused } else { items };
    items.extend(quote!(
        const _: ::core::option::Option<&::core::primitive::str> =
            ::core::option_env!("ISTF_MANIFEST");
    ));
    let found = path.and_then(|path| {
        let text = read_file(&path).inspect(|_| items.extend(report::watch(&path)));
        let is_none = || Diagnostic::malformed((), "it isn't one");
        match text.and_then(|text| Manifest::parse(&text).ok_or_else(is_none)) {
            Ok(manifest) => Some(Arc::new((path, manifest))),
            Err(cause) => {
                let context = format!(
                    "no style is extracted, since `ISTF_MANIFEST` names no manifest: `{}`",
                    path.display()
                );
                let warning = cause
                    .within(Span::call_site().into(), &context)
                    .with_severity(Severity::Warning);
                items.extend(report::report(&warning.help("run `istf extract` before the build")));
                None
            }
        }
    });
    last.insert((key, found)).1.clone()
}

/// The expression for `extracted_css!()`, with the `items` that go with it.
pub fn sheet_text(items: impl FnOnce(&Path, &Manifest) -> TokenStream) -> TokenStream {
    expression(|path, manifest| {
        let sheet = path.with_file_name(&manifest.sheet).to_string_lossy().into_owned();
        let items = items(path, manifest);
        quote!(#items ::core::include_str!(#sheet))
    })
}

/// The expression for `extracted_file_name!()`.
pub fn sheet_name() -> TokenStream {
    expression(|_, Manifest { sheet, .. }| quote!(#sheet))
}

/// A block that ends with the `value` for the manifest and its path, or an error if there is none.
pub fn expression(value: impl FnOnce(&Path, &Manifest) -> TokenStream) -> TokenStream {
    let mut items = TokenStream::new();
    let value = match find(&mut items).as_deref() {
        Some((path, manifest)) => value(path, manifest),
        None => {
            let message = "this package has no extracted sheet";
            let error = Diagnostic::error(Category::Settings, Span::call_site().into(), message);
            report::report(&error.help(
                "call `istf_build::Extract::new().run()` in its build.rs, or set `ISTF_MANIFEST` to \
                 the manifest that `istf extract` writes",
            ))
        }
    };
    quote!({ #items #value })
}
