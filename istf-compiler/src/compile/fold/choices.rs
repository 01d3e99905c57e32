//! Finds the leaves of an expression that chooses: `if`, `match`, `then` and `then_some`.
//!
//! The extractor guesses each leaf, and the macro compares each where it stands. The optimizer then
//! needs to know nothing of the conditions.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};

/// Choices within choices past this depth are a leaf.
const MOST_LEVELS: usize = 64;

/// An expression that chooses.
pub struct Choices {
    parts: Vec<Part>,
    /// The names that its patterns may bind.
    pub bound: Vec<String>,
}

/// What an expression may come to.
#[derive(Clone, Copy)]
pub enum Leaf<'a> {
    /// The value of these tokens.
    Value(&'a [TokenTree]),
    /// The `None` of a `then` or a `then_some`.
    Declined,
}

enum Part {
    Kept(TokenTree),
    /// A bracket, and what stands in it.
    Group(Group, Vec<Part>),
    Value(Vec<TokenTree>),
    /// A call of `then` or `then_some`.
    Optional(Vec<Part>),
}

impl Choices {
    /// `None` if the expression doesn't choose, and so is a leaf as a whole.
    pub fn of(tokens: &[TokenTree]) -> Option<Self> {
        let mut parser = Parser { bound: Vec::new(), has_choice: false };
        let parts = parser.expression(tokens, 0);
        parser.has_choice.then_some(Self { parts, bound: parser.bound })
    }

    /// The leaves, in order.
    pub fn leaves(&self) -> Vec<Leaf<'_>> {
        let mut leaves = Vec::new();
        add_leaves(&self.parts, &mut leaves);
        leaves
    }

    /// The expression with what `wrap` makes of each leaf, in order. It gets the leaf's tokens, or for
    /// [`Leaf::Declined`] those of the whole call.
    pub fn rewritten(
        &self,
        wrap: &mut dyn FnMut(Leaf<'_>, TokenStream) -> TokenStream,
    ) -> TokenStream {
        rewritten(&self.parts, wrap)
    }
}

fn add_leaves<'p>(parts: &'p [Part], leaves: &mut Vec<Leaf<'p>>) {
    for part in parts {
        match part {
            Part::Kept(_) => {}
            Part::Group(_, inner) => add_leaves(inner, leaves),
            Part::Value(tokens) => leaves.push(Leaf::Value(tokens)),
            Part::Optional(call) => {
                add_leaves(call, leaves);
                leaves.push(Leaf::Declined);
            }
        }
    }
}

fn rewritten(
    parts: &[Part],
    wrap: &mut dyn FnMut(Leaf<'_>, TokenStream) -> TokenStream,
) -> TokenStream {
    let part = |part: &Part| match part {
        Part::Kept(token) => token.clone().into(),
        Part::Group(bracket, inner) => {
            let mut group = Group::new(bracket.delimiter(), rewritten(inner, wrap));
            group.set_span(bracket.span());
            TokenTree::from(group).into()
        }
        Part::Value(tokens) => wrap(Leaf::Value(tokens), tokens.iter().cloned().collect()),
        Part::Optional(call) => {
            let call = rewritten(call, wrap);
            wrap(Leaf::Declined, call)
        }
    };
    parts.iter().map(part).collect::<TokenStream>()
}

/// Whether `token` is this name or keyword.
pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(ident) if ident == word)
}

/// Whether `token` is this punctuation.
pub fn is_sign(token: &TokenTree, sign: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == sign)
}

/// The tokens in a bracket.
pub fn contents(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}

fn is_block(token: &TokenTree) -> bool {
    matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace)
}

fn kept(tokens: &[TokenTree]) -> impl Iterator<Item = Part> {
    tokens.iter().cloned().map(Part::Kept)
}

struct Parser {
    bound: Vec<String>,
    has_choice: bool,
}

impl Parser {
    fn expression(&mut self, tokens: &[TokenTree], level: usize) -> Vec<Part> {
        let had_choice = self.has_choice;
        let parts = match tokens {
            _ if level > MOST_LEVELS => None,
            [TokenTree::Group(group)] => self.bracket(group, level).map(|part| vec![part]),
            [some, TokenTree::Group(group)] if is_word(some, "Some") => {
                self.bracket(group, level).map(|part| vec![Part::Kept(some.clone()), part])
            }
            [first, ..] if is_word(first, "if") => self.conditional(tokens, level),
            [first, .., TokenTree::Group(arms)] if is_word(first, "match") => {
                self.matching(&tokens[..tokens.len() - 1], arms, level)
            }
            _ => self.optional(tokens, level),
        };
        parts.unwrap_or_else(|| {
            self.has_choice = had_choice;
            vec![Part::Value(tokens.to_vec())]
        })
    }

