//! The patterns of `@source` and of ignore files, one part of a path at a time.

use glob::Pattern;
use std::path::Path;

/// The most patterns that the braces of one may stand for.
const MOST_ALTERNATIVES: usize = 1024;

/// What one part of a pattern matches.
pub enum Part {
    /// This name.
    Name(String),
    /// A name with wildcards.
    Wild(Pattern),
    /// Any number of folders: `**`.
    Folders,
}

impl Part {
    fn new(text: &str) -> Self {
        if text == "**" {
            return Self::Folders;
        }
        let mut name = String::new();
        let mut pattern = String::new();
        let mut is_wild = false;
        let mut characters = text.chars();
        while let Some(character) = characters.next() {
            match character {
                '\\' => {
                    let escaped = characters.next().map(String::from).unwrap_or_default();
                    name.push_str(&escaped);
                    pattern.push_str(&Pattern::escape(&escaped));
                }
                '*' if pattern.ends_with('*') => {}
                '^' if pattern.ends_with('[') => pattern.push('!'),
                _ => {
                    is_wild |= matches!(character, '*' | '?' | '[');
                    name.push(character);
                    pattern.push(character);
                }
            }
        }
        match Pattern::new(&pattern) {
            Ok(pattern) if is_wild => Self::Wild(pattern),
            _ => Self::Name(name),
        }
    }

    pub fn matches(&self, name: &str) -> bool {
        match self {
            Self::Name(own) => own == name,
            Self::Wild(pattern) => pattern.matches(name),
            Self::Folders => true,
        }
    }
}

/// The parts of `pattern`, which has no braces.
pub fn parts(pattern: &str) -> Vec<Part> {
    pattern.split('/').filter(|part| !part.is_empty()).map(Part::new).collect()
}

/// The indexes in `parts` that may come next, once `name` has followed those in `states`.
pub fn advance(parts: &[Part], states: &[usize], name: &str) -> Vec<usize> {
    let mut next = Vec::new();
    for &start in states {
        for (at, part) in parts.iter().enumerate().skip(start) {
            if matches!(part, Part::Folders) {
                next.push(at);
                next.extend((at + 1 == parts.len()).then_some(at + 1));
                continue;
            }
            next.extend(part.matches(name).then_some(at + 1));
            break;
        }
    }
    next.sort_unstable();
    next.dedup();
    next
}

/// Whether `parts` match all of the relative `path`.
pub fn matches(parts: &[Part], path: &Path) -> bool {
    let names = path.iter().map(|name| name.to_string_lossy());
    names.fold(vec![0], |states, name| advance(parts, &states, &name)).contains(&parts.len())
}

/// What `pattern` stands for, with each `{a,b}` as either.
pub fn alternatives(pattern: &str) -> Vec<String> {
    let mut done = Vec::new();
    let mut pending = vec![pattern.to_owned()];
    while let Some(pattern) = pending.pop() {
        let close = pattern.find('}');
        let braces = close.and_then(|close| Some((pattern[..close].rfind('{')?, close)));
        match braces.filter(|_| done.len() + pending.len() < MOST_ALTERNATIVES) {
            Some((open, close)) => {
                let choices = pattern[open + 1..close].split(',');
                let around = |choice| [&pattern[..open], choice, &pattern[close + 1..]].concat();
                pending.extend(choices.map(around));
            }
            None => done.push(pattern),
        }
    }
    done.sort();
    done.dedup();
    done
}
