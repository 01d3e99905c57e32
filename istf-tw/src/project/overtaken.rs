//! Keeps Tailwind's order where a utility is inserted after an extracted sheet that lacks it.
//!
//! It would beat every extracted rule, so it brings copies of those that must beat it, and of those
//! that must beat these. Copies have the order of their originals, so those of several utilities agree.

use super::foundation::Identified;
use super::rules::Section;
use super::state::Project;
use crate::engine::Rule;
use crate::sort::Sort;
use istf_runtime::__private::SortedMap;
use istf_runtime::__private::parts::Parts;

/// The first words of properties that can set what those of another word do, and that other word.
const KIN: [(&str, &str); 20] = [
    ("alignment", "vertical"),
    ("baseline", "vertical"),
    ("block", "width"),
    ("bottom", "inset"),
    ("break", "page"),
    ("column", "grid"),
    ("columns", "grid"),
    ("gap", "grid"),
    ("height", "width"),
    ("inline", "width"),
    ("justify", "align"),
    ("left", "inset"),
    ("line", "font"),
    ("place", "align"),
    ("right", "inset"),
    ("row", "grid"),
    ("rule", "grid"),
    ("top", "inset"),
    ("white", "text"),
    ("word", "overflow"),
];

/// The rules of an extracted sheet that a utility can overtake, in order.
pub struct Extracted(Vec<(Rule, Footprint)>);

/// The layer of a rule, and the families of the properties that it sets.
struct Footprint {
    layer: String,
    families: SortedMap<String, ()>,
}

impl Extracted {
    /// For a sheet with the utilities of these `names`.
    pub fn new<'n>(project: &Project, names: impl Iterator<Item = &'n str>) -> Self {
        let all = names.filter_map(|name| project.utility(name)).flat_map(|class| class.rules);
        let mut rules: Vec<Rule> = all.filter(|rule| Section::Utilities.has(rule)).collect();
        let layered = project.foundation().layered.iter().zip(0_u32..);
        rules.extend(
            layered.map(|(css, at)| Section::After.rule(&format!("{at:08x}"), css.clone())),
        );
        rules.order_by(&|left, right| left.order.cmp(&right.order));
        let with_footprint = |rule: Rule| {
            let footprint = Footprint::of(&rule.css);
            (rule, footprint)
        };
        Self(rules.into_iter().map(with_footprint).collect())
    }

    /// The copies that the `rules` of a class need, if the sheet lacks the first of them.
    pub fn copies(&self, rules: &[Rule]) -> Vec<Identified> {
        let mut copies = Vec::new();
        if self.0.iter().any(|(own, _)| Some(own) == rules.first()) {
            return copies;
        }
        for late in rules {
            let mut touched = Footprint::of(&late.css);
            let later = self.0.iter().skip_while(|(rule, _)| rule.order <= late.order);
            for (rule, footprint) in later {
                if touched.meets(footprint) {
                    for (family, ()) in footprint.families.entries() {
                        touched.families.insert(family.clone(), ());
                    }
                    // Under the original's hash, a page would take it for extracted.
                    let seed = !Rule::seed(std::slice::from_ref(rule));
                    copies.push(Identified { seed, rule: rule.clone() });
                }
            }
        }
        copies
    }

    /// What holds `copies` together: an empty preflight, since the CSS of a list leaves those out.
    pub fn holder(copies: &[Identified]) -> Identified {
        let rule = Section::Before.rule("", String::new());
        let seed = copies.iter().fold(0, |seed: u64, copy| seed.rotate_left(5) ^ copy.seed);
        Identified { seed, rule }
    }
}

impl Footprint {
    fn of(css: &str) -> Self {
        let prelude = css.split('{').next().filter(|prelude| prelude.starts_with("@layer"));
        let properties = Parts::new(css).filter_map(|part| Some(part.declaration()?.0));
        let mut families = SortedMap::new();
        for property in properties {
            families.insert(family(property).into(), ());
        }
        Self { layer: prelude.unwrap_or("").into(), families }
    }

    fn meets(&self, other: &Self) -> bool {
        let shares = || self.families.entries().iter().any(|own| other.sets(&own.0));
        self.layer == other.layer && (shares() || self.sets("all") || other.sets("all"))
    }

    fn sets(&self, family: &str) -> bool {
        self.families.get(family).is_some()
    }
}

/// A name that two properties share if they may set the same thing.
fn family(property: &str) -> &str {
    if property.starts_with("--") {
        return property;
    }
    let vendors = if property.starts_with('-') { 2 } else { 0 };
    let word = property.split('-').nth(vendors).unwrap_or(property);
    KIN.iter().find(|kin| kin.0 == word).map_or(word, |kin| kin.1)
}
