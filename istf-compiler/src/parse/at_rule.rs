//! At-rules, and the keyframes in `@keyframes`.

use super::preamble::Preamble;
use super::selector::Start;
use super::tree::{AtRule, Item, KeyframeRule, Scope};
use super::{Context, Parser};
use crate::grammar::name::{is_misspelt_keyframes, is_reserved};
use crate::text::diagnostic::Diagnostic;
use crate::tokens::component::{Component, comma_separated, range_of, significant};
use cssparser::Token;
use istf_runtime::__private::Kind;
use istf_runtime::__private::at_rule::{self, Contents};
use istf_runtime::RuleType;

const GROUPS: [&str; 6] = ["container", "document", "layer", "media", "starting-style", "supports"];

/// The blocks of `@font-feature-values`.
const FEATURE_TYPES: [&str; 7] = [
    "annotation",
    "character-variant",
    "historical-forms",
    "ornaments",
    "styleset",
    "stylistic",
    "swash",
];

impl Parser<'_> {
    pub(super) fn at_rule<'a>(
        &mut self,
        keyword: &'a Component<'a>,
        prelude: &'a [Component<'a>],
        block: Option<&'a Component<'a>>,
        context: Context,
    ) -> Option<Item<'a>> {
        let Token::AtKeyword(name) = &keyword.token else {
            return None;
        };
        let name = name.to_ascii_lowercase();
        let mut rule = AtRule { keyword, name, prelude, scope: None, items: None };
        if let Err(error) = self.check_form(&rule, block.is_some(), context) {
            self.error(error);
            return None;
        }
        if let Some(ignored) = ignored_by_browsers(&rule, block.is_some(), context, self.preamble) {
            self.tolerate(ignored);
            return None;
        }
        let is_group = GROUPS.contains(&at_rule::unprefixed(&rule.name));
        let inner = match (at_rule::contents(&rule.name), context) {
            (Contents::Keyframes, _) => Context::Keyframes,
            (Contents::Descriptors, _) => Context::Descriptors,
            (Contents::Scoped, _) => Context::Scope,
            (Contents::Inherited, Context::Descriptors) if FEATURE_TYPES.contains(&&*rule.name) => {
                Context::FeatureValues
            }
            (Contents::Inherited, Context::Top | Context::Group) if is_group => Context::Group,
            (Contents::Inherited, _) if is_misspelt_keyframes(&rule.name) => Context::Keyframes,
            (Contents::Inherited, Context::Top | Context::Group) => Context::Unknown,
            (Contents::Inherited, Context::Scope) => Context::ScopeGroup,
            (Contents::Inherited, _) => context,
        };
        let scope = (inner == Context::Scope).then(|| self.scope(prelude, context));
        rule.items = block.map(|block| self.items(&block.children, inner));
        if let Some(scope) = scope {
            rule.scope = Some(scope?);
        }
        Some(Item::At(rule))
    }

    fn check_form(
        &self,
        rule: &AtRule<'_>,
        has_block: bool,
        context: Context,
    ) -> Result<(), Diagnostic> {
        let AtRule { name, keyword, .. } = rule;
        let error = |message: String| Diagnostic::malformed(keyword.range(), message);
        let rule_type = at_rule::type_of(name);
        let is_statement = at_rule::is_statement(rule_type);
        let needs_block = at_rule::contents(name) != Contents::Inherited
            || name != "layer" && GROUPS.contains(&name.as_str());
        let needs_prelude = is_statement
            || matches!(name.as_str(), "supports" | "container" | "property" | "counter-style")
            || name == "layer" && !has_block;
        Err(match () {
            () if keyword.has_reference() => error("an at-rule's name can't be a reference".into())
                .help("interpolate its condition, as in `@media ${query}`"),
            () if matches!(context, Context::Keyframes | Context::Keyframe) => {
                error(format!("`@{name}` can't stand in keyframes"))
            }
            () if is_statement && has_block => {
                error(format!("`@{name}` takes no block")).help("end it with `;`")
            }
            () if needs_block && !has_block => error(format!("`@{name}` needs a `{{ … }}` block")),
            () if needs_prelude && rule.prelude.is_empty() => {
                error(format!("expected a name or a condition after `@{name}`"))
            }
            () if rule_type == RuleType::Keyframes && !is_keyframes_name(rule.prelude) => {
                error(format!("`@{name}` needs one name"))
                    .help("as in `@keyframes fade { … }`; a keyword such as `none` is no name")
            }
            () if !is_statement || context == Context::Top || rule_type == RuleType::Charset => {
                return Ok(());
            }
            () if self.kind == Kind::Global => {
                error(format!("`@{name}` works only at the top level"))
                    .help("move it to the start of the style")
            }
            () => error(format!("`@{name}` can't stand in a scoped style"))
                .help("move it to the start of a `global_css!`"),
        })
    }

    fn scope<'a>(&mut self, prelude: &'a [Component<'a>], context: Context) -> Option<Scope<'a>> {
        let is_list = |component: &Component<'_>| component.token == Token::ParenthesisBlock;
        let (start, end) = match significant(prelude).collect::<Vec<_>>()[..] {
            [] => (None, None),
            [start] if is_list(start) => (Some(start), None),
            [to, end] if to.is_keyword("to") && is_list(end) => (None, Some(end)),
            [start, to, end] if is_list(start) && to.is_keyword("to") && is_list(end) => {
                (Some(start), Some(end))
            }
            _ => {
                let error =
                    Diagnostic::malformed(range_of(prelude)?, "expected selectors in parentheses");
                self.error(error.help("as in `@scope (.card) to (.content)`"));
                return None;
            }
        };
        let mut list = |parentheses: Option<&'a Component<'a>>, start| match parentheses {
            Some(list) => self.selector_list(&list.children, &list.range(), start),
            None => Some(Vec::new()),
        };
        let (start, end) = (list(start, context.selector_start()), list(end, Start::Relative));
        Some(Scope { start: start?, end: end? })
    }

    pub(super) fn keyframe<'a>(
        &mut self,
        prelude: &'a [Component<'a>],
        block: &'a Component<'a>,
    ) -> Option<Item<'a>> {
        let items = self.items(&block.children, Context::Keyframe);
        if let Some(wrong) =
            comma_separated(prelude).find(|selector| !is_keyframe_selector(selector))
        {
            let range = range_of(wrong).or(range_of(prelude))?;
            self.error(Diagnostic::malformed(range, "expected `from`, `to` or a percentage"));
            return None;
        }
        Some(Item::Keyframe(KeyframeRule { prelude, items }))
    }
}

