//! Compiles utilities under a package's Tailwind file. A program links this only if a package has one.

use super::list;
use crate::engine::{Class, Engine, Fault, PlacedFault};
use crate::project::{Extracted, Identified, Project};
use crate::tailwind::Tailwind;
use istf_runtime::__private::utilities::{self, CallSite, Listed};
use istf_runtime::__private::{Block, Instance, Kind, lock};
use istf_runtime::Style;
use std::sync::Mutex;

static PREFLIGHT: Block = Block::unwritten(Kind::Preflight);

struct Package {
    /// Stands for the package in the rules that are made for it.
    block: &'static Block,
    encoded: &'static str,
    project: Project,
    preflight: Instance,
    extracted: Option<Extracted>,
}

/// The program's text bounds this list.
static PACKAGES: Mutex<Vec<&'static Package>> = Mutex::new(Vec::new());

/// The style for a string of utilities. The settings of `site` are a line with the names in the
/// extracted sheet, which is empty if there is no sheet, and then the encoded file.
pub fn compile_tailwind(site: &'static CallSite, text: &str) -> Style {
    list::style(site, text, || {
        let Some(package) = Package::of(site) else {
            debug_assert!(false, "the macro has encoded the file");
            return Listed::default();
        };
        let mut compiled = package.project.compile(text);
        let count = compiled.classes.len();
        compiled.classes.retain(|class| !class.name.contains(['"', '<']));
        if compiled.classes.len() < count {
            compiled.faults.insert(0, PlacedFault { range: 0..0, fault: Fault::NotInAttribute });
        }
        list::listed(compiled, |class| package.first_rule(class))
    })
}

impl Package {
    fn of(site: &'static CallSite) -> Option<&'static Self> {
        let encoded = site.engine?.1;
        let mut packages = lock(&PACKAGES);
        let is_same = |known: &&Self| {
            known.block.package == site.block.package
                && (std::ptr::eq(known.encoded, encoded) || known.encoded == encoded)
        };
        if let Some(known) = packages.iter().copied().find(is_same) {
            return Some(known);
        }
        let new = &*Box::leak(Box::new(Self::new(&site.block, encoded)?));
        packages.push(new);
        Some(new)
    }

    fn new(call: &Block, encoded: &'static str) -> Option<Self> {
        utilities::expect_layers();
        let &Block { package, file, line, mode, .. } = call;
        let block = Block { package, file, line, mode, ..Block::unwritten(Kind::Utility) };
        let block = &*Box::leak(Box::new(block));
        let (names, file) = encoded.split_once('\n')?;
        let project = Project::forgetful(Tailwind::decode(file)?);
        let foundation = project.foundation();
        let before = foundation.before.iter().map(|part| made(&PREFLIGHT, "", part, &[]));
        let others = foundation.others.iter().map(|part| made(block, "", part, &[]));
        let needs: Vec<Instance> = before.chain(others).collect();
        let preflight = made(&PREFLIGHT, "", &foundation.statements, &needs);
        let extracted = (!names.is_empty()).then(|| Extracted::new(&project, names.split(' ')));
        Some(Self { block, encoded, project, preflight, extracted })
    }

    fn first_rule(&self, class: &Class) -> Option<Instance> {
        let (first, shared) = class.rules.split_first()?;
        let mut needs = vec![self.preflight.clone()];
        needs.extend(shared.iter().map(|rule| made(self.block, "", &rule.clone().into(), &[])));
        let copies = self.extracted.as_ref().map(|sheet| sheet.copies(&class.rules));
        if let Some(copies) = copies.filter(|copies| !copies.is_empty()) {
            let held: Vec<_> = copies.iter().map(|copy| made(self.block, "", copy, &[])).collect();
            needs.push(made(&PREFLIGHT, "", &Extracted::holder(&copies), &held));
        }
        Some(made(self.block, &class.name, &first.clone().into(), &needs))
    }
}

fn made(block: &'static Block, class: &str, part: &Identified, needs: &[Instance]) -> Instance {
    utilities::rule::<true>(block, part.seed, [class, &part.rule.css, &part.rule.order], needs)
}
