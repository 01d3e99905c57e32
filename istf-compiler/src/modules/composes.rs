//! `composes`, and the lists of classes that it gives.

use super::interface::split_from;
use super::rules::{Nesting, Owner};
use super::unit::Unit;
use crate::text::diagnostic::{Category, Diagnostic};
use crate::tokens::component::{Component, comma_separated, range_of, significant, trim};
use istf_runtime::__private::limits;
use std::collections::{HashMap, HashSet};
use std::ops::Range;
use std::rc::Rc;

/// One thing that a class composes.
#[derive(Clone)]
pub(super) enum Composition {
    /// A class of this file, which may be defined further down.
    Local(String, Range<usize>),
    /// Global or imported classes.
    Classes(String),
}

impl Unit<'_, '_> {
    pub(super) fn composes(
        &mut self,
        keyword: &Component<'_>,
        value: &[Component<'_>],
        nesting: Nesting<'_, '_>,
    ) {
        let classes = match nesting.owner {
            Owner::Classes(classes) => classes,
            Owner::Nested => {
                let message = format!("`{}` can't stand in a nested rule", keyword.text);
                return self.error(
                    keyword.range(),
                    message,
                    "a class composes others always or never: move it to the class's own rule, or repeat the declarations here",
                );
            }
            Owner::Unfit => {
                let message =
                    format!("`{}` needs a rule whose selector is one local class", keyword.text);
                return self.error(
                    keyword.range(),
                    message,
                    "as in `.primary { composes: button; }`",
                );
            }
        };
        if let Some(at_rule) = nesting.condition {
            let message = format!(
                "`{}` ignores the `@{at_rule}` around it: a class composes others always or never",
                keyword.text
            );
            let help = format!(
                "move it out of `@{at_rule}`, and put the composed class's own rule in there; or repeat that class's declarations here"
            );
            self.diagnostics.push(Diagnostic::ineffective(keyword.range(), message).help(help));
        }
        for item in comma_separated(value) {
            let range = range_of(item).unwrap_or(keyword.range());
            for composition in self.compositions_of(item, range.clone()) {
                let size = match &composition {
                    Composition::Local(..) => 0,
                    Composition::Classes(text) => text.len(),
                };
                if self.spend((size + 64).saturating_mul(classes.len()), &range).is_none() {
                    return;
                }
                for class in classes {
                    self.compositions
                        .entry(String::from(*class))
                        .or_default()
                        .push(composition.clone());
                }
            }
        }
    }

    /// Reads `a b`, `a b from "file"`, `a b from global` or `global(a)`.
    fn compositions_of(&mut self, item: &[Component<'_>], range: Range<usize>) -> Vec<Composition> {
        let (names, origin) =
            split_from(item).map_or((item, None), |(names, origin)| (names, Some(origin)));
        let is_global = origin.is_some_and(|origin| origin.is_keyword("global"));
        let file = origin.filter(|_| !is_global).map(|origin| self.open_origin(origin));
        self.composed_files.extend(file.flatten());
        let mut found = Vec::new();
        for name in significant(names) {
            found.push(match (name.ident(), file, trim(&name.children)) {
                (Some(text), ..) if is_global => Composition::Classes(text.into()),
                (Some(_), Some(file), _) => {
                    Composition::Classes(self.imported(file, name, None, "").text)
                }
                (Some(text), None, _) => match self.alias(name) {
                    Some(alias) => Composition::Classes(alias.text),
                    None => Composition::Local(text.into(), name.range()),
                },
                (None, None, [only]) if name.is_function("global") && only.ident().is_some() => {
                    Composition::Classes(only.ident().unwrap_or_default().into())
                }
                _ => {
                    self.error(name.range(), "expected the name of a class, without its dot", "");
                    return Vec::new();
                }
            });
        }
        if found.is_empty() {
            self.error(range, "expected the name of a class to compose", "");
        }
        found
    }

    /// Exports the generated names, each class with all that it composes.
    pub(super) fn export_locals(&mut self) {
        let mut lists = HashMap::new();
        for index in 0..self.locals.list.len() {
            let name = Rc::clone(&self.locals.list[index].name);
            if self.compositions.contains_key(&*name) {
                self.class_list(&name, &mut Vec::new(), &mut lists);
            }
        }
        for mut local in std::mem::take(&mut self.locals).into_list() {
            if let Some(list) = lists.remove(&*local.name) {
                local.value.text = list;
            }
            self.exports.insert(local);
        }
    }

    /// `path` holds the classes whose lists wait for this one.
    fn class_list(
        &mut self,
        name: &str,
        path: &mut Vec<String>,
        lists: &mut HashMap<String, String>,
    ) -> String {
        let own = self.locals.get(name).map(|own| own.text.clone()).unwrap_or_default();
        let Some(compositions) = self.compositions.remove(name) else {
            return lists.get(name).cloned().unwrap_or(own);
        };
        path.push(name.into());
        let mut parts = vec![own];
        for composition in compositions {
            match composition {
                Composition::Classes(classes) => parts.push(classes),
                Composition::Local(other, range) => {
                    if self.can_compose(&other, &range, path) {
                        let list = self.class_list(&other, path, lists);
                        parts.extend(self.spend(list.len(), &range).map(|()| list));
                    }
                }
            }
        }
        path.pop();
        let mut seen = HashSet::new();
        let classes = parts.iter().flat_map(|part| part.split_ascii_whitespace());
        let list = classes.filter(|class| seen.insert(*class)).collect::<Vec<_>>().join(" ");
        lists.insert(name.into(), list.clone());
        list
    }

    fn can_compose(&mut self, class: &str, range: &Range<usize>, path: &[String]) -> bool {
        let error = |category, message: String| Diagnostic::error(category, range.clone(), message);
        let is_class = self.locals.get(class).is_some_and(|local| local.is_class);
        self.fail(match path.iter().position(|waiting| waiting == class) {
            Some(start) => {
                let cycle = path[start..].join(" -> ");
                error(
                    Category::Invalid,
                    format!("these classes compose in a cycle: {cycle} -> {class}"),
                )
            }
            // Its rule may be one that a flaw has hidden.
            None if !is_class && !self.flaws.is_empty() => return false,
            None if !is_class => {
                error(Category::Invalid, format!("this module has no local class `{class}`"))
                    .help("for a class from elsewhere, add `from \"./file.css\"` or `from global`")
            }
            None if path.len() > limits::DEPTH => error(
                Category::Limit,
                format!("`composes` nests past the limit of {} levels", limits::DEPTH),
            ),
            None => return true,
        });
        false
    }
}
