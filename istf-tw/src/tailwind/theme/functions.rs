//! Replaces `--spacing()`, `--alpha()`, `--theme()` and `theme()`.

use super::color::with_opacity;
use super::paths;
use super::store::Theme;
use crate::tailwind::css::mistake::Problem;
use crate::tailwind::css::node::{Budget, Kind, Node};
use crate::tailwind::text::escape::trimmed;
use crate::tailwind::text::number::magnitude;
use crate::tailwind::text::tokens::{
    Class, Token, call, has_call, replaced, segments, tokens, unquoted,
};
use istf_runtime::__private::limits::DEPTH;

/// What one replacement costs besides its text.
const STEP: usize = 256;

/// The most bytes of the arguments of `--theme()`, whose fallback may be copied many times.
const FALLBACK: usize = 4 << 10;

/// Replaces the calls in a declaration's value or a query, and leaves any other node alone.
pub fn substitute_node(node: &mut Node, theme: &Theme, budget: &mut Budget) -> Result<(), Problem> {
    let is_query = node.kind == Kind::AtRule
        && matches!(&*node.name, "@media" | "@custom-media" | "@container" | "@supports");
    if (is_query || node.kind == Kind::Declaration) && has_functions(&node.value) {
        node.value = Substitution { theme, is_query, budget }.text(&node.value, 0)?;
    }
    Ok(())
}

pub fn has_functions(text: &str) -> bool {
    has_call(text, &["--spacing", "--alpha", "theme"])
}

struct Substitution<'s> {
    theme: &'s Theme,
    /// A query can't hold `var()`.
    is_query: bool,
    budget: &'s mut Budget,
}

impl Substitution<'_> {
    fn text(&mut self, text: &str, depth: usize) -> Result<String, Problem> {
        if !has_functions(text) {
            return Ok(text.into());
        }
        if depth == DEPTH || self.budget.spend(text.len() + STEP).is_err() {
            let remedy = "look for a theme variable whose value leads back to itself";
            return Err(Problem::new("the theme's functions never come to a value here", remedy));
        }
        let mut out = String::with_capacity(text.len() + 32);
        for token in tokens(text) {
            if token.class != Class::Call {
                out += token.text;
                continue;
            }
            out += &match self.answer(token)? {
                Some(answer) if self.budget.spend(answer.len()).is_err() => {
                    return Err(Problem::new(
                        "this value is too long",
                        "shorten what it refers to",
                    ));
                }
                Some(answer) => self.text(&answer, depth + 1)?,
                None => call(token.name, &self.text(token.arguments, depth + 1)?),
            };
        }
        Ok(out)
    }

    fn answer(&self, token: Token) -> Result<Option<String>, Problem> {
        if !matches!(token.name, "--spacing" | "--alpha" | "--theme" | "theme") {
            return Ok(None);
        }
        let arguments: Vec<&str> =
            segments(token.arguments, b',').into_iter().map(trimmed).collect();
        let first = arguments[0];
        let fallback = (arguments.len() > 1).then(|| arguments[1..].join(", "));
        let misuse = |remedy| Problem::about(token.text, "`{}` has the wrong arguments", remedy);
        let answer = match token.name {
            "--spacing" if first.is_empty() || fallback.is_some() => {
                return Err(misuse("give it one number, as in `--spacing(4)`"));
            }
            "--spacing" => Some(self.spacing(first)?),
            "--alpha" => match (&segments(first, b'/')[..], fallback) {
                ([color, opacity, ..], None) if !color.is_empty() && !opacity.is_empty() => {
                    Some(with_opacity(trimmed(color), trimmed(opacity)))
                }
                _ => return Err(misuse("write it as in `--alpha(var(--color-white) / 50%)`")),
            },
            "--theme" if !first.starts_with("--") => {
                return Err(misuse("name a variable, as in `--theme(--color-white)`"));
            }
            "--theme" if token.arguments.len() > FALLBACK => {
                return Err(misuse("keep its fallback within 4 KiB"));
            }
            "--theme" => self.variable(first, fallback),
            _ => self.value(unquoted(first).unwrap_or(first), true).or(fallback),
        };
        let remedy = "check the name, declare it in `@theme`, or add a fallback after a comma";
        answer.map(Some).ok_or_else(|| Problem::about(first, "the theme has no `{}`", remedy))
    }

    fn spacing(&self, steps: &str) -> Result<String, Problem> {
        let Some(entry) = self.theme.get("--spacing") else {
            let remedy = "declare it, as in `@theme { --spacing: 0.25rem; }`";
            return Err(Problem::about("--spacing", "the theme has no `{}`", remedy));
        };
        let step = self.theme.reference(entry);
        Ok(match magnitude(steps) {
            Some(0.0) => "0px".into(),
            Some(1.0) => step,
            _ => ["calc(", &step, " * ", steps, ")"].concat(),
        })
    }

    /// The value of a variable or a path, which may end in an opacity.
    fn value(&self, path: &str, is_inline: bool) -> Option<String> {
        let (name, opacity) = path.rsplit_once('/').unwrap_or((path, ""));
        let name = name.trim();
        let value = match self.theme.get(name) {
            Some(entry) if is_inline => entry.value.clone(),
            Some(entry) => self.theme.reference(entry),
            None => paths::lookup(self.theme, name)?.into(),
        };
        match trimmed(opacity) {
            _ if value.is_empty() => None,
            "" => Some(value),
            opacity => Some(with_opacity(&value, opacity)),
        }
    }

    fn variable(&self, written: &str, fallback: Option<String>) -> Option<String> {
        let inline = written.strip_suffix(" inline");
        let value = self.value(inline.unwrap_or(written), inline.is_some() || self.is_query);
        let is_lookup =
            |text: &str| ["var(", "theme(", "--theme("].iter().any(|it| text.starts_with(it));
        match (value, fallback) {
            (Some(value), Some(fallback)) if fallback != "initial" && is_lookup(&value) => {
                Some(with_fallback(&value, &fallback))
            }
            (value, fallback) => value.or(fallback),
        }
    }
}

/// `value`, with `fallback` in each lookup that has none.
fn with_fallback(value: &str, fallback: &str) -> String {
    replaced(value, &mut |token| {
        if !matches!(token.name, "var" | "theme" | "--theme") {
            return None;
        }
        let arguments = match &tokens(token.arguments)[..] {
            [name] => [name.text, ", ", fallback].concat(),
            [.., last] if last.text == "initial" => {
                [&token.arguments[..token.arguments.len() - last.text.len()], fallback].concat()
            }
            _ => with_fallback(token.arguments, fallback),
        };
        Some(call(token.name, &arguments))
    })
}
