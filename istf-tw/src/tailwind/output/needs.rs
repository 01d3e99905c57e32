//! What some CSS needs of the theme, and the top-level rules that it brings.

use super::shared::{Initial, Shared, SharedKind};
use crate::tailwind::css::node::{Kind, Node, each};
use crate::tailwind::load::project::Project;
use crate::tailwind::tables::{REGISTRATIONS, cut};
use crate::tailwind::text::escape::unescaped;
use crate::tailwind::text::index::{Index, insert};
use crate::tailwind::text::tokens::{is_plain, step};
use crate::tailwind::theme::store::Theme;

/// A variable with more users than this, direct or not, is kept without a look at them all.
const SEARCH: usize = 1000;

pub struct Needs<'p> {
    pub project: &'p Project,
    /// The numbers of the theme's entries that are used, in order.
    pub entries: Vec<usize>,
    /// The numbers of the theme's keyframes that are used, in order.
    pub keyframes: Vec<usize>,
    /// In the order of their first use.
    pub hoisted: Vec<Shared>,
    pub initials: Vec<Initial>,
    registered: Index,
    /// The rows of the table of registrations that have been taken.
    rows: Vec<usize>,
}

/// Calls `visit` with each custom property that `value` names within a `var()`.
fn variables(value: &str, visit: &mut dyn FnMut(&str)) {
    let bytes = value.as_bytes();
    let ends_word = |byte| matches!(byte, b' ' | b',' | b'(' | b')' | b'/');
    let mut depth = 0;
    let mut start = 0;
    let mut at = 0;
    while at < bytes.len() {
        let byte = bytes[at];
        if !ends_word(byte) {
            at = if is_plain(byte) { at + 1 } else { step(bytes, at) };
            continue;
        }
        let word = &value[start..at];
        if byte == b'(' && (depth > 0 || word == "var") {
            depth += 1;
        } else if depth > 0 && word.starts_with("--") {
            visit(word);
        }
        if byte == b')' && depth > 0 {
            depth -= 1;
        }
        at += 1;
        start = at;
    }
}

/// The entry that has this name in the page.
fn entry_named(theme: &Theme, name: &str) -> Option<usize> {
    match &theme.prefix {
        None if !name.contains('\\') => theme.position(name),
        None => theme.position(&unescaped(name)),
        Some(prefix) => theme
            .position(&["-", &unescaped(name.strip_prefix("--")?.strip_prefix(prefix)?)].concat()),
    }
}

impl<'p> Needs<'p> {
    pub fn new(project: &'p Project) -> Self {
        Self {
            project,
            entries: Vec::new(),
            keyframes: Vec::new(),
            hoisted: Vec::new(),
            initials: Vec::new(),
            registered: Index::default(),
            rows: Vec::new(),
        }
    }

    /// Takes what every sheet of the project has, whatever names are in use.
    pub fn take_constant(&mut self) {
        let project = self.project;
        let theme = &project.design.theme;
        let mut users = vec![Vec::new(); project.values.len()];
        for (user, value) in project.values.iter().enumerate() {
            variables(value.as_deref().unwrap_or(""), &mut |name| {
                if let Some(used) =
                    entry_named(theme, name).filter(|&it| users[it].last() != Some(&user))
                {
                    users[used].push(user);
                }
            });
        }
        let mut searched_for = vec![usize::MAX; users.len()];
        for (number, entry) in theme.entries.iter().enumerate() {
            if entry.options.is_static || is_reached_twice(number, &users, &mut searched_for) {
                self.take_entry(number);
            }
        }
        each(&project.keyframes, &mut |node| {
            if node.kind == Kind::Declaration && !node.name.starts_with("--") {
                self.take_declaration(node);
            }
        });
    }

    pub fn take_declaration(&mut self, node: &Node) {
        self.take_value(&node.value);
        if node.name == "animation" {
            self.take_animation(&node.value);
        }
    }

    pub fn take_value(&mut self, value: &str) {
        variables(value, &mut |name| self.take_variable(name));
    }

    pub fn take_variable(&mut self, name: &str) {
        if let Some(number) = entry_named(&self.project.design.theme, name) {
            self.take_entry(number);
        }
    }

    fn take_entry(&mut self, number: usize) {
        let project = self.project;
        let theme = &project.design.theme;
        let mut pending = vec![number];
        while let Some(number) = pending.pop() {
            let Some(value) = &project.values[number] else { continue };
            if !insert(number, &mut self.entries) {
                continue;
            }
            variables(value, &mut |name| pending.extend(entry_named(theme, name)));
            if theme.entries[number].name.starts_with("--animate-") {
                self.take_animation(value);
            }
        }
    }

    pub fn take_animation(&mut self, value: &str) {
        for word in value.split([' ', ',']) {
            for (number, keyframes) in self.project.keyframes.iter().enumerate() {
                if keyframes.value == word {
                    insert(number, &mut self.keyframes);
                }
            }
        }
    }

    /// Takes the `@property` rules in a row of the table.
    pub fn take_registrations(&mut self, row: usize) {
        if !insert(row, &mut self.rows) {
            return;
        }
        let row = &REGISTRATIONS.rows()[row];
        for text in [row.name].into_iter().chain(row.rest.split_terminator('\t')) {
            let (name, rest) = cut(text, b'|');
            let (syntax, value) = cut(rest, b'|');
            let descriptor = if value.is_empty() { "" } else { ";initial-value:" };
            let css =
                ["@property ", name, "{syntax:", syntax, ";inherits:false", descriptor, value, "}"]
                    .concat();
            let value = if value.is_empty() { "initial" } else { value }.into();
            if self.register(Initial {
                name: name.into(),
                value,
                inherits: false,
                is_default: true,
            }) {
                self.hoisted.push(Shared {
                    kind: SharedKind::Property,
                    name: name.into(),
                    css,
                    is_default: true,
                });
            }
        }
    }

    /// Says whether this is the first registration of its property.
    pub fn register(&mut self, initial: Initial) -> bool {
        let is_first = self.registered.add(&initial.name);
        if is_first {
            self.initials.push(initial);
        }
        is_first
    }
}

/// Whether two paths from `start` through its users meet. Tailwind keeps such a variable, used or
/// not, and a page may rely on it: `--font-sans: var(--font-sans)` is common.
fn is_reached_twice(start: usize, users: &[Vec<usize>], searched_for: &mut [usize]) -> bool {
    if users[start].is_empty() {
        return false;
    }
    let mut pending = vec![start];
    for _ in 0..SEARCH {
        let Some(number) = pending.pop() else { return false };
        if std::mem::replace(&mut searched_for[number], start) == start {
            return true;
        }
        pending.extend_from_slice(&users[number]);
    }
    true
}
