//! Rewrites a call from the inline form to the string form, and back.
//!
//! A rewrite is offered only if the compiler makes the same style of it.

use crate::lsp::meaning::{block, inline};
use crate::lsp::project::{Buffer, Edit};
use crate::lsp::syntax::{Css, Kind, Literal, is_name_character, tokens};
use istf_compiler::read::{macro_source, string_literal};
use proc_macro2::TokenStream;

pub enum Form {
    Inline,
    String,
}

/// The edit that gives the call at `offset` its other form, and which that is.
pub fn other_form(buffer: Buffer<'_>, offset: usize) -> Option<(Form, Edit)> {
    let call = buffer.outline.call_at(offset).filter(|call| !call.is_template)?;
    buffer.outline.whole(call)?;
    let kind = block::kind(call.which)?;
    let file = buffer.text();
    let body = &file[call.body.clone()];
    let css = Css::of_body(file, call.body.clone());
    let (form, new_body) = match &css.literal {
        Some(literal) => (Form::Inline, to_inline(file, call.body.start, literal)?),
        None => (Form::String, raw_string(&to_plain(file, &css))),
    };
    let after = block::identity(buffer, kind, &new_body)?;
    // CSS that Rust refuses has no style yet, and the string form is its remedy.
    let mended = if css.literal.is_none() { &inline::for_rust(body) } else { body };
    let is_refused = mended != body || body.parse::<TokenStream>().is_err();
    if !is_refused && block::identity(buffer, kind, body)? != after {
        return None;
    }
    let mut range = call.body.start - 1..call.body.end + 1;
    range.start = file[..range.start].trim_end_matches(' ').len();
    let text = match form {
        Form::Inline => format!(" {{{new_body}}}"),
        Form::String => format!("({new_body})"),
    };
    Some((form, Edit { range, text }))
}

fn raw_string(css: &str) -> String {
    let css = if css.contains('\n') { css } else { css.trim() };
    let hashes_after = |after: &str| after.len() - after.trim_start_matches('#').len();
    let hashes = "#".repeat(1 + css.split('"').skip(1).map(hashes_after).max().unwrap_or(0));
    format!("r{hashes}\"{css}\"{hashes}")
}

/// Inline CSS without what only Rust needs or knows.
fn to_plain(file: &str, css: &Css) -> String {
    let is_reference = |at: usize| css.text.as_bytes().get(at - css.start) == Some(&0);
    let mut plain = String::new();
    let mut copied = css.start;
    let mut tokens = tokens(file, css.range());
    while let Some(mut token) = tokens.next() {
        let start = token.range.start;
        if token.kind == Kind::Sign(b'$') && is_reference(start) {
            let ends = start + 1..=css.range().end;
            token.range.end = { ends }.find(|&at| !is_reference(at)).unwrap_or(start + 1);
            tokens.at = token.range.end;
        }
        let written = &file[token.range.clone()];
        let replacement = match token.kind {
            Kind::Comment => {
                written.strip_prefix("//").map(|line| format!("/*{} */", line.replace("*/", "* /")))
            }
            Kind::String if !written.contains("${") => as_read(written),
            // Only a literal that Rust's lexer asked for goes.
            Kind::Sign(b'$') => as_read(written).filter(|text| {
                let unit = file[token.range.end..].split(|next| !is_name_character(next)).next();
                let unfolded = format!("{text}{}", unit.unwrap_or_default());
                inline::for_rust(&unfolded) != unfolded
            }),
            _ => None,
        };
        if let Some(replacement) = replacement {
            plain.extend([&file[copied..start], &replacement]);
            copied = token.range.end;
        }
    }
    plain + &file[copied..css.range().end]
}

/// The CSS that the macros make of some inline text, if it has no reference.
fn as_read(written: &str) -> Option<String> {
    // A string alone would be the string form.
    let source = macro_source(format!("a {written}").parse().ok()?, &mut Vec::new());
    Some(source.text.strip_prefix("a ")?.into()).filter(|_| source.references.is_empty())
}

/// The body that the call has inline. Any attributes stand from `start` to the `literal`.
fn to_inline(file: &str, start: usize, literal: &Literal) -> Option<String> {
    let mut strings = tokens(file, start..file.len());
    let token = strings.find(|token| token.range.end > literal.contents.end)?;
    let string = file[token.range.clone()].parse::<TokenStream>().ok()?.into_iter().next()?;
    let css = inline::for_rust(&string_literal(&string)?.value);
    let attributes = file[start..token.range.start].trim();
    let gap = if attributes.is_empty() { "" } else { " " };
    Some(match css.contains('\n') || attributes.contains("//") {
        true if attributes.is_empty() => css,
        true => format!("{}{css}", &file[start..token.range.start]),
        false => format!(" {attributes}{gap}{} ", css.trim()),
    })
}
