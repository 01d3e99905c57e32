//! `@value`, and the import and export blocks of the interchange format.

use super::exports::Symbol;
use super::unit::Unit;
use crate::parse::statement::{Statement, statements};
use crate::text::edits::Edits;
use crate::tokens::component::{Component, comma_separated, range_of, significant, trim};
use crate::tokens::{Run, Runs};
use cssparser::Token;
use istf_runtime::__private::at_rule::Contents;
use std::ops::Range;

/// A statement that belongs to a module's interface.
pub(super) enum Interface<'a> {
    /// `@value`, with its prelude.
    Value(&'a [Component<'a>]),
    /// An import block, with the function that names its file.
    Import(&'a Component<'a>, Spelling),
    Export,
}

/// The two spellings of an import, which are mirrored.
#[derive(Clone, Copy)]
pub(super) enum Spelling {
    /// `:import("file") { alias: key }`
    AliasFirst,
    /// `:imports("file") { key: alias }`
    KeyFirst,
}

impl<'a> Interface<'a> {
    pub fn of(statement: &Statement<'a>) -> Option<Self> {
        let [Component { token: Token::Colon, .. }, name] = statement.head else {
            let (_, prelude) = statement.at_rule().filter(|(name, _)| name == "value")?;
            return Some(Self::Value(prelude));
        };
        match () {
            () if name.is_function("import") => Some(Self::Import(name, Spelling::AliasFirst)),
            () if name.is_function("imports") => Some(Self::Import(name, Spelling::KeyFirst)),
            () => (name.is_keyword("export") || name.is_keyword("exports")).then_some(Self::Export),
        }
    }
}

impl Unit<'_, '_> {
    /// Reads the aliases among a run of top-level statements, and notes where its exports are.
    pub(super) fn interface(&mut self, run: &Run<'_, '_>, export_blocks: &mut Vec<Range<usize>>) {
        for statement in statements(run.components, Contents::Inherited) {
            match (Interface::of(&statement), statement.block) {
                (None, _) => {}
                // The names that it would have defined would all seem unknown.
                _ if run.flaws.touch(&statement.range) => self.has_failed = true,
                (Some(Interface::Value(prelude)), None) => self.value(prelude, &statement),
                (Some(Interface::Import(function, spelling)), Some(block)) => {
                    self.import(function, spelling, block);
                }
                (Some(Interface::Export), Some(block)) => export_blocks.push(block.range()),
                (Some(Interface::Value(_)), Some(_)) => {
                    self.error(
                        statement.head_range(),
                        "`@value` takes no block",
                        "end it with `;`",
                    );
                }
                (Some(_), None) => {
                    self.error(statement.head_range(), "expected a `{ … }` block after this", "");
                }
            }
        }
    }

    /// Reads the block of an `:export`, which is at `place`.
    pub(super) fn export_block(&mut self, place: Range<usize>) {
        for block in &Runs::again(self.text(), place) {
            for (key, value) in self.pairs(block) {
                let value = self.resolved(value);
                self.exports.set(key.ident().unwrap_or(key.text), value);
            }
        }
    }

