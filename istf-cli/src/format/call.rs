//! Formats what stands between the brackets of one macro call, in either form.

use super::block;
use super::draft::{Draft, Form};
use super::layout::{Layout, indent_of, last_line};
use super::meaning::{Meaning, WOULD_CHANGE};
use istf_build::__private::{Macro, Package};
use istf_compiler::Kind;
use istf_compiler::calls::css_module::css_module;
use istf_compiler::compile::vars::compile_vars;
use istf_compiler::read::{macro_source, string_literal};
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Source;
use proc_macro2::{Delimiter, TokenStream, TokenTree};
use std::ops::Range;

/// A call of a macro that takes CSS, apart from its body.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub which: Macro,
    /// Its line, up to and with its opening bracket.
    pub before: &'a str,
    /// Its closing bracket, and the signs that follow it at once.
    pub after: &'a str,
    /// The length of its path and `!`.
    pub name_length: usize,
    pub package: &'a Package,
    pub layout: &'a Layout,
}

impl Call<'_> {
    /// The new `body`, or why it is left alone.
    pub fn format(self, body: &str) -> Result<String, String> {
        block::within_limit(body)?;
        let formatted = match self.which {
            Macro::CssModule => {
                let Some(css) = module_block(&lex(body)?) else { return Ok(body.into()) };
                let before = [self.before, &body[..css.start]].concat();
                let after = [&body[css.end..], self.after].concat();
                self.meaning(body)?;
                let inner = Call { before: last_line(&before), after: &after, ..self };
                [&body[..css.start], &inner.block(&body[css.clone()])?, &body[css.end..]].concat()
            }
            _ => {
                Meaning::parsed(&source(lex(body)?)?, self.kind())
                    .map_err(|fault| fault.message)?;
                self.block(body)?
            }
        };
        match formatted == body || self.meaning(&formatted) == self.meaning(body) {
            true => Ok(formatted),
            false => Err(WOULD_CHANGE.into()),
        }
    }

    fn kind(self) -> Kind {
        match self.which {
            Macro::Css | Macro::CssVars => Kind::Scoped,
            Macro::Keyframes => Kind::Keyframes,
            _ => Kind::Global,
        }
    }

    fn meaning(self, body: &str) -> Result<Meaning, String> {
        let package = self.package.for_compiler();
        let tokens = lex(body)?;
        if self.which == Macro::CssModule {
            let css = module_block(&tokens).ok_or(WOULD_CHANGE)?;
            let bundle = css_module(tokens, "", &package).bundle;
            let meaning = Meaning::of_module(&source(lex(&body[css])?)?, &bundle);
            return meaning.map_err(|fault| fault.message);
        }
        let source = source(tokens)?;
        let meaning = Meaning::of_block(&source, self.kind(), package.config);
        let mut meaning = meaning.map_err(|fault| fault.message)?;
        if self.which == Macro::CssVars {
            let vars = compile_vars(&source, &Site::default(), package.config, &mut Vec::new());
            meaning.add(&vars.style);
        }
        Ok(meaning)
    }

    fn block(self, body: &str) -> Result<String, String> {
        let mut tokens: Vec<TokenTree> = lex(body)?.into_iter().collect();
        tokens.pop_if(|last| matches!(last, TokenTree::Punct(sign) if sign.as_char() == ','));
        let literal = tokens.pop().as_ref().and_then(string_literal);
        let has_only_attributes = tokens.chunks(3).all(|three| three[0].to_string() == "#");
        match literal.filter(|_| has_only_attributes && tokens.len().is_multiple_of(3)) {
            Some(literal) => self.string(body, literal.span.byte_range(), &literal.value),
            None => self.inline(body),
        }
    }

    /// The statements of `written`, on one line or else at this `indent`.
    fn statements(self, written: &str, form: Form, indent: Option<&str>) -> Result<String, String> {
        let is_hashed = self.which == Macro::CssModule;
        let is_keyframes = self.which == Macro::Keyframes;
        let draft = Draft { written, form, is_hashed, is_keyframes, layout: self.layout };
        block::format(draft, indent).map_err(|fault| fault.1)
    }

    fn fits(self, body: &str) -> bool {
        let whole = [self.before, body, self.after].concat();
        whole.lines().all(|line| self.layout.width(line) <= self.layout.max_width)
    }

    fn inline(self, body: &str) -> Result<String, String> {
        if body.trim().is_empty() {
            return Ok(String::new());
        }
        if !body.contains('\n') {
            let line = self.statements(body, Form::Inline, None)?;
            let is_padded = self.before.ends_with('{') && !line.is_empty();
            let line = if is_padded { line + " " } else { line.trim_ascii_start().into() };
            if self.fits(&line) {
                return Ok(line);
            }
        }
        let indent = indent_of(self.before);
        let lines = self.statements(body, Form::Inline, Some(&self.layout.deeper(indent, 1)))?;
        Ok([&lines, "\n", indent].concat())
    }

    /// `range` is that of the literal in `body`.
    fn string(self, body: &str, range: Range<usize>, value: &str) -> Result<String, String> {
        let literal = &body[range.clone()];
        let contents = literal.find('"').map_or(0, |at| at + 1)..literal.rfind('"').unwrap_or(0);
        let form = Form::String { takes_quotes: literal.starts_with("r#") };
        let quoted = |css: &str| {
            let css = if literal.starts_with('r') { css.into() } else { escaped(css, literal) };
            [&literal[..contents.start], &css, &literal[contents.end..]].concat()
        };
        let before = &body[..range.start];
        let after = &body[range.end..];
        if !literal.contains('\n') || value.trim_ascii().is_empty() {
            let line = quoted(self.statements(value, form, None)?.trim_ascii_start());
            let body = [before, &line.replace('\n', "\\n"), after].concat();
            if self.fits(&body) || line.len() == contents.start + literal.len() - contents.end {
                return Ok(body);
            }
        }
        let outer = indent_of(self.before);
        let inner = self.layout.deeper(outer, 1);
        let lines = self.statements(value, form, Some(&inner))?;
        // rustfmt gives a string of several lines a line of its own, unless the name is short.
        let is_alone = before.trim_ascii().is_empty() && matches!(after.trim_ascii(), "" | ",");
        if is_alone && !self.before.ends_with('{') && self.name_length >= self.layout.tab_spaces {
            let literal = quoted(&[&lines, "\n", &inner].concat());
            return Ok(["\n", &inner, &literal, after.trim_ascii(), "\n", outer].concat());
        }
        let closing = if before.contains('\n') { &inner } else { outer };
        Ok([before, &quoted(&[&lines, "\n", closing].concat()), after].concat())
    }
}

