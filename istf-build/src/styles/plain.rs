//! The short way for a call with no references and no faults, which makes no tokens of it.

use super::{Compiler, Outcome};
use crate::rust::Macro;
use crate::sheet::Origin;
use crate::sources::Body;
use istf_compiler::read::PlainSource;
use istf_compiler::text::site::Site;
use istf_compiler::{Kind, compile};

impl Compiler<'_, '_> {
    /// Adds the rules of the call. `None`, with nothing added, if it needs its tokens.
    pub(super) fn plain(&mut self) -> Option<Outcome> {
        let Body { file, call } = self.body;
        let kind = match call.which {
            // `dx fmt` is known by its spacing of the tokens.
            _ if call.is_in_rsx => return None,
            Macro::Css => Kind::Scoped,
            Macro::GlobalCss => Kind::Global,
            Macro::Keyframes => Kind::Keyframes,
            _ => return None,
        };
        let plain = PlainSource::new(&file.text[call.body.clone()])?;
        let origin = |offset: usize| self.lines.position(call.body.start + plain.original(offset));
        let line = origin(0).0 + 1;
        let site = Site { package: file.package.name.clone(), file: file.portable.clone(), line };
        let mut diagnostics = Vec::new();
        let compiled = compile(&plain.source, kind, &site, &file.package.config, &mut diagnostics);
        if !diagnostics.is_empty() {
            return None;
        }
        let origins: Vec<Origin> =
            compiled.outline.iter().map(|mark| origin(mark.offset as usize)).collect();
        self.styles.add_assets(&compiled.assets);
        Some(
            self.brought(&compiled, &site)
                .and_then(|()| self.add_fixed(&compiled, &site, &origins)),
        )
    }
}
