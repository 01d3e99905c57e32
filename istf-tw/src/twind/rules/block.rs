//! The CSS of a utility between its translation and its serialization.

use std::borrow::Cow;

/// Ends each declaration. CSS never holds it, whereas a value may hold a `;`.
const END: char = '\0';

/// One flat rule.
#[derive(Clone)]
pub(crate) struct Block {
    /// The at-rules round it, the outermost first.
    pub conditions: Vec<String>,
    /// Its selectors, with `&` for the class, or the prelude of `@keyframes` or `@font-face`.
    pub selector: Cow<'static, str>,
    /// Whether it is the same rule whatever utility brings it, under whatever variants.
    pub is_shared: bool,
    /// The steps of `@keyframes`.
    pub frames: Vec<Block>,
    declarations: String,
}

impl Block {
    /// An empty rule of the utility's own.
    pub fn new(selector: impl Into<Cow<'static, str>>) -> Self {
        Self {
            conditions: Vec::new(),
            selector: selector.into(),
            is_shared: false,
            frames: Vec::new(),
            declarations: String::new(),
        }
    }

    /// An empty rule that doesn't name the class.
    pub fn shared(selector: impl Into<Cow<'static, str>>) -> Self {
        Self { is_shared: true, ..Self::new(selector) }
    }

    /// Adds the `property:value` that `pieces` make up.
    pub fn declare(&mut self, pieces: &[&str]) {
        self.declarations.reserve(pieces.iter().map(|piece| piece.len()).sum::<usize>() + 1);
        self.declarations.extend(pieces.iter().copied());
        self.declarations.push(END);
    }

    /// Adds the declarations of `template`, with `value` for each `$` and `side` for each `^`.
    pub fn fill(&mut self, template: &str, value: &str, side: &str) {
        self.declarations.reserve(template.len() + 2 * value.len() + 8);
        let mut copied = 0;
        for (at, byte) in template.bytes().enumerate() {
            let piece = match byte {
                b'$' => value,
                b'^' => side,
                b';' => "\0",
                _ => continue,
            };
            self.declarations.extend([&template[copied..at], piece]);
            copied = at + 1;
        }
        self.declarations.push_str(&template[copied..]);
        self.declarations.push(END);
    }

    /// Each property and its value. A property that comes again at once had a fallback.
    pub fn declarations(&self) -> impl Iterator<Item = (&str, &str)> {
        self.declarations.split_terminator(END).filter_map(|line| {
            let colon = line.bytes().position(|byte| byte == b':')?;
            Some((&line[..colon], &line[colon + 1..]))
        })
    }

    /// About how long its CSS is, without the class.
    pub fn size(&self) -> usize {
        let conditions: usize = self.conditions.iter().map(|text| text.len() + 2).sum();
        let frames: usize = self.frames.iter().map(Self::size).sum();
        conditions + frames + self.selector.len() + self.declarations.len() + 2
    }

    pub fn is_empty(&self) -> bool {
        self.declarations.is_empty() && self.frames.is_empty()
    }
}
