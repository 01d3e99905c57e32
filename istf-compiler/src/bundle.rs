//! What a macro that gives several blocks compiles to: `css_module!`, `include_istf!` and `tw!`.

use crate::config::Config;
use crate::diagnostic::{Diagnostic, position};
use crate::lower::Lowered;
use crate::precompute::{Precomputed, precompute};
use crate::read::{named_file, placeholders};
use crate::site::{Site, portable_path};
use crate::source::{Origin, Source};
use crate::unlisted::Unlisted;
use crate::{Compiled, Kind, check};
use istf_runtime::__private::Hasher;
use proc_macro2::Span;
use std::ops::Range;
use std::path::{Path, PathBuf};

/// The package that a macro is called in.
pub struct Package<'a> {
    /// Its name.
    pub name: &'a str,
    /// The folder of its `Cargo.toml`, where paths start.
    pub root: &'a Path,
    /// Its settings.
    pub config: &'a Config,
}

impl Package<'_> {
    pub(crate) fn site(&self, file: String, line: u32) -> Site {
        Site { package: self.name.into(), file, line }
    }

    pub(crate) fn portable_path(&self, file: &Path) -> String {
        let root = self.root.canonicalize().unwrap_or_else(|_| self.root.into());
        portable_path(file, &[self.root.into(), root])
    }
}

/// Blocks with no references, each after those that it needs.
#[derive(Default)]
pub struct Bundle {
    /// The sheets, and then the classes, which have no CSS of their own.
    pub blocks: Vec<Member>,
    /// The files that were read, or looked for.
    pub files: Vec<PathBuf>,
    /// The errors and warnings, from any of the files.
    pub reports: Vec<Report>,
}

/// One block of a bundle.
pub struct Member {
    /// The block. It is always [`Precomputed::Fixed`].
    pub compiled: Compiled,
    /// Its place, which gives its rank. For a file of a module, the line is the length of its
    /// longest chain of imports.
    pub site: Site,
    /// The indexes of the blocks that it brings along.
    pub needs: Vec<usize>,
}

/// A diagnostic with its source folded in.
pub struct Report {
    /// Whether it stops the build.
    pub is_error: bool,
    /// The first and the last Rust token at fault.
    pub spans: (Span, Span),
    /// The whole message.
    pub message: String,
    /// Where the fault is, more exactly than `spans` can say.
    pub within: Within,
    /// The reports like it that are left out after it.
    pub unlisted: Unlisted,
}

/// What a fault is in.
pub enum Within {
    /// Rust tokens.
    Tokens,
    /// This range of the value of a string literal.
    String(Range<usize>),
    /// Another file.
    File {
        /// Its path as the user gave it.
        path: String,
        /// The line and the column, from 1.
        position: (usize, usize),
    },
}

/// Past this many errors or warnings for one source, the rest are only counted.
pub(crate) const MOST_REPORTS: usize = 50;

impl Report {
    /// An error at one token.
    pub fn error(span: Span, message: String) -> Self {
        let unlisted = Unlisted::default();
        Self { is_error: true, spans: (span, span), message, within: Within::Tokens, unlisted }
    }

    /// The message, and whether the list is cut after it.
    pub fn text(&self) -> String {
        self.message.clone() + &self.unlisted.note(self.is_error)
    }

    fn new(found: &Diagnostic, source: &Source) -> Self {
        let within = match (&source.origin, source.written(&found.range)) {
            (Origin::File(path), _) => Within::File {
                path: path.clone(),
                position: position(&source.text, found.range.start),
            },
            (_, Some((_, range))) => Within::String(range),
            (_, None) => Within::Tokens,
        };
        let (spans, message) = (source.spans(&found.range), found.render(source));
        Self { is_error: found.is_error(), spans, message, within, unlisted: Unlisted::default() }
    }
}

/// The reports of the `diagnostics` of the CSS in `source`: errors, and then warnings.
pub fn reports(diagnostics: &[Diagnostic], source: &Source) -> Vec<Report> {
    let has_errors = diagnostics.iter().any(Diagnostic::is_error);
    let causes = if has_errors { placeholders::errors(source) } else { Vec::new() };
    listed(if causes.is_empty() { diagnostics } else { &causes }, source)
}

