//! Puts the current blocks into each step of a recipe.

use crate::dev::project::Project;
use crate::dev::project::edition::{self, Edition, texts};
use istf_compiler::Kind;
use istf_compiler::compile::bundle::Member;
use istf_compiler::live::Stamp;
use istf_compiler::text::site::Site;
use istf_runtime::__private::live::{Making, Recipe, Remade, Step, Value, remake};
use istf_runtime::__private::{Hasher, Id, utilities};
use proc_macro2::{Literal, TokenTree};
use std::collections::HashMap;

/// A call as it is and as it was built, for a step that is one.
type Call<'a> = Option<(&'a Edition, Stamp)>;

pub struct Renewer<'a> {
    built: &'a Recipe,
    /// That of each built step.
    calls: &'a [Call<'a>],
    project: &'a Project,
    renewed: Recipe,
    /// The index in `renewed` of each built step so far.
    indexes: Vec<usize>,
    /// The same for each block that was added, by its seed.
    added: HashMap<u64, usize>,
    /// For each sheet of a module, its identity now and in the program.
    sheets: Vec<(Id, Id)>,
}

impl<'a> Renewer<'a> {
    pub fn new(built: &'a Recipe, calls: &'a [Call<'a>], project: &'a Project) -> Self {
        let sheet = |(step, call): (&Step, &Call<'_>)| {
            let now = sheet_of(step, call.as_ref()?.0)?;
            Some((Hasher(now.compiled.seed).finish(), Id(step.id)))
        };
        let sheets = built.steps.iter().zip(calls).filter_map(sheet).collect();
        let (renewed, indexes, added) = Default::default();
        Self { built, calls, project, renewed, indexes, added, sheets }
    }

    /// `None` if the recipe doesn't fit its calls.
    pub fn run(mut self) -> Option<Remade> {
        (0..self.calls.len()).try_for_each(|index| self.step(index))?;
        self.finish()
    }

    fn step(&mut self, index: usize) -> Option<()> {
        let built = &self.built.steps[index];
        let mut step = self.moved(built);
        match &self.calls[index] {
            Some((edition, stamp)) if step.making == Making::Evaluated => {
                let Member { compiled, needs, .. } = edition.blocks.last()?;
                let slots = edition.interface.slots_in(&stamp.interface)?.into_iter();
                step.values =
                    slots.map(|slot| step.values.get(slot).cloned()).collect::<Option<_>>()?;
                step.markers = compiled.lowered.markers.packed().into();
                step.prefix = self.project.package(&step.package)?.for_compiler().config.prefix;
                step.needs = self.blocks(edition, needs);
            }
            Some((edition, stamp)) if step.kind == Kind::Classes => {
                self.take_list(edition, (*edition.lists.get(stamp.argument)?)?, &mut step);
            }
            Some((edition, _)) => {
                let now = sheet_of(built, edition);
                step.css = now.map_or_else(String::new, |now| self.renamed(texts(&now.compiled).1));
                step.needs = now.map_or_else(Vec::new, |now| self.blocks(edition, &now.needs));
                step.markers = self.markers(edition);
            }
            None if !step.source.is_empty() => self.compile_again(&mut step),
            None if step.kind == Kind::Module => {
                if let Some((edition, _)) =
                    built.needs.last().and_then(|&own| self.calls[own].as_ref())
                {
                    step.markers = self.markers(edition);
                }
            }
            None => {}
        }
        self.indexes.push(self.renewed.add(step));
        Some(())
    }

    /// The `built` step, with the indexes that its steps have in the new recipe.
    fn moved(&self, built: &Step) -> Step {
        let mut step = built.clone();
        let values = step.values.iter_mut().filter_map(|value| match value {
            Value::Styles(steps) => Some(steps),
            Value::Absent | Value::Text(_) => None,
        });
        for index in values.flatten().chain(&mut step.needs) {
            *index = self.indexes[*index];
        }
        step
    }

    fn take_list(&mut self, edition: &Edition, index: usize, step: &mut Step) {
        let list = &edition.blocks[index];
        step.class = texts(&list.compiled).0.into();
        step.needs = self.blocks(edition, &list.needs);
    }

    /// For utilities that the program has compiled. Those that name its own plugins stay as they are.
    fn compile_again(&mut self, step: &mut Step) {
        let Some(package) = self.project.package(&step.package) else { return };
        let site = Site { package: step.package.clone(), file: step.file.clone(), line: step.line };
        let text = TokenTree::from(Literal::string(&step.source)).into();
        if let (edition, true) = edition::utilities(text, &site, package.for_compiler().config)
            && let [Some(index)] = edition.lists[..]
        {
            self.take_list(&edition, index, step);
        }
    }

    /// The steps for the blocks of `edition` with these indexes.
    fn blocks(&mut self, edition: &Edition, indexes: &[usize]) -> Vec<usize> {
        indexes.iter().map(|&index| self.block(edition, &edition.blocks[index])).collect()
    }

    fn block(&mut self, edition: &Edition, member: &Member) -> usize {
        let Member { compiled, site, needs } = member;
        if let Some(&index) = self.added.get(&compiled.seed) {
            return index;
        }
        let id = Hasher(compiled.seed).finish();
        let id = self.sheets.iter().find(|sheet| sheet.0 == id).map_or(id, |sheet| sheet.1);
        let (class, css) = texts(compiled);
        let step = Step {
            package: site.package.clone(),
            file: site.file.clone(),
            import_depth: compiled.import_depth,
            utility_order: compiled.utility_order.clone(),
            class: class.into(),
            css: self.renamed(css),
            needs: self.blocks(edition, needs),
            ..Step::new(id.0, compiled.kind)
        };
        let index = self.renewed.add(step);
        self.added.insert(compiled.seed, index);
        index
    }

    /// Those of a whole module. A hash is as long as the one that it replaces, so they stay well packed.
    fn markers(&self, edition: &Edition) -> String {
        let all = edition.blocks.iter().map(|member| member.compiled.lowered.markers.packed());
        self.renamed(&all.collect::<String>())
    }

    fn renamed(&self, text: &str) -> String {
        let rename = |text: String, (now, built): &(Id, Id)| {
            text.replace(now.digits().as_str(), built.digits().as_str())
        };
        self.sheets.iter().fold(text.into(), rename)
    }

    fn finish(&self) -> Option<Remade> {
        let packages =
            self.built.steps.iter().filter_map(|step| self.project.package(&step.package));
        if packages.into_iter().any(|package| package.for_compiler().config.tailwind.is_some()) {
            utilities::expect_layers();
        }
        let mut remade = remake(&self.renewed)?;
        if let Some((edition, stamp)) = self.calls.last()? {
            remade.css =
                with_variables(&remade.css, &edition.interface.variables_in(&stamp.interface)?);
        }
        Some(remade)
    }
}

/// The block that `edition` has for the same file as `step`, if that is a sheet of a module or an array.
fn sheet_of<'e>(step: &Step, edition: &'e Edition) -> Option<&'e Member> {
    let mut sheets = edition.blocks.iter().filter(|member| member.is_sheet());
    let same = sheets.find(|own| own.compiled.kind == step.kind && own.site.file == step.file);
    same.filter(|_| step.making == Making::Given)
}

/// `css` with the second of each pair of `names` in place of the first, all at once.
fn with_variables(css: &str, names: &[(&str, &str)]) -> String {
    let mut pieces = css.split("var(");
    let mut text = String::from(pieces.next().unwrap_or(css));
    for piece in pieces {
        let (name, rest) = piece.split_at(piece.find(')').unwrap_or(0));
        let name = names.iter().find(|pair| pair.0 == name).map_or(name, |pair| pair.1);
        text.extend(["var(", name, rest]);
    }
    text
}
