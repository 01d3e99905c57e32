//! The names that a package's utility engine knows.

use istf_compiler::config::Config;
use istf_tw::{Engine, Twind};

pub struct Catalog {
    /// Those of one family stand together, in the order of their numbers.
    pub utilities: Vec<String>,
    /// Each with its colons.
    pub variants: Vec<String>,
    /// What every name must start with, such as `tw:`. It may be empty.
    pub prefix: String,
}

impl Catalog {
    pub fn new(config: &Config) -> Self {
        let Some(project) = config.project() else { return Self::of_twind(config) };
        let tailwind = project.tailwind();
        let mut utilities = tailwind.utility_names();
        utilities.sort_by(|one, other| {
            let [(family, number), (other_family, other_number)] =
                [one, other].map(|name| numbered(name));
            family.cmp(other_family).then(number.total_cmp(&other_number))
        });
        Self {
            utilities,
            variants: tailwind.variant_names().into_iter().map(|name| name + ":").collect(),
            prefix: tailwind.prefix().map(|prefix| format!("{prefix}:")).unwrap_or_default(),
        }
    }

    fn of_twind(config: &Config) -> Self {
        let twind = Twind::new(&config.utilities);
        let mut utilities = twind.utilities();
        // Shades of colours are most of the names, and none has a negation.
        let sizes =
            utilities.iter().filter(|name| numbered(name).1 >= 0.0 && !name.ends_with("00"));
        let negated = sizes.map(|name| format!("-{name}"));
        let negated: Vec<_> =
            negated.filter(|name| twind.compile(name).faults.is_empty()).collect();
        utilities.extend(negated);
        Self { utilities, variants: twind.variants(), prefix: String::new() }
    }
}

/// `p` and 4 for `p-4`. A name with no number is its own family.
fn numbered(name: &str) -> (&str, f32) {
    let split = name
        .rsplit_once('-')
        .filter(|(_, last)| last.starts_with(|first: char| first.is_ascii_digit()));
    split.and_then(|(family, last)| Some((family, last.parse().ok()?))).unwrap_or((name, -1.0))
}
