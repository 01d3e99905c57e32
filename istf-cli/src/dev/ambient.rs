//! The rules that an extracted sheet holds for the whole page: globals, utilities and modules.
//!
//! A page knows the rest of its sheet from the notes of the styles that it uses.

use super::project::{Member, Project};
use istf_build::__private::{Piece, scanned_pieces};
use istf_runtime::__private::live::Rules;
use istf_runtime::__private::parts::Parts;
use istf_runtime::__private::{Hasher, Id};
use std::collections::{BTreeMap, HashMap, HashSet};

#[derive(Default)]
pub struct Ambient {
    /// What the Tailwind file of each package gives, by the package's name.
    scanned: HashMap<String, Vec<Piece>>,
    /// The identities that each package's blocks have ever had.
    identities: HashMap<String, HashSet<Id>>,
}

/// The ambient rules for one page.
pub struct Selection<'a> {
    pieces: BTreeMap<Id, &'a Piece>,
    /// The names of the packages that they are from.
    pub packages: Vec<String>,
}

impl Ambient {
    /// Has the plain strings scanned again when they are next needed.
    pub fn forget_scan(&mut self) {
        self.scanned.clear();
    }

    /// What the sheet with these `listed` styles, and those of the `known` packages, would now hold.
    pub fn select<'a>(
        &'a mut self,
        project: &'a Project,
        listed: &HashSet<Id>,
        known: &[String],
    ) -> Selection<'a> {
        let name = |member: &Member| String::from(member.package.for_compiler().name);
        let calls = |member: &'a Member| member.files.values().flat_map(|file| &file.calls);
        for member in &project.members {
            let scanned =
                self.scanned.entry(name(member)).or_insert_with(|| scanned_pieces(&member.package));
            let identities = self.identities.entry(name(member)).or_default();
            if !member.package.is_own && !known.contains(&name(member)) {
                let editions =
                    calls(member).flat_map(|call| [&call.built, &call.edition]).flatten();
                let blocks = editions.filter_map(|edition| edition.blocks.last());
                identities.extend(blocks.map(|block| Hasher(block.compiled.seed).finish()));
                let ambient = calls(member).flat_map(|call| &call.ambient);
                identities.extend(ambient.chain(&*scanned).map(|piece| piece.id));
            }
        }
        let mut pieces = BTreeMap::new();
        let mut packages = Vec::new();
        for member in &project.members {
            let name = name(member);
            // Only the sheet tells whether a feature has brought a dependency into the build.
            let is_listed = known.contains(&name) || !self.identities[&name].is_disjoint(listed);
            if member.package.is_own || is_listed {
                let ambient = calls(member).flat_map(|call| &call.ambient);
                for piece in ambient.chain(&self.scanned[&name]) {
                    pieces.entry(piece.id).or_insert(piece);
                }
                packages.push(name);
            }
        }
        Selection { pieces, packages }
    }
}

impl Selection<'_> {
    pub fn is_within(&self, listed: &HashSet<Id>) -> bool {
        self.pieces.keys().all(|id| listed.contains(id))
    }

    pub fn version(&self) -> String {
        let mut hasher = Hasher::default();
        for piece in self.pieces.values() {
            hasher.text(&Rules::new(&piece.rank, "").rank);
        }
        self.packages.iter().for_each(|name| hasher.text(name));
        hasher.0.to_string()
    }

    /// The rules. Those that must start a sheet are each apart, with a rank that puts them there.
    pub fn rules(&self) -> Vec<Rules> {
        let mut all = Vec::new();
        for piece in self.pieces.values() {
            let [layers, imports, rest] = piece.sections();
            let own = Rules::new(&piece.rank, &piece.css[rest]);
            for (section, range) in [layers, imports].into_iter().enumerate() {
                for (index, statement) in Parts::new(&piece.css[range]).enumerate() {
                    let rank = format!("0{section} {} {index:08}", own.rank);
                    all.push(Rules { rank, css: [statement.text, ";"].concat() });
                }
            }
            all.push(own);
        }
        all
    }
}
