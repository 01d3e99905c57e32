//! Compiles CSS while a test runs, into the same `Style` that the macros would generate.
#![allow(dead_code, reason = "each test crate uses its own part")]

use istf::__private::{
    Binder, Block, Flags, Kind, Packed, Plan, Prepared, StaticText, evaluate, fixed,
};
use istf::{Mode, Style};
use istf_compiler::compile::compile_for_program;
use istf_compiler::compile::precompute::{Precomputed, has_partials};
use istf_compiler::config::Config;
use istf_compiler::lower::Position;
use istf_compiler::read::{file_source, macro_source};
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Source;
use istf_compiler::{Compiled, compile};
use proc_macro2::{Literal, Span, TokenStream, TokenTree};

pub struct Outcome {
    pub compiled: Compiled,
    pub errors: Vec<String>,
    pub warnings: Vec<String>,
}

/// The string form. Unknown CSS passes, so that tests can use made-up names.
pub fn string(css: &str, kind: Kind) -> Outcome {
    tokens(TokenTree::from(Literal::string(css)).into(), kind)
}

/// The inline form, if Rust's lexer takes `css`.
pub fn inline(css: &str, kind: Kind) -> Option<Outcome> {
    Some(tokens(css.parse().ok()?, kind))
}

/// What `include_css!` makes of a file with this text.
pub fn file(css: &str) -> Outcome {
    let source = file_source(css, "input.css", Span::call_site());
    finish(&source, Kind::Global, &Config::default(), Vec::new())
}

fn tokens(tokens: TokenStream, kind: Kind) -> Outcome {
    let mut diagnostics = Vec::new();
    let source = macro_source(tokens, &mut diagnostics);
    let config = Config { unknown: istf_compiler::config::Unknown::Allow, ..Config::default() };
    finish(&source, kind, &config, diagnostics)
}

fn finish(
    source: &Source,
    kind: Kind,
    config: &Config,
    mut diagnostics: Vec<istf_compiler::text::diagnostic::Diagnostic>,
) -> Outcome {
    let site = Site { package: "test".into(), file: "c.rs".into(), line: 1 };
    let compiled = compile_for_program(source, kind, &site, config, &mut diagnostics);
    if compiled.pieces.is_some() {
        // The extractor must come to the same CSS without them.
        let plain = compile(source, kind, &site, config, &mut Vec::new());
        assert_eq!(plain.precomputed, compiled.precomputed);
    }
    let rendered = |errors: bool| {
        let chosen = diagnostics.iter().filter(|found| found.is_error() == errors);
        chosen.map(|found| source.locate(found).to_string()).collect()
    };
    Outcome { compiled, errors: rendered(true), warnings: rendered(false) }
}

fn leak(text: &str) -> &'static str {
    text.to_owned().leak()
}

/// A silent block with no rules.
pub fn block(kind: Kind, name: &str) -> Block {
    Block {
        kind,
        name: leak(name),
        seed: 0,
        package: "test",
        file: "c.rs",
        line: 1,
        import_depth: 0,
        mode: Mode::Silent,
        prefix: true,
        plan: Plan::Template(Box::leak(Box::new(Prepared::new("", Packed::EMPTY, None)))),
        needs: &[],
        origin: istf::__private::Origin::NONE,
        flags: Flags::new(),
    }
}

impl Outcome {
    /// The style, with one of `values` for each reference in turn.
    pub fn style(&self, values: &[Option<&str>]) -> Style {
        let Compiled { kind, name, seed, lowered, precomputed, .. } = &self.compiled;
        let markers = Packed(StaticText::Plain(leak(lowered.markers.packed())));
        let block = Box::leak(Box::new(Block {
            seed: *seed,
            plan: match precomputed {
                Precomputed::Fixed { class, css } => {
                    Plan::Fixed { class: leak(class), css: StaticText::Plain(leak(css)) }
                }
                Precomputed::Template(text) => {
                    let include = has_partials(text).then_some(evaluate::include as _);
                    Plan::Template(Box::leak(Box::new(Prepared::new(leak(text), markers, include))))
                }
                Precomputed::General => Plan::General(markers, evaluate::render_packed),
            },
            ..block(*kind, name)
        }));
        if matches!(precomputed, Precomputed::Fixed { .. }) {
            return fixed(block, markers);
        }
        let bind = |binder: Binder, (position, value): (&Option<Position>, &Option<&str>)| {
            match position {
                Some(Position::Value | Position::Quoted) => binder.value(value),
                _ => binder.text(value.unwrap_or_default()),
            }
        };
        lowered.positions.iter().zip(values.iter().cycle()).fold(Binder::new(), bind).finish(block)
    }

    /// The same style with nothing precomputed.
    pub fn general(mut self) -> Self {
        self.compiled.precomputed = Precomputed::General;
        self
    }

    /// The CSS of a style that has no references and must compile.
    pub fn css(&self) -> String {
        assert_eq!(self.errors, [""; 0]);
        self.style(&[]).to_css()
    }
}
