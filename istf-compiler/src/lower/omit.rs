//! Leaves out the components of a valid value that their absence implies.

use super::arrange::{Term, as_keyword};
use super::canonical::{self, Context};
use super::implied::{Phrase, Rule};
use crate::grammar::node::{Node, Quantity};
use cssparser::Token;
use std::borrow::Cow;

/// Applies `rules` to each comma-separated item of `terms`, which are in canonical order.
pub(super) fn omit<'a>(rules: &[Rule], terms: Vec<Term<'a>>) -> Vec<Term<'a>> {
    if rules.is_empty() {
        return terms;
    }
    let mut kept = Vec::with_capacity(terms.len());
    let (mut rest, mut item, mut comma) = (terms.into_iter().peekable(), Vec::new(), None);
    while rest.peek().is_some() {
        item.extend(std::iter::from_fn(|| rest.next_if(|term| !is_comma(term))));
        rules.iter().for_each(|rule| apply(rule, &mut item));
        if !item.is_empty() {
            kept.extend(comma.filter(|_| !kept.is_empty()));
            kept.append(&mut item);
        }
        comma = rest.next();
    }
    kept
}

fn apply(rule: &Rule, terms: &mut Vec<Term<'_>>) {
    match *rule {
        Rule::Item(phrases) if phrases.iter().any(|phrase| is(phrase, terms)) => terms.clear(),
        Rule::Item(_) => {}
        _ if terms.len() < 2 => {}
        Rule::Sides => sides(terms),
        Rule::Pair => {
            let (first, second) = terms.split_at(terms.len() / 2);
            if are_same(first, second) {
                terms.truncate(first.len());
            }
        }
        Rule::Anywhere(phrases) => {
            for phrase in phrases {
                (0..terms.len()).rev().for_each(|at| _ = remove(phrase, at, terms));
            }
        }
        Rule::Last(phrases) => {
            for phrase in phrases {
                while remove(phrase, terms.len().saturating_sub(length(phrase)), terms) {}
            }
        }
        Rule::Synonyms(synonyms) => {
            if let Some((_, keyword)) = synonyms.iter().find(|(phrase, _)| is(phrase, terms)) {
                terms.truncate(1);
                terms[0].component = as_keyword(&terms[0].component, keyword);
            }
        }
        Rule::Repetitions => repetitions(terms),
        Rule::ZeroTime(before) => {
            let is_time =
                |term: &Term<'_>| matches!(term.terminal, Node::Numeric(Quantity::Time, ..));
            while terms.iter().filter(|term| is_time(term)).count() > before
                && let Some(last) = terms.iter().rposition(is_time)
                && remove("0s", last, terms)
            {}
        }
        Rule::GridLines => grid_lines(terms),
    }
}

fn is_comma(term: &Term<'_>) -> bool {
    matches!(term.component.token, Token::Comma)
}

fn is_slash(term: &Term<'_>) -> bool {
    term.component.is_delim('/')
}

/// Whether `term` is a name of the author's, which may be spelt like a keyword.
fn is_name(term: &Term<'_>) -> bool {
    term.component.ident().is_some() && !matches!(term.terminal, Node::Keywords(_))
}

/// Lexeme that is equal for two terms only if their values are.
fn text<'a>(term: &Term<'a>) -> Cow<'a, str> {
    let number = || canonical::number(term.component.text, Context::default());
    match (&term.component.token, term.terminal) {
        (
            Token::Number { .. },
            Node::Numeric(Quantity::Length | Quantity::LengthPercentage, ..),
        ) => "0px".into(),
        (Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. }, _) => number(),
        _ => term.component.text.into(),
    }
}

fn are_same(ours: &[Term<'_>], theirs: &[Term<'_>]) -> bool {
    ours.len() == theirs.len()
        && ours.iter().zip(theirs).all(|(ours, theirs)| text(ours) == text(theirs))
}

fn length(phrase: Phrase) -> usize {
    phrase.bytes().filter(|&byte| byte == b' ').count() + 1
}

/// A quick test that most terms fail, for the unoptimized build that users get.
fn may_start(phrase: Phrase, term: &Term<'_>) -> bool {
    match (phrase.as_bytes(), term.component.text.as_bytes()) {
        ([b'0'..=b'9', ..], _) => matches!(term.terminal, Node::Numeric(..)),
        ([first, ..], [written, ..]) => *first == *written,
        _ => false,
    }
}

fn is(phrase: Phrase, terms: &[Term<'_>]) -> bool {
    matches!(terms, [first, ..] if may_start(phrase, first))
        && terms.len() == length(phrase)
        && phrase.split(' ').zip(terms).all(|(word, term)| !is_name(term) && text(term) == word)
}

/// Removes `phrase` if it stands at `at`, unless the item would then be empty or start with `/`.
fn remove(phrase: Phrase, at: usize, terms: &mut Vec<Term<'_>>) -> bool {
    if at >= terms.len() || !may_start(phrase, &terms[at]) {
        return false;
    }
    let range = at..at + length(phrase);
    let is_removed = terms.get(range.clone()).is_some_and(|found| is(phrase, found))
        && (at > 0 || terms.get(range.end).is_some_and(|next| !is_slash(next)));
    if is_removed {
        terms.drain(range);
    }
    is_removed
}

/// Runs of up to four sides or corners. The vertical radii, after a `/`, default to the horizontal.
fn sides(terms: &mut Vec<Term<'_>>) {
    let is_divider = |term: &Term<'_>| {
        is_slash(term)
            || term.component.is_keyword("fill")
            || term.component.is_keyword("round") && terms[0].component.ident().is_none()
    };
    let divider = terms.iter().position(is_divider);
    let mut after = terms.split_off(divider.map_or(terms.len(), |divider| divider + 1));
    let divider = divider.and_then(|_| terms.pop());
    while let length @ 2..=4 = terms.len()
        && are_same(&terms[length - 1..], &terms[length / 4..=length / 4])
    {
        terms.pop();
    }
    if let Some(divider) = divider {
        sides(&mut after);
        if !(is_slash(&divider) && are_same(terms, &after)) {
            terms.push(divider);
            terms.append(&mut after);
        }
    }
}

fn repetitions(terms: &mut Vec<Term<'_>>) {
    for at in (1..terms.len()).rev() {
        let [horizontal, vertical] =
            [at - 1, at].map(|at| terms.get(at).and_then(|term| term.component.ident()));
        let keyword = match horizontal.zip(vertical) {
            Some(("repeat", "no-repeat")) => "repeat-x",
            Some(("no-repeat", "repeat")) => "repeat-y",
            Some(("no-repeat", "no-repeat")) => "no-repeat",
            Some(("repeat", "repeat")) => "repeat",
            Some(("round", "round")) => "round",
            Some(("space", "space")) => "space",
            _ => continue,
        };
        terms[at - 1].component = as_keyword(&terms.remove(at).component, keyword);
    }
}

fn grid_lines(terms: &mut Vec<Term<'_>>) {
    while let lines @ [.., _, last] = &terms.split(is_slash).collect::<Vec<_>>()[..] {
        // The fourth line goes with the second, and the others with the first.
        let is_implied = match lines[lines.len() / 4] {
            partner @ [only] if is_name(only) => are_same(partner, last),
            _ => is("auto", last),
        };
        if !is_implied {
            return;
        }
        terms.truncate(terms.len() - 2);
    }
}
