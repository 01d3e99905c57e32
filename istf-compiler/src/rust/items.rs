//! Walks the tokens of a file for calls of istf's macros, and for the files that it brings in.

use super::lexer::{Kind, Token, lex};
use super::{Imports, Macro};
use crate::read::respacing::{REMEDY, RSX};
use crate::read::string_literal;
use crate::text::diagnostic::Diagnostic;
use istf_runtime::__private::limits;
use proc_macro2::TokenStream;
use std::ops::Range;

/// When code is compiled.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Condition {
    #[default]
    Always,
    /// Under some `#[cfg]`.
    Sometimes,
    InTests,
}

/// A call of a macro that has the name of one of istf's.
pub struct Call {
    pub which: Macro,
    /// The name, as written.
    pub name: Range<usize>,
    /// The first segment of its path, if it has more than the name.
    pub root: Option<Range<usize>>,
    /// What stands between its brackets.
    pub body: Range<usize>,
    pub condition: Condition,
    /// Whether another macro may replace some of its tokens first.
    pub is_template: bool,
    /// Whether it is part of another macro's definition, and so may be expanded anywhere.
    pub is_in_macro: bool,
    /// Whether it is within Dioxus's `rsx!`, which `dx fmt` rewrites.
    pub is_in_rsx: bool,
}

/// A `mod name;` or an `include!`.
pub struct Link {
    /// Where the `;` or the word `include` is.
    pub offset: usize,
    /// The inline modules round it.
    pub folders: Vec<String>,
    /// The module's name, unless only `paths` can be its file.
    pub name: Option<String>,
    /// What `#[path]` or `include!` names.
    pub paths: Vec<String>,
    pub condition: Condition,
}

/// What a file holds.
#[derive(Default)]
pub struct Contents {
    pub calls: Vec<Call>,
    pub links: Vec<Link>,
    pub imports: Imports,
    /// The CSS that Rust's lexer refuses, in order.
    pub slips: Vec<Diagnostic>,
    /// Why the file isn't Rust, in which case nothing else was found.
    pub fault: Option<Diagnostic>,
}

/// Scans a file, all of which is compiled under `condition`.
pub fn scan(text: &str, condition: Condition) -> Contents {
    let mut found = Contents::default();
    match lex(text, &mut found.slips) {
        Ok(tokens) => {
            let scopes = vec![Scope { end: tokens.len(), condition, ..Scope::default() }];
            let (folders, paths) = (Vec::new(), Vec::new());
            let mut scanner = Scanner { text, tokens: &tokens, scopes, folders, paths, found };
            scanner.imports();
            for index in 0..tokens.len() {
                if scanner.matters(index) {
                    scanner.visit(index);
                }
            }
            scanner.found
        }
        Err(mut fault) => {
            if fault.remedy.is_none() && text.contains("rsx!") && text.contains(" : ") {
                let cause = "`dx fmt` may repeat a line of a macro within `rsx!`";
                fault =
                    fault.help(format!("{cause}: if it has, restore the CSS, and then {REMEDY}"));
            }
            Contents { fault: Some(fault), ..found }
        }
    }
}

/// What holds up to the token `end`.
#[derive(Clone, Copy, Default)]
struct Scope {
    end: usize,
    condition: Condition,
    /// The punctuation that marks a token to be replaced, in `macro_rules!` or `quote!`.
    placeholder: Option<u8>,
    folders: usize,
    is_in_rsx: bool,
}

struct Scanner<'a> {
    text: &'a str,
    tokens: &'a [Token],
    scopes: Vec<Scope>,
    folders: Vec<String>,
    /// The `#[path]` attributes of the next item, and whether each is within `cfg_attr`.
    paths: Vec<(String, bool)>,
    found: Contents,
}