fn lex(body: &str) -> Result<TokenStream, String> {
    body.parse().map_err(|_| "Rust's lexer refuses part of it".into())
}

fn source(tokens: TokenStream) -> Result<Source, String> {
    let mut faults = Vec::new();
    let source = macro_source(tokens, &mut faults);
    faults.into_iter().next().map_or(Ok(source), |fault| Err(fault.message))
}

/// The inside of the braces of a `css_module!`, unless it names a file.
fn module_block(tokens: &TokenStream) -> Option<Range<usize>> {
    let last =
        tokens.clone().into_iter().filter(|token| !matches!(token, TokenTree::Punct(_))).last();
    match last? {
        TokenTree::Group(css) if css.delimiter() == Delimiter::Brace => {
            Some(css.span_open().byte_range().end..css.span_close().byte_range().start)
        }
        _ => None,
    }
}

/// `css` for a string that is not raw. A character that `literal` has as `\u{…}` stays so.
fn escaped(css: &str, literal: &str) -> String {
    let mut text = css.replace('\\', "\\\\").replace('"', "\\\"").replace('\r', "\\r");
    let digits = literal.split("\\u{").skip(1).filter_map(|rest| Some(rest.split_once('}')?.0));
    for digits in digits.collect::<std::collections::BTreeSet<_>>() {
        let character = u32::from_str_radix(digits, 16).ok().and_then(char::from_u32);
        if let Some(character) = character.filter(|character| !character.is_ascii()) {
            text = text.replace(character, &format!("\\u{{{digits}}}"));
        }
    }
    text
}