    /// A bracket that holds one expression.
    fn bracket(&mut self, group: &Group, level: usize) -> Option<Part> {
        let inner = contents(group);
        let is_list = inner.iter().any(|token| is_sign(token, ',') || is_sign(token, ';'));
        if is_list || inner.is_empty() || group.delimiter() == Delimiter::Bracket {
            return None;
        }
        Some(Part::Group(group.clone(), self.expression(&inner, level + 1)))
    }

    /// `if a { … } else if b { … } else { … }`
    fn conditional(&mut self, mut tokens: &[TokenTree], level: usize) -> Option<Vec<Part>> {
        let mut parts = Vec::new();
        while is_word(tokens.first()?, "if") {
            let end = tokens.iter().position(|token| is_word(token, "else"))?;
            let (block, head) = tokens[..end].split_last().filter(|(block, _)| is_block(block))?;
            for pattern in head.split(|token| is_word(token, "let")).skip(1) {
                self.bind(pattern.split(|token| is_sign(token, '=')).next()?, 0);
            }
            parts.extend(kept(head));
            parts.push(self.branch(block, level)?);
            parts.push(Part::Kept(tokens[end].clone()));
            tokens = &tokens[end + 1..];
        }
        let [block] = tokens else { return None };
        parts.push(self.branch(block, level)?);
        self.has_choice = true;
        Some(parts)
    }

    /// A block of an `if`, which must stay one.
    fn branch(&mut self, block: &TokenTree, level: usize) -> Option<Part> {
        match block {
            TokenTree::Group(group) if is_block(block) => self.bracket(group, level),
            _ => None,
        }
    }

    /// `match value { pattern => …, }`
    fn matching(&mut self, head: &[TokenTree], arms: &Group, level: usize) -> Option<Vec<Part>> {
        if arms.delimiter() != Delimiter::Brace || head.iter().any(is_block) {
            return None;
        }
        let is_arrow = |pair: &[TokenTree]| {
            matches!(&pair[0], TokenTree::Punct(first) if first.as_char() == '=' && first.spacing() == Spacing::Joint)
                && is_sign(&pair[1], '>')
        };
        let tokens = contents(arms);
        let mut rest = &tokens[..];
        let mut inner = Vec::new();
        while !rest.is_empty() {
            let (pattern, after) = rest.split_at(rest.windows(2).position(is_arrow)? + 2);
            self.bind(pattern.split(|token| is_word(token, "if")).next()?, 0);
            let length = match after {
                [block, next, ..] if is_block(block) && !is_sign(next, '.') => 1,
                _ => after.iter().position(|token| is_sign(token, ',')).unwrap_or(after.len()),
            };
            let (body, after) = after.split_at(length);
            let (comma, after) =
                after.split_at(after.iter().take_while(|token| is_sign(token, ',')).count());
            inner.extend(kept(pattern));
            inner.extend(self.expression(body, level + 1));
            inner.extend(kept(comma));
            rest = after;
        }
        self.has_choice = true;
        Some(kept(head).chain([Part::Group(arms.clone(), inner)]).collect())
    }

    /// `condition.then(|| …)` or `condition.then_some(…)`
    fn optional(&mut self, tokens: &[TokenTree], level: usize) -> Option<Vec<Part>> {
        let [receiver @ .., dot, method, TokenTree::Group(bracket)] = tokens else { return None };
        // Any other sign binds less tightly than the call does.
        let is_operand = |token: &TokenTree| !matches!(token, TokenTree::Punct(sign) if !".:!?".contains(sign.as_char()));
        if !is_sign(dot, '.') || is_sign(receiver.first()?, '!') || !receiver.iter().all(is_operand)
        {
            return None;
        }
        let mut argument = contents(bracket);
        argument.pop_if(|last| is_sign(last, ','));
        let bars = usize::from(is_word(argument.first()?, "move")) + 2;
        let (start, value) = match argument.get(bars - 2..bars) {
            _ if is_word(method, "then_some") => argument.split_at(0),
            Some(pair) if is_word(method, "then") && pair.iter().all(|bar| is_sign(bar, '|')) => {
                argument.split_at(bars)
            }
            _ => return None,
        };
        let inner = kept(start).chain(self.expression(value, level + 1)).collect();
        let call = kept(&tokens[..tokens.len() - 1]).chain([Part::Group(bracket.clone(), inner)]);
        self.has_choice = true;
        Some(vec![Part::Optional(call.collect())])
    }

    /// Notes the names in `pattern` that are no constants or variants, by their letter case.
    fn bind(&mut self, pattern: &[TokenTree], level: usize) {
        for token in pattern {
            match token {
                TokenTree::Group(group) if level < MOST_LEVELS => {
                    self.bind(&contents(group), level + 1)
                }
                TokenTree::Ident(ident) => {
                    let name = ident.to_string();
                    self.bound
                        .extend(Some(name).filter(|name| !name.starts_with(char::is_uppercase)));
                }
                _ => {}
            }
        }
    }
}
