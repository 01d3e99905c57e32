//! The values of the macro calls that references lead to.

use super::evaluate::{Context, Evaluator, Values};
use super::family::{frozen, recipe};
use super::value::{Blocks, RUN_TIME, Value};
use crate::rust::Macro;
use istf_compiler::calls::{css_module, tw};
use istf_compiler::compile::bundle::Member;
use istf_compiler::compile::fold::choices::is_sign;
use istf_compiler::config::Config;
use istf_compiler::read::macro_source;
use istf_compiler::text::diagnostic::Diagnostic;
use istf_compiler::text::site::Site;
use istf_compiler::{Kind, compile};
use istf_runtime::__private::fold::fields::push_number;
use istf_runtime::__private::lock;
use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, HashMap};
use std::ops::Range;
use std::sync::Arc;

/// Each `css_module!` that was compiled, by its file and offset. `None` if it has errors.
pub(super) type Modules = HashMap<(usize, usize), Option<Arc<Module>>>;

pub(super) struct Module {
    blocks: Vec<Member>,
    /// Those of all its sheets, packed.
    markers: String,
    constants: HashMap<String, css_module::Value>,
}

impl Evaluator<'_, '_> {
    pub(super) fn macro_call(
        &mut self,
        name: &str,
        arguments: TokenStream,
        context: &Context,
    ) -> Values {
        let file = &self.folder.names.files[context.file];
        let first = arguments.clone().into_iter().next().ok_or(RUN_TIME)?.span();
        let line = self.folder.line(context.file, context.offset)
            + (first.start().line as u32).saturating_sub(1);
        let site = Site { package: file.package.name.clone(), file: file.portable.clone(), line };
        let config = &file.package.config;
        let kind = match file.contents.imports.resolve(name) {
            Some(Macro::Css) => Kind::Scoped,
            Some(Macro::GlobalCss) => Kind::Global,
            Some(Macro::Keyframes) => Kind::Keyframes,
            Some(Macro::Tw) => return utilities(arguments, &site, config),
            None if name == "concat" => return self.concatenation(arguments, context),
            _ => return Err(RUN_TIME),
        };
        let mut diagnostics = Vec::new();
        let source = macro_source(arguments, &mut diagnostics);
        let compiled = compile(&source, kind, &site, config, &mut diagnostics);
        if diagnostics.iter().any(Diagnostic::is_error) {
            return Err(RUN_TIME);
        }
        let variants = self.variants(&compiled, &source.references, &site, context);
        let (_, recipes) = variants.map_err(|(_, unknown)| unknown)?;
        Ok(recipes.into_iter().map(|recipe| Value::Style(Arc::new(recipe))).collect())
    }

    fn concatenation(&mut self, arguments: TokenStream, context: &Context) -> Values {
        let arguments: Vec<TokenTree> = arguments.into_iter().collect();
        let mut text = String::new();
        for argument in
            arguments.split(|token| is_sign(token, ',')).filter(|tokens| !tokens.is_empty())
        {
            match &self.leaves(argument, context)?.concat()[..] {
                [Value::Text(piece)] => text.push_str(piece),
                [Value::Number(number)] => text.push_str(&number.to_string()),
                _ => return Err(RUN_TIME),
            }
        }
        Ok(vec![Value::Text(text.into())])
    }

    /// The constant `name` of the `css_module!` whose arguments are at `call` of `file`.
    pub(super) fn export(&mut self, file: usize, call: Range<usize>, name: &str) -> Values {
        let key = (file, call.start);
        let file = &self.folder.names.files[file];
        let compile = || {
            let package = file.package.for_compiler();
            let mut declared =
                css_module::css_module(file.text[call].parse().ok()?, &file.portable, &package);
            if declared.bundle.reports.iter().any(Diagnostic::is_error) {
                return None;
            }
            let constants =
                declared.take_constants().into_iter().map(|own| (own.name, own.value)).collect();
            let blocks = declared.bundle.blocks;
            let markers =
                blocks.iter().map(|member| member.compiled.lowered.markers.packed()).collect();
            Some(Arc::new(Module { blocks, markers, constants }))
        };
        let module = lock(&self.folder.modules)
            .entry(key)
            .or_insert_with(compile)
            .clone()
            .ok_or(RUN_TIME)?;
        match module.constants.get(name).ok_or(RUN_TIME)? {
            css_module::Value::Text(text) => Ok(vec![Value::Text(text.as_str().into())]),
            &css_module::Value::Class(index) => {
                member(&module.blocks, index, &module.markers, &file.package.config)
            }
        }
    }
}

/// A `tw!` whose arguments are all plain strings. A recipe for Tailwind's would hold the whole file.
fn utilities(arguments: TokenStream, site: &Site, config: &Config) -> Values {
    if config.tailwind.is_some() {
        return Err(RUN_TIME);
    }
    let tw::Call { bundle, arguments } = tw::tw(arguments, site, config);
    let [tw::Argument { value: tw::Value::Classes(index), condition: None }] = arguments[..] else {
        return Err(RUN_TIME);
    };
    if bundle.reports.iter().any(Diagnostic::is_error) {
        return Err(RUN_TIME);
    }
    member(&bundle.blocks, index, bundle.blocks[index].compiled.lowered.markers.packed(), config)
}

/// The style of one of a bundle's blocks, which has these `markers`.
fn member(bundle: &[Member], index: usize, markers: &str, config: &Config) -> Values {
    let mut blocks = BTreeMap::new();
    let mut pending = vec![(index, markers)];
    while let Some((index, markers)) = pending.pop() {
        let Member { compiled, site, needs } = &bundle[index];
        blocks.entry(compiled.seed).or_insert_with(|| {
            pending.extend(needs.iter().map(|&need| (need, "")));
            let mut block = frozen(compiled, site, config);
            block.markers = markers;
            block.needs = needs.iter().map(|&need| bundle[need].compiled.seed).collect();
            Arc::from(block.text())
        });
    }
    let compiled = &bundle[index].compiled;
    let mut text = String::new();
    push_number(compiled.seed, &mut text);
    push_number(0, &mut text);
    let recipe = recipe(compiled.kind, text, Blocks::from_iter(blocks))?;
    Ok(vec![Value::Style(Arc::new(recipe))])
}
