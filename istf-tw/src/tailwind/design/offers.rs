//! The names that are worth offering: all that have no number, and the usual ones that do.

use super::compile::Design;
use crate::tailwind::css::node::each;
use crate::tailwind::tables::{FIXED, FUNCTIONAL, OFFERS};
use crate::tailwind::text::tokens::{replaced, segments, unquoted};
use crate::tailwind::utilities::clause::{Modifier, Test, clauses};
use crate::tailwind::utilities::custom::{Custom, argument};
use crate::tailwind::variants::registry::{Definition, Form, Sorting};

impl Design {
    /// The utilities that take no value.
    pub fn fixed_names(&self) -> Vec<&str> {
        let mut names = Vec::new();
        for row in FIXED.rows() {
            if !row.rest.ends_with("\told") {
                names.push(row.name);
            }
        }
        self.push_customs(false, &mut names);
        names
    }

    /// The utilities that take one, without it.
    pub fn roots(&self) -> Vec<&str> {
        let mut roots = FUNCTIONAL.rows().iter().map(|row| row.name).collect();
        self.push_customs(true, &mut roots);
        roots
    }

    fn push_customs<'d>(&'d self, is_functional: bool, names: &mut Vec<&'d str>) {
        for custom in &self.customs.all {
            if custom.is_functional == is_functional {
                names.push(&custom.name);
            }
        }
    }

    /// The names with this root.
    pub fn names_of(&self, root: &str) -> Vec<String> {
        let mut values = self.builtin_values(root);
        for number in self.customs.named(root) {
            self.custom_values(&self.customs.all[number], &mut values);
        }
        for value in &mut values {
            *value = [root, if value.is_empty() { "" } else { "-" }, value].concat();
        }
        values
    }

    fn builtin_values(&self, root: &str) -> Vec<String> {
        let mut values = Vec::new();
        let mut has_numbers = true;
        for clause in clauses(root) {
            match (clause.test, clause.template) {
                (Test::Word | Test::Alone, _) => values.push(clause.words.into()),
                (Test::Steps, _) => has_numbers = self.theme.get("--spacing").is_some(),
                (Test::Default, _)
                    if clause.words.split(' ').any(|it| self.theme.get(it).is_some()) =>
                {
                    values.push(String::new());
                }
                (Test::Theme | Test::ThemeFraction, _) => {
                    if clause.modifier == Modifier::Opacity {
                        push_words("current inherit transparent", &mut values);
                    }
                    for namespace in clause.words.split(' ') {
                        values.append(&mut self.theme.keys(namespace));
                    }
                }
                (Test::Offer, Some(row)) => {
                    let usual = OFFERS.rows()[row].name.split(' ');
                    values.extend(
                        usual.filter(|it| has_numbers || it.contains(['/', '%'])).map(String::from),
                    );
                }
                _ => {}
            }
        }
        values
    }

    fn custom_values(&self, custom: &Custom, values: &mut Vec<String>) {
        each(&custom.rule.children, &mut |node| {
            replaced(&node.value, &mut |token| {
                if token.name != "--value" {
                    return None;
                }
                for written in segments(token.arguments, b',') {
                    match argument(written).as_str() {
                        "integer" | "number" => push_words("0 1 2 3 4 5 6 8 10 12", values),
                        default if default.starts_with("--default(") => values.push(String::new()),
                        other => match other.strip_suffix("-*") {
                            Some(namespace) => values.append(&mut self.theme.keys(namespace)),
                            None => values.extend(unquoted(other).map(String::from)),
                        },
                    }
                }
                None
            });
        });
    }

    /// The variants that hold no other, each with its definition.
    fn simple_variants(&self) -> Vec<(String, &Definition)> {
        let mut found = Vec::new();
        for definition in &self.variants.definitions {
            let name = definition.name.as_str();
            let mut values = Vec::new();
            match definition.form {
                Form::Compound => {}
                Form::Functional(_) if definition.sorting != Sorting::Name => {
                    let is_container = name.starts_with('@');
                    values =
                        self.theme.keys(if is_container { "--container" } else { "--breakpoint" });
                }
                Form::Functional(usual) => push_words(usual, &mut values),
                Form::Listed(_) | Form::Written(_) => found.push((name.into(), definition)),
            }
            for value in values {
                found.push((
                    [name, if name == "@" { "" } else { "-" }, &value].concat(),
                    definition,
                ));
            }
        }
        found
    }

    /// The variants in their order, and then those that hold another.
    pub fn variant_names(&self) -> Vec<String> {
        let simple = self.simple_variants();
        let mut names: Vec<String> = simple.iter().map(|(name, _)| name.clone()).collect();
        for outer in &self.variants.definitions {
            for (name, inner) in &simple {
                if matches!(outer.form, Form::Compound) && outer.takes(inner.parts) {
                    names.push([&outer.name, "-", name].concat());
                }
            }
        }
        names
    }
}

fn push_words(words: &str, values: &mut Vec<String>) {
    for word in words.split_ascii_whitespace() {
        values.push(word.into());
    }
}
