//! The rules of a Tailwind file that come along with the first utility.

use super::rules::{Section, of_shared};
use crate::engine::Rule;
use crate::sort::Sort;
use crate::tailwind::{Base, Tailwind};
use istf_runtime::__private::Hasher;
use istf_runtime::__private::parts::Parts;
use istf_runtime::__private::scan::is_name_byte;

/// A rule, and the hash that identifies it.
#[derive(Clone, Debug)]
pub struct Identified {
    /// The hash.
    pub seed: u64,
    /// The rule.
    pub rule: Rule,
}

impl From<Rule> for Identified {
    fn from(rule: Rule) -> Self {
        Self { seed: Rule::seed(std::slice::from_ref(&rule)), rule }
    }
}

/// All that the file gives without a utility. Packages whose files start alike share that start.
pub struct Foundation {
    /// The imports and the order of the layers. It brings the rest along, and its hash covers that
    /// and the theme.
    pub statements: Identified,
    /// What stands ahead of the utilities, such as Tailwind's preflight.
    pub before: Option<Identified>,
    /// What stands after them, and what all of this needs of the theme.
    pub others: Vec<Identified>,
    /// The rules after the utilities that are in a layer.
    pub(super) layered: Vec<String>,
    /// The custom properties that the file's own rules declare, sorted.
    declared: Vec<String>,
}

impl Foundation {
    pub(super) fn new(tailwind: &Tailwind) -> Self {
        let Base { mut before, mut after, shared } = tailwind.base();
        // The text is decoded, and the extractor writes its own.
        for rules in [&mut before, &mut after] {
            rules.retain(|rule| !rule.starts_with("@charset"));
        }
        let count = before.iter().take_while(|rule| !rule.ends_with('}')).count();
        let statements = Section::Statements.rule("", before.drain(..count).collect());
        for rules in [&mut before, &mut after] {
            // A browser ignores a late import in Tailwind's sheet, but not at the start of a part.
            rules.retain(|rule| {
                !rule.starts_with("@import") && !repeats_layer(rule, &statements.css)
            });
        }
        let part = |section: Section, css: String| {
            (!css.is_empty()).then(|| Identified::from(section.rule("", css)))
        };
        let before = part(Section::Before, before.concat());
        let own = part(Section::After, after.concat());
        let mut declared = Vec::new();
        for part in before.iter().chain(&own).flat_map(|own| Parts::new(&own.rule.css)) {
            let property = part.declaration().map(|declaration| declaration.0);
            let name = property.or_else(|| part.text.strip_prefix("@property "));
            declared.extend(name.filter(|name| name.starts_with("--")).map(String::from));
        }
        declared.order();
        declared.dedup();
        let shared = shared.into_iter().map(|shared| of_shared(shared).into());
        let others: Vec<Identified> = own.into_iter().chain(shared).collect();
        let mut hasher = Hasher(Rule::seed(std::slice::from_ref(&statements)));
        before.iter().chain(&others).for_each(|part| hasher.bytes(&part.seed.to_le_bytes()));
        for variable in tailwind.variables() {
            hasher.text(&variable.name);
            hasher.text(&variable.value);
        }
        Self {
            statements: Identified { seed: hasher.0, rule: statements },
            before,
            others,
            layered: after.into_iter().filter(|rule| rule.starts_with("@layer")).collect(),
            declared,
        }
    }

    /// Whether the file's own rules declare the custom property `name`.
    pub fn declares(&self, name: &str) -> bool {
        self.declared.binary_search_by(|own| own.as_str().cmp(name)).is_ok()
    }

    /// Whether `css` reads such a property.
    pub(super) fn is_read_by(&self, css: &str) -> bool {
        css.split("var(").skip(1).any(|rest| {
            let rest = rest.trim_ascii_start();
            self.declares(&rest[..rest.bytes().take_while(|&byte| is_name_byte(byte)).count()])
        })
    }
}

/// Whether `rule` is an empty layer whose place the `statements` have given already.
fn repeats_layer(rule: &str, statements: &str) -> bool {
    let name = rule.strip_prefix("@layer ").and_then(|rest| rest.strip_suffix("{}"));
    let lists = statements.split(';').filter_map(|statement| statement.strip_prefix("@layer "));
    lists.flat_map(|list| list.split(',')).any(|named| Some(named.trim_ascii()) == name)
}
