//! The colour that a value is, if that can be known here.

use color::{ColorSpaceTag, DynamicColor, HueDirection, Srgb, parse_color};
use cssparser::Token;
use istf_compiler::design::DesignTokens;
use istf_compiler::tokens::component::{Component, comma_separated, significant, trim};
use istf_compiler::tokens::tokenize;

/// Tokens may refer to each other in a circle, through `color-mix()`.
const MOST_DEPTH: usize = 4;

/// Red, green, blue and alpha in sRGB, each from 0 to 1.
#[derive(Clone, Copy)]
pub struct Rgba(pub [f32; 4]);

impl Rgba {
    /// `#rrggbb`, or `#rrggbbaa` unless it is opaque.
    pub fn hex(self) -> String {
        let bytes = self.0.map(|channel| (channel * 255.0).round() as u8);
        let shown = if bytes[3] == u8::MAX { &bytes[..3] } else { &bytes[..] };
        shown.iter().fold("#".into(), |hex, byte| format!("{hex}{byte:02x}"))
    }
}

/// The colour of `component`. That of a token is the one of its first definition.
pub fn of_component(component: &Component<'_>, tokens: Option<&DesignTokens>) -> Option<Rgba> {
    let channels = resolve(component, tokens, 0)?.to_alpha_color::<Srgb>().components;
    let is_finite = channels.iter().all(|channel| channel.is_finite());
    is_finite.then(|| Rgba(channels.map(|channel| channel.clamp(0.0, 1.0))))
}

/// The same for a whole value.
pub fn of_value(value: &str, tokens: Option<&DesignTokens>) -> Option<Rgba> {
    match trim(&tokenize(value, &mut Vec::new())) {
        [only] => of_component(only, tokens),
        _ => None,
    }
}

fn resolve(
    component: &Component<'_>,
    tokens: Option<&DesignTokens>,
    depth: usize,
) -> Option<DynamicColor> {
    match &component.token {
        _ if depth > MOST_DEPTH => None,
        _ if component.is_function("var") => {
            let name = significant(&component.children).next()?.ident()?;
            let values = tokens?.values(tokens?.get(name)?)?;
            match trim(&tokenize(&values.all[0].0, &mut Vec::new())) {
                [only] => resolve(only, tokens, depth + 1),
                _ => None,
            }
        }
        _ if component.is_function("color-mix") => mix(component, tokens, depth + 1),
        Token::Ident(_) | Token::Hash(_) | Token::IDHash(_) | Token::Function(_) => {
            parse_color(component.text).ok()
        }
        _ => None,
    }
}

/// [`color-mix()`](https://drafts.csswg.org/css-color-5/#color-mix) of two colours.
fn mix(
    function: &Component<'_>,
    tokens: Option<&DesignTokens>,
    depth: usize,
) -> Option<DynamicColor> {
    let [method, first, second] = comma_separated(&function.children).collect::<Vec<_>>()[..]
    else {
        return None;
    };
    let space: ColorSpaceTag = match significant(method).collect::<Vec<_>>()[..] {
        [keyword, space] if keyword.is_keyword("in") => space.text.parse().ok()?,
        _ => return None,
    };
    let part = |components: &[Component<'_>]| {
        let mut color = None;
        let mut share = None;
        for component in significant(components) {
            match component.token {
                Token::Percentage { unit_value, .. } => share = Some(unit_value),
                _ => color = Some(resolve(component, tokens, depth)?),
            }
        }
        Some((color?, share))
    };
    let (first, first_share) = part(first)?;
    let (second, second_share) = part(second)?;
    let first_share = first_share.unwrap_or(1.0 - second_share.unwrap_or(0.5));
    let second_share = second_share.unwrap_or(1.0 - first_share);
    let total = first_share + second_share;
    let mixed = first.interpolate(second, space, HueDirection::Shorter).eval(second_share / total);
    Some(mixed.multiply_alpha(total.min(1.0)))
}
