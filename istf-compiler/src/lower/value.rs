//! Values to markers, each token and function by itself.

use super::canonical::{self, Context};
use super::markers::Markers;
use super::raw::Enclosure;
use super::{Lexeme, Lowerer, animation, arrange};
use crate::grammar::item::is_substitution;
use crate::grammar::name::lower_case;
use crate::parse::tree::Declaration;
use crate::text::memo::Memo;
use crate::tokens::component::{Component, comma_separated, significant, trim};
use cssparser::Token;
use istf_runtime::__private::escape;
use istf_runtime::Marker;

/// How much of a value may be rewritten.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Form {
    /// Tokens and spacing take their canonical form.
    Canonical,
    /// A reference may be part of any token that it touches, so only the spacing is tidied.
    Interpolated,
    /// Browsers keep the text as it is, as with `var()`, or it is no ordinary value.
    Exact,
}

#[derive(Clone, Copy)]
struct Value<'a> {
    form: Form,
    enclosure: Enclosure,
    context: Context,
    is_font_family: bool,
    animations: &'a [usize],
}

thread_local! {
    /// The markers of values with several components, most of which must be read by their grammar.
    static LOWERED: Memo<Markers> = const { Memo::new() };
}

impl<'a> Lowerer<'a> {
    pub(super) fn value(&mut self, declaration: &'a Declaration<'a>) {
        let is_long = match declaration.value {
            [only] => !only.children.is_empty(),
            _ => true,
        };
        let is_self_contained = !declaration.important
            && self.animations.is_empty()
            && !self.source.is_file()
            && !self.has_reference(declaration.name_token)
            && !declaration.value.iter().any(|component| self.has_reference(component));
        let key =
            if is_long && is_self_contained { declaration.key(&self.source.text) } else { None };
        let Some(key) = key else { return self.value_anew(declaration) };
        LOWERED.with(|lowered| match lowered.get(key) {
            Some(known) => {
                for marker in known.iter() {
                    self.markers.push(marker.map(|text| Lexeme::Owned(String::from(*text))));
                }
            }
            None => {
                let from = self.markers.len();
                self.value_anew(declaration);
                lowered.offer(key, &|| Markers::from(&self.markers[from..]));
            }
        });
    }

    fn value_anew(&mut self, declaration: &'a Declaration<'a>) {
        let Declaration { name, value: components, important, .. } = declaration;
        let interpolated = components.iter().any(|component| self.has_reference(component));
        let has_open_name = self.has_reference(declaration.name_token);
        let opaque = declaration.takes_any_tokens() || name == "unicode-range";
        let mut value = Value {
            form: match () {
                () if opaque || has_open_name || needs_exact_text(components) => Form::Exact,
                () if interpolated => Form::Interpolated,
                () => Form::Canonical,
            },
            enclosure: match interpolated || has_open_name {
                true => Enclosure::InterpolatedValue,
                false => Enclosure::Value,
            },
            context: Context { math: false, integers: true },
            is_font_family: name == "font-family",
            animations: &animation::uses(declaration, &self.animations),
        };
        let from = self.markers.len();
        if components.is_empty() {
            // Older browsers take an empty custom property only with a space in it.
            let pieces = usize::from(!important);
            self.markers.extend((!important).then(|| Marker::Value(" ".into())));
            self.end_item(from, pieces, *important);
        } else if let [Component { token: Token::CurlyBracketBlock, .. }] = components
            && *important
            && !opaque
        {
            // Chromium drops such a declaration if a space follows the block.
            let pieces = self.raw(components, value.enclosure, value.animations);
            if let Some(Marker::Value(end)) = self.markers.last_mut() {
                end.to_mut().push_str("!important");
            }
            self.end_item(from, pieces, false);
        } else if opaque || !self.has_structure(components, value) {
            let pieces = self.raw(components, value.enclosure, value.animations);
            self.end_item(from, pieces, *important);
        } else if value.form == Form::Canonical
            && let Some(arranged) = arrange::arrange(name, components)
        {
            value.context.integers = false;
            self.list(&arranged, value, *important);
        } else {
            self.list(components, value, *important);
        }
    }