    fn pairs<'a>(
        &mut self,
        block: &'a Component<'a>,
    ) -> Vec<(&'a Component<'a>, &'a [Component<'a>])> {
        let pair = |statement: Statement<'a>| {
            let pair = statement.declaration();
            if pair.is_none() && (!statement.head.is_empty() || statement.block.is_some()) {
                self.error(statement.head_range(), "expected `name: value`", "");
            }
            pair
        };
        statements(&block.children, Contents::Inherited).filter_map(pair).collect()
    }

    fn import(&mut self, function: &Component<'_>, spelling: Spelling, block: &Component<'_>) {
        let argument = trim(&function.children);
        let path = match (argument, range_of(argument)) {
            ([Component { token: Token::QuotedString(path), .. }], _) => path,
            (_, range) => &self.text()[range.unwrap_or_default()],
        };
        let file = self.open(path, function.range());
        self.imported_files.extend(file);
        for (first, second) in self.pairs(block) {
            let [second] = second else {
                let range = range_of(second).unwrap_or(first.range());
                self.error(range, "expected one name", "");
                continue;
            };
            let (key, alias, help) = match spelling {
                Spelling::KeyFirst => (
                    first,
                    second,
                    "in `:imports` the exported name comes first; in `:import`, the alias",
                ),
                Spelling::AliasFirst => (
                    second,
                    first,
                    "in `:import` the alias comes first; in `:imports`, the exported name",
                ),
            };
            let is_mirrored = self.linker.export(file, alias.text).is_some();
            let value =
                self.imported(file, key, Some(alias.text), if is_mirrored { help } else { "" });
            self.define(alias, value);
        }
    }

    fn value(&mut self, prelude: &[Component<'_>], statement: &Statement<'_>) {
        let has_colon = prelude.iter().any(|component| component.token == Token::Colon);
        if let (Some((names, origin)), false) = (split_from(prelude), has_colon) {
            return self.imported_values(names, origin);
        }
        let Some((name, rest)) = prelude.split_first().filter(|(name, _)| name.ident().is_some())
        else {
            let help = "write `@value name: value;` or `@value name from \"./file.css\";`";
            return self.error(statement.head_range(), "expected a name after `@value`", help);
        };
        let value = match trim(rest) {
            [Component { token: Token::Colon, .. }, value @ ..] | value => {
                self.resolved(trim(value))
            }
        };
        self.define_value(name, value);
    }

    fn imported_values(&mut self, names: &[Component<'_>], origin: &Component<'_>) {
        let file = self.open_origin(origin);
        self.imported_files.extend(file);
        let list = match names {
            [list @ Component { token: Token::ParenthesisBlock, .. }] => &list.children,
            _ => names,
        };
        for item in comma_separated(list) {
            let (key, alias) = match significant(item).collect::<Vec<_>>()[..] {
                [name] => (name, name),
                [key, word, alias] if word.is_keyword("as") => (key, alias),
                _ => {
                    let range = range_of(item).or(range_of(names)).unwrap_or_default();
                    self.error(range, "expected `name` or `name as alias`", "");
                    continue;
                }
            };
            let value = self.imported(file, key, None, "");
            self.define_value(alias, value);
        }
    }

    fn define_value(&mut self, name: &Component<'_>, value: Symbol) {
        self.exports.set(name.ident().unwrap_or(name.text), value.clone());
        self.define(name, value);
    }

    fn define(&mut self, alias: &Component<'_>, value: Symbol) {
        let Some(name) = alias.ident() else {
            return self.error(alias.range(), "an alias must be an identifier", "");
        };
        if self.aliases.insert(name.into(), value).is_some() {
            let message = format!("the alias `{name}` is defined twice");
            self.error(alias.range(), message, "an alias must be unique in its file");
        }
    }

    /// `value` with the aliases in it replaced.
    fn resolved(&mut self, value: &[Component<'_>]) -> Symbol {
        if let [only] = value
            && let Some(symbol) = self.alias(only)
        {
            return symbol;
        }
        let mut edits = Edits::default();
        self.find_aliases(value, &mut edits);
        let (text, _) = edits.apply(self.text(), range_of(value).unwrap_or_default());
        Symbol { text, is_class: false }
    }

    /// The file that a string names, or an alias for one.
    pub(super) fn open_origin(&mut self, origin: &Component<'_>) -> Option<usize> {
        let text = self.alias(origin).map_or_else(|| origin.text.into(), |alias| alias.text);
        if let Ok(Token::QuotedString(path)) = cssparser::Parser::new(&text).next() {
            return self.open(path, origin.range());
        }
        let help = "write it in quotes, as in `from \"./file.css\"`";
        self.error(origin.range(), "expected the path of a file", help);
        None
    }

    fn open(&mut self, path: &str, range: Range<usize>) -> Option<usize> {
        let (span, _) = self.file.source.spans(&self.file.map.original(range.clone()));
        let opened = self.linker.import(path, self.location, span);
        opened.map_err(|error| self.fail(error.at(range))).ok()
    }

    /// The export `key` of `file`. After an error it is a stand-in that causes no further ones.
    pub(super) fn imported(
        &mut self,
        file: Option<usize>,
        key: &Component<'_>,
        alias: Option<&str>,
        help: &str,
    ) -> Symbol {
        let name = key.ident().unwrap_or(key.text);
        if let Some(symbol) = self.linker.resolve(file, name, alias) {
            return self
                .spend(symbol.text.len(), &key.range())
                .map(|()| symbol)
                .unwrap_or_default();
        }
        if let Some(error) = self.linker.missing_export(file, name) {
            let error = error.at(key.range());
            self.fail(if help.is_empty() { error } else { error.help(help) });
        }
        Symbol { text: name.into(), is_class: false }
    }
}

/// The two sides of `names from origin`.
pub(super) fn split_from<'a>(
    components: &'a [Component<'a>],
) -> Option<(&'a [Component<'a>], &'a Component<'a>)> {
    let (origin, before) = components.split_last()?;
    let (from, names) = trim(before).split_last()?;
    (from.is_keyword("from") && !trim(names).is_empty()).then(|| (trim(names), origin))
}
