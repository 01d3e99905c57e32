//! Finds macro calls and modules in Rust source, without a build.
//!
//! It has a lexer of its own. That is many times quicker than making token trees of whole files,
//! and it can read on past the CSS that Rust's lexer refuses, and say what to write instead.

mod imports;
mod items;
pub mod lexer;
mod slips;

pub use imports::Imports;
pub use items::{Call, Condition, Contents, Link, scan};

/// The macros of istf that give styles.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Macro {
    Css,
    CssModule,
    CssVars,
    GlobalCss,
    IncludeCss,
    IncludeIstf,
    Keyframes,
    Tw,
}

impl Macro {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "css" => Self::Css,
            "css_module" => Self::CssModule,
            "css_vars" => Self::CssVars,
            "global_css" => Self::GlobalCss,
            "include_css" => Self::IncludeCss,
            "include_istf" => Self::IncludeIstf,
            "keyframes" => Self::Keyframes,
            "tw" => Self::Tw,
            _ => return None,
        })
    }
}
