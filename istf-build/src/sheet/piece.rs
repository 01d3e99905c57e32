//! The rules of one style, and where each was written.

use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::lower::outline::{Landmark, Role};
use istf_compiler::text::site::Site;
use istf_compiler::{Compiled, Kind};
use istf_runtime::__private::parts::{Parts, Role as PartRole};
use istf_runtime::__private::prefix::PREFIX;
use istf_runtime::__private::{Hasher, Id, Standing, scan};
use istf_runtime::Rank;
use istf_tw::Rule;
use std::ops::Range;
use std::sync::Arc;

/// A line and a column in a source file, from 0.
pub type Origin = (u32, u32);

/// Where a text starts in a source file, and that text.
pub type Excerpt = (Origin, Arc<str>);

/// How many [sections](Piece::sections) a piece has.
pub const SECTIONS: usize = 3;

/// One style of the sheet.
pub struct Piece {
    pub id: Id,
    pub rank: Rank,
    /// For the first rule of a utility, its class and its package.
    pub utility: Option<(String, String)>,
    /// Whether it is a part of Tailwind's sheet, and so may share its enclosing rules with a neighbour.
    pub is_tailwind: bool,
    /// Whether the sheet tells a running program that it has it.
    pub is_listed: bool,
    pub css: String,
    /// The file that it was written in, by its name in the source map.
    pub source: String,
    /// What it was written as.
    pub excerpt: Excerpt,
    /// Where the rules that have no other origin are from.
    pub start: Origin,
    /// In the order of `css`.
    pub mappings: Vec<Mapping>,
}

/// Where a part of a piece's CSS was written. A large sheet has millions.
#[derive(Clone, Copy)]
pub struct Mapping {
    offset: u32,
    pub origin: Origin,
}

impl Mapping {
    pub fn new(offset: usize, origin: Origin) -> Self {
        debug_assert!(u32::try_from(offset).is_ok(), "the CSS of a style is limited");
        Self { offset: offset as u32, origin }
    }

    /// Where the part starts in the CSS.
    pub fn offset(self) -> usize {
        self.offset as usize
    }
}

