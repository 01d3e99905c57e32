//! Declarations.

use super::tree::Declaration;
use super::{Context, Parser};
use crate::grammar::item::has_substitution;
use crate::grammar::name::is_property;
use crate::text::diagnostic::Diagnostic;
use crate::tokens::component::{Component, range_of, trim, without_important};
use cssparser::Token;

/// The error for a rule whose `prelude` starts as a declaration does, with `name: `.
pub(super) fn run_into_rule(prelude: &[Component<'_>]) -> Option<Diagnostic> {
    let [name, Component { token: Token::Colon, .. }, rest @ ..] = prelude else { return None };
    if !rest.first().is_none_or(Component::is_blank) || !is_property(name.ident()?) {
        return None;
    }
    let Some((last, before)) = trim(rest).split_last() else {
        let error = Diagnostic::malformed(name.range(), "nested properties are Sass, not CSS");
        return Some(error.help(format!("write each name in full, as `{}-…`", name.text)));
    };
    let starts_rule = |next: &&Component<'_>| match next.token {
        Token::Delim(sign) => sign != '/' && sign != '!' && sign != '%',
        _ => matches!(next.token, Token::AtKeyword(_) | Token::Colon),
    };
    let next = before.iter().find(starts_rule).unwrap_or(last);
    let error = Diagnostic::malformed(next.range(), "expected `;` before this rule");
    Some(error.help(format!("end the declaration of `{}` with `;`", name.text)))
}

impl Parser<'_> {
    /// Parses `components`, which are trimmed and end before the semicolon.
    pub(super) fn declaration<'a>(
        &mut self,
        components: &'a [Component<'a>],
        context: Context,
    ) -> Option<Declaration<'a>> {
        let (name_token, rest) = components.split_first()?;
        let (Some(name), [Component { token: Token::Colon, .. }, value @ ..]) =
            (name_token.ident(), trim(rest))
        else {
            return self.malformed(components, context);
        };
        if !context.takes_declarations() {
            let help = match context {
                Context::Keyframes => "put it in a keyframe, as in `from { … }`",
                Context::ScopeGroup => "put it in `& { … }`",
                _ => "put it in a rule, such as `body { … }`, or use `css!` for a scoped style",
            };
            let error =
                Diagnostic::malformed(name_token.range(), "this declaration is outside any rule");
            self.error(error.help(help));
            return None;
        }
        let name = match () {
            () if name_token.has_reference() => name_token.text.to_owned(),
            () if name.starts_with("--") || context == Context::FeatureValues => name.to_owned(),
            () => name.to_ascii_lowercase(),
        };
        let (value, important) = without_important(trim(value));
        let declaration = Declaration { name_token, name, value, important };
        if let Some(flaw) = flaw(&declaration) {
            self.tolerate(flaw);
            return None;
        }
        if let Some(error) = run_into_declaration(&declaration) {
            self.tolerate(error);
            // Beside `var()` a browser keeps any tokens, and so overrides earlier declarations.
            return has_substitution(value).then_some(declaration);
        }
        Some(declaration)
    }

    fn malformed<'a>(
        &mut self,
        components: &[Component<'_>],
        context: Context,
    ) -> Option<Declaration<'a>> {
        let (first, range) = (components.first()?, range_of(components)?);
        let has_colon = components.iter().any(|component| matches!(component.token, Token::Colon));
        match first.token {
            _ if first.text == "\0" => {
                let error = Diagnostic::malformed(
                    first.range(),
                    "expected `;` or `:` after this reference",
                );
                self.error(error.help("a partial ends in `;`, as in `${base};`"));
            }
            _ if !context.takes_declarations() => {
                self.error(Diagnostic::malformed(
                    range,
                    "expected a `{ … }` block after this selector",
                ));
            }
            Token::Ident(_) => {
                let error = Diagnostic::malformed(
                    first.range(),
                    format!("expected `:` after `{}`", first.text),
                );
                self.error(
                    error.help("a declaration is `name: value;`, and a rule is `selector { … }`"),
                );
            }
            Token::Delim('/') if components.get(1).is_some_and(|next| next.is_delim('/')) => {
                let error =
                    Diagnostic::malformed(first.start..first.start + 2, "CSS has no `//` comments");
                self.error(error.help("write `/* … */`"));
            }
            Token::Delim(_) | Token::IDHash(_) if has_colon => {
                let sign = &first.text[..first.text.chars().next().map_or(0, char::len_utf8)];
                let message = format!("browsers drop a declaration that starts with `{sign}`");
                self.tolerate(
                    Diagnostic::malformed(first.range(), message)
                        .help("remove this hack for old browsers"),
                );
            }
            _ => self.error(Diagnostic::malformed(range, "expected a declaration or a rule")),
        }
        None
    }
}

/// What makes a value invalid for any property.
fn flaw(declaration: &Declaration<'_>) -> Option<Diagnostic> {
    let Declaration { name, name_token, value, .. } = declaration;
    if let Some(bang) = value.iter().position(|component| component.is_delim('!')) {
        let error = Diagnostic::malformed(
            range_of(&value[bang..])?,
            "only `!important` may follow a value",
        );
        return Some(error.help("end the declaration with `!important;` or `;`"));
    }
    (value.is_empty() && !declaration.takes_any_tokens())
        .then(|| Diagnostic::malformed(name_token.range(), format!("`{name}` has no value")))
}

/// The error for a value that holds the `name:` of the next declaration.
fn run_into_declaration(declaration: &Declaration<'_>) -> Option<Diagnostic> {
    let Declaration { name, name_token, value, .. } = declaration;
    if declaration.takes_any_tokens() {
        return None;
    }
    // Internet Explorer's `filter: progid:…` is the one value with a colon.
    let colon = value.iter().position(|component| matches!(component.token, Token::Colon))?;
    let next_name = trim(&value[..colon]).last().unwrap_or(&value[colon]);
    (!next_name.is_keyword("progid") && !name_token.text.starts_with('\0')).then(|| {
        Diagnostic::malformed(
            next_name.range(),
            format!("expected `;` before `{}`", next_name.text),
        )
        .help(format!("end the declaration of `{name}` with `;`"))
    })
}
