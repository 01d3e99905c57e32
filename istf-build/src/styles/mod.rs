//! Compiles the calls in a Rust file, with the compiler that the macros use.

mod body;
mod lines;
mod literal;
mod ownership;
pub mod sources;

pub use body::Body;
pub use ownership::is_ours;
pub use sources::RustFile;

use crate::messages::{Listing, in_other_file, in_text, shown};
use crate::rust::{Condition, Macro};
use crate::sheet::{KnownAssets, Origin, Piece};
use istf_compiler::calls::{css_module, include_css, include_istf, tw};
use istf_compiler::compile::assets::Assets;
use istf_compiler::compile::bundle::Bundle;
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::compile::vars;
use istf_compiler::read::{macro_source, reports, respacing};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::{InCall, InFile};
use istf_compiler::text::site::{Site, portable_path};
use istf_compiler::{Compiled, Kind, compile};
use lines::Lines;
use proc_macro2::TokenStream;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// What the calls of a file give.
#[derive(Default)]
pub struct Styles {
    /// The rules for the sheet.
    pub pieces: Vec<Piece>,
    /// How many calls they are from.
    pub extracted: usize,
    /// The place of each other call, and why it isn't extracted.
    pub left: Vec<(String, &'static str)>,
    /// Each diagnostic, and when the code at fault is compiled.
    pub diagnostics: Vec<(Diagnostic<InFile>, Condition)>,
    /// The other files that the calls name.
    pub inputs: Vec<PathBuf>,
    /// The assets of all the calls, extracted or not.
    pub assets: KnownAssets,
}

impl Styles {
    fn add_assets(&mut self, assets: &Assets) {
        self.inputs.extend(assets.read.iter().map(|asset| asset.path.clone()));
        self.inputs.extend_from_slice(&assets.awaited);
        self.assets.extend(assets.read.iter().cloned());
    }
}

/// Compiles the calls of `file` that are compiled under `condition` at most. `users` are the names
/// of the packages that use istf, and so may pass its macros on.
pub fn compile_file(file: &RustFile<'_>, users: &BTreeSet<&str>, condition: Condition) -> Styles {
    let mut styles = Styles::default();
    let mut listing = Listing::default();
    let contents = &file.contents;
    if let Some(fault) = &contents.fault {
        // A slip is the likely cause, and has the remedy.
        let causes =
            if contents.slips.is_empty() { std::slice::from_ref(fault) } else { &contents.slips };
        for cause in causes {
            listing.add(cause, file.condition, |cause| in_text(cause, &file.path, &file.text));
        }
    }
    let lines = Lines::new(&file.text);
    for call in contents.calls.iter().filter(|call| call.condition <= condition) {
        if is_ours(call, file, users) {
            let body = Body { file, call };
            let excerpt = file.text[call.name.start..=call.body.end].into();
            let mut compiler = Compiler {
                body,
                excerpt,
                lines: &lines,
                styles: &mut styles,
                listing: &mut listing,
            };
            match compiler.call() {
                Ok(()) => styles.extracted += 1,
                Err(reason) => {
                    let line = lines.position(call.name.start).0 + 1;
                    styles.left.push((format!("{}:{line}", shown(&file.path)), reason));
                }
            }
            // The lexer keeps each text that it has seen, for the sake of spans.
            proc_macro2::extra::invalidate_current_thread_spans();
        }
    }
    styles.diagnostics.extend(listing.0);
    styles
}

struct Compiler<'a> {
    body: Body<'a>,
    /// The text of the call, which all its pieces share.
    excerpt: Arc<str>,
    lines: &'a Lines,
    styles: &'a mut Styles,
    /// The diagnostics in the Rust file itself.
    listing: &'a mut Listing,
}

/// `Err` says why a call is left to the runtime.
type Outcome<T = ()> = Result<T, &'static str>;

const HAS_ERRORS: &str = "it has errors";
const NOT_ASKED: &str = "a global style is extracted only if it asks, with `#![extract]` or \
                         `include_css!(\"…\", extract)`";

