//! The requests about a document, each from its parameters to its result.

use super::convert::Converter;
use super::positions::{Position, Range};
use crate::format::{Formatter, Language};
use crate::lsp::checks::Checks;
use crate::lsp::features::forms::{Form, other_form};
use crate::lsp::features::symbol::{Declaration, declarations};
use crate::lsp::features::{colors, completion, fixes, highlight, hover};
use crate::lsp::meaning::color::Rgba;
use lsp_server::{ErrorCode, ResponseError};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

/// Each fix is tried before it is offered, so a selection gets those of its first findings.
const MOST_FIXES: usize = 20;

/// Why a request gets no result.
pub struct Failure(ResponseError);

impl Failure {
    pub fn new(code: ErrorCode, message: impl Into<String>) -> Self {
        Self(ResponseError { code: code as i32, message: message.into(), data: None })
    }
}

impl From<Failure> for ResponseError {
    fn from(failure: Failure) -> Self {
        failure.0
    }
}

type Answer = Result<Value, Failure>;
type Answerer = fn(&Converter<'_>, &mut Checks, &Value) -> Answer;

pub fn for_method(method: &str) -> Result<Answerer, Failure> {
    Ok(match method.strip_prefix("textDocument/") {
        Some("codeAction") => code_actions,
        Some("colorPresentation") => color_presentations,
        Some("completion") => complete,
        Some("definition") => definition,
        Some("documentColor") => document_colors,
        Some("formatting") => format,
        Some("hover") => hover,
        Some("semanticTokens/full") => all_semantic_tokens,
        Some("semanticTokens/range") => semantic_tokens_in_range,
        _ => {
            return Err(Failure::new(ErrorCode::MethodNotFound, format!("istf has no `{method}`")));
        }
    })
}

fn field<T: DeserializeOwned>(params: &Value, name: &str) -> Result<T, Failure> {
    let invalid = |cause| Failure::new(ErrorCode::InvalidParams, format!("`{name}`: {cause}"));
    T::deserialize(&params[name]).map_err(invalid)
}

fn cursor(to: &Converter<'_>, params: &Value) -> Result<usize, Failure> {
    Ok(to.lines.offset(field::<Position>(params, "position")?))
}

fn selection(to: &Converter<'_>, params: &Value) -> Result<std::ops::Range<usize>, Failure> {
    Ok(to.lines.offsets(field::<Range>(params, "range")?))
}

fn code_actions(to: &Converter<'_>, checks: &mut Checks, params: &Value) -> Answer {
    let range = selection(to, params)?;
    let only: Option<Vec<String>> = field(&params["context"], "only")?;
    let is_wanted = |kind: &str| {
        only.as_ref().is_none_or(|only| only.iter().any(|start| kind.starts_with(start)))
    };
    let mut actions = Vec::new();
    if is_wanted("quickfix") {
        let mut findings = checks.findings(to.buffer);
        findings.retain(|found| {
            found.place.range.start <= range.end && range.start <= found.place.range.end
        });
        for found in findings.iter().take(MOST_FIXES) {
            let Some(edit) = fixes::fix(to.buffer, found) else { continue };
            let written = &to.buffer.text()[edit.range.clone()];
            let title = match &*edit.text {
                "" if written.trim().is_empty() => "Remove the space".to_owned(),
                "" => format!("Remove `{written}`"),
                text => format!("Change `{written}` to `{text}`"),
            };
            let mut action = to.action(&title, "quickfix", &edit);
            action["diagnostics"] = json!([to.diagnostic(found)]);
            action["isPreferred"] = true.into();
            actions.push(action);
        }
    }
    if is_wanted("refactor.rewrite")
        && let Some((form, edit)) = other_form(to.buffer, range.start)
    {
        let title = match form {
            Form::Inline => "Write the CSS inline",
            Form::String => "Write the CSS as one string",
        };
        actions.push(to.action(title, "refactor.rewrite", &edit));
    }
    Ok(actions.into())
}

fn complete(to: &Converter<'_>, _: &mut Checks, params: &Value) -> Answer {
    let trigger =
        params["context"]["triggerCharacter"].as_str().and_then(|text| text.chars().next());
    let completion = completion::complete(to.buffer, cursor(to, params)?, trigger);
    Ok(completion.map(|completion| to.completion(completion)).into())
}

fn hover(to: &Converter<'_>, _: &mut Checks, params: &Value) -> Answer {
    let found = hover::hover(to.buffer, cursor(to, params)?);
    Ok(found
        .map(|(css, range)| json!({ "contents": to.css(&css), "range": to.lines.range(&range) }))
        .into())
}

fn definition(to: &Converter<'_>, _: &mut Checks, params: &Value) -> Answer {
    let location = |declaration| match declaration {
        Declaration::InBuffer(range) => json!({ "uri": to.uri, "range": to.lines.range(&range) }),
        Declaration::InFile { path, line, column } => to.location(path, line, column),
    };
    let found = declarations(to.buffer, cursor(to, params)?);
    Ok(Some(found)
        .filter(|found| !found.is_empty())
        .map(|found| Value::from_iter(found.into_iter().map(location)))
        .into())
}

/// The editor's options don't count, so that the result is that of `istf fmt`.
fn format(to: &Converter<'_>, _: &mut Checks, _: &Value) -> Answer {
    let formatted = Formatter::default().edits(to.buffer.text(), Language::Rust, to.buffer.path);
    let formatted = formatted.map_err(|cause| Failure::new(ErrorCode::RequestFailed, cause))?;
    Ok(formatted.edits.iter().map(|edit| to.edit(&edit.range, &edit.text)).collect())
}

fn document_colors(to: &Converter<'_>, _: &mut Checks, _: &Value) -> Answer {
    let swatches = colors::swatches(to.buffer, 0..to.buffer.text().len()).into_iter();
    let information = |swatch: colors::Swatch| {
        let [red, green, blue, alpha] = swatch.color.0;
        let color = json!({ "red": red, "green": green, "blue": blue, "alpha": alpha });
        json!({ "range": to.lines.range(&swatch.range), "color": color })
    };
    Ok(swatches.map(information).collect())
}

fn color_presentations(to: &Converter<'_>, _: &mut Checks, params: &Value) -> Answer {
    let range = selection(to, params)?;
    let channel = |name| field::<f32>(&params["color"], name).map(|level| level.clamp(0.0, 1.0));
    let color = Rgba([channel("red")?, channel("green")?, channel("blue")?, channel("alpha")?]);
    let spellings = colors::spellings(to.buffer, range.clone(), color).into_iter();
    Ok(spellings
        .map(|(text, label)| json!({ "label": label, "textEdit": to.edit(&range, &text) }))
        .collect())
}

fn all_semantic_tokens(to: &Converter<'_>, _: &mut Checks, _: &Value) -> Answer {
    Ok(to.semantic_tokens(&highlight::highlights(to.buffer, 0..to.buffer.text().len())))
}

fn semantic_tokens_in_range(to: &Converter<'_>, _: &mut Checks, params: &Value) -> Answer {
    Ok(to.semantic_tokens(&highlight::highlights(to.buffer, selection(to, params)?)))
}
