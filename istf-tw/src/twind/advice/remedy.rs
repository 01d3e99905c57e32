//! What was probably meant by a name that the engine lacks.

use super::later;
use crate::engine::{Closest, Fault, Remedy};
use crate::twind::pipeline::class::compile;
use crate::twind::pipeline::state::Twind;

const ATTRIBUTE: &str =
    "as in `[aria-expanded='true']:`; name any other selector under `[variants]` in `istf.toml`";
const UTILITY: &str = "the names are those of Tailwind CSS 2; for a class of your own, add it under \
                       `[plugins]` or set `unknown = \"allow\"` in `istf.toml`";
const VARIANT: &str =
    "a variant is a screen, a pseudo-class, or a name under `[variants]` in `istf.toml`";
const PATH: &str = "a path starts with a section of the theme, as in `theme(colors.blue.500)`";

pub(crate) struct Adviser<'a> {
    pub engine: &'a Twind<'a>,
    pub closest: Closest,
}

impl Adviser<'_> {
    pub fn remedy(&self, fault: &Fault, written: &str) -> Option<Remedy> {
        let variant = written.trim_end_matches(':');
        Some(match fault {
            Fault::UnknownVariant(_) | Fault::NotAttribute if later::is_variant(variant) => {
                Remedy::Advice(later::help(variant))
            }
            Fault::NotAttribute => Remedy::Advice(ATTRIBUTE.into()),
            Fault::UnknownUtility(directive) => self.for_utility(directive),
            Fault::UnknownVariant(name) => self.for_variant(name),
            Fault::UnknownThemeKey(path) => self.for_path(path),
            _ => return None,
        })
    }

    /// The one of `candidates` that `written` is most likely a slip for, in its own letter case.
    fn meant<'c>(&self, written: &str, candidates: &'c [String]) -> Option<&'c String> {
        let lowered: Vec<String> =
            candidates.iter().map(|name| name.to_ascii_lowercase()).collect();
        let lowered: Vec<&str> = lowered.iter().map(String::as_str).collect();
        let found = (self.closest)(written, &lowered)?;
        candidates.iter().find(|name| name.eq_ignore_ascii_case(found))
    }

    fn is_known(&self, utilities: &str) -> bool {
        compile(self.engine, utilities).faults.is_empty()
    }

    fn for_utility(&self, directive: &str) -> Remedy {
        if let Some(advice) = self.for_later_color(directive) {
            return Remedy::Advice(advice);
        }
        let note = match self.engine.plugin_for(directive) {
            Some((plugin, sections)) if !sections.is_empty() => Some(format!(
                "`{plugin}` takes a value in brackets or a key of the theme (`{}`), which \
                 `istf.toml` can extend",
                sections.join("`, `")
            )),
            _ => None,
        };
        match self.meant_utility(directive) {
            Some(name) => Remedy::Meant { name, note },
            None => Remedy::Advice(note.unwrap_or_else(|| UTILITY.into())),
        }
    }

    /// The advice for a colour as later versions of Tailwind write it.
    fn for_later_color(&self, directive: &str) -> Option<String> {
        if let Some((color, alpha)) = directive.rsplit_once('/')
            && let Some((plugin, _)) = color.split_once('-')
            && let both = format!("{color} {plugin}-opacity-{alpha}")
            && self.is_known(&both)
        {
            return Some(format!("opacity is a utility of its own: `{both}`"));
        }
        let words: Vec<&str> = directive.split('-').collect();
        let [.., color, shade] = words[..] else { return None };
        let is_missing = later::COLORS.contains(&color)
            && shade.parse::<u16>().is_ok()
            && !self.engine.theme().keys("colors").iter().any(|key| key.starts_with(color));
        is_missing.then(|| {
            format!(
                "the theme has no `{color}`: add it under `[theme.extend.colors]` in `istf.toml`"
            )
        })
    }

    fn meant_utility(&self, directive: &str) -> Option<String> {
        let names = self.engine.utilities();
        if let Some((plugin, value)) = directive.split_once("-[") {
            let mut plugins: Vec<String> =
                names.iter().filter_map(|name| Some(name.rsplit_once('-')?.0.into())).collect();
            plugins.dedup();
            let name = format!("{}-[{value}", self.meant(plugin, &plugins)?);
            return self.is_known(&name).then_some(name);
        }
        // Later versions of Tailwind call `flex-grow` `grow`, and a colour needs a shade.
        let guesses =
            [format!("flex-{directive}"), format!("{directive}-500").replace("grey", "gray")];
        let guess = guesses.into_iter().find(|name| self.is_known(name));
        guess.or_else(|| self.meant(directive, &names).cloned())
    }

    fn for_variant(&self, variant: &str) -> Remedy {
        let is_alike = |name: &String| name.ends_with("::") == variant.ends_with("::");
        let (alike, others): (Vec<_>, Vec<_>) =
            self.engine.variants().into_iter().partition(is_alike);
        match self.meant(variant, &alike).or_else(|| self.meant(variant, &others)) {
            Some(name) => Remedy::Meant { name: name.clone(), note: None },
            None => Remedy::Advice(VARIANT.into()),
        }
    }

    fn for_path(&self, path: &str) -> Remedy {
        let theme = self.engine.theme();
        let path = path.trim_matches(['"', '\'']);
        let (section, key) = path.split_once(['.', '[']).unwrap_or((path, ""));
        let sections: Vec<String> = theme.sections().map(String::from).collect();
        let Some(section) = self.meant(section, &sections) else {
            return Remedy::Advice(PATH.into());
        };
        let mut keys = theme.keys(section);
        if section.ends_with("Color") || section == "colors" {
            keys.iter_mut().for_each(|key| *key = key.replace('-', "."));
        }
        let key = key.trim_end_matches(']');
        match keys.iter().find(|known| *known == key).or_else(|| self.meant(key, &keys)) {
            Some(key) => Remedy::Meant { name: format!("{section}.{key}"), note: None },
            None if keys.is_empty() => {
                Remedy::Advice(format!("`{section}` has no keys; add some in `istf.toml`"))
            }
            None => {
                let near = keys.iter().position(|known| known.starts_with(key)).unwrap_or(0);
                let some = keys[near..keys.len().min(near + 4)].join("`, `");
                Remedy::Advice(format!("`{section}` has keys such as `{some}`"))
            }
        }
    }
}
