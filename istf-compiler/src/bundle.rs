//! What a macro that gives several blocks compiles to: `css_module!` and `include_istf!`.

use crate::config::Config;
use crate::diagnostic::Diagnostic;
use crate::lower::Lowered;
use crate::precompute::{Precomputed, precompute};
use crate::read::{file_source, read_file};
use crate::site::{Site, portable_path};
use crate::source::{Origin, Source};
use crate::{Compiled, Kind};
use istf_runtime::__private::Hasher;
use proc_macro2::Span;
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
    /// The files that were read.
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
}

/// Past this many errors or warnings for one file, more help no one.
const MOST_REPORTS: usize = 50;

impl Bundle {
    pub(crate) fn error(&mut self, span: Span, message: String) {
        self.reports.push(Report { is_error: true, spans: (span, span), message });
    }

    pub(crate) fn report(&mut self, diagnostics: &[Diagnostic], source: &Source) {
        // With guessed whitespace, any error may be a false one.
        if matches!(source.origin, Origin::UnplacedTokens) {
            return;
        }
        for is_error in [true, false] {
            let chosen = diagnostics.iter().filter(|found| found.is_error() == is_error);
            self.reports.extend(chosen.take(MOST_REPORTS).map(|found| Report {
                is_error,
                spans: source.spans(&found.range),
                message: found.render(source),
            }));
        }
    }

    /// Reads the file that a macro's argument names, or reports why it can't.
    pub(crate) fn read_argument(
        &mut self,
        literal: &syn::LitStr,
        package: &Package<'_>,
    ) -> Option<(PathBuf, Source)> {
        let shown = literal.value();
        let path = package.root.join(&shown);
        match read_file(&path) {
            Ok(text) => {
                self.files.push(path.clone());
                return Some((path, file_source(&text, &shown, literal.span())));
            }
            Err(cause) => {
                let help = "\nhelp: the path starts at the package's `Cargo.toml`";
                let help = if path.exists() { "" } else { help };
                self.error(literal.span(), format!("can't read `{shown}`: {cause}{help}"));
            }
        }
        None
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
        let compiled = Compiled { kind, name: String::new(), seed, lowered, precomputed };
        self.blocks.push(Member { compiled, site, needs: Vec::new() });
        outcome
    }

    /// Adds a block for a list of classes, the first of which is from the last of `needs`.
    pub(crate) fn add_class(&mut self, class: String, needs: Vec<usize>) {
        let mut hasher = Hasher::default();
        hasher.text(&class);
        needs.iter().for_each(|&at| hasher.bytes(&self.blocks[at].compiled.seed.to_le_bytes()));
        let compiled = Compiled {
            kind: Kind::Module,
            name: String::new(),
            seed: hasher.0,
            lowered: Lowered { markers: Vec::new(), positions: Vec::new() },
            precomputed: without_css(class),
        };
        let site = needs.last().map(|&own| self.blocks[own].site.clone()).unwrap_or_default();
        self.blocks.push(Member { compiled, site, needs });
    }
}

fn without_css(class: String) -> Precomputed {
    Precomputed::Fixed { class, css: String::new() }
}

/// The hash that ends the classes of the sheet with this seed.
pub(crate) fn digits(seed: u64) -> String {
    Hasher(seed).finish().digits().as_str().into()
}
