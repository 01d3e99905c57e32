//! Where a project's class names are to be looked for: `@source` and `source()`.

use super::braces::expand;
use crate::tailwind::css::mistake::{Place, Problem};
use crate::tailwind::css::node::{Budget, Node};
use crate::tailwind::text::index::Index;
use crate::tailwind::text::tokens::{between, segments, unquoted};

/// What a project says of where its class names are.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Sources {
    /// Where the search starts.
    pub root: Root,
    /// The paths of `@source`, in order.
    pub patterns: Vec<Pattern>,
    /// The names of `@source inline()`.
    pub inline: Vec<String>,
    /// Whether the sheet has a place for utilities at all.
    pub has_utilities: bool,
}

/// What `source()` says.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Root {
    /// There is none, so the project is searched.
    #[default]
    Automatic,
    /// `source(none)`.
    None,
    /// `source("path")`.
    Folder {
        /// It starts at the file of `place`.
        path: String,
        /// Where it is written.
        place: Place,
    },
}

/// The path of one `@source`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Pattern {
    /// It starts at the file of `place`.
    pub glob: String,
    /// Whether it is `@source not`.
    pub is_negated: bool,
    /// Where it is written.
    pub place: Place,
}

fn quoted(text: &str) -> Result<&str, Problem> {
    unquoted(text.trim())
        .ok_or_else(|| Problem::about(text, "`{}` is not in quotes", "write `\"{}\"`"))
}

impl Root {
    /// Reads the argument of a `source()` in `node`.
    pub(super) fn read(argument: &str, node: &Node) -> Result<Self, Problem> {
        if argument == "none" {
            return Ok(Self::None);
        }
        Ok(Self::Folder {
            path: quoted(argument)?.into(),
            place: node.place.clone().unwrap_or_default(),
        })
    }
}

impl Sources {
    /// Takes one `@source`.
    pub(super) fn add(
        &mut self,
        node: &Node,
        excluded: &mut Index,
        budget: &mut Budget,
    ) -> Result<(), Problem> {
        if !node.children.is_empty() {
            return Err(Problem::new("`@source` takes no block", "end it with `;`"));
        }
        let negated = node.value.strip_prefix("not ");
        let is_negated = negated.is_some();
        let prelude = negated.unwrap_or(&node.value);
        let Some(list) = between(prelude, "inline(", ")") else {
            let place = node.place.clone().unwrap_or_default();
            self.patterns.push(Pattern { glob: quoted(prelude)?.into(), is_negated, place });
            return Ok(());
        };
        for pattern in segments(quoted(list)?, b' ') {
            for name in expand(pattern, budget, 0)? {
                if is_negated {
                    excluded.add(&name);
                } else if !name.is_empty() {
                    self.inline.push(name);
                }
            }
        }
        Ok(())
    }
}
