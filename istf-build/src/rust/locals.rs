//! The variables of a file, and where each can be named.

use super::definitions::Initialized;
use super::lexer::Kind;
use super::tokens::{MOST_STEPS, Tokens};
use std::collections::HashMap;
use std::ops::Range;

/// How many variables of one name are looked at, from the nearest back.
const MOST_NAMESAKES: usize = 1024;

pub struct Local {
    visible: Range<usize>,
    /// `None` for a parameter, a name in a pattern, and a variable that may change.
    pub value: Option<Initialized>,
}

/// Each name's variables, in the order in which they become visible.
pub struct Locals<'a>(HashMap<&'a str, Vec<Local>>);

impl<'a> Locals<'a> {
    pub fn of(tokens: &Tokens<'a>) -> Self {
        let mut finder = Finder { tokens, locals: HashMap::new() };
        // For each open bracket, where the pattern of a `match` arm would start.
        let mut arms = vec![0];
        for at in 0..tokens.len() {
            let level = arms.len() - 1;
            match (tokens.kind(at), tokens.text(at)) {
                (Some(Kind::Open(..)), _) => arms.push(at + 1),
                (Some(Kind::Close), _) => _ = arms.pop(),
                (_, ",") if arms[level] <= at => arms[level] = at + 1,
                (_, "=") if tokens.text(at + 1) == ">" => arms[level] = finder.arm(arms[level]..at),
                (_, "|") => finder.closure(at),
                (_, "let") => finder.binding(at),
                (_, "fn") => finder.function(at),
                (_, "for") => finder.iteration(at),
                _ => {}
            }
        }
        let mut locals = finder.locals;
        locals.values_mut().for_each(|own| own.sort_by_key(|local| local.visible.start));
        Self(locals)
    }

    /// The variable that `name` means at `offset`.
    pub fn find(&self, name: &str, offset: usize) -> Option<&Local> {
        let all = self.0.get(name)?;
        let earlier = &all[..all.partition_point(|local| local.visible.start <= offset)];
        earlier.iter().rev().take(MOST_NAMESAKES).find(|local| offset < local.visible.end)
    }
}

struct Finder<'f, 'a> {
    tokens: &'f Tokens<'a>,
    locals: HashMap<&'a str, Vec<Local>>,
}

impl Finder<'_, '_> {
    /// Adds the variable that the token `name` declares, for the tokens in `visible`.
    fn add(&mut self, name: usize, visible: Range<usize>, value: Option<Initialized>) {
        let local = Local { visible: self.tokens.span(visible), value };
        self.locals.entry(self.tokens.name(name)).or_default().push(local);
    }

    /// Adds each name in `pattern` that is no constant, variant or module, as far as its spelling shows.
    fn bind(&mut self, pattern: Range<usize>, visible: Range<usize>) {
        let tokens = self.tokens;
        for at in pattern.take(MOST_STEPS).take_while(|&at| tokens.text(at) != "if") {
            if tokens.kind(at) == Some(Kind::Word)
                && !tokens.name(at).starts_with(char::is_uppercase)
            {
                self.add(at, visible.clone(), None);
            }
        }
    }

    /// The tokens of the first block from `at` on.
    fn block(&self, at: usize) -> Option<Range<usize>> {
        let open = self.tokens.find(at, |at| self.tokens.text(at) == "{")?;
        Some(open..self.tokens.after(open))
    }

    /// Takes the `pattern` before a `=>`, and gives the index after the arm's body.
    fn arm(&mut self, pattern: Range<usize>) -> usize {
        let body = pattern.end + 2;
        let end = match self.tokens.text(body) {
            "{" => self.tokens.after(body),
            _ => self.tokens.ends(body).item as usize,
        };
        self.bind(pattern, body..end);
        end
    }

    fn closure(&mut self, at: usize) {
        let tokens = self.tokens;
        let starts_value = matches!(
            tokens.before(at),
            "(" | "[" | "{" | "," | ";" | ":" | "=" | ">" | "move" | "return"
        );
        if starts_value && let Some(bar) = tokens.find(at + 1, |at| tokens.text(at) == "|") {
            self.bind(at..bar, bar..tokens.ends(bar).item as usize);
        }
    }

    fn binding(&mut self, at: usize) {
        let tokens = self.tokens;
        let ends = tokens.ends(at);
        let equals = tokens.find(at, |at| tokens.text(at) == "=");
        if matches!(tokens.before(at), "if" | "while" | "&") {
            if let Some((equals, block)) =
                equals.and_then(|equals| Some((equals, self.block(equals)?)))
            {
                self.bind(at + 1..equals, block);
            }
            return;
        }
        let visible = ends.statement as usize..ends.group as usize;
        match (tokens.kind(at + 1), tokens.text(at + 2), tokens.text(at + 3)) {
            (Some(Kind::Word), "=", _) => self.add(at + 1, visible, tokens.initialized(at + 1)),
            (Some(Kind::Word), ":", next) if next != ":" => {
                self.add(at + 1, visible, tokens.initialized(at + 1));
            }
            _ => self.bind(at + 1..equals.unwrap_or(visible.start), visible),
        }
    }

    fn function(&mut self, at: usize) {
        let tokens = self.tokens;
        let has_name = tokens.kind(at + 1) == Some(Kind::Word);
        // The bounds of its generics may have parentheses too, so all that is before the body counts.
        if has_name && let Some(body) = self.block(at) {
            self.bind(at + 2..body.start, body);
        }
    }

    fn iteration(&mut self, at: usize) {
        let tokens = self.tokens;
        let keyword = tokens.find(at, |at| matches!(tokens.text(at), "in" | "{"));
        if let Some(keyword) = keyword.filter(|&at| tokens.text(at) == "in")
            && let Some(body) = self.block(keyword)
        {
            self.bind(at + 1..keyword, body);
        }
    }
}
