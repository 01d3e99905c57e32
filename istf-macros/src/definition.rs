//! The statics of one call's own block, in the smallest form that it can have.

use crate::generate::{self, Shelter, binding, lex, method};
use crate::live::NO_ORIGIN;
use istf_compiler::compile::precompute::{Precomputed, has_partials};
use istf_compiler::config::Config;
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Reference;
use istf_compiler::{Compiled, Kind};
use istf_runtime::__private::Sketch;
use proc_macro2::TokenStream;
use quote::quote;

/// The last call of a `Binder` whose block has needs, before it is finished.
const NEEDING: &str = ".needing({ static __ISTF_HOLDER: __istf::Block = __istf::Block { \
    needs: __ISTF_BLOCK.needs, ..__istf::Block::unwritten(__istf::Kind::Preflight) }; \
    const { &__istf::Constant::bare(&__ISTF_HOLDER) } })";

/// Where a compact block is kept once it is unpacked.
const UNPACKED: &str =
    "static __ISTF_UNPACKED: __istf::Lasting<__istf::Block> = __istf::Lasting::new();";

/// The code for a block.
pub struct Definition {
    statics: String,
    /// The expression for its style. If it has references, it is the calls that finish their `Binder`.
    pub making: String,
}

impl Definition {
    /// The statics, and then the expression for the style, which may be a `folded` one.
    pub fn style(
        &self,
        compiled: &Compiled,
        references: &[Reference],
        folded: Option<TokenStream>,
    ) -> TokenStream {
        let mut tokens =
            if self.statics.is_empty() { TokenStream::new() } else { lex(&self.statics) };
        let style = folded.unwrap_or_else(|| {
            let making = lex(&self.making);
            if references.is_empty() {
                return making;
            }
            let placed = references.iter().zip(&compiled.lowered.positions);
            let bindings = placed
                .map(|(reference, position)| binding(method(*position), &reference.expression));
            quote!(__istf::Binder::new() #(#bindings)* #making)
        });
        tokens.extend(if compiled.kind == Kind::Keyframes {
            quote!(__istf::keyframes(#style))
        } else {
            style
        });
        tokens
    }
}

/// A block, and what its call knows of it.
pub struct Own<'a> {
    pub compiled: &'a Compiled,
    pub site: &'a Site,
    pub config: &'a Config,
    pub has_references: bool,
    /// The code for the instances that it brings along.
    pub needs: &'a str,
    /// The code for its origin.
    pub origin: &'a str,
    pub is_extracted: bool,
    /// Whether a compact block is to be a `Sketch`.
    pub is_debug: bool,
}

impl Own<'_> {
    pub fn definition(&self) -> Definition {
        let is_live = self.origin != NO_ORIGIN;
        let can_be_compact = self.compiled.kind == Kind::Scoped
            && self.compiled.brought.is_empty()
            && !self.is_extracted
            && !is_live;
        let pieces = self.compiled.pieces.as_deref().filter(|_| !is_live && !self.has_references);
        match (&self.compiled.precomputed, pieces) {
            (_, Some(text)) if can_be_compact => self.compact_constant(text),
            (Precomputed::Template(text), _) if can_be_compact => self.compact_template(text),
            (_, pieces) => self.whole(pieces),
        }
    }

    fn compact_constant(&self, text: &str) -> Definition {
        if self.is_debug {
            let making =
                format!("__istf::of_constant(&__istf::Constant::Sketch({:?}))", self.sketch(text));
            return Definition { statics: String::new(), making };
        }
        let compact = self.compact(text, "Compact::fixed");
        Definition {
            statics: format!(
                "{UNPACKED} static __ISTF_CONSTANT: __istf::Constant = __istf::Constant::Compact({compact});"
            ),
            making: "__istf::of_constant(&__ISTF_CONSTANT)".into(),
        }
    }

    fn compact_template(&self, text: &str) -> Definition {
        if self.is_debug {
            let making = format!(".finish_sketch({:?}, {})", self.sketch(text), has_partials(text));
            return Definition { statics: String::new(), making };
        }
        let plan = if has_partials(text) { "evaluate::host" } else { "Compact::template" };
        let compact = self.compact(text, plan);
        Definition {
            statics: format!("{UNPACKED} static __ISTF_COMPACT: __istf::Compact = {compact};"),
            making: ".finish_compact(&__ISTF_COMPACT)".into(),
        }
    }

    fn sketch(&self, text: &str) -> String {
        let Compiled { name, seed, lowered, .. } = self.compiled;
        let Site { package, file, line } = self.site;
        let Config { mode, prefix, .. } = *self.config;
        let markers = lowered.markers.packed();
        Sketch {
            place: [name, package, file],
            line: *line,
            mode,
            prefix,
            seed: *seed,
            text,
            markers,
        }
        .write()
    }

    fn compact(&self, text: &str, plan: &str) -> String {
        let Compiled { name, seed, lowered, .. } = self.compiled;
        let Site { package, file, line } = self.site;
        let Config { mode, prefix, .. } = self.config;
        let markers = lowered.markers.packed();
        // rustc shares an equal constant between calls, which it wouldn't as a part of a static.
        format!(
            "__istf::Compact::new(&__istf::Home {{ name: {name:?}, package: {package:?}, file: {file:?}, \
             prefix: {prefix}, plan: __istf::{plan} }}, __istf::Mode::{mode:?}, \
             {seed}, {line}, {text:?}, __istf::lean!({markers:?}), &__ISTF_UNPACKED)"
        )
    }

    fn whole(&self, pieces: Option<&str>) -> Definition {
        let Self { compiled, site, config, needs, origin, is_extracted, .. } = *self;
        let shelter = match compiled.precomputed {
            Precomputed::General => Shelter::None,
            _ => Shelter::of(is_extracted),
        };
        let markers = generate::markers(compiled.lowered.markers.packed(), shelter);
        let block = generate::block(compiled, site, config, [needs, origin], is_extracted);
        let needing = if compiled.brought.is_empty() { "" } else { NEEDING };
        let making = match compiled.kind {
            _ if !self.has_references => self.constant(pieces),
            Kind::Global => format!("{needing}.finish_global(&__ISTF_BLOCK)"),
            _ => format!("{needing}.finish(&__ISTF_BLOCK)"),
        };
        let statics = format!("{markers} static __ISTF_BLOCK: __istf::Block = {block};");
        Definition { statics, making }
    }

    /// The expression for the style of a whole block with no references.
    fn constant(&self, pieces: Option<&str>) -> String {
        let whole = generate::fixed("__ISTF_BLOCK", self.compiled, pieces, self.is_extracted);
        match &self.compiled.precomputed {
            Precomputed::Fixed { class, .. }
                if self.is_extracted && self.compiled.kind == Kind::Scoped =>
            {
                generate::folded(class, &whole)
            }
            _ => whole,
        }
    }
}
