//! Puts fallbacks where only older browsers are affected: ahead of the original, which overrides
//! them, or under a condition that current browsers fail.

use super::browsers::{Browsers, is_valid};
use super::rules::{Declaration, Group, Rule, StyleRule, components, declaration};
use super::{declarations, light_dark, media, selectors};
use cssparser::Token;
use istf_compiler::tokens::component::{Component, trim};
use istf_runtime::__private::at_rule::unprefixed;
use std::collections::HashSet;

/// Browsers that read this read every other notation of a color that gets a fallback.
const OKLCH: &str = "color:oklch(0 0 0)";

pub struct Fallbacks {
    browsers: Browsers,
    media: media::Lacks,
    imitates_light_dark: bool,
}

/// The declarations of a rule, with their fallbacks.
#[derive(Default)]
struct Block {
    /// Each original, after the fallbacks that it overrides.
    declarations: Vec<Declaration>,
    /// What older browsers must read after those: a replacement for each that no earlier declaration
    /// can stand in for, and whatever overrode that one.
    replacements: Vec<Declaration>,
    /// Whether a replacement is for `light-dark()`.
    has_imitation: bool,
}

impl Fallbacks {
    pub fn new(browsers: Browsers, has_light_dark: bool) -> Self {
        let imitates_light_dark =
            has_light_dark && browsers.lack(&format!("a{{{}}}", light_dark::CONDITION));
        Self { media: media::Lacks::new(&browsers), browsers, imitates_light_dark }
    }

    pub fn rules(&mut self, rules: Vec<Rule>) -> Vec<Rule> {
        let mut out = Vec::new();
        for rule in rules {
            match rule {
                Rule::Group(group) if unprefixed(&group.name) == "keyframes" => {
                    self.keyframes(group, &mut out)
                }
                Rule::Group(group) => out.push(Rule::Group(self.group(group))),
                Rule::Style(rule) => self.style_rule(rule, &mut out),
                Rule::Other(_) => out.push(rule),
            }
        }
        out
    }

    fn group(&mut self, group: Group) -> Group {
        let prelude = match &*group.name {
            "media" => self.media.lowered(&group.prelude).map(|list| format!(" {list}")),
            "supports" => components(&group.prelude).map(|condition| self.condition(&condition)),
            _ => None,
        };
        Group { prelude: prelude.unwrap_or(group.prelude), rules: self.rules(group.rules), ..group }
    }

    /// A condition of `@supports` that also holds where a property is read only with a prefix.
    fn condition(&mut self, parts: &[Component<'_>]) -> String {
        let lowered = |part: &Component<'_>| {
            if part.token != Token::ParenthesisBlock {
                return part.text.into();
            }
            let Some(tested) = declaration(trim(&part.children)) else {
                return format!("({})", self.condition(&part.children));
            };
            let all = declarations::fallbacks(&tested, &mut self.browsers);
            let names = all.iter().map(|fallback| &*fallback.name);
            let mut names: Vec<_> = names
                .filter(|&name| name != tested.name && unprefixed(name) == tested.name)
                .collect();
            names.dedup();
            let others: String =
                names.iter().map(|name| format!("({name}:{}) or ", tested.value.trim())).collect();
            if others.is_empty() { part.text.into() } else { format!("({others}{})", part.text) }
        };
        parts.iter().map(lowered).collect()
    }

    fn keyframes(&mut self, mut group: Group, out: &mut Vec<Rule>) {
        for rule in &mut group.rules {
            if let Rule::Style(frame) = rule {
                frame.declarations = self.block(&frame.declarations).declarations;
            }
        }
        let lowered = self.browsers.lowered(&format!("@{} a{{to{{top:0}}}}", group.name));
        for rule in lowered.map_or_else(Vec::new, |lowered| lowered.needed) {
            if let Rule::Group(Group { name, .. }) = rule
                && name != group.name
            {
                out.push(Rule::Group(Group { name, ..group.clone() }));
            }
        }
        out.push(Rule::Group(group));
    }

    fn style_rule(&mut self, rule: StyleRule, out: &mut Vec<Rule>) {
        let Block { declarations, replacements, has_imitation } = self.block(&rule.declarations);
        let with = |selector: &str, declarations| {
            Rule::Style(StyleRule { selector: selector.into(), declarations, at: rule.at })
        };
        let unless = |condition: &str, rules| {
            let prelude = format!(" not ({condition})");
            Rule::Group(Group { name: "supports".into(), prelude, rules, at: rule.at })
        };
        for selector in selectors::prefixed(&rule.selector, &mut self.browsers) {
            out.push(with(&selector, declarations.clone()));
        }
        out.push(with(&rule.selector, declarations));
        if !replacements.is_empty() {
            let condition = if has_imitation { light_dark::CONDITION } else { OKLCH };
            out.push(unless(condition, vec![with(&rule.selector, replacements)]));
        }
        let switches = light_dark::switches(&rule);
        if self.imitates_light_dark && !switches.is_empty() {
            out.push(unless(light_dark::CONDITION, switches));
        }
    }

    fn block(&mut self, originals: &[Declaration]) -> Block {
        let mut block = Block::default();
        let mut written = HashSet::new();
        let mut replaced = HashSet::new();
        for original in originals {
            let is_written =
                |name: &str| written.contains(&(name.to_owned(), original.is_important));
            let (mut ahead, mut replacement) = self.fallbacks(original);
            // A fallback that the author wrote is not overridden.
            ahead.retain(|other| {
                unprefixed(&other.name) != original.name || !is_written(&other.name)
            });
            if let Some(imitation) = self.imitation(original) {
                block.has_imitation = true;
                replacement = Some(imitation);
            }
            // One that needs a fallback itself is no fallback for a later one.
            if ahead.iter().all(|other| other.name != original.name) {
                written.insert((original.name.clone(), original.is_important));
            }
            // Only its namesake overrides a custom property, while any other may be a shorthand.
            let rivals = original.is_custom().then_some(&*original.name);
            replaced.extend(replacement.is_some().then_some(rivals));
            if replaced.contains(&rivals) {
                block.replacements.extend(ahead.iter().cloned());
                block.replacements.extend(replacement.unwrap_or_else(|| vec![original.clone()]));
            }
            block.declarations.extend(ahead);
            block.declarations.push(original.clone());
        }
        block
    }

    /// The fallbacks that can stand ahead of `original`, and its replacement if it needs one.
    fn fallbacks(
        &mut self,
        original: &Declaration,
    ) -> (Vec<Declaration>, Option<Vec<Declaration>>) {
        let all = declarations::fallbacks(original, &mut self.browsers);
        let is_always_taken = !all.is_empty() && declarations::is_always_taken(original);
        let (ahead, unreached): (Vec<_>, Vec<_>) =
            all.into_iter().partition(|other| !is_always_taken || other.name != original.name);
        (ahead, unreached.into_iter().next().map(|oldest| vec![oldest]))
    }

    /// What stands for a declaration with `light-dark()`, in notations that the browsers read.
    fn imitation(&mut self, original: &Declaration) -> Option<Vec<Declaration>> {
        let all = self.imitates_light_dark.then(|| light_dark::imitation(original))??;
        let lowered = |part: Declaration| self.fallbacks(&part).1.unwrap_or_else(|| vec![part]);
        is_valid(&original.as_rule()).then(|| all.into_iter().flat_map(lowered).collect())
    }
}
