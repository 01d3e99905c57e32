//! One macro call, compiled as its macro would compile it.

use istf_build::__private::{Body, Macro};
use istf_compiler::calls::{css_module, include_css, include_istf, tw};
use istf_compiler::compile::bundle::{self, Bundle, Member};
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::compile::rules::RuleBlocks;
use istf_compiler::compile::vars::compile_vars;
use istf_compiler::config::Config;
use istf_compiler::live::{Anchor, Interface, version};
use istf_compiler::modules::Export;
use istf_compiler::read::macro_source;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Source;
use istf_compiler::{Compiled, Kind, compile};
use istf_runtime::__private::Hasher;
use proc_macro2::TokenStream;
use std::collections::BTreeSet;
use std::path::PathBuf;

/// A call as it is in the source.
#[derive(Default)]
pub struct Edition {
    /// Changes with its CSS.
    pub version: u64,
    pub interface: Interface,
    /// What else a build of it relies on, such as the exports of a module.
    pub promises: BTreeSet<String>,
    /// Each follows those that it needs. A call that gives one block has that last.
    pub blocks: Vec<Member>,
    /// For each argument of `tw!` that is a string, the index of its list.
    pub lists: Vec<Option<usize>>,
}

/// What came of compiling a call.
#[derive(Default)]
pub struct Attempt {
    pub edition: Edition,
    /// Whether there was nothing to report, and the call is scoped and brings nothing along.
    pub is_plain: bool,
    /// The files of its assets.
    pub inputs: Vec<PathBuf>,
}

/// After errors it is what was left of the call.
pub fn attempt(body: Body<'_>, anchor: &Anchor) -> Attempt {
    let Ok(tokens) = body.tokens() else { return Attempt::default() };
    let Body { file, call } = body;
    let package = file.package.for_compiler();
    let site = Site { package: package.name.into(), file: file.portable.clone(), line: 0 };
    let site = anchor.site(&site);
    // Its macro has no token by which to tell where it is.
    let is_empty = tokens.is_empty();
    let mut attempt = match call.which {
        Macro::Css => written(tokens, Kind::Scoped, &site, package.config),
        Macro::GlobalCss => written(tokens, Kind::Global, &site, package.config),
        Macro::Keyframes => written(tokens, Kind::Keyframes, &site, package.config),
        Macro::CssVars => vars(tokens, &site, package.config),
        Macro::IncludeCss => included(tokens, &site, &package),
        Macro::CssModule => module(tokens, &file.portable, &package).into(),
        Macro::IncludeIstf => array(tokens, &package).into(),
        Macro::Tw => utilities(tokens, &site, package.config).0.into(),
    };
    attempt.edition.promises.extend(is_empty.then(|| "the empty block".into()));
    // The lexer keeps each text that it has seen, for the sake of spans.
    proc_macro2::extra::invalidate_current_thread_spans();
    attempt
}

impl From<Edition> for Attempt {
    fn from(edition: Edition) -> Self {
        Self { edition, ..Self::default() }
    }
}

impl Edition {
    fn of(bundle: Bundle) -> Self {
        let version = version(bundle.blocks.iter().map(|member| &member.compiled));
        Self { version, blocks: bundle.blocks, ..Self::default() }
    }

    /// Whether a program that has this needs nothing to have the `other`.
    pub fn is_like(&self, other: &Self) -> bool {
        self.version == other.version && self.interface == other.interface
    }

    /// `text` with the name of its file in place of each hash of a sheet, which every edit changes.
    fn without_hashes(&self, text: &str) -> String {
        let sheets = self.blocks.iter().filter(|member| member.compiled.kind == Kind::Module);
        sheets.fold(text.into(), |text, sheet| {
            text.replace(Hasher(sheet.compiled.seed).finish().digits().as_str(), &sheet.site.file)
        })
    }
}

fn written(tokens: TokenStream, kind: Kind, site: &Site, config: &Config) -> Attempt {
    let mut found = Vec::new();
    let source = macro_source(tokens, &mut found);
    of_source(&source, kind, site, config, found)
}

