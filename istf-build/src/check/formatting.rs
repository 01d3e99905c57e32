//! Warns of the calls within `rsx!` that `dx fmt` would damage, by formatting a copy of the file.

use crate::messages::{Listing, in_text};
use crate::rust::{self, Call, Condition, Macro};
use crate::sources::RustFile;
use istf_compiler::calls::{css_module, tw};
use istf_compiler::compile::bundle::Bundle;
use istf_compiler::lower::markers::Markers;
use istf_compiler::read::macro_source;
use istf_compiler::read::respacing::REMEDY;
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::place::InFile;
use istf_compiler::text::site::Site;
use istf_compiler::{Kind, compile};
use istf_runtime::Marker;
use proc_macro2::TokenStream;

/// What `dx fmt` makes of a file, unless it gives up.
pub type Formatter = fn(&str) -> Option<String>;

/// The warnings for the calls of `file` that are istf's.
pub fn warnings(
    file: &RustFile<'_>,
    is_ours: impl Fn(&Call) -> bool,
    format: Formatter,
) -> Vec<Diagnostic<InFile>> {
    let calls = &file.contents.calls;
    let is_at_risk = |call: &Call| call.is_in_rsx && !call.is_template && is_ours(call);
    let Some(formatted) = calls.iter().any(is_at_risk).then(|| format(&file.text)).flatten() else {
        return Vec::new();
    };
    let after = rust::scan(&formatted, Condition::Always).calls;
    let mut listing = Listing::default();
    for (index, call) in calls.iter().enumerate().filter(|(_, call)| is_at_risk(call)) {
        let body = &file.text[call.body.clone()];
        // The formatter may leave brackets unpaired, and then each call must be tried alone.
        let printed = match after.len() == calls.len() {
            true => Some(formatted[after[index].body.clone()].to_owned()),
            false => formatted_alone(&file.text[call.name.end..=call.body.end], format),
        };
        let Some(before) = meaning(body, call.which, file) else { continue };
        let outcome = match printed.and_then(|printed| meaning(&printed, call.which, file)) {
            Some(same) if same == before => continue,
            Some(_) => "change what this call means",
            None => "break this call",
        };
        let message = format!("`dx fmt` would {outcome}: it re-spaces macros within `rsx!`");
        let warning =
            Diagnostic::warning(Category::Respaced, call.name.clone(), message).help(REMEDY);
        listing.add(&warning, Condition::Always, |found| in_text(found, &file.path, &file.text));
    }
    listing.into_all()
}

/// The body of a call in an `rsx!` of its own, if it keeps one. `call` starts at the `!`.
fn formatted_alone(call: &str, format: Formatter) -> Option<String> {
    let file = format!(
        "fn view() {{\n    rsx! {{\n        div {{\n            class: css{call},\n        }}\n    }}\n}}"
    );
    let formatted = format(&file).unwrap_or(file);
    let call = rust::scan(&formatted, Condition::Always).calls.into_iter().next()?;
    Some(formatted[call.body].into())
}

/// All that decides what a call gives.
#[derive(PartialEq)]
struct Meaning {
    /// The markers of its block, or the hash of each of several.
    css: String,
    /// The Rust in it, without white space. A call within that has a meaning of its own.
    rust: String,
}

/// `None` if a call with this `body` doesn't compile.
fn meaning(body: &str, which: Macro, file: &RustFile<'_>) -> Option<Meaning> {
    let tokens: TokenStream = body.parse().ok()?;
    let package = file.package.for_compiler();
    let site = Site::default();
    let of_bundle = |bundle: Bundle| {
        let seeds: Vec<u64> = bundle.blocks.iter().map(|member| member.compiled.seed).collect();
        let is_sound = !bundle.reports.iter().any(Diagnostic::is_error);
        is_sound.then(|| Meaning { css: format!("{seeds:?}"), rust: packed(&tokens) })
    };
    let kind = match which {
        Macro::Css | Macro::CssVars => Kind::Scoped,
        Macro::GlobalCss => Kind::Global,
        Macro::Keyframes => Kind::Keyframes,
        Macro::CssModule => {
            return of_bundle(css_module::css_module(tokens.clone(), "", &package).bundle);
        }
        Macro::Tw => return of_bundle(tw::tw(tokens.clone(), &site, package.config).bundle),
        Macro::IncludeCss | Macro::IncludeIstf => return of_bundle(Bundle::default()),
    };
    let mut diagnostics = Vec::new();
    let source = macro_source(tokens, &mut diagnostics);
    let compiled = compile(&source, kind, &site, package.config, &mut diagnostics);
    let rust = source.references.iter().map(|reference| packed(&reference.expression)).collect();
    let is_sound = !diagnostics.iter().any(Diagnostic::is_error);
    is_sound.then(|| Meaning { css: spelled(&compiled.lowered.markers), rust })
}

/// The markers as text. A value with a reference keeps the spaces round `*`, `/` and `,`, which mean
/// nothing, so they are left out here.
fn spelled(markers: &Markers) -> String {
    let mut text = String::new();
    for marker in markers.iter() {
        match marker {
            Marker::CompoundValueStart | Marker::CompoundValueEnd => {}
            Marker::Join => _ = text.pop(),
            Marker::Value(value) => text.extend([value, " "]),
            other => text.push_str(&format!("{other:?} ")),
        }
    }
    text.split(['*', '/', ',']).map(str::trim).collect::<Vec<_>>().join(",")
}

fn packed(tokens: &TokenStream) -> String {
    tokens.to_string().split_whitespace().collect()
}
