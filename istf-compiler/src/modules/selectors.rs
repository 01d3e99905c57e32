//! Gives the local classes and IDs in selectors their generated names.

use super::Scoping;
use super::transitions::is_transition;
use super::unit::Unit;
use crate::grammar::name::escaped;
use crate::tokens::component::{Component, comma_separated, significant, trim};
use cssparser::Token;
use istf_runtime::__private::scan::is_name_byte;

/// What a rule's block needs to know of its selectors.
pub(super) struct List<'a> {
    /// Their names, if each is one local class.
    pub classes: Option<Vec<&'a str>>,
    /// The mode of nested rules, which a selector that ends in `:global` or `:local` switches.
    pub inner_scoping: Scoping,
}

/// The mode that the name after a colon asks for, with or without an argument.
pub(super) fn switch(name: &Component<'_>) -> Option<Scoping> {
    let is = |word| name.is_keyword(word) || name.is_function(word);
    is("local").then_some(Scoping::Local).or(is("global").then_some(Scoping::Global))
}

impl Unit<'_, '_> {
    pub(super) fn selector_list<'a>(
        &mut self,
        list: &'a [Component<'a>],
        scoping: Scoping,
    ) -> List<'a> {
        let mut outcome = List { classes: Some(Vec::new()), inner_scoping: scoping };
        for selector in comma_separated(list) {
            let noted = self.transition_classes.len();
            self.selector(selector, scoping, false);
            self.add_local_copy(selector, noted);
            let class =
                only_class(selector, scoping).filter(|name| !self.aliases.contains_key(*name));
            outcome.classes = outcome.classes.zip(class).map(|(mut classes, class)| {
                classes.push(class);
                classes
            });
            if let [.., Component { token: Token::Colon, .. }, last] = selector
                && !last.is_block()
            {
                outcome.inner_scoping = switch(last).unwrap_or(outcome.inner_scoping);
            }
        }
        outcome
    }

    /// `explicit` is whether the selector is the argument of `:local()`.
    fn selector(&mut self, mut rest: &[Component<'_>], mut scoping: Scoping, explicit: bool) {
        while let [first, after @ ..] = rest {
            rest = after;
            match (&first.token, after) {
                (
                    Token::Delim('.'),
                    [name @ Component { token: Token::Ident(text), .. }, after @ ..],
                ) => {
                    rest = after;
                    self.name(name, text, scoping);
                }
                (Token::IDHash(text), _) => self.name(first, text, scoping),
                (Token::Colon, [Component { token: Token::Colon, .. }, element, after @ ..]) => {
                    rest = after;
                    self.arguments(element, scoping);
                }
                (Token::Colon, [name, after @ ..]) => {
                    rest = after;
                    match switch(name) {
                        None => self.arguments(name, scoping),
                        Some(inner) if name.is_block() => self.wrapped(first, name, inner),
                        Some(next) => {
                            scoping = next;
                            self.edits.replace(first.start..name.range().end, "");
                        }
                    }
                }
                (Token::Ident(_), _) => match self.alias(first) {
                    Some(alias) if alias.is_class => {
                        self.edits.replace(first.range(), escaped(own_class(&alias.text)));
                    }
                    Some(alias) => self.edits.replace(first.range(), alias.text),
                    None if explicit => self.not_local(first, "an element name"),
                    None => {}
                },
                (Token::SquareBracketBlock, _) if explicit => self.local_attribute(first),
                _ => {}
            }
        }
    }

    fn arguments(&mut self, pseudo: &Component<'_>, mut scoping: Scoping) {
        if scoping == Scoping::Local && is_transition(pseudo) {
            self.note_transition_classes(pseudo);
            scoping = Scoping::Global;
        }
        for argument in comma_separated(&pseudo.children) {
            self.selector(argument, scoping, false);
        }
    }

    /// `:local(…)` or `:global(…)`
    fn wrapped(&mut self, colon: &Component<'_>, function: &Component<'_>, scoping: Scoping) {
        let inner = trim(&function.children);
        let (Some(first), Some(last)) = (inner.first(), inner.last()) else {
            return self.error(
                function.range(),
                format!("`:{})` is empty", function.opening()),
                "",
            );
        };
        if let Some(comma) = inner.iter().find(|part| part.token == Token::Comma) {
            let message = format!("`:{})` takes one selector, with no comma", function.opening());
            self.error(comma.range(), message, "wrap each selector of the list by itself");
        }
        self.edits.replace(colon.start..first.start, "");
        self.selector(inner, scoping, scoping == Scoping::Local);
        self.edits.replace(last.range().end..function.range().end, "");
    }

    /// Edits the name of a class, or an ID with its `#`.
    fn name(&mut self, token: &Component<'_>, name: &str, scoping: Scoping) {
        let is_class = token.ident().is_some();
        let text = match self.aliases.get(name).map(|alias| own_class(&alias.text).to_owned()) {
            Some(own) if !own.is_empty() && own.bytes().all(is_name_byte) => escaped(&own),
            Some(own) if self.aliases[name].is_class => escaped(&own),
            Some(_) => {
                let message = format!("`{name}` is an alias here, and its value is not a name");
                return self.error(token.range(), message, "rename the alias or the selector");
            }
            None if scoping == Scoping::Local => self.local(name, is_class),
            None => return,
        };
        if self.spend(text.len(), &token.range()).is_some() {
            self.edits.replace(token.range(), if is_class { text } else { format!("#{text}") });
        }
    }

    fn local_attribute(&mut self, brackets: &Component<'_>) {
        if let [name, equals, value] = significant(&brackets.children).collect::<Vec<_>>()[..]
            && name.is_keyword("class")
            && equals.is_delim('=')
            && let Token::Ident(class) | Token::QuotedString(class) = &value.token
        {
            let local = self.local(class, true);
            return self.edits.replace(value.range(), local);
        }
        self.not_local(brackets, "an attribute selector");
    }

    fn not_local(&mut self, component: &Component<'_>, what: &str) {
        let message = format!("{what} can't be made local");
        self.error(component.range(), message, "move it out of `:local()`");
    }
}

/// The first of a list of classes. An element with the others doesn't always have that one.
fn own_class(classes: &str) -> &str {
    classes.split_ascii_whitespace().next().unwrap_or_default()
}

/// The name of the local class that `selector` is, if it is nothing more.
fn only_class<'a>(selector: &'a [Component<'a>], scoping: Scoping) -> Option<&'a str> {
    match trim(selector) {
        [dot, name] if dot.is_delim('.') => name.ident().filter(|_| scoping == Scoping::Local),
        [Component { token: Token::Colon, .. }, name, rest @ ..] => match (name.is_block(), rest) {
            (true, []) => only_class(&name.children, switch(name)?),
            (false, [_, _] | [_, _, _]) => only_class(rest, switch(name)?),
            _ => None,
        },
        _ => None,
    }
}