fn ignored_by_browsers(
    rule: &AtRule<'_>,
    has_block: bool,
    context: Context,
    preamble: Preamble,
) -> Option<Diagnostic> {
    let error = |message: &str| Diagnostic::malformed(rule.keyword.range(), message);
    match rule.name.as_str() {
        name if preamble.is_past(name) => Some(
            error(&format!("browsers ignore `@{name}` after other rules"))
                .help("move it to the start of the style"),
        ),
        "layer" if !has_block && context == Context::Style => Some(
            error("browsers ignore `@layer …;` in a style rule").help("move it out of the rule"),
        ),
        _ => None,
    }
}

fn is_keyframes_name(prelude: &[Component<'_>]) -> bool {
    match prelude {
        [Component { token: Token::Ident(name), .. }] => {
            !is_reserved(name) && !name.eq_ignore_ascii_case("none")
        }
        [Component { token: Token::QuotedString(name), .. }] => !name.is_empty(),
        _ => false,
    }
}

fn is_keyframe_selector(selector: &[Component<'_>]) -> bool {
    let is_percentage =
        |component: &Component<'_>| matches!(component.token, Token::Percentage { .. });
    selector.iter().any(Component::has_reference)
        || match significant(selector).collect::<Vec<_>>()[..] {
            [only] => only.is_keyword("from") || only.is_keyword("to") || is_percentage(only),
            [range, offset] => range.ident().is_some() && is_percentage(offset),
            _ => false,
        }
}
