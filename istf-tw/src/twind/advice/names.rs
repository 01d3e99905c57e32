//! Lists what the engine knows, for suggestions and tests.

use crate::settings::find;
use crate::twind::pipeline::decorate::OLD_ELEMENTS;
use crate::twind::pipeline::state::Twind;
use crate::twind::pipeline::translate::cuts;
use crate::twind::preset::vocabulary::{Takes, words};
use crate::twind::tables::pseudos;

const SIDES: [&str; 6] = ["t", "r", "b", "l", "x", "y"];

impl Twind<'_> {
    /// Every utility with every key and word that it takes. For open forms it has examples.
    pub fn utilities(&self) -> Vec<String> {
        let theme = self.theme();
        let mut names = Vec::new();
        let mut add = |name: &str, parameters: &[String]| {
            names.extend(parameters.iter().map(|key| match key.as_str() {
                "" | "DEFAULT" => name.into(),
                key => [name, "-", key].concat(),
            }));
        };
        for (name, plugin) in &self.settings.plugins {
            add(name, &plugin.section().map_or(vec![String::new()], |section| theme.keys(section)));
        }
        for utility in self.preset.all() {
            let parameters = match utility.takes {
                Takes::Nothing => vec![String::new()],
                Takes::Key(section) => theme.keys(section),
                Takes::Word(list) | Takes::Keyword(list) | Takes::Parsed(_, list) => {
                    words(list).map(|word| word.0.into()).collect()
                }
                Takes::Bracketed(_) => continue,
            };
            if utility.has_sides {
                SIDES.iter().for_each(|side| add(&[utility.name, "-", side].concat(), &parameters));
            } else {
                add(utility.name, &parameters);
            }
        }
        names
    }

    /// Every variant with its colons, but for those in brackets and of named groups.
    pub fn variants(&self) -> Vec<String> {
        let mut names = self.theme().keys("screens");
        names.extend(self.settings.variants.iter().map(|variant| variant.0.clone()));
        names.extend(self.preset.variants.iter().map(|variant| variant.0.into()));
        for name in pseudos::CLASSES.split(' ') {
            let prefixes: &[&str] =
                if OLD_ELEMENTS.contains(&name) { &[""] } else { &["", "group-", "not-"] };
            names.extend(prefixes.iter().map(|prefix| [prefix, name].concat()));
        }
        names.extend(pseudos::ELEMENTS.split(' ').map(|name| [name, ":"].concat()));
        names.into_iter().map(|name| name + ":").collect()
    }

    /// The longest plugin's name that `directive` starts with, and the sections whose keys it takes.
    pub fn plugin_for<'d>(&self, directive: &'d str) -> Option<(&'d str, Vec<&str>)> {
        cuts(directive).find_map(|(name, _)| {
            let own = find(&self.settings.plugins, name);
            let preset = self.preset.named(name).collect::<Vec<_>>();
            let mut sections: Vec<&str> =
                own.and_then(|plugin| plugin.section()).into_iter().collect();
            for utility in &preset {
                if let Takes::Key(section) = utility.takes
                    && !sections.contains(&section)
                {
                    sections.push(section);
                }
            }
            (own.is_some() || !preset.is_empty()).then_some((name, sections))
        })
    }
}
