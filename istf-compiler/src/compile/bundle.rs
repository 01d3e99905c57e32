//! What a macro that gives several blocks compiles to: `css_module!`, `include_istf!` and `tw!`.

use super::Compiled;
use super::assets::Assets;
use super::precompute::{Precomputed, precompute, refused};
use crate::Kind;
use crate::config::Config;
use crate::lower::Lowered;
use crate::lower::markers::Markers;
use crate::read::reports;
use crate::text::diagnostic::Diagnostic;
use crate::text::place::InCall;
use crate::text::site::{Site, portable_path};
use crate::text::source::Source;
use istf_runtime::__private::Hasher;
use istf_tw::Brought;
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
    /// The files that any of them names with `asset()`.
    pub assets: Assets,
    /// The errors and warnings, from any of the files.
    pub reports: Vec<Diagnostic<InCall>>,
}

/// One block of a bundle.
pub struct Member {
    /// The block. It is always [`Precomputed::Fixed`].
    pub compiled: Compiled,
    /// Its place, which gives its rank.
    pub site: Site,
    /// The indexes of the blocks that it brings along.
    pub needs: Vec<usize>,
}

impl Bundle {
    pub(crate) fn report(&mut self, diagnostics: &[Diagnostic], source: &Source) {
        self.reports.extend(reports(diagnostics, source));
    }

    /// Adds a sheet. One that is past a limit is added with no CSS.
    pub(crate) fn add_sheet(
        &mut self,
        markers: Markers,
        kind: Kind,
        seed: u64,
        site: Site,
        package: &Package<'_>,
    ) -> Result<(), Diagnostic<()>> {
        let lowered = Lowered { markers, positions: Vec::new() };
        let (precomputed, outcome) =
            match precompute(&lowered, Kind::Global, "", seed, package.config.prefix) {
                Ok(precomputed) => (precomputed, Ok(())),
                Err(limit) => (without_css(String::new()), Err(refused(limit))),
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
        let mut compiled = Compiled::unnamed(Kind::Module, hasher.0, nothing, without_css(class));
        let mut site = Site::default();
        if let Some(&own) = needs.last() {
            site = self.blocks[own].site.clone();
            compiled.import_depth = self.blocks[own].compiled.import_depth;
        }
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
        Self {
            kind,
            name: String::new(),
            utility_order: String::new(),
            import_depth: 0,
            seed,
            lowered,
            precomputed,
            pieces: None,
            asks_extraction: false,
            outline: Vec::new(),
            assets: Assets::default(),
            brought: Brought::default(),
        }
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
