//! Compiles the calls in a Rust file, with the compiler that the macros use.

mod folded;
mod plain;
mod rules;

pub use folded::Folded;

use crate::fold::{Folder, Wanted};
use crate::messages::{Listing, in_other_file, in_text, shown};
use crate::rust::{Call, Condition, Macro};
use crate::sheet::{KnownAssets, Origin, Piece};
use crate::sources::{Body, Lines, RustFile, is_ours};
use istf_compiler::calls::{css_module, include_css, include_istf, tw};
use istf_compiler::compile::assets::Assets;
use istf_compiler::compile::bundle::{Bundle, Member};
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::compile::vars;
use istf_compiler::read::{macro_source, reports, respacing};
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::place::{InCall, InFile};
use istf_compiler::text::site::{Site, portable_path};
use istf_compiler::text::source::Source;
use istf_compiler::{Compiled, Kind, compile};
use istf_runtime::__private::Id;
use proc_macro2::TokenStream;
use std::borrow::Cow;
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
    pub left: Vec<(String, Cow<'static, str>)>,
    /// The calls with references whose styles are known, which are counted in neither.
    pub folded: Vec<Folded>,
    /// The dependencies that may define what the other references name.
    pub wanted: Vec<Wanted>,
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
/// of the packages that use istf, and so may pass its macros on. A `folder` works references out.
pub fn compile_file(
    file: &RustFile<'_>,
    users: &BTreeSet<&str>,
    condition: Condition,
    folder: Option<&Folder<'_>>,
) -> Styles {
    compile_calls(file, &|call| call.condition <= condition && is_ours(call, file, users), folder)
}

/// The same for the calls that are wanted.
pub fn compile_calls(
    file: &RustFile<'_>,
    is_wanted: &dyn Fn(&Call) -> bool,
    folder: Option<&Folder<'_>>,
) -> Styles {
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
    let shown_path = shown(&file.path);
    for call in contents.calls.iter().filter(|call| is_wanted(call)) {
        let body = Body { file, call };
        Compiler::new(body, &lines, &shown_path, folder, &mut styles, &mut listing).run();
    }
    styles.diagnostics.extend(listing.0);
    styles
}

/// The same for one call, in a file with these `lines`.
pub fn compile_call(body: Body<'_>, lines: &Lines) -> Styles {
    let mut styles = Styles::default();
    let mut listing = Listing::default();
    Compiler::new(body, lines, &shown(&body.file.path), None, &mut styles, &mut listing).run();
    styles.diagnostics.extend(listing.0);
    styles
}

struct Compiler<'a, 'f> {
    body: Body<'a>,
    /// The text of the call, which all its pieces share.
    excerpt: Arc<str>,
    lines: &'a Lines,
    shown_path: &'a str,
    folder: Option<&'a Folder<'f>>,
    styles: &'a mut Styles,
    /// The diagnostics in the Rust file itself.
    listing: &'a mut Listing,
}

/// `Err` says why a call is left to the runtime.
type Outcome<T = ()> = Result<T, Cow<'static, str>>;

/// What has become of a call that isn't left to the runtime.
enum Taken {
    Extracted,
    Folded(Folded),
}

const HAS_ERRORS: &str = "it has errors";
const NOT_ASKED: &str = "a global style is extracted only if it asks, with `#![extract]` or \
                         `include_css!(\"…\", extract)`";

impl<'a, 'f> Compiler<'a, 'f> {
    fn new(
        body: Body<'a>,
        lines: &'a Lines,
        shown_path: &'a str,
        folder: Option<&'a Folder<'f>>,
        styles: &'a mut Styles,
        listing: &'a mut Listing,
    ) -> Self {
        let excerpt = body.file.text[body.call.name.start..=body.call.body.end].into();
        Self { body, excerpt, lines, shown_path, folder, styles, listing }
    }

    fn run(mut self) {
        match self.call() {
            Ok(Taken::Extracted) => self.styles.extracted += 1,
            Ok(Taken::Folded(folded)) => self.styles.folded.push(folded),
            Err(reason) => self.styles.left.push((self.place(), reason)),
        }
        // The lexer keeps each text that it has seen, for the sake of spans.
        proc_macro2::extra::invalidate_current_thread_spans();
    }

    fn call(&mut self) -> Outcome<Taken> {
        let body @ Body { file, call } = self.body;
        let slips = &file.contents.slips;
        let before = |offset| slips.partition_point(|slip| slip.place.start < offset);
        let slips = slips.get(before(call.body.start)..before(call.body.end)).unwrap_or_default();
        if !slips.is_empty() {
            slips.iter().for_each(|slip| self.refuse(slip));
            return Err(HAS_ERRORS.into());
        }
        if call.is_template {
            return Err("its tokens are filled in by another macro".into());
        }
        if let Some(outcome) = self.plain() {
            return outcome.map(|()| Taken::Extracted);
        }
        let tokens = body.tokens().map_err(|fault| {
            self.refuse(&fault);
            HAS_ERRORS
        })?;
        let package = file.package.for_compiler();
        match call.which {
            Macro::Css | Macro::CssVars => return self.written(tokens, Kind::Scoped),
            Macro::GlobalCss => return self.written(tokens, Kind::Global),
            Macro::Keyframes => return self.written(tokens, Kind::Keyframes),
            Macro::IncludeCss => self.included(tokens),
            Macro::CssModule => {
                self.bundle(css_module::css_module(tokens, &file.portable, &package).bundle)
            }
            Macro::IncludeIstf => self.bundle(include_istf::include_istf(tokens, &package)),
            Macro::Tw => self.utilities(tokens),
        }?;
        Ok(Taken::Extracted)
    }

    /// The call's file and line.
    fn place(&self) -> String {
        format!("{}:{}", self.shown_path, self.lines.position(self.body.call.name.start).0 + 1)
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
        if has_errors { Err(HAS_ERRORS.into()) } else { Ok(()) }
    }

    fn site(&self, tokens: &TokenStream) -> Site {
        let Body { file, call } = self.body;
        let first = tokens.clone().into_iter().next().map_or(1, |token| token.span().start().line);
        let line = self.lines.position(call.body.start).0 + first as u32;
        Site { package: file.package.name.clone(), file: file.portable.clone(), line }
    }

    fn written(&mut self, tokens: TokenStream, kind: Kind) -> Outcome<Taken> {
        let site = self.site(&tokens);
        let config = &self.body.file.package.config;
        let mut diagnostics = Vec::new();
        let source = macro_source(tokens, &mut diagnostics);
        let (compiled, references) = match self.body.call.which {
            Macro::CssVars => {
                let vars = vars::compile_vars(&source, &site, config, &mut diagnostics);
                (vars.style, Cow::Owned(vars.style_references))
            }
            _ => (
                compile(&source, kind, &site, config, &mut diagnostics),
                Cow::from(&source.references),
            ),
        };
        self.styles.add_assets(&compiled.assets);
        self.report(reports(&diagnostics, &source))?;
        self.brought(&compiled, &site)?;
        if !references.is_empty() {
            return self.fold(&compiled, &references, &source, &site).map(Taken::Folded);
        }
        self.add_fixed(&compiled, &site, &self.origins(&compiled, &source))?;
        Ok(Taken::Extracted)
    }

    /// Adds the rules of a block that is written in the call, whose landmarks have these `origins`.
    fn add_fixed(&mut self, compiled: &Compiled, site: &Site, origins: &[Origin]) -> Outcome {
        let mut piece = self.piece(compiled, site, compiled.asks_extraction)?;
        piece.trace(&compiled.outline, origins);
        self.styles.pieces.push(piece);
        Ok(())
    }

    /// The place in the file of each landmark of a block that is written in the call.
    fn origins(&self, compiled: &Compiled, source: &Source) -> Vec<Origin> {
        let offsets = compiled.outline.iter().map(|mark| mark.offset as usize);
        offsets.map(self.body.offsets(source)).map(|offset| self.lines.position(offset)).collect()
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
        self.brought(&compiled, &site)?;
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
        // twind's preflight changes the whole page, so it waits for a use of a call that may not be compiled.
        bundle.blocks.retain(|member| {
            member.compiled.kind != Kind::Preflight || call.condition == Condition::Always
        });
        self.bundle(bundle)?;
        let has_literal =
            arguments.iter().any(|argument| matches!(argument.value, tw::Value::Classes(_)));
        if has_literal { Ok(()) } else { Err("its arguments are evaluated at run time".into()) }
    }

    fn bundle(&mut self, bundle: Bundle) -> Outcome {
        self.styles.inputs.extend(bundle.files);
        self.styles.add_assets(&bundle.assets);
        self.report(bundle.reports)?;
        let is_wanted = |member: &&Member| member.is_sheet() && !self.is_foundation(member);
        let sheets = bundle.blocks.iter().filter(is_wanted);
        let asks = self.body.call.which != Macro::IncludeIstf;
        let pieces = sheets.map(|member| self.piece(&member.compiled, &member.site, asks));
        let mut pieces = pieces.collect::<Outcome<Vec<Piece>>>()?;
        pieces.iter_mut().for_each(|piece| piece.trace(&[], &[]));
        self.styles.pieces.extend(pieces);
        Ok(())
    }

    /// The rules of a block, which all map to its call so far.
    fn piece(&self, compiled: &Compiled, site: &Site, asks: bool) -> Outcome<Piece> {
        let call = self.body.call;
        let Precomputed::Fixed { css, .. } = &compiled.precomputed else {
            return Err("it has references, which are evaluated at run time".into());
        };
        match (compiled.kind, call.which) {
            (Kind::Global, Macro::IncludeIstf) => {
                return Err("an ISTF array with no `RULE_NAME` is a global style".into());
            }
            (Kind::Global, _) if !asks => return Err(NOT_ASKED.into()),
            (Kind::Global, Macro::GlobalCss | Macro::IncludeCss)
                if call.condition != Condition::Always =>
            {
                return Err(
                    "a global style under `#[cfg]` or in `macro_rules!` may not be compiled".into(),
                );
            }
            _ => {}
        }
        self.variant(compiled, None, site, css)
    }

    /// The same for the `css` of a block, or of the variant of it with this `id`.
    fn variant(
        &self,
        compiled: &Compiled,
        id: Option<Id>,
        site: &Site,
        css: &str,
    ) -> Outcome<Piece> {
        let Body { file, call } = self.body;
        let excerpt = (self.lines.position(call.name.start), Arc::clone(&self.excerpt));
        let source = format!("{}/{}", file.package.name, file.portable);
        let is_tailwind = compiled.kind == Kind::Utility && file.package.config.tailwind.is_some();
        Ok(Piece { is_tailwind, ..Piece::new(compiled, id, site, css, source, excerpt)? })
    }

    /// What the source map calls a file. It is the same in every checkout.
    fn source_name(&self, path: &Path) -> String {
        let package = self.body.file.package;
        let portable = portable_path(path, std::slice::from_ref(&package.root));
        format!("{}/{portable}", package.name)
    }
}