impl Compiler<'_> {
    fn call(&mut self) -> Outcome {
        let body @ Body { file, call } = self.body;
        let slips = &file.contents.slips;
        let before = |offset| slips.partition_point(|slip| slip.place.start < offset);
        let slips = slips.get(before(call.body.start)..before(call.body.end)).unwrap_or_default();
        if !slips.is_empty() {
            slips.iter().for_each(|slip| self.refuse(slip));
            return Err(HAS_ERRORS);
        }
        if call.is_template {
            return Err("its tokens are filled in by another macro");
        }
        let tokens = body.tokens().map_err(|fault| {
            self.refuse(&fault);
            HAS_ERRORS
        })?;
        let package = file.package.for_compiler();
        match call.which {
            Macro::Css | Macro::CssVars => self.written(tokens, Kind::Scoped),
            Macro::GlobalCss => self.written(tokens, Kind::Global),
            Macro::Keyframes => self.written(tokens, Kind::Keyframes),
            Macro::IncludeCss => self.included(tokens),
            Macro::CssModule => {
                self.bundle(css_module::css_module(tokens, &file.portable, &package).bundle)
            }
            Macro::IncludeIstf => self.bundle(include_istf::include_istf(tokens, &package)),
            Macro::Tw => self.utilities(tokens),
        }
    }

    /// Records an error in the call's tokens.
    fn refuse(&mut self, fault: &Diagnostic) {
        let body = self.body;
        self.listing.add(fault, body.call.condition, |fault| body.in_file(fault));
    }

    /// Records the reports, and fails if one is an error.
    fn report(&mut self, mut reports: Vec<Diagnostic<InCall>>) -> Outcome {
        let body @ Body { file, call } = self.body;
        let has_errors = reports.iter().any(Diagnostic::is_error);
        if (has_errors || call.is_in_rsx)
            && let Ok(tokens) = body.tokens()
        {
            respacing::explain(&tokens, &mut reports, || call.is_in_rsx);
        }
        for found in &reports {
            match in_other_file(found, &file.package.root) {
                Some(placed) => self.styles.diagnostics.push((placed, call.condition)),
                None => self.listing.add(found, call.condition, |found| body.locate(found)),
            }
        }
        if has_errors { Err(HAS_ERRORS) } else { Ok(()) }
    }

    fn site(&self, tokens: &TokenStream) -> Site {
        let Body { file, call } = self.body;
        let first = tokens.clone().into_iter().next().map_or(1, |token| token.span().start().line);
        let line = self.lines.position(call.body.start).0 + first as u32;
        Site { package: file.package.name.clone(), file: file.portable.clone(), line }
    }

    fn written(&mut self, tokens: TokenStream, kind: Kind) -> Outcome {
        let site = self.site(&tokens);
        let config = &self.body.file.package.config;
        let mut diagnostics = Vec::new();
        let source = macro_source(tokens, &mut diagnostics);
        let compiled = match self.body.call.which {
            Macro::CssVars => vars::compile_vars(&source, &site, config, &mut diagnostics).style,
            _ => compile(&source, kind, &site, config, &mut diagnostics),
        };
        self.styles.add_assets(&compiled.assets);
        self.report(reports(&diagnostics, &source))?;
        let mut piece = self.piece(&compiled, &site, compiled.asks_extraction)?;
        let offsets = compiled.outline.iter().map(|mark| mark.offset as usize);
        let in_file = offsets.map(self.body.offsets(&source));
        let origins: Vec<Origin> = in_file.map(|offset| self.lines.position(offset)).collect();
        piece.trace(&compiled.outline, &origins);
        self.styles.pieces.push(piece);
        Ok(())
    }

    fn included(&mut self, tokens: TokenStream) -> Outcome {
        let site = self.site(&tokens);
        let package = self.body.file.package;
        let included = include_css::include_css(tokens, &package.root);
        self.styles.inputs.extend(included.path.clone());
        self.report(included.reports)?;
        let source = included.source;
        let mut diagnostics = Vec::new();
        let compiled = compile(&source, Kind::Global, &site, &package.config, &mut diagnostics);
        self.styles.add_assets(&compiled.assets);
        self.report(reports(&diagnostics, &source))?;
        let mut piece =
            self.piece(&compiled, &site, included.extract || compiled.asks_extraction)?;
        let lines = Lines::new(&source.text);
        let origins: Vec<Origin> =
            compiled.outline.iter().map(|mark| lines.position(mark.offset as usize)).collect();
        let path = included.path.unwrap_or_default();
        piece.source = self.source_name(&path);
        piece.excerpt = ((0, 0), source.text.into());
        piece.start = (0, 0);
        piece.trace(&compiled.outline, &origins);
        self.styles.pieces.push(piece);
        Ok(())
    }

    fn utilities(&mut self, tokens: TokenStream) -> Outcome {
        let Body { file, call } = self.body;
        let tw::Call { mut bundle, arguments } =
            tw::tw(tokens.clone(), &self.site(&tokens), &file.package.config);
        // The preflight changes the whole page, so it waits for a use of a call that may not be compiled.
        bundle.blocks.retain(|member| {
            member.compiled.kind != Kind::Preflight || call.condition == Condition::Always
        });
        self.bundle(bundle)?;
        let has_literal =
            arguments.iter().any(|argument| matches!(argument.value, tw::Value::Classes(_)));
        if has_literal { Ok(()) } else { Err("its arguments are evaluated at run time") }
    }

    fn bundle(&mut self, bundle: Bundle) -> Outcome {
        self.styles.inputs.extend(bundle.files);
        self.styles.add_assets(&bundle.assets);
        self.report(bundle.reports)?;
        let sheets = bundle.blocks.iter().filter(|member| member.is_sheet());
        let asks = self.body.call.which != Macro::IncludeIstf;
        let pieces = sheets.map(|member| self.piece(&member.compiled, &member.site, asks));
        let mut pieces = pieces.collect::<Outcome<Vec<Piece>>>()?;
        pieces.iter_mut().for_each(|piece| piece.trace(&[], &[]));
        self.styles.pieces.extend(pieces);
        Ok(())
    }

    /// The rules of a block, which all map to its call so far.
    fn piece(&self, compiled: &Compiled, site: &Site, asks: bool) -> Outcome<Piece> {
        let Body { file, call } = self.body;
        let Precomputed::Fixed { css, .. } = &compiled.precomputed else {
            return Err("it has references, which are evaluated at run time");
        };
        match (compiled.kind, call.which) {
            (Kind::Global, Macro::IncludeIstf) => {
                return Err("an ISTF array with no `RULE_NAME` is a global style");
            }
            (Kind::Global, _) if !asks => return Err(NOT_ASKED),
            (Kind::Global, Macro::GlobalCss | Macro::IncludeCss)
                if call.condition != Condition::Always =>
            {
                return Err(
                    "a global style under `#[cfg]` or in `macro_rules!` may not be compiled",
                );
            }
            _ => {}
        }
        let excerpt = (self.lines.position(call.name.start), Arc::clone(&self.excerpt));
        Piece::new(compiled, site, css, self.source_name(&file.path), excerpt)
    }

    /// What the source map calls a file. It is the same in every checkout.
    fn source_name(&self, path: &Path) -> String {
        let package = self.body.file.package;
        let portable = portable_path(path, std::slice::from_ref(&package.root));
        format!("{}/{portable}", package.name)
    }
}
