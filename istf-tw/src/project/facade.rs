//! Tailwind behind the seam.

use super::state::{Project, fault};
use crate::engine::{Class, Closest, Compiled, Doubt, Engine, Fault, PlacedFault, Remedy, Trusted};
use crate::tailwind::{Name, Refusal, names};
use istf_runtime::__private::parts::Parts;
use istf_runtime::__private::{Reason, limits};
use std::ops::Range;

/// A utility that every variant goes with, whatever the theme.
const ANY_UTILITY: &str = "flex";

impl Engine for Project {
    fn compile(&self, text: &str) -> Compiled {
        let (names, mut faults) = names(text);
        let mut classes = Vec::with_capacity(names.len());
        let mut size = 0;
        for name in names {
            let rules = match self.class(&name.name) {
                Ok(rules) => rules,
                Err(found) => {
                    let passes = found.1.is_unknown_name();
                    faults.push(placed(&name, found));
                    if passes { Vec::new() } else { continue }
                }
            };
            size += rules.iter().map(|rule| rule.css.len()).sum::<usize>();
            if size > limits::OUTPUT {
                let fault = Reason::OUTPUT_TOO_LONG.into();
                faults.push(PlacedFault { range: name.range, fault });
                break;
            }
            classes.push(Class { name: name.name, rules });
        }
        Compiled { classes, faults }
    }

    fn preflight(&self) -> Result<String, Fault> {
        let foundation = self.foundation();
        let parts = [&foundation.statements].into_iter().chain(&foundation.before);
        Ok(parts.map(|part| part.rule.css.as_str()).collect())
    }

    fn apply(&self, text: &str, is_important: bool) -> (String, Vec<PlacedFault>) {
        let (mut names, mut faults) = names(text);
        names.retain(|name| {
            let refusal = self.tailwind().utility(&name.name).err();
            let is_known = refusal.is_none();
            faults.extend(refusal.map(|refusal| placed(name, fault(&name.name, refusal))));
            is_known
        });
        let known: Vec<&str> = names.iter().map(|name| name.name.as_str()).collect();
        match self.tailwind().apply(&known, is_important) {
            Ok(applied) => (applied.css, faults),
            Err((index, refusal)) => {
                faults.push(placed(&names[index], fault(known[index], refusal)));
                (String::new(), faults)
            }
        }
    }

    fn substitute_theme(&self, css: &str) -> Result<String, Fault> {
        let applied = self.tailwind().substitute(css);
        applied.map(|applied| applied.css).map_err(|_| Fault::UnknownThemeKey(css.into()))
    }

    fn theme_value(
        &self,
        section: &str,
        key: &str,
        negates: bool,
    ) -> Result<Option<String>, Fault> {
        let value = self.substitute_theme(&["theme(", section, ".", key, ")"].concat()).ok();
        Ok(value.map(|value| if negates { ["calc(", &value, " * -1)"].concat() } else { value }))
    }

    fn screen(&self, name: &str) -> Option<String> {
        let css = self.tailwind().variant(name)?;
        let (prelude, inside) = css.split_once('{')?;
        (prelude.starts_with("@media") && !inside.contains('{')).then(|| prelude.into())
    }

    fn tag(&self, name: &str) -> String {
        name.into()
    }

    fn doubts(&self, text: &str) -> Vec<(Range<usize>, Doubt)> {
        if !text.contains(['[', '(']) {
            return Vec::new();
        }
        let doubt = |name: Name| {
            let rules = self.class(&name.name).ok()?;
            let parts = Parts::new(&rules.first()?.css);
            let declarations = parts.filter_map(|part| part.declaration());
            // The others are the engine's own variables, and copies for old browsers.
            let standard = declarations.filter(|(property, _)| !property.starts_with('-'));
            let trusted = standard.map(|(property, value)| Trusted {
                property: property.into(),
                value: value.into(),
                as_used: Some([property, ":", value].concat()),
            });
            Some((name.range, Doubt::Declarations(trusted.collect())))
        };
        let names = names(text).0.into_iter();
        names.filter(|name| has_own_value(&name.name)).filter_map(doubt).collect()
    }

    fn remedy(&self, fault: &Fault, _: &str, closest: Closest) -> Option<Remedy> {
        let tailwind = self.tailwind();
        let prefix = tailwind.prefix().map(|prefix| [prefix, ":"].concat()).unwrap_or_default();
        let meant = |name: &str| Remedy::Meant { name: name.into(), note: None };
        match fault {
            Fault::UnknownUtility(name) => {
                let prefixed = [&prefix, name.strip_prefix(&prefix).unwrap_or(name)].concat();
                Some(match tailwind.utility(&prefixed) {
                    Ok(_) if prefixed != *name => meant(&prefixed),
                    Err(Refusal::Excluded) => Remedy::Advice(EXCLUDED.into()),
                    _ if tailwind.is_plain_class(name) => Remedy::Advice(NO_UTILITY.into()),
                    _ => match tailwind.suggest(&prefixed, closest) {
                        Some(name) => meant(name.strip_prefix(&prefix)?),
                        None => Remedy::Advice(DEFINE_IT.into()),
                    },
                })
            }
            Fault::UnknownVariant(name) => {
                let mended = tailwind.suggest(&[&prefix, name, ANY_UTILITY].concat(), closest);
                let variant = mended.as_deref().and_then(|name| name.strip_suffix(ANY_UTILITY));
                let variant = variant.and_then(|variant| variant.strip_prefix(&prefix));
                Some(variant.map_or_else(|| Remedy::Advice(DEFINE_VARIANT.into()), meant))
            }
            Fault::UnknownThemeKey(call) => tailwind.substitute(call).err().map(Remedy::Advice),
            _ => None,
        }
    }
}

const EXCLUDED: &str = "the Tailwind file rules it out, with `@source not inline(…)`";
const NO_UTILITY: &str = "a class takes variants and `@apply` only if `@utility` defines it";
const DEFINE_IT: &str = "a class of your own passes once the Tailwind file has a rule for it, \
    and any name does with `unknown = \"allow\"` in `istf.toml`";
const DEFINE_VARIANT: &str = "define it in the Tailwind file, with `@custom-variant`";

/// Whether the utility in `name`, and not only a variant, has a value in brackets.
fn has_own_value(name: &str) -> bool {
    let last = name.rsplit("]:").next().unwrap_or(name);
    last.contains(['[', '('])
}

/// The fault in `part` of a name. In a group only the end of a name is written, which then takes the blame.
fn placed(name: &Name, (part, fault): (Range<usize>, Fault)) -> PlacedFault {
    let unwritten = name.name.len().saturating_sub(name.range.len());
    let range = match part.start.checked_sub(unwritten) {
        Some(start) => name.range.start + start..name.range.start + start + part.len(),
        None => name.range.clone(),
    };
    PlacedFault { range, fault }
}
