//! The calls of istf's macros in a buffer, and what each holds.

use super::css::Css;
use super::mend::mend;
use super::rust::{Kind, Literal, Token, tokens};
use super::{Scope, touches};
use istf_build::__private::{
    Call, Condition, Macro, Markup, Package, RustFile, class_strings, is_ours, scan,
};
use istf_compiler::text::diagnostic::Diagnostic;
use std::collections::BTreeSet;
use std::ops::Range;
use std::path::Path;

/// A buffer that has been scanned.
#[derive(Default)]
pub struct Outline {
    /// Its lines end in line feeds.
    pub text: String,
    /// In the order of their starts, so one within another comes after it.
    pub calls: Vec<Call>,
    /// The contents of the plain `class` strings outside the calls, if the package has Tailwind.
    pub class_strings: Vec<Range<usize>>,
    /// If the text isn't Rust: the brackets and quotes that don't pair, in order.
    unpaired: Vec<Diagnostic>,
    /// And what `istf check` says instead: the CSS that Rust refuses, or else the first fault.
    causes: Vec<Diagnostic>,
}

/// What the server speaks about.
pub enum Region {
    Css(Css, Scope),
    Utilities(Css),
}

impl Outline {
    pub fn new(path: &Path, package: &Package, text: String) -> Self {
        let mut file = RustFile::new(path, package, text, Condition::Always);
        let mut unpaired = Vec::new();
        let mut causes = Vec::new();
        if let Some(fault) = file.contents.fault.take() {
            causes = std::mem::take(&mut file.contents.slips);
            if causes.is_empty() {
                causes.push(fault);
            }
            let mended;
            (mended, unpaired) = mend(&file.text);
            file.contents = scan(&mended, Condition::Always);
        }
        let mut calls = std::mem::take(&mut file.contents.calls);
        calls.retain(|call| is_ours(call, &file, &BTreeSet::new()));
        // Calls that are open at the end of the text were closed after it.
        calls.iter_mut().for_each(|call| call.body.end = call.body.end.min(file.text.len()));
        let mut strings = Vec::new();
        if package.for_compiler().config.tailwind.is_some() {
            strings = class_strings(&file.text, Markup::Rust);
            strings.retain(|string| {
                let before = calls.partition_point(|call| call.body.start <= string.start);
                calls[..before].last().is_none_or(|call| call.body.end < string.start)
            });
        }
        Self { text: file.text, calls, class_strings: strings, unpaired, causes }
    }

    /// The innermost call that `offset` is in, from its name to its last bracket.
    pub fn call_at(&self, offset: usize) -> Option<&Call> {
        self.calls.iter().rfind(|call| touches(&(call.name.start..call.body.end), offset))
    }

    /// Why `call` is no Rust yet. It is empty for a whole call.
    pub fn damage(&self, call: &Call) -> &[Diagnostic] {
        let range = call.name.start..call.body.end + 1;
        match (within(&self.unpaired, &range), within(&self.causes, &range)) {
            ([], _) => &[],
            (unpaired, []) => &unpaired[..1],
            (_, causes) => causes,
        }
    }

    /// The text of `call` from its name on, if it is whole.
    pub fn whole(&self, call: &Call) -> Option<&str> {
        let text = self.text.get(call.name.start..=call.body.end)?;
        self.damage(call).is_empty().then_some(text)
    }

    /// The CSS of `call`, or its strings of utilities.
    pub fn regions(&self, call: &Call) -> Vec<Region> {
        let css = |range, scope| Region::Css(Css::of_body(&self.text, range), scope);
        let body = call.body.clone();
        match call.which {
            Macro::Css | Macro::CssVars => vec![css(body, Scope::STYLE)],
            Macro::GlobalCss => vec![css(body, Scope::Rules)],
            Macro::Keyframes => vec![css(body, Scope::Keyframes)],
            Macro::CssModule => {
                self.module_block(body).map(|block| css(block, Scope::Rules)).into_iter().collect()
            }
            Macro::IncludeCss | Macro::IncludeIstf => Vec::new(),
            Macro::Tw => {
                let region = |literal| Region::Utilities(Css::of_literal(&self.text, &literal));
                self.utility_strings(body).into_iter().map(region).collect()
            }
        }
    }

    /// The contents of the braces in `css_module!(name { … })`.
    fn module_block(&self, body: Range<usize>) -> Option<Range<usize>> {
        let mut tokens = tokens(&self.text, body.clone());
        let start = tokens.find(|token| token.kind == Kind::Sign(b'{'))?.range.end;
        let mut depth = 1_usize;
        let closer = tokens.find(|token| {
            depth += usize::from(token.kind == Kind::Sign(b'{'));
            depth -= usize::from(token.kind == Kind::Sign(b'}'));
            depth == 0
        });
        Some(start..closer.map_or(body.end, |token| token.range.start))
    }

    /// The arguments of `tw!` that are strings, also in arrays. Other strings are Rust's.
    fn utility_strings(&self, body: Range<usize>) -> Vec<Literal> {
        let tokens = tokens(&self.text, body).filter(|token| token.kind != Kind::Comment);
        let tokens: Vec<Token> = tokens.collect();
        let mut strings = Vec::new();
        let mut brackets_in_expression = 0_usize;
        let mut starts_argument = true;
        for (index, token) in tokens.iter().enumerate() {
            let next = tokens.get(index + 1).map(|next| next.kind);
            if starts_argument && next != Some(Kind::Sign(b'.')) {
                strings.extend(token.literal(&self.text));
            }
            match token.kind {
                Kind::Sign(b'[') if starts_argument => continue,
                Kind::Sign(b'(' | b'[' | b'{') => brackets_in_expression += 1,
                Kind::Sign(b')' | b']' | b'}') => {
                    brackets_in_expression = brackets_in_expression.saturating_sub(1);
                }
                _ => {}
            }
            starts_argument = token.kind == Kind::Sign(b',') && brackets_in_expression == 0;
        }
        strings
    }
}

impl Region {
    pub fn css(&self) -> &Css {
        let (Self::Css(css, _) | Self::Utilities(css)) = self;
        css
    }
}

fn within<'d>(sorted: &'d [Diagnostic], range: &Range<usize>) -> &'d [Diagnostic] {
    let before = |offset| sorted.partition_point(|found| found.place.start < offset);
    sorted.get(before(range.start)..before(range.end)).unwrap_or_default()
}
