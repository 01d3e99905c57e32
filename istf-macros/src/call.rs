//! One macro call: its place, its package's settings, and what it expands to.

use crate::definition::{Definition, Own};
use crate::live::{Live, NO_ORIGIN, Origins};
use crate::place::{class_site, first_line, site};
use crate::{fold, generate, manifest, members, packaging, report, rsx, settings};
use istf_compiler::compile::assets::Assets;
use istf_compiler::compile::bundle::{Bundle, Package};
use istf_compiler::compile::compile_for_program;
use istf_compiler::compile::fold::key;
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::compile::rules::RuleBlocks;
use istf_compiler::compile::vars::compile_vars;
use istf_compiler::config::Config;
use istf_compiler::live::{Interface, version};
use istf_compiler::read::reports;
use istf_compiler::read::respacing::is_suspect;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::site::Site;
use istf_compiler::text::source::{Reference, Source};
use istf_compiler::{Compiled, Kind};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use std::env;
use std::path::{Path, PathBuf};

/// Gives the code for a call, from the tokens that the user wrote.
pub type Expander = fn(Call, TokenStream) -> TokenStream;

/// What sort of build a call is in.
#[derive(Clone, Copy, PartialEq)]
pub enum Build {
    /// Any that is neither of the others. Its code suits all builds but live ones.
    Plain,
    /// One whose runtime has debug assertions.
    Debug,
    /// A debug build that takes edits from `istf dev`.
    Live,
}

pub struct Call {
    /// The folder of the package's `Cargo.toml`.
    pub package_root: PathBuf,
    pub diagnostics: Vec<Diagnostic>,
    /// Items that stand ahead of the style: errors, warnings, and the files to watch.
    pub items: TokenStream,
    /// The path of the `istf` crate.
    pub istf: Option<TokenTree>,
    pub site: Site,
    pub config: Config,
    build: Build,
    pub live: Option<Live>,
    manifest: Option<manifest::Found>,
    written: TokenStream,
}

impl Call {
    /// The code for the call that a wrapper passes on as `input`.
    pub fn run(
        input: proc_macro::TokenStream,
        build: Build,
        expander: Expander,
    ) -> proc_macro::TokenStream {
        let (mut call, written) = Self::new(input.into(), build);
        let code = |config| expander(call.with_config(config), written.clone()).to_string();
        let warning = packaging::warning(&call.site.package, &call.package_root, &written, code);
        call.items.extend(warning);
        if build == Build::Live {
            call.live = Some(Live::find(&written, &call.site, &call.package_root));
        }
        expander(call, written).into()
    }

    /// Returns the call, and the tokens that the user wrote.
    fn new(input: TokenStream, build: Build) -> (Self, TokenStream) {
        let mut tokens = input.into_iter();
        let istf = tokens.next();
        let written = match tokens.next() {
            Some(TokenTree::Group(group)) => group.stream(),
            _ => TokenStream::new(),
        };
        // The call site is in the wrapper, so the place is that of the user's first token.
        let first = written.clone().into_iter().next().map(|token| token.span());
        let package_root = PathBuf::from(env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
        let mut items = TokenStream::new();
        let manifest = manifest::find(&mut items);
        let config = settings::of_package(&package_root, first, &mut items);
        let call = Self {
            site: site(first, &package_root),
            package_root,
            diagnostics: Vec::new(),
            manifest,
            items,
            istf,
            config,
            build,
            live: None,
            written: written.clone(),
        };
        (call, written)
    }

    /// The same call under other settings, with nothing extracted.
    fn with_config(&self, config: Config) -> Self {
        Self {
            package_root: self.package_root.clone(),
            diagnostics: Vec::new(),
            items: TokenStream::new(),
            istf: self.istf.clone(),
            site: self.site.clone(),
            config: Config { package_root: Some(self.package_root.clone()), ..config },
            build: self.build,
            live: None,
            manifest: None,
            written: self.written.clone(),
        }
    }

    pub fn package(&self) -> Package<'_> {
        Package { name: &self.site.package, root: &self.package_root, config: &self.config }
    }

    pub fn watch(&mut self, path: &Path) {
        self.items.extend(report::watch(path));
    }

