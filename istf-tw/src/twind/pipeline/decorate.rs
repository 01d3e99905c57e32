//! Wraps a utility's rules in the selectors and at-rules of its variants.

use super::state::Twind;
use crate::engine::Fault;
use crate::settings::{DarkMode, find};
use crate::twind::rules::block::Block;
use crate::twind::rules::order::Precedence;
use crate::twind::syntax::parsed::Variant;
use crate::twind::syntax::selector;
use crate::twind::tables::pseudos;
use istf_runtime::__private::{Reason, scan};
use std::borrow::Cow;

/// The pseudo-elements that may have one colon. They are no state, to be negated or asked of a group.
pub(crate) const OLD_ELEMENTS: [&str; 4] = ["after", "before", "first-letter", "first-line"];

/// The selector of `dark:` with `dark-mode = "class"`.
const IN_DARK: &str = ".dark &";

/// What all the variants of a rule come to.
pub(crate) struct Decoration {
    conditions: Vec<String>,
    selector: Cow<'static, str>,
    /// The selector as it would be without [`IN_DARK`], once it has that.
    without_dark: Option<String>,
    pub precedence: Precedence,
}

impl Default for Decoration {
    fn default() -> Self {
        Self {
            conditions: Vec::new(),
            selector: "&".into(),
            without_dark: None,
            precedence: Precedence::UTILITY,
        }
    }
}

impl Decoration {
    /// Adds a variant inside those so far.
    pub fn add(&mut self, variant: Variant<'_>, engine: &Twind<'_>) -> Result<(), Fault> {
        let unknown = || Fault::UnknownVariant([variant.name, variant.colons()].concat());
        let (wrapper, precedence) = engine.meaning(variant)?.ok_or_else(unknown)?;
        self.precedence = self.precedence.with(precedence);
        if wrapper.starts_with('@') {
            self.conditions.push(wrapper);
            return Ok(());
        }
        self.without_dark = match &self.without_dark {
            Some(plain) => Some(selector::nest(plain, &wrapper)?),
            None => (wrapper == IN_DARK).then(|| self.selector.clone().into_owned()),
        };
        // The class `dark` is on the page's root, so it is outside any group or peer.
        let is_relative = ["group-", "peer-"].iter().any(|start| variant.name.starts_with(start))
            || [".group", ".peer"].iter().any(|start| wrapper.starts_with(start));
        self.selector = match &self.without_dark {
            Some(plain) if is_relative => selector::nest(plain, IN_DARK)?.into(),
            _ => selector::nest(&self.selector, &wrapper)?.into(),
        };
        Ok(())
    }

    /// The length of its selector, which a variant may double.
    pub fn size(&self) -> usize {
        self.selector.len()
    }

    /// What stands round the declarations of `block`.
    pub fn of(block: &Block) -> Self {
        Self {
            conditions: block.conditions.clone(),
            selector: block.selector.clone(),
            ..Self::default()
        }
    }

    pub fn wrap(&self, block: &mut Block) -> Result<(), Reason> {
        if block.is_shared {
            return Ok(());
        }
        if !self.conditions.is_empty() {
            block.conditions = [&self.conditions[..], &block.conditions].concat();
        }
        if self.selector != "&" {
            block.selector = selector::nest(&self.selector, &block.selector)?.into();
        }
        Ok(())
    }
}

impl Twind<'_> {
    /// The at-rule or selector for a variant, and its part of the precedence.
    fn meaning(&self, variant: Variant<'_>) -> Result<Option<(String, Precedence)>, Fault> {
        let name = variant.name;
        if variant.is_element {
            let wrapper = is_listed(pseudos::ELEMENTS, name).then(|| ["&::", name].concat());
            return Ok(wrapper.map(|wrapper| (wrapper, Precedence::of_state(""))));
        }
        if let Some(query) = self.theme().screen(name) {
            return Ok(Some((query, Precedence::SCREEN)));
        }
        let precedence = if name == "dark" { Precedence::DARK } else { Precedence::of_state(name) };
        if name == "dark" && self.settings.dark_mode == DarkMode::Class {
            return Ok(Some((IN_DARK.into(), precedence)));
        }
        if let Some(wrapper) = self.named_variant(name) {
            return Ok(Some((wrapper.into(), precedence)));
        }
        if OLD_ELEMENTS.contains(&name) {
            return Ok(Some((["&:", name].concat(), precedence)));
        }
        if let Some((group, state)) = self.group(name)? {
            let class = selector::of_class(&self.settings.tag(group, ""));
            let precedence = Precedence::of_state(&name[group.len() + 1..]);
            return Ok(Some(([&class, &state, " &"].concat(), precedence)));
        }
        Ok(self.state(name)?.map(|state| (["&", &state].concat(), precedence)))
    }

    /// The class of the group that a variant of this name asks about, and the state that it asks for.
    pub(crate) fn group<'n>(&self, name: &'n str) -> Result<Option<(&'n str, String)>, Fault> {
        if !name.starts_with("group-") {
            return Ok(None);
        }
        // The group's own name is as short as it can be, so that `focus-within` stays whole.
        let names = name.bytes().take_while(|&byte| scan::is_name_byte(byte)).count();
        for (at, _) in name[..names].match_indices('-') {
            if let Some(state) = self.state(&name[at + 1..])? {
                return Ok(Some((&name[..at], state)));
            }
        }
        Ok(None)
    }

    pub(crate) fn named_variant(&self, name: &str) -> Option<&str> {
        let own = find(&self.settings.variants, name).map(String::as_str);
        own.or_else(|| {
            self.preset.variants.iter().find(|entry| entry.0 == name).map(|entry| entry.1)
        })
    }

    /// The pseudo-class or attribute selectors that `name` stands for.
    fn state(&self, name: &str) -> Result<Option<String>, Fault> {
        let negated = name.strip_prefix("not-");
        let name = negated.unwrap_or(name);
        let builtin = self.preset.variants.iter().find(|entry| entry.0 == name);
        let state = match builtin.and_then(|entry| entry.1.strip_prefix("&:")) {
            Some(pseudo_class) => [":", pseudo_class].concat(),
            None if selector::is_attributes(name) => name.into(),
            None if name.starts_with('[') => return Err(Fault::NotAttribute),
            None if OLD_ELEMENTS.contains(&name) => return Ok(None),
            None if is_listed(pseudos::CLASSES, name) => [":", name].concat(),
            None => return Ok(None),
        };
        Ok(Some(if negated.is_some() { [":not(", &state, ")"].concat() } else { state }))
    }
}

/// Whether `list` has `name`. A vendor's names are not ours to know.
fn is_listed(list: &str, name: &str) -> bool {
    let is_vendors = ["-webkit-", "-moz-", "-ms-"].iter().any(|vendor| name.starts_with(vendor));
    let is_whole = |(at, _)| {
        let (before, after): (&str, &str) = (&list[..at], &list[at + name.len()..]);
        (before.is_empty() || before.ends_with(' ')) && (after.is_empty() || after.starts_with(' '))
    };
    let is_name = !name.is_empty() && name.bytes().all(scan::is_name_byte);
    is_name && (is_vendors || list.match_indices(name).any(is_whole))
}