/// The first errors and then the first warnings, with a count of the rest.
pub(crate) fn listed(diagnostics: &[Diagnostic], source: &Source) -> Vec<Report> {
    // With guessed whitespace, any error may be a false one.
    if matches!(source.origin, Origin::UnplacedTokens) {
        return Vec::new();
    }
    let mut reports = Vec::new();
    for is_error in [true, false] {
        let mut alike = diagnostics.iter().filter(|found| found.is_error() == is_error);
        reports.extend(alike.by_ref().take(MOST_REPORTS).map(|found| Report::new(found, source)));
        let Some(last) = reports.last_mut() else { continue };
        for found in alike {
            last.unlisted += Unlisted { count: 1, is_lower_bound: check::is_stop(found) };
        }
    }
    reports
}

impl Bundle {
    pub(crate) fn error(&mut self, span: Span, message: String) {
        self.reports.push(Report::error(span, message));
    }

    pub(crate) fn report(&mut self, diagnostics: &[Diagnostic], source: &Source) {
        self.reports.extend(reports(diagnostics, source));
    }

    /// Reads the file that a macro's argument names, or reports why it can't.
    pub(crate) fn read_argument(
        &mut self,
        literal: &syn::LitStr,
        package: &Package<'_>,
    ) -> Option<(PathBuf, Source)> {
        let (path, source) = named_file(literal, package.root);
        self.files.push(path.clone());
        source.map(|source| (path, source)).map_err(|error| self.reports.push(error)).ok()
    }

    /// Adds a sheet. One that is past a limit is added with no CSS.
    pub(crate) fn add_sheet(
        &mut self,
        lowered: Lowered,
        kind: Kind,
        seed: u64,
        site: Site,
        package: &Package<'_>,
    ) -> Result<(), Diagnostic> {
        let (precomputed, outcome) =
            match precompute(&lowered, Kind::Global, "", seed, package.config.prefix) {
                Ok(precomputed) => (precomputed, Ok(())),
                Err(limit) => (without_css(String::new()), Err(crate::refused(limit))),
            };
        let compiled = Compiled::unnamed(kind, seed, lowered, precomputed);
        self.blocks.push(Member { compiled, site, needs: Vec::new() });
        outcome
    }

    /// Adds a block for a list of classes, the first of which is from the last of `needs`.
    pub(crate) fn add_class(&mut self, class: String, needs: Vec<usize>) {
        let mut hasher = Hasher::default();
        hasher.text(&class);
        needs.iter().for_each(|&at| hasher.bytes(&self.blocks[at].compiled.seed.to_le_bytes()));
        let nothing = Lowered::default();
        let compiled = Compiled::unnamed(Kind::Module, hasher.0, nothing, without_css(class));
        let site = needs.last().map(|&own| self.blocks[own].site.clone()).unwrap_or_default();
        self.blocks.push(Member { compiled, site, needs });
    }
}

impl Compiled {
    pub(crate) fn unnamed(
        kind: Kind,
        seed: u64,
        lowered: Lowered,
        precomputed: Precomputed,
    ) -> Self {
        let (name, outline) = (String::new(), Vec::new());
        Self { kind, name, seed, lowered, precomputed, asks_extraction: false, outline }
    }
}

impl Member {
    /// Whether it has rules of its own, and is not a class or a list that only needs some.
    pub fn is_sheet(&self) -> bool {
        match (self.compiled.kind, &self.compiled.precomputed) {
            (Kind::Classes, _) => false,
            (Kind::Utility, _) => true,
            (_, Precomputed::Fixed { class, .. }) if class.is_empty() => true,
            _ => self.needs.is_empty(),
        }
    }
}

fn without_css(class: String) -> Precomputed {
    Precomputed::Fixed { class, css: String::new() }
}

/// The hash that ends the classes of the sheet with this seed.
pub(crate) fn digits(seed: u64) -> String {
    Hasher(seed).finish().digits().as_str().into()
}