impl Piece {
    /// A `variant` is the identity of one of the styles of a block with references. `Err` says why the
    /// rules can't share a sheet with others.
    pub fn new(
        compiled: &Compiled,
        variant: Option<Id>,
        site: &Site,
        css: &str,
        source: String,
        excerpt: Excerpt,
    ) -> Result<Self, &'static str> {
        if has_namespace(css) {
            return Err("its `@namespace` would apply to the whole sheet");
        }
        let id = variant.unwrap_or_else(|| Hasher(compiled.seed).finish());
        let Site { package, file, line } = site;
        let kind = compiled.kind;
        let standing = Standing {
            kind,
            utility_order: &compiled.utility_order,
            is_fixed: variant.is_none(),
            css,
            package,
            file,
            line: *line,
            import_depth: compiled.import_depth,
            id,
        };
        let rank = standing.rank();
        let utility = match &compiled.precomputed {
            Precomputed::Fixed { class, .. } if kind == Kind::Utility && !class.is_empty() => {
                Some((class.clone(), package.clone()))
            }
            _ => None,
        };
        let css = css.into();
        let start = excerpt.0;
        Ok(Self {
            id,
            rank,
            utility,
            is_tailwind: false,
            is_listed: true,
            css,
            source,
            excerpt,
            start,
            mappings: Vec::new(),
        })
    }

    /// A rule of Tailwind's with this identity, that was written nowhere. See the field `utility`.
    pub fn of_tailwind(
        kind: Kind,
        seed: u64,
        rule: Rule,
        utility: Option<(String, String)>,
        source: &str,
    ) -> Option<Self> {
        let Rule { css, order } = rule;
        if has_namespace(&css) {
            return None;
        }
        let id = Hasher(seed).finish();
        let standing = Standing {
            kind,
            utility_order: &order,
            is_fixed: true,
            css: &css,
            package: "",
            file: "",
            line: 0,
            import_depth: 0,
            id,
        };
        Some(Self {
            id,
            rank: standing.rank(),
            utility,
            is_tailwind: true,
            is_listed: true,
            css,
            source: source.into(),
            excerpt: Excerpt::default(),
            start: (0, 0),
            mappings: vec![Mapping::new(0, (0, 0))],
        })
    }

    /// Whether it has the rules of the block with this seed.
    pub fn is_of(&self, seed: u64) -> bool {
        self.id == Hasher(seed).finish()
    }

    /// Maps each rule and declaration to its landmark. `origins` has the place of each of those.
    ///
    /// Flattening keeps declarations and at-rules in order, so the two lists are walked together.
    /// A prefixed copy has no landmark of its own, and an at-rule that is left out has no part.
    pub fn trace(&mut self, outline: &[Landmark], origins: &[Origin]) {
        let origin = |index: Option<usize>| index.map_or(self.start, |index| origins[index]);
        let mut next = 0;
        let mut mappings = Vec::with_capacity(outline.len());
        for part in Parts::new(&self.css) {
            // What can't be read maps to the part before it.
            if matches!(part.role, PartRole::End | PartRole::Unreadable(_)) {
                continue;
            }
            let opens_block = part.role == PartRole::Prelude;
            // The bound keeps the search linear, whatever was left out.
            let ahead = || (next..outline.len()).take(1024).map(|index| (index, &outline[index]));
            let is_declaration = |mark: &Landmark| matches!(mark.role, Role::Declaration(_));
            let declaration = || ahead().find(|(_, mark)| is_declaration(mark));
            let is_empty = self.css[part.end()..].starts_with("{}");
            let is_filled = opens_block && !is_empty;
            let found = if part.text.starts_with('@') || is_empty {
                let fits = |mark: &Landmark| match part.text.strip_prefix('@') {
                    Some(rule) => {
                        matches!(&mark.role, Role::AtRule(name) if rule.starts_with(&**name))
                    }
                    None => mark.role == Role::Rule,
                };
                let mut before = ahead().take_while(|(_, mark)| !is_declaration(mark));
                let found =
                    before.find(|(_, mark)| fits(mark) && mark.has_declarations == is_filled);
                found.map(|(index, _)| index).inspect(|index| next = index + 1)
            } else if opens_block {
                declaration().and_then(|(index, mark)| {
                    mark.parent.map(|parent| parent as usize).or((next > 0).then_some(index))
                })
            } else {
                let found = declaration();
                let passed = |mark| usize::from(!is_prefixed_copy(part.text, mark));
                next = found.map_or(next, |(index, mark)| index + passed(mark));
                found.map(|(index, _)| index)
            };
            mappings.push(Mapping::new(part.at, origin(found)));
        }
        mappings.shrink_to_fit();
        self.mappings = mappings;
    }

    /// The mappings of the parts that start within `range` of the CSS.
    pub fn mappings_in(&self, range: Range<usize>) -> &[Mapping] {
        let first_from =
            |offset| self.mappings.partition_point(|mapping| mapping.offset() < offset);
        &self.mappings[first_from(range.start)..first_from(range.end)]
    }

    /// The statements ahead of its `@import` rules, those rules, and the rest of the CSS.
    pub fn sections(&self) -> [Range<usize>; SECTIONS] {
        if !self.css.contains("@import") {
            return [0..0, 0..0, 0..self.css.len()];
        }
        let statements = Parts::new(&self.css).take_while(|part| part.role == PartRole::Statement);
        let mut imports = statements.filter(|part| part.text.starts_with("@import")).peekable();
        let start = imports.peek().map_or(0, |part| part.at);
        let end = imports.last().map_or(0, |part| part.end() + 1);
        [0..start, start..end, end..self.css.len()]
    }
}

fn has_namespace(css: &str) -> bool {
    css.contains("@namespace") && Parts::new(css).any(|part| part.text.starts_with("@namespace"))
}

/// Whether the text of a declaration has a prefix that the one at `mark` was written without.
fn is_prefixed_copy(text: &str, mark: &Landmark) -> bool {
    let Role::Declaration(written) = mark.role else { return false };
    let has_prefixed_keyword = || {
        let value =
            &text[text.bytes().position(|byte| byte == b':').map_or(text.len(), |at| at + 1)..];
        let has_prefix = value.starts_with(PREFIX) || value.starts_with("-moz-");
        has_prefix && value.trim_end_matches(" !important").bytes().all(scan::is_name_byte)
    };
    (text.starts_with(PREFIX) && !written.property) || (!written.value && has_prefixed_keyword())
}
