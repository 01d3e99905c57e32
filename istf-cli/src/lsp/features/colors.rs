//! The colours in a buffer, and the ways to write one that was picked.

use crate::lsp::meaning::color::{self, Rgba};
use crate::lsp::meaning::inline;
use crate::lsp::meaning::utility::Rules;
use crate::lsp::project::Buffer;
use crate::lsp::syntax::{Css, Part, Region, moved, walk, words};
use ::color::{AlphaColor, Hsl, Oklch, Srgb};
use istf_compiler::grammar::node::{Node, Primitive};
use istf_compiler::tokens::component::Component;
use istf_compiler::tokens::tokenize;
use std::collections::HashMap;
use std::ops::Range;

pub struct Swatch {
    pub range: Range<usize>,
    pub color: Rgba,
    /// Whether the colour itself is written there, and no token or utility.
    is_written: bool,
}

/// The swatches of the regions that meet `range`.
pub fn swatches(buffer: Buffer<'_>, range: Range<usize>) -> Vec<Swatch> {
    let mut finder = Finder { buffer, utilities: HashMap::new(), swatches: Vec::new() };
    for region in buffer.regions(range) {
        match &region {
            Region::Utilities(css) => finder.utilities(css, 0..css.text.len()),
            Region::Css(css, scope) => {
                walk(&tokenize(&css.text, &mut Vec::new()), *scope, &mut |part| match part {
                    Part::Declaration { value, grammar, .. } => {
                        finder.values(css, value, grammar.is_none_or(takes_color));
                    }
                    Part::Utilities(list) => finder.utilities(css, list),
                    _ => {}
                });
            }
        }
    }
    finder.swatches
}

/// Elsewhere `red` is the name of an animation, a font or a line of a grid.
fn takes_color(grammar: &'static Node) -> bool {
    grammar.any_terminal(&mut |terminal| matches!(terminal, Node::Token(Primitive::HexColor)))
}

struct Finder<'b> {
    buffer: Buffer<'b>,
    utilities: HashMap<String, Option<Rgba>>,
    swatches: Vec<Swatch>,
}

impl Finder<'_> {
    fn values(&mut self, css: &Css, components: &[Component<'_>], takes_names: bool) {
        let tokens = self.buffer.config().tokens.as_deref();
        for component in components {
            let range = moved(component.range(), css.start);
            let color = match component.ident() {
                Some(_) if component.has_reference() => {
                    let written = &self.buffer.text()[range.clone()];
                    let literal =
                        written.strip_prefix("${\"#").and_then(|rest| rest.strip_suffix("\"}"));
                    literal.and_then(|digits| color::of_value(&format!("#{digits}"), None))
                }
                Some(_) if !takes_names => None,
                _ => color::of_component(component, tokens),
            };
            let is_mix = component.is_function("color-mix");
            match color.filter(|_| !is_mix) {
                Some(color) => {
                    let is_written = !component.is_function("var");
                    self.swatches.push(Swatch { range, color, is_written });
                }
                None => {
                    let name = component.opening();
                    let has_colors = name.ends_with("gradient(") || name.ends_with("shadow(");
                    self.values(css, &component.children, takes_names || has_colors);
                }
            }
        }
    }

    fn utilities(&mut self, css: &Css, list: Range<usize>) {
        let config = self.buffer.config();
        for word in words(&css.text, list).into_iter().filter(|word| !word.opens_group) {
            let known = self.utilities.entry(word.alone(&css.text));
            let color = known.or_insert_with_key(|list| Rules::of(list, config)?.color(config));
            if let Some(color) = *color {
                let range = moved(word.range, css.start);
                self.swatches.push(Swatch { range, color, is_written: false });
            }
        }
    }
}

/// The texts that put `color` in place of the swatch at `range`, each with what it means as CSS. The
/// notation that is there comes first. A token or a utility has none, and so stays.
pub fn spellings(buffer: Buffer<'_>, range: Range<usize>, color: Rgba) -> Vec<(String, String)> {
    let swatches = swatches(buffer, range.clone());
    let is_name = swatches.iter().any(|swatch| swatch.range == range && !swatch.is_written);
    let Some(Region::Css(css, _)) = buffer.region_at(range.start).filter(|_| !is_name) else {
        return Vec::new();
    };
    let srgb = AlphaColor::<Srgb>::new(color.0);
    let [red, green, blue, alpha] = color.0;
    let [hue, saturation, lightness, _] = srgb.convert::<Hsl>().components;
    let [brightness, chroma, angle, _] = srgb.convert::<Oklch>().components;
    let round = |number: f32, scale: f32| (number * scale).round() / scale + 0.0;
    let byte = |channel: f32| round(channel * 255.0, 1.0);
    let alpha = if alpha < 1.0 { format!(" / {}", round(alpha, 100.0)) } else { String::new() };
    let mut all = vec![
        color.hex(),
        format!("rgb({} {} {}{alpha})", byte(red), byte(green), byte(blue)),
        format!(
            "hsl({} {}% {}%{alpha})",
            round(hue, 10.0),
            round(saturation, 10.0),
            round(lightness, 10.0)
        ),
        format!(
            "oklch({} {} {}{alpha})",
            round(brightness, 1e3),
            round(chroma, 1e3),
            round(angle, 10.0)
        ),
    ];
    let written = &buffer.text()[range];
    all.sort_by_key(|spelling| written.get(..3) != Some(&spelling[..3]));
    let text =
        |label: &str| if css.literal.is_some() { label.into() } else { inline::for_rust(label) };
    all.into_iter().map(|label| (text(&label), label)).collect()
}
