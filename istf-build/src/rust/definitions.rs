//! The items that a file defines and imports, by the scope that each is in.

use super::lexer::{Kind, lex_around};
use super::locals::{Local, Locals};
use super::tokens::Tokens;
use super::{Call, Macro};
use istf_runtime::__private::limits;
use std::collections::HashMap;
use std::ops::Range;

/// The scope of a whole file.
pub const FILE_SCOPE: usize = 0;

/// The names of a path. One that starts with `::` has an empty first.
pub type Path<'a> = Vec<&'a str>;

/// What a name stands for.
pub enum Definition<'a> {
    Value(Initialized),
    /// A value that no text shows: a function or a `static mut`.
    Opaque,
    /// An import, or the alias of a type.
    Alias(Path<'a>),
    Type,
    /// `mod name { … }`, by its scope.
    Module(usize),
    /// `mod name;`, by the offset of its [link](super::Link).
    File(usize),
    /// `css_module!`, by the place of its arguments.
    CssModule(Range<usize>),
}

/// A `const`, a `static` or a plain `let`.
#[derive(Clone)]
pub struct Initialized {
    /// Where its type is, which may be nowhere.
    pub declared: Range<usize>,
    pub expression: Range<usize>,
}

/// A file, or what stands in braces.
pub struct Scope<'a> {
    range: Range<usize>,
    pub parent: Option<usize>,
    pub owner: Owner<'a>,
    items: HashMap<&'a str, Vec<Definition<'a>>>,
    /// The paths that end in `*`, without that.
    pub globs: Vec<Path<'a>>,
    /// The offsets of the links of its `include!` calls.
    pub includes: Vec<usize>,
}

/// What a scope belongs to.
#[derive(Clone, Copy, PartialEq)]
pub enum Owner<'a> {
    Module,
    /// An `impl` for the type with this name.
    Impl(&'a str),
    Block,
}

/// The names of one file. `#[cfg]` isn't evaluated, so one may have several definitions.
pub struct Definitions<'a> {
    /// In the order of their starts.
    pub scopes: Vec<Scope<'a>>,
    /// The type, the name and the definition of each associated constant.
    pub associated: Vec<(&'a str, &'a str, Initialized)>,
    locals: Locals<'a>,
}

impl<'a> Definitions<'a> {
    /// `calls` are those of `text`. Their CSS defines nothing, unless it is Rust round another call.
    pub fn of(text: &'a str, calls: &[Call]) -> Self {
        let is_only_css = |&(at, call): &(usize, &Call)| {
            call.which != Macro::CssModule
                && calls.get(at + 1).is_none_or(|next| next.body.start > call.body.end)
        };
        let css: Vec<_> = calls
            .iter()
            .enumerate()
            .filter(is_only_css)
            .map(|(_, call)| call.body.clone())
            .collect();
        // A file that doesn't lex has been reported, and defines nothing.
        let tokens = Tokens::new(text, lex_around(text, &css, &mut Vec::new()).unwrap_or_default());
        let mut all = Self {
            scopes: vec![Scope::new(0..text.len(), None, Owner::Module)],
            associated: Vec::new(),
            locals: Locals::of(&tokens),
        };
        let mut reader =
            Reader { tokens: &tokens, all: &mut all, scope: FILE_SCOPE, next_owner: None };
        (0..tokens.len()).for_each(|at| reader.visit(at));
        all
    }

    /// The innermost scope that holds `offset`.
    pub fn scope_at(&self, offset: usize) -> usize {
        let last = self.scopes.partition_point(|scope| scope.range.start <= offset) - 1;
        let mut outwards = std::iter::successors(Some(last), |&scope| self.scopes[scope].parent);
        outwards.find(|&scope| self.scopes[scope].range.contains(&offset)).unwrap_or(FILE_SCOPE)
    }

    /// The nearest scope at or round `scope` that decides what any name means.
    pub fn deciding(&self, scope: usize) -> usize {
        let mut outwards = std::iter::successors(Some(scope), |&scope| self.scopes[scope].parent);
        let decides = |Scope { owner, items, globs, includes, .. }: &Scope<'_>| {
            *owner != Owner::Block || !items.is_empty() || !globs.is_empty() || !includes.is_empty()
        };
        outwards.find(|&scope| decides(&self.scopes[scope])).unwrap_or(FILE_SCOPE)
    }

    /// The items called `name` that `scope` itself has, and that name.
    pub fn items(&self, scope: usize, name: &str) -> Option<(&'a str, &[Definition<'a>])> {
        let (name, items) = self.scopes[scope].items.get_key_value(name)?;
        Some((name, items))
    }

    /// The variable that `name` means at `offset`.
    pub fn local(&self, name: &str, offset: usize) -> Option<&Local> {
        self.locals.find(name, offset)
    }
}

impl<'a> Scope<'a> {
    fn new(range: Range<usize>, parent: Option<usize>, owner: Owner<'a>) -> Self {
        Self {
            range,
            parent,
            owner,
            items: HashMap::new(),
            globs: Vec::new(),
            includes: Vec::new(),
        }
    }
}