fn of_source(
    source: &Source,
    kind: Kind,
    site: &Site,
    config: &Config,
    mut found: Vec<Diagnostic>,
) -> Attempt {
    let compiled = compile(source, kind, site, config, &mut found);
    let interface = Interface::of_block(&compiled, &source.references, source);
    of_block(compiled, interface, site, config, &found)
}

fn vars(tokens: TokenStream, site: &Site, config: &Config) -> Attempt {
    let mut found = Vec::new();
    let source = macro_source(tokens, &mut found);
    let vars = compile_vars(&source, site, config, &mut found);
    let interface = Interface::of_vars(&vars, &source);
    of_block(vars.style, interface, site, config, &found)
}

fn of_block(
    compiled: Compiled,
    interface: Interface,
    site: &Site,
    config: &Config,
    found: &[Diagnostic],
) -> Attempt {
    let mut brought = RuleBlocks::new(Bundle::default(), site, config);
    let needs = brought.brought(&compiled.brought);
    let is_plain = found.is_empty() && needs.is_empty() && compiled.kind != Kind::Global;
    let inputs = compiled.assets.read.iter().map(|asset| asset.path.clone()).collect();
    let promises = [extraction(compiled.asks_extraction)].into();
    let mut bundle = brought.bundle;
    bundle.blocks.push(Member { compiled, site: site.clone(), needs });
    Attempt { edition: Edition { interface, promises, ..Edition::of(bundle) }, is_plain, inputs }
}

fn extraction(is_asked: bool) -> String {
    if is_asked { "`extract`" } else { "the absence of `extract`" }.into()
}

fn included(tokens: TokenStream, site: &Site, package: &bundle::Package<'_>) -> Attempt {
    let included = include_css::include_css(tokens, package.root);
    let mut attempt = of_source(&included.source, Kind::Global, site, package.config, Vec::new());
    attempt.edition.promises.insert(extraction(included.extract) + " in the call");
    attempt
}

fn module(tokens: TokenStream, file: &str, package: &bundle::Package<'_>) -> Edition {
    let declared = css_module::css_module(tokens, file, package);
    let mut edition = Edition::of(declared.bundle);
    let export = |Export { name, value, .. }: &Export| {
        format!("the export `{name}`\n{}", edition.without_hashes(&value.text))
    };
    let mut promises: BTreeSet<String> = declared.exports.iter().map(export).collect();
    promises
        .extend(declared.head.map(|(start, name)| format!("the module's name\n{start} {name}")));
    edition.promises = promises;
    edition
}

fn array(tokens: TokenStream, package: &bundle::Package<'_>) -> Edition {
    let mut edition = Edition::of(include_istf::include_istf(tokens, package));
    if let Some(Member { compiled, site, .. }) = edition.blocks.last() {
        let class = edition.without_hashes(texts(compiled).0);
        edition
            .promises
            .insert(format!("the array's name\n{:?} {} {class}", compiled.kind, site.file));
    }
    edition
}

/// A call of `tw!`, and whether it is free of errors.
pub fn utilities(tokens: TokenStream, site: &Site, config: &Config) -> (Edition, bool) {
    let tw::Call { bundle, arguments } = tw::tw(tokens, site, config);
    let is_sound = !bundle.reports.iter().any(Diagnostic::is_error);
    let list = |argument: &tw::Argument| match argument.value {
        tw::Value::Classes(index) => Some(index),
        tw::Value::Expression(_) => None,
    };
    let lists = arguments.iter().map(list).collect();
    let interface = Interface::of_utilities(&arguments);
    (Edition { interface, lists, ..Edition::of(bundle) }, is_sound)
}

/// The class and the CSS of a block. Both are empty if it has references.
pub fn texts(compiled: &Compiled) -> (&str, &str) {
    match &compiled.precomputed {
        Precomputed::Fixed { class, css } => (class, css),
        Precomputed::Template(_) | Precomputed::General => ("", ""),
    }
}