    pub fn watch_assets(&mut self, assets: &Assets) {
        assets.read.iter().for_each(|asset| self.watch(&asset.path));
    }

    /// Whether the extracted sheet has the block. A live build goes by the sheet's own list when it runs,
    /// since the page must hear of each style that it uses.
    pub fn is_extracted(&self, compiled: &Compiled) -> bool {
        matches!(compiled.precomputed, Precomputed::Fixed { .. })
            && self.live.is_none()
            && self.manifest.as_ref().is_some_and(|found| found.1.has(compiled.seed))
    }

    /// The names of Tailwind's utilities in the extracted sheet, with a space before each.
    pub fn extracted_utilities(&self) -> &str {
        self.manifest.as_ref().map_or("", |found| &found.1.utilities)
    }

    pub fn expand(mut self, source: &Source, kind: Kind) -> TokenStream {
        let site = class_site(&self.site, self.live);
        let compiled =
            compile_for_program(source, kind, &site, &self.config, &mut self.diagnostics);
        let style = self.style(&compiled, &source.references, &|| {
            Interface::of_block(&compiled, &source.references, source)
        });
        self.finish(source, &style)
    }

    pub fn expand_vars(mut self, source: &Source) -> TokenStream {
        let site = class_site(&self.site, self.live);
        let vars = compile_vars(source, &site, &self.config, &mut self.diagnostics);
        let style =
            self.style(&vars.style, &vars.style_references, &|| Interface::of_vars(&vars, source));
        let vars = generate::vars(&style, &vars, &self.site, &self.config);
        self.finish(source, &vars)
    }

    fn style(
        &mut self,
        compiled: &Compiled,
        references: &[Reference],
        interface: &dyn Fn() -> Interface,
    ) -> TokenStream {
        self.watch_assets(&compiled.assets);
        let line = self.site.line;
        self.site.line = first_line(compiled.seed, line);
        let mut brought = RuleBlocks::new(Bundle::default(), &self.site, &self.config);
        let needs = brought.brought(&compiled.brought);
        let brought = brought.bundle;
        let is_extracted = self.is_extracted(compiled)
            && brought.blocks.iter().all(|member| self.is_extracted(&member.compiled));
        let needs = members::needs(&needs);
        let origin = self.live.map_or_else(
            || NO_ORIGIN.into(),
            |live| {
                let blocks = brought.blocks.iter().map(|member| &member.compiled);
                live.stamped(version(blocks.chain([compiled])), interface(), 0)
            },
        );
        let own = Own {
            compiled,
            site: &self.site,
            config: &self.config,
            has_references: !references.is_empty(),
            needs: &needs,
            origin: &origin,
            is_debug: self.build == Build::Debug,
            is_extracted,
        };
        let definition = own.definition();
        let folded = self.folded(compiled, references, line, &definition);
        let style = definition.style(compiled, references, folded);
        if brought.blocks.is_empty() {
            return style;
        }
        let mut tokens = members::statics(
            &brought,
            &self.config,
            &|compiled| self.is_extracted(compiled),
            &Origins::new(),
        );
        tokens.extend(style);
        tokens
    }

    /// The expression for the style, if the extractor has guessed the references of the call in this `line`.
    fn folded(
        &self,
        compiled: &Compiled,
        references: &[Reference],
        line: u32,
        definition: &Definition,
    ) -> Option<TokenStream> {
        let folds = &self.manifest.as_ref()?.1.folds;
        if folds.calls.entries().is_empty() || self.live.is_some() || references.is_empty() {
            return None;
        }
        let (fold, blocks) = folds.get(key(compiled.seed, line, references))?;
        fold::style(compiled, references, &fold, &blocks, &definition.making)
    }

    fn finish(self, source: &Source, style: &TokenStream) -> TokenStream {
        let mut reports = reports(&self.diagnostics, source);
        if !reports.is_empty() || is_suspect(&source.text) {
            rsx::explain(&self.written, &mut reports);
        }
        let reports = reports.iter().map(report::report);
        let Self { istf, items, .. } = self;
        quote!({ use #istf::__private as __istf; #items #(#reports)* #style })
    }
}
