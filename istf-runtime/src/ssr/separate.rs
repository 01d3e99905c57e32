//! Writes an element for each style, as a [`Page`](super::Page) does.

use super::extracted;
use super::markup::{KEEPER, Markup, push_attribute};
use super::rules::Rules;
use super::selection::Selection;
use super::stream::{Occasion, Spot, Writer};

/// The attribute with the rank of an element that is where it belongs.
pub(super) const PLACED: &str = "data-istf";
/// That of an element which the [`MOVER`] has yet to move.
const STREAMED: &str = "data-istf-streamed";

/// Moves streamed styles into the head, in order, but for those that it has. Then it removes itself.
const MOVER: &str = concat!(
    "(d=>{for(let e of d.querySelectorAll('style[data-istf-streamed]')){",
    "let r=e.dataset.istfStreamed,a=[...d.querySelectorAll('[data-istf]')],",
    "n=a.find(o=>o.dataset.istf>=r);e.remove();if(n?.dataset.istf==r)continue;",
    "delete e.dataset.istfStreamed;e.dataset.istf=r;",
    "n?n.before(e):a[0]?a.pop().after(e):d.head.append(e)}",
    "d.currentScript.remove()})(document)",
);

#[derive(Default)]
pub(super) struct Separate {
    has_keeper: bool,
}

impl Writer for Separate {
    fn write(&mut self, occasion: Occasion<'_>) -> String {
        let Occasion { spot, styles, markup, replaces_fallback, .. } = occasion;
        let mut html = String::new();
        if spot == Spot::EndOfHead && !styles.has_written {
            html = elements(styles, PLACED, markup);
        } else if styles.has_unwritten() {
            html = elements(styles, STREAMED, markup);
            markup.push_script("", MOVER, &mut html);
        }
        if replaces_fallback && styles.has_mounted && !self.has_keeper {
            self.has_keeper = true;
            markup.push_script("", KEEPER, &mut html);
        }
        html
    }
}

/// An element for each unwritten style, in order, with its rank in the attribute `label`.
pub(super) fn elements(styles: &mut Selection, label: &str, markup: &Markup) -> String {
    let rules = styles.take_rules();
    write_elements(&rules, styles.take_link(), label, markup)
}

/// An element for each of `rules`, with the `link` in its place among them.
pub(super) fn write_elements(
    rules: &[Rules],
    mut link: Option<&extracted::Extracted>,
    label: &str,
    markup: &Markup,
) -> String {
    let size = rules.iter().map(|rules| rules.size() + markup.style_nonce.len()).sum();
    let mut html = String::with_capacity(size);
    for rules in rules {
        if let Some(sheet) = link.take_if(|_| rules.rank.as_str() > extracted::RANK) {
            sheet.push_link("", markup, &mut html);
        }
        html.push_str("<style");
        push_attribute(label, rules.rank.as_str(), &mut html);
        if rules.is_mounted {
            html.push_str(" data-istf-mounted");
        }
        markup.end_style_tag(&mut html);
        rules.push_css(markup, &mut html);
        html.push_str("</style>");
    }
    link.inspect(|sheet| sheet.push_link("", markup, &mut html));
    html
}