struct Reader<'r, 'a> {
    tokens: &'r Tokens<'a>,
    all: &'r mut Definitions<'a>,
    scope: usize,
    /// The index of a brace that is yet to come, and what it belongs to.
    next_owner: Option<(usize, Owner<'a>)>,
}

impl<'a> Reader<'_, 'a> {
    fn visit(&mut self, at: usize) {
        let tokens = self.tokens;
        match tokens.kind(at) {
            Some(Kind::Open(b'{', close)) => {
                let owner = self
                    .next_owner
                    .take_if(|next| next.0 == at)
                    .map_or(Owner::Block, |next| next.1);
                self.all.scopes.push(Scope::new(
                    tokens.span(at..close as usize),
                    Some(self.scope),
                    owner,
                ));
                self.scope = self.all.scopes.len() - 1;
            }
            Some(Kind::Close) if tokens.text(at) == "}" => {
                self.scope = self.all.scopes[self.scope].parent.unwrap_or(FILE_SCOPE);
            }
            Some(Kind::Word) => self.word(at),
            _ => {}
        }
    }

    fn word(&mut self, at: usize) {
        let tokens = self.tokens;
        let name = tokens.name(at + 1);
        match (tokens.text(at), tokens.text(at + 2)) {
            ("static", _) if name == "mut" => self.define(tokens.name(at + 2), Definition::Opaque),
            // Not a parameter, as in `<const N: usize>`.
            ("const" | "static", ":") if !matches!(tokens.before(at), "<" | ",") => {
                self.value(at + 1)
            }
            ("fn", _) => self.define(name, Definition::Opaque),
            ("struct" | "enum" | "union" | "trait", _) => self.define(name, Definition::Type),
            ("type", "=") => self.define(name, Definition::Alias(tokens.path(at + 3).0)),
            ("mod", ";") => self.define(name, Definition::File(tokens.start(at + 2))),
            ("mod", "{") => {
                self.next_owner = Some((at + 2, Owner::Module));
                self.define(name, Definition::Module(self.all.scopes.len()));
            }
            ("impl", _) if matches!(tokens.before(at), "" | "{" | "}" | ";" | "]" | "unsafe") => {
                self.implementation(at)
            }
            ("use", _) => _ = self.import(at + 1, Vec::new(), 0),
            ("crate", "as") if tokens.before(at) == "extern" => {
                self.define(tokens.name(at + 3), Definition::Alias(vec!["", name]));
            }
            ("include", _) if name == "!" => {
                self.all.scopes[self.scope].includes.push(tokens.start(at))
            }
            ("css_module", _) if name == "!" => self.css_module(at + 2),
            _ => {}
        }
    }

    fn define(&mut self, name: &'a str, definition: Definition<'a>) {
        self.all.scopes[self.scope].items.entry(name).or_default().push(definition);
    }

    fn value(&mut self, at: usize) {
        let name = self.tokens.name(at);
        match (self.tokens.initialized(at), self.all.scopes[self.scope].owner) {
            (Some(value), Owner::Impl(owner)) => self.all.associated.push((owner, name, value)),
            (Some(value), _) => self.define(name, Definition::Value(value)),
            (None, _) => {}
        }
    }

    /// The type is the last name outside angle brackets, after any `for`.
    fn implementation(&mut self, at: usize) {
        let tokens = self.tokens;
        let Some(brace) = tokens.find(at, |at| tokens.text(at) == "{") else { return };
        let mut angles = 0_usize;
        let mut owner = "";
        for at in tokens.siblings(at).take_while(|&at| at < brace && tokens.text(at) != "where") {
            match tokens.text(at) {
                "<" => angles += 1,
                ">" if tokens.before(at) != "-" => angles = angles.saturating_sub(1),
                _ if angles == 0 && tokens.kind(at) == Some(Kind::Word) => owner = tokens.name(at),
                _ => {}
            }
        }
        self.next_owner = Some((brace, Owner::Impl(owner)));
    }

    /// Reads the tree that starts at `at` and goes on from `path`, and gives the index after it.
    fn import(&mut self, at: usize, mut path: Path<'a>, level: usize) -> usize {
        let tokens = self.tokens;
        let (names, mut at) = tokens.path(at);
        path.extend(names);
        if path.len() > limits::DEPTH || level > limits::DEPTH {
            return at;
        }
        match tokens.kind(at) {
            Some(Kind::Punct(b'*')) => self.all.scopes[self.scope].globs.push(path),
            Some(Kind::Open(b'{', close)) => {
                while matches!(tokens.text(at), "{" | ",") && at + 1 < close as usize {
                    at = self.import(at + 1, path.clone(), level + 1);
                }
                at = close as usize;
            }
            _ => {
                if path.len() > 1 {
                    path.pop_if(|last| *last == "self");
                }
                let has_alias = tokens.text(at) == "as";
                let name = if has_alias { Some(tokens.name(at + 1)) } else { path.last().copied() };
                name.into_iter()
                    .for_each(|name| self.define(name, Definition::Alias(path.clone())));
                return if has_alias { at + 2 } else { at };
            }
        }
        at + 1
    }

    /// The module's name is the last among the arguments.
    fn css_module(&mut self, open: usize) {
        let tokens = self.tokens;
        let Some(Kind::Open(_, close)) = tokens.kind(open) else { return };
        let names = tokens.siblings(open + 1).filter(|&at| tokens.kind(at) == Some(Kind::Word));
        if let Some(name) = names.last() {
            self.define(
                tokens.name(name),
                Definition::CssModule(tokens.span(open + 1..close as usize)),
            );
        }
    }
}