impl<'a> Scanner<'a> {
    fn text(&self, index: usize) -> &'a str {
        self.tokens.get(index).map_or("", |token| &self.text[token.range()])
    }

    /// The index of the token that closes the bracket at `index`.
    fn close(&self, index: usize) -> Option<usize> {
        match self.tokens.get(index)?.kind {
            Kind::Open(_, close) => Some(close as usize),
            _ => None,
        }
    }

    fn string(&self, index: usize) -> Option<String> {
        self.tokens.get(index).filter(|token| token.kind == Kind::Text)?;
        let token = self.text(index).parse::<TokenStream>().ok()?.into_iter().next()?;
        string_literal(&token).map(|literal| literal.value)
    }

    fn imports(&mut self) {
        for index in 0..self.tokens.len() {
            if self.tokens[index].kind != Kind::Word {
                continue;
            }
            match self.text(index) {
                "use" => self.found.imports.read(&self.tokens[index + 1..], self.text),
                "macro_rules" => self.found.imports.define(self.text(index + 2)),
                _ => {}
            }
        }
    }

    /// Whether the token at `index` may start or end anything of interest. Few do.
    fn matters(&self, index: usize) -> bool {
        match self.tokens[index..] {
            [Token { kind: Kind::Word, .. }, Token { kind: Kind::Punct(b'!'), .. }, ..] => true,
            [Token { kind: Kind::Word, .. }, ..] => self.text(index) == "mod",
            [Token { kind: Kind::Punct(b';'), .. }, ..] => !self.paths.is_empty(),
            [Token { kind: Kind::Punct(b'#'), .. }, ..] => true,
            _ => false,
        }
    }

    fn visit(&mut self, index: usize) {
        while self.scopes.pop_if(|scope| scope.end < index).is_some() {}
        // Each call is read whole, so without a bound those within each other would take quadratic time.
        if self.scopes.len() > limits::DEPTH {
            return;
        }
        let scope = self.scopes.last().copied().unwrap_or_default();
        self.folders.truncate(scope.folders);
        match (self.tokens[index].kind, self.text(index), self.text(index + 1)) {
            (Kind::Punct(b'#'), _, "[") => self.attribute(index + 1, scope, false),
            (Kind::Punct(b'#'), _, "!") => self.attribute(index + 2, scope, true),
            (Kind::Word, "mod", name) => self.module(name, index + 2, scope),
            (Kind::Word, _, "!") => self.call(index, scope),
            (Kind::Punct(b';'), ..) => self.paths.clear(),
            _ => {}
        }
    }

    fn attribute(&mut self, open: usize, scope: Scope, is_inner: bool) {
        let Some(close) = self.close(open) else { return };
        // Attributes are short, and a bound keeps those nested in each other linear.
        let inside = open + 1..close.min(open + 256);
        let has = |word: &str| inside.clone().any(|at| self.text(at) == word);
        let condition = match self.text(open + 1) {
            "cfg" if has("test") && !has("not") && !has("any") => Condition::InTests,
            "cfg" => Condition::Sometimes,
            name @ ("path" | "cfg_attr") => {
                let values = inside.filter(|&at| self.text(at) == "path");
                let paths: Vec<_> = values.filter_map(|at| self.string(at + 2)).collect();
                return self.paths.extend(paths.into_iter().map(|path| (path, name != "path")));
            }
            _ if matches!(self.text(close - 1), "test" | "wasm_bindgen_test") => Condition::InTests,
            _ => return,
        };
        if condition > scope.condition {
            let end = self.item_end(close + 1, is_inner);
            self.scopes.push(Scope { end, condition, ..scope });
        }
    }

    /// The last token of the item that starts at `index`, or of `all` that its block has left.
    fn item_end(&self, mut index: usize, all: bool) -> usize {
        let (mut is_value, mut takes_commas) = (false, all);
        while let Some(token) = self.tokens.get(index) {
            match token.kind {
                Kind::Close => break,
                Kind::Punct(b';') if !all => break,
                // A field, an arm or an element ends at its comma, unless that may be one of generics
                // or of a closure's parameters.
                Kind::Punct(b',') if !takes_commas => break,
                Kind::Punct(b'<' | b'|') => takes_commas = true,
                Kind::Word if self.text(index) == "where" => takes_commas = true,
                Kind::Open(b'{', close) if !all && !is_value => return close as usize,
                Kind::Open(_, close) => index = close as usize,
                Kind::Word if matches!(self.text(index), "const" | "let" | "static") => {
                    is_value = !self.text[..token.range().start].ends_with('<');
                }
                Kind::Word if self.text(index) == "fn" => is_value = false,
                _ => {}
            }
            index += 1;
        }
        index
    }

    fn module(&mut self, name: &str, after: usize, scope: Scope) {
        let name = name.trim_start_matches("r#").to_owned();
        let paths = std::mem::take(&mut self.paths);
        let is_moved = paths.iter().any(|path| !path.1);
        let mut paths: Vec<String> = paths.into_iter().map(|path| path.0).collect();
        if self.text(after) == ";" {
            let condition = match paths.len() {
                count if count > usize::from(is_moved) => scope.condition.max(Condition::Sometimes),
                _ => scope.condition,
            };
            let folders = self.folders.clone();
            let name = (!is_moved).then_some(name);
            let offset = self.tokens[after].range().start;
            self.found.links.push(Link { offset, folders, name, paths, condition });
        } else if let Some(end) = self.close(after) {
            self.folders.push(paths.pop().unwrap_or(name));
            self.scopes.push(Scope { end, folders: self.folders.len(), ..scope });
        }
    }

    fn call(&mut self, index: usize, scope: Scope) {
        let name = self.text(index);
        let open = index + if name == "macro_rules" { 3 } else { 2 };
        let Some(end) = self.close(open) else { return };
        let condition = scope.condition;
        match name {
            "macro_rules" => self.scopes.push(Scope { end, placeholder: Some(b'$'), ..scope }),
            "quote" | "quote_spanned" | "parse_quote" | "stringify" => {
                self.scopes.push(Scope { end, placeholder: Some(b'#'), ..scope });
            }
            "cfg_if" | "cfg_select" => {
                let condition = condition.max(Condition::Sometimes);
                self.scopes.push(Scope { end, condition, ..scope });
            }
            _ if RSX.contains(&name) => self.scopes.push(Scope { end, is_in_rsx: true, ..scope }),
            "include" => {
                let paths = self.string(open + 1).into_iter().collect();
                let offset = self.tokens[index].range().start;
                self.found.links.push(Link {
                    offset,
                    folders: Vec::new(),
                    name: None,
                    paths,
                    condition,
                });
            }
            _ => {}
        }
        let Some(which) = self.found.imports.resolve(name) else { return };
        self.scopes.push(Scope { end, ..scope });
        let mut first = index;
        while first >= 3
            && [self.text(first - 1), self.text(first - 2)] == [":", ":"]
            && self.tokens[first - 3].kind == Kind::Word
            && self.tokens[first - 3].range().end == self.tokens[first - 2].range().start
        {
            first -= 3;
        }
        let has_dollar =
            || self.tokens[open..end].iter().any(|token| token.kind == Kind::Punct(b'$'));
        self.found.calls.push(Call {
            which,
            name: self.tokens[index].range(),
            root: (first < index).then(|| self.tokens[first].range()),
            body: self.tokens[open].range().end..self.tokens[end].range().start,
            // A `macro_rules!` may never be called.
            condition: scope.placeholder.map_or(condition, |_| condition.max(Condition::Sometimes)),
            is_template: scope.placeholder.is_some_and(|mark| mark == b'#' || has_dollar()),
            is_in_macro: scope.placeholder.is_some(),
            is_in_rsx: scope.is_in_rsx,
        });
    }
}
