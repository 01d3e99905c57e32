//! Finds a class in a selector, and knows selectors that are the same but for their order.

use crate::css::hash::Hasher;
use crate::css::scan;
use crate::limits;
use crate::text::{in_bounds, joined};
use crate::utilities::each_item;

/// Stands for the class. CSS never has one.
pub(super) const OWN: u8 = 0;

/// Whether `css` could have `class`. Most rules that a utility brings along have no class at all.
pub(super) fn may_name(css: &str, class: &str) -> bool {
    let starts_class = |next: &u8| *next == b'\\' || class.as_bytes().first() == Some(next);
    css.as_bytes().windows(2).any(|pair| matches!(pair, [b'.', next] if starts_class(next)))
}

/// Calls `visit` for each selector of `list` that has `class`, with [`OWN`] in its place, and with
/// its [`identity`].
pub(super) fn each_naming(list: &str, class: &str, visit: &mut dyn FnMut(String, u64)) {
    // Most are the class alone.
    if list.strip_prefix('.').is_some_and(|name| spells(name, class)) {
        let selector = String::from(char::from(OWN));
        let mut path = Path::default();
        path.ask(&selector);
        return visit(selector, path.finish());
    }
    each_item(list, &mut |item| {
        if let Some(selector) = without_class(item, class) {
            let identity = identity(&selector);
            visit(selector, identity);
        }
    });
}

/// `selector`, or any flat CSS, with [`OWN`] wherever it has `class`, if it has it at all.
pub(super) fn without_class(selector: &str, class: &str) -> Option<String> {
    let mut text = String::new();
    let mut copied = 0;
    let mut dot = None;
    let mut end_name = |end: usize, byte: u8| {
        if let Some(dot) = dot
            && spells(in_bounds(selector.get(dot + 1..end)), class)
        {
            text.push_str(in_bounds(selector.get(copied..dot)));
            text.push(OWN.into());
            copied = end;
        }
        dot = (byte == b'.').then_some(end);
    };
    let _ = scan::walk(selector, &mut |mark| {
        end_name(mark.at, mark.byte);
        Ok(())
    });
    end_name(selector.len(), b' ');
    text.push_str(in_bounds(selector.get(copied..)));
    (copied > 0).then_some(text)
}

/// Whether `name`, which may have escapes, is `class`.
fn spells(name: &str, class: &str) -> bool {
    let mut characters = name.chars().peekable();
    let unescaped = std::iter::from_fn(|| {
        let character = characters.next()?;
        if character != '\\' {
            return Some(character);
        }
        let mut code = None;
        for _ in 0..6 {
            let Some(digit) = characters.next_if(char::is_ascii_hexdigit) else { break };
            code = Some(code.unwrap_or(0) * 16 + digit.to_digit(16)?);
        }
        let Some(code) = code else { return characters.next() };
        characters.next_if_eq(&' ');
        char::from_u32(code)
    });
    unescaped.eq(class.chars())
}

/// A hash of what a selector with [`OWN`] matches. It is the same whatever the order within a
/// compound selector, and whether ancestors are asked for before the class or by `:is()` after it.
fn identity(selector: &str) -> u64 {
    Path::of(selector, 0).finish()
}

/// The compound selectors from that of the class on.
#[derive(Default)]
struct Path {
    passed: Hasher,
    /// The sum of the hashes of what is asked of the last one, which no order changes.
    last: u64,
}

impl Path {
    fn of(selector: &str, depth: usize) -> Self {
        let pieces = pieces(selector);
        let own = pieces.iter().position(|piece| piece.as_bytes().contains(&OWN)).unwrap_or(0);
        let before = in_bounds(pieces.get(..own));
        let start = before.iter().rposition(|piece| is_combinator(piece)).map_or(0, |at| at + 1);
        let mut path = Self::of_own(pieces.get(own).copied().unwrap_or_default(), depth);
        if start > 0 {
            path.ask(&joined(&[":is(", &joined(in_bounds(pieces.get(..start))), "*)"]));
        }
        for (at, piece) in pieces.iter().enumerate().skip(start) {
            match piece.as_bytes() {
                _ if at == own => {}
                b"*" => {}
                [b':', b':', ..] => path.step(piece),
                _ if is_combinator(piece) => path.step(piece),
                _ => path.ask(piece),
            }
        }
        path
    }

    /// The path of the simple selector that is or holds the class.
    fn of_own(piece: &str, depth: usize) -> Self {
        let argument = |name| {
            let argument = piece.strip_prefix(name)?.strip_suffix(')')?;
            (depth < limits::DEPTH && !pieces(argument).contains(&",")).then_some(argument)
        };
        if let Some(argument) = argument(":is(") {
            return Self::of(argument, depth + 1);
        }
        let weightless = argument(":where(");
        let mut path = weightless.map_or_else(Self::default, |inner| Self::of(inner, depth + 1));
        path.ask(if weightless.is_some() { ":where" } else { piece });
        path
    }

    fn ask(&mut self, simple: &str) {
        let mut hasher = Hasher::default();
        hasher.text(simple);
        self.last = self.last.wrapping_add(hasher.finish().0);
    }

    fn finish(mut self) -> u64 {
        self.step("");
        self.passed.0
    }

    /// Goes on to another element, by a combinator or to a pseudo-element.
    fn step(&mut self, way: &str) {
        self.passed.bytes(&std::mem::take(&mut self.last).to_le_bytes());
        self.passed.text(way);
    }
}

fn is_combinator(piece: &str) -> bool {
    matches!(piece.as_bytes(), [b' ' | b'>' | b'+' | b'~'])
}

/// The simple selectors, combinators and commas of `selector`, without needless spaces.
fn pieces<'a>(selector: &'a str) -> Vec<&'a str> {
    let mut pieces = Vec::new();
    let mut push = |piece: &'a str| match (piece, pieces.last_mut()) {
        ("", _) | (" ", None) => {}
        (" ", Some(last)) if is_combinator(last) => {}
        (_, Some(last @ &mut " ")) if is_combinator(piece) => *last = piece,
        _ => pieces.push(piece),
    };
    let mut start = 0;
    let _ = scan::walk(selector, &mut |mark| {
        let pending = in_bounds(selector.get(start..mark.at));
        let end = match mark.byte {
            _ if mark.depth > 0 => return Ok(()),
            OWN | b'*' | b',' | b' ' | b'>' | b'+' | b'~' => mark.at + 1,
            b'.' | b'#' | b'[' | b':' if pending != ":" => mark.at,
            _ => return Ok(()),
        };
        push(pending);
        push(in_bounds(selector.get(mark.at..end)));
        start = end;
        Ok(())
    });
    push(in_bounds(selector.get(start..)));
    pieces
}
