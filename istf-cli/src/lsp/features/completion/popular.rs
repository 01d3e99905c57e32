//! What people write most, in falling order. These lists only order names: the compiler's tables and
//! the engines say which there are.

use std::collections::HashMap;
use std::sync::OnceLock;

/// The rank of a name that no list has.
pub const USUAL: usize = 1000;

pub struct Ranking {
    names: &'static str,
    ranks: OnceLock<HashMap<&'static str, usize>>,
}

impl Ranking {
    const fn new(names: &'static str) -> Self {
        Self { names, ranks: OnceLock::new() }
    }

    pub fn of(&self, name: &str) -> usize {
        let ranks = self.ranks.get_or_init(|| self.names.split_whitespace().zip(0..).collect());
        ranks.get(name).copied().unwrap_or(USUAL)
    }
}

pub static NONE: Ranking = Ranking::new("");

pub static PROPERTIES: Ranking = Ranking::new(
    "display color padding margin width height background border font-size position gap align-items
     justify-content border-radius background-color font-weight flex-direction flex top left right
     bottom text-align line-height max-width min-height min-width max-height cursor opacity overflow
     transition transform box-shadow z-index font-family margin-top margin-bottom margin-left
     margin-right padding-top padding-bottom padding-left padding-right content text-decoration
     grid-template-columns flex-wrap border-color border-bottom border-top border-left border-right
     outline white-space box-sizing animation inset letter-spacing text-transform overflow-y
     overflow-x pointer-events flex-shrink flex-grow flex-basis align-self background-image
     background-size background-position background-repeat border-width border-style grid-column
     grid-row grid-template-rows grid-area grid-template-areas font font-style list-style
     vertical-align visibility object-fit aspect-ratio text-overflow user-select filter fill stroke
     padding-inline padding-block margin-inline margin-block column-gap row-gap place-items
     align-content justify-self justify-items order outline-offset text-shadow word-break
     overflow-wrap transition-duration transition-property transition-delay transform-origin
     animation-duration animation-delay animation-name backdrop-filter appearance clip-path float
     clear resize rotate scale translate border-collapse accent-color color-scheme container-type
     src font-display syntax inherits initial-value",
);

pub static VALUES: Ranking = Ranking::new(
    "flex grid block inline-block inline-flex pointer relative absolute fixed sticky hidden column
     row none auto solid center space-between flex-start flex-end bold nowrap wrap border-box cover
     contain uppercase underline ellipsis italic transparent currentcolor white black inline normal
     left right top bottom start end stretch baseline visible scroll dashed no-repeat ease
     ease-in-out ease-out ease-in linear infinite forwards sans-serif system-ui monospace
     not-allowed default fit-content max-content min-content dark light reduce screen print var()
     calc() rgb() oklch() hsl() rgba() color-mix() url() linear-gradient() repeat() minmax()
     translate() translatex() translatey() scale() rotate() blur() clamp() min() max() inherit",
);

pub static AT_RULES: Ranking = Ranking::new(
    "@media @apply @keyframes @container @supports @layer @font-face @import @property
     @starting-style @scope",
);

pub static PSEUDOS: Ranking = Ranking::new(
    "hover focus focus-visible active disabled before after not() first-child last-child nth-child()
     checked has() is() where() focus-within root placeholder selection marker backdrop empty
     visited invalid",
);

pub static FEATURES: Ranking = Ranking::new(
    "min-width max-width width prefers-color-scheme prefers-reduced-motion hover orientation pointer
     min-height max-height",
);

/// A name that ends in `-` stands for all that start so.
pub static UTILITIES: Ranking = Ranking::new(
    "flex items-center justify-between justify-center flex-col grid hidden block relative absolute
     w-full h-full text-sm text-lg text-center font-bold font-medium font-semibold rounded rounded-lg
     rounded-md border shadow underline mx-auto transition cursor-pointer overflow-hidden hover: md:
     sm: lg: dark: focus: focus-visible: active: disabled: xl: group-hover: p- px- py- text- bg- gap-
     w- h- m- mt- mb- mx- my- ml- mr- pt- pb- pl- pr- size- font- items- justify- rounded- border-
     flex- grid- shadow- max- min- space- opacity- z- top- left- right- bottom- ring- leading-",
);

#[cfg(test)]
mod tests {
    use super::*;
    use istf_compiler::grammar::generated::{self, DESCRIPTORS};
    use istf_compiler::grammar::node::lookup;

    #[test]
    fn the_ranked_properties_and_pseudos_are_in_the_tables() {
        for name in PROPERTIES.names.split_whitespace() {
            let mut tables = DESCRIPTORS.iter().map(|row| row.1).chain([generated::PROPERTIES]);
            assert!(tables.any(|table| lookup(table, name).is_some()), "{name}");
        }
        let pseudos = [generated::PSEUDO_CLASSES, generated::PSEUDO_ELEMENTS].concat();
        for name in PSEUDOS.names.split_whitespace() {
            assert!(pseudos.contains(&name), "{name}");
        }
    }
}