    /// Whether markers for each token would give the text back, where that matters.
    fn has_structure(&self, components: &[Component<'_>], value: Value<'_>) -> bool {
        let is_comma = |component: &Component<'_>| matches!(component.token, Token::Comma);
        let is_space = |component: &Component<'_>| {
            matches!(component.token, Token::WhiteSpace(text)
                if text == " " || text.contains('\n') && !self.source.is_file())
        };
        let well_spaced = |pair: &[Component<'_>]| match (&pair[0], &pair[1]) {
            (before, after) if is_comma(before) => is_space(after),
            (before, after) if before.is_blank() => {
                is_space(before) && !after.is_blank() && !is_comma(after)
            }
            (_, after) => {
                after.is_blank()
                    || is_comma(after)
                    || value.enclosure == Enclosure::InterpolatedValue
            }
        };
        let is_edge = |edge: Option<&Component<'_>>| {
            edge.is_some_and(|edge| edge.is_blank() || is_comma(edge))
        };
        value.form < Form::Exact
            || !is_edge(components.first())
                && !is_edge(components.last())
                && components.windows(2).all(well_spaced)
    }

    fn list(&mut self, components: &[Component<'a>], value: Value<'_>, important: bool) {
        let mut items = comma_separated(components).peekable();
        while let Some(item) = items.next() {
            let from = self.markers.len();
            let pieces = self.item(item, value);
            self.end_item(from, pieces, important && items.peek().is_none());
        }
    }

    fn end_item(&mut self, from: usize, pieces: usize, important: bool) {
        if important {
            self.markers.push(Marker::Value("!important".into()));
        }
        if pieces + usize::from(important) != 1 {
            self.enclose(from, Marker::CompoundValueStart, Marker::CompoundValueEnd);
        }
    }

    /// Adds one item of a comma-separated list, and returns how many pieces it makes.
    fn item(&mut self, components: &[Component<'a>], value: Value<'_>) -> usize {
        if let [Component { token: Token::QuotedString(family), .. }] = components
            && value.is_font_family
            && value.form == Form::Canonical
            && canonical::is_plain_family(family)
        {
            self.markers
                .extend(family.split(' ').map(|word| Marker::Value(word.to_owned().into())));
            return family.split(' ').count();
        }
        let (mut pieces, mut touching) = (0, false);
        for component in components {
            if component.is_blank() {
                touching = false;
                continue;
            }
            if touching && value.form > Form::Canonical {
                self.markers.push(Marker::Join);
            }
            touching = true;
            let at = self.markers.len();
            let added = self.component(component, value);
            // The format gives a calculation's terms as one value: `50% - 2em`.
            if value.context.math
                && pieces > 0
                && let [Marker::Value(terms), Marker::Value(term)] = &mut self.markers[at - 1..]
            {
                terms.to_mut().extend([" ", term]);
                self.markers.pop();
            } else {
                pieces += added;
            }
        }
        pieces
    }

    fn component(&mut self, component: &Component<'a>, value: Value<'_>) -> usize {
        let canonical = value.form == Form::Canonical;
        let url = match (&component.token, trim(&component.children)) {
            (Token::UnquotedUrl(_), _) => Some(component),
            (_, [only @ Component { token: Token::QuotedString(_), .. }])
                if component.is_function("url") =>
            {
                Some(only)
            }
            _ => None,
        };
        let mut text = Lexeme::Borrowed("");
        match (&component.token, url) {
            _ if value.animations.binary_search(&component.start).is_ok() => {}
            (_, Some(url)) if value.form < Form::Exact => {
                self.markers.push(Marker::FunctionStart("url".into()));
                self.string_contents(url);
                self.markers.push(Marker::FunctionEnd);
                return 1;
            }
            (Token::Function(_) | Token::ParenthesisBlock, _)
                if !component.is_function("url")
                    && !component.opening().contains('\0')
                    && self.has_structure(&component.children, value) =>
            {
                self.function(component, value);
                return 1;
            }
            (Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. }, _)
                if canonical =>
            {
                text = canonical::number(component.text, value.context);
            }
            (Token::QuotedString(contents), _) if canonical => {
                escape::string(contents, text.to_mut())
            }
            (Token::Ident(_) | Token::Hash(_) | Token::IDHash(_), _) if canonical => {
                text = component.text.into()
            }
            _ => {}
        }
        if text.is_empty() {
            return self.raw(std::slice::from_ref(component), value.enclosure, value.animations);
        }
        if escape::ends_in_open_escape(&text) {
            text.to_mut().push(' ');
        }
        self.markers.push(Marker::Value(text));
        1
    }

    fn function(&mut self, function: &Component<'a>, value: Value<'_>) {
        let opening = function.opening();
        let name = &opening[..opening.len() - 1];
        let lower_case = lower_case(name);
        let mut arguments = trim(&function.children);
        if value.form == Form::Canonical
            && matches!(&*lower_case, "counter" | "counters")
            && let [before @ .., style] = arguments
            && style.is_keyword("decimal")
            && let [before @ .., Component { token: Token::Comma, .. }] = trim(before)
        {
            arguments = before;
        }
        let context = value.context.inside(&lower_case);
        self.markers.push(Marker::FunctionStart(match &function.token {
            Token::Function(_) if value.form == Form::Canonical => {
                canonical::function_name(lower_case)
            }
            _ => name.into(),
        }));
        if !arguments.is_empty() {
            self.list(arguments, Value { context, is_font_family: false, ..value }, false);
        }
        self.markers.push(Marker::FunctionEnd);
    }
}

/// Whether a value is substituted later, or has tokens whose spacing may carry meaning.
fn needs_exact_text(components: &[Component<'_>]) -> bool {
    let is_space = |at: Option<usize>| {
        at.and_then(|at| components.get(at))
            .is_some_and(|next| matches!(next.token, Token::WhiteSpace(_)))
    };
    components.iter().enumerate().any(|(at, component)| match &component.token {
        Token::Function(name) => {
            is_substitution(&lower_case(name)) || needs_exact_text(&component.children)
        }
        Token::ParenthesisBlock => needs_exact_text(&component.children),
        Token::SquareBracketBlock => {
            significant(&component.children).any(|name| name.ident().is_none())
        }
        Token::Delim('+' | '-') => !is_space(at.checked_sub(1)) || !is_space(Some(at + 1)),
        Token::Delim('%') => {
            !at.checked_sub(1).is_some_and(|before| components[before].has_reference())
        }
        Token::Delim(sign) => !matches!(sign, '*' | '/'),
        Token::Ident(_)
        | Token::Hash(_)
        | Token::IDHash(_)
        | Token::QuotedString(_)
        | Token::UnquotedUrl(_) => false,
        Token::Number { .. } | Token::Percentage { .. } | Token::Dimension { .. } => false,
        Token::WhiteSpace(_) | Token::Comment(_) | Token::Comma => false,
        _ => true,
    })
}
