//! Names each call of a file by the Rust around it, so that no edit to a style changes the name.

use super::likeness::of_tokens;
use crate::rust::lexer::{Kind, Token, lex};
use crate::rust::{Call, Condition, Macro};
use crate::text::site::Site;
use istf_runtime::__private::Hasher;
use std::collections::HashMap;
use std::ops::Range;

/// How many tokens ahead of a call are its [context](Anchor::context).
const CONTEXT: usize = 8;

/// The anchors of one file.
pub struct Anchors {
    /// Those of the calls that can be followed, in order.
    pub calls: Vec<Anchor>,
    /// The hash of all the tokens outside those calls.
    pub rust: u64,
}

/// How a call is known.
#[derive(Clone, Copy)]
pub struct Anchor {
    /// Its index among the calls that the scan found.
    pub call: usize,
    /// The hash of its file, of the Rust of the item that it is in, and of its place there.
    pub key: u64,
    /// The hash of the tokens ahead of it, by which it can be known once its item has changed.
    pub context: u64,
    /// The offset of its first token.
    pub start: usize,
    /// See [`likeness`](super::likeness).
    pub likeness: u64,
    /// Whether an earlier call is like it, and so may have the same class.
    is_twin: bool,
}

impl Anchor {
    /// What sets the class of a twin apart. It gets one of its own, since an edit may part the two.
    pub fn salt(&self) -> Option<u64> {
        self.is_twin.then_some(self.key)
    }

    /// The site to compile the call under.
    pub fn site(&self, site: &Site) -> Site {
        let salted = self.salt().map(|salt| format!("{}#{salt}", site.file));
        Site { file: salted.unwrap_or_else(|| site.file.clone()), ..site.clone() }
    }
}

impl Anchors {
    /// Those of the `calls` in `text`, which is the `file` of a `package`.
    pub fn of(text: &str, calls: &[Call], package: &str, file: &str) -> Self {
        let tokens = lex(text, &mut Vec::new()).unwrap_or_default();
        let place = |offset| tokens.partition_point(|token| token.range().start < offset);
        let is_followed = |call: &Call| !call.is_in_macro && call.condition != Condition::InTests;
        let followed = calls.iter().enumerate().filter(|(_, call)| is_followed(call));
        let bodies: Vec<(usize, Range<usize>)> = followed
            .map(|(index, call)| (index, place(call.body.start)..place(call.body.end)))
            .collect();
        let mut seed = Hasher::default();
        seed.text(package);
        seed.text(file);
        let mut walk = Walk { text, tokens: &tokens, bodies: &bodies, keys: Vec::new() };
        let rust = walk.items(seed);
        let mut likes = HashMap::new();
        let anchor = |((call, body), (key, context)): (&(usize, Range<usize>), &(u64, u64))| {
            let which = calls[*call].which;
            let likeness = of_tokens(text, &tokens[body.clone()]);
            let is_written =
                matches!(which, Macro::Css | Macro::CssVars | Macro::GlobalCss | Macro::Keyframes);
            let is_twin = likes.insert((which as u8, likeness), ()).is_some() && is_written;
            let start = tokens[body.start].range().start;
            Anchor { call: *call, key: *key, context: *context, start, likeness, is_twin }
        };
        Self { calls: bodies.iter().zip(&walk.keys).map(anchor).collect(), rust }
    }
}

struct Walk<'a> {
    text: &'a str,
    tokens: &'a [Token],
    /// The index of each call, and the indexes of the tokens between its brackets.
    bodies: &'a [(usize, Range<usize>)],
    /// The key and the context of each of those that the walk has passed.
    keys: Vec<(u64, u64)>,
}

impl Walk<'_> {
    /// Gives each call its key, and returns the hash of the Rust.
    fn items(&mut self, seed: Hasher) -> u64 {
        let mut rust = seed;
        let mut seen: HashMap<u64, u64> = HashMap::new();
        let mut at = 0;
        while at < self.tokens.len() {
            let first = self.keys.len();
            let mut item = seed;
            at = self.item(at, &mut item);
            rust.bytes(&item.0.to_le_bytes());
            let repeats = seen.entry(item.0).or_default();
            *repeats += 1;
            for (key, _) in &mut self.keys[first..] {
                *key = extended(item.0, [*repeats, *key]);
            }
        }
        rust.0
    }

    /// Hashes the item that starts at the token `at`, and returns its end. Its calls get keys that
    /// hold within it.
    fn item(&mut self, mut at: usize, hasher: &mut Hasher) -> usize {
        let mut recent = [0; CONTEXT];
        let mut calls = 0;
        let mut depth = 0;
        while let Some(token) = self.tokens.get(at) {
            let text = &self.text[token.range()];
            hasher.text(text);
            let mut own = Hasher::default();
            own.text(text);
            recent.rotate_left(1);
            recent[CONTEXT - 1] = own.0;
            at += 1;
            if let Some((_, body)) =
                self.bodies.get(self.keys.len()).filter(|own| own.1.start == at)
            {
                at = body.end;
                calls += 1;
                self.call(calls, extended(0, recent));
            }
            let goes_on = self.tokens.get(at).is_some_and(|next| next.kind == Kind::Punct(b';'));
            match token.kind {
                Kind::Open(..) => depth += 1,
                Kind::Close => depth -= 1,
                _ => {}
            }
            if depth == 0 && (text == ";" || text == "}" && !goes_on) {
                break;
            }
        }
        at
    }

    /// Gives the next call this key, and the calls within it theirs. Those all change when one is added.
    fn call(&mut self, key: u64, context: u64) {
        let [(_, body), later @ ..] = &self.bodies[self.keys.len()..] else { return };
        let count = later.partition_point(|(_, other)| other.start < body.end) as u64;
        self.keys.push((key, context));
        self.keys.extend((0..count).map(|index| (extended(key, [count, index]), context)));
    }
}

fn extended<const N: usize>(seed: u64, numbers: [u64; N]) -> u64 {
    let mut hasher = Hasher(seed);
    numbers.iter().for_each(|number| hasher.bytes(&number.to_le_bytes()));
    hasher.0
}
