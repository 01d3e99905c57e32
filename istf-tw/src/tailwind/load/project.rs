//! A project's stylesheet, with all resolved that doesn't depend on the names in use.

use super::cycles::ordered;
use super::directives::Directives;
use super::expand::{Expander, Pass, past_limit};
use super::files::{Failure, File, Files};
use super::imports::Importer;
use super::report::Report;
use super::sources::Sources;
use crate::engine::Closest;
use crate::tailwind::css::flatten::flatten;
use crate::tailwind::css::mistake::Problem;
use crate::tailwind::css::node::{Budget, Kind, Node, each};
use crate::tailwind::design::compile::{Design, without_importance};
use crate::tailwind::text::tokens::segments;
use crate::tailwind::theme::functions::{has_functions, substitute_node};
use crate::tailwind::utilities::request::without_modifier;
use crate::tailwind::variants::parse::Variant;
use crate::tailwind::variants::registry::{Form, Parts, Variants};

pub struct Project {
    pub design: Design,
    /// The rules to be written, with markers for the theme and the utilities.
    pub sheet: Vec<Node>,
    /// The theme's `@keyframes`.
    pub keyframes: Vec<Node>,
    /// For each entry of the theme, the value that a sheet declares, if it may have one.
    pub values: Vec<Option<String>>,
    pub sources: Sources,
    pub files: Vec<File>,
    /// The number of the file of each import, the entry first.
    pub loads: Vec<usize>,
}

impl Project {
    pub fn load(entry: File, files: &mut dyn Files, closest: Closest) -> Result<Self, Failure> {
        let mut report = Report { files: vec![entry], mistakes: Vec::new() };
        let mut importer = Importer::new(files, &mut report);
        let sheet = importer.file(0, 0);
        let loads = importer.loads;
        let mut root = Node::marker(Kind::Rule, Vec::new());
        match sheet {
            Ok(sheet) => root.children = sheet,
            Err(problem) => report.add(problem, &root),
        }
        let Directives { mut design, sources, mut keyframes, variants, .. } =
            Directives::take(&mut root.children, &mut report);
        // With a file or a definition missing, all that uses it would be reported too.
        report = sound(report)?;
        let mut expander =
            Expander { report: &mut report, closest, budget: Budget::for_directives() };
        define_variants(variants, &mut design, &mut expander);
        define_utilities(&mut design, &mut expander);
        for rule in keyframes.iter_mut().chain([&mut root]) {
            for pass in [Pass::Variants, Pass::Functions, Pass::Apply] {
                expander.rule(rule, pass, &design);
            }
        }
        let values = values(&root.children, &design, &mut expander);
        check(&root.children, &mut report);
        let Report { files, .. } = sound(report)?;
        Ok(Self { design, sheet: root.children, keyframes, values, sources, files, loads })
    }
}

fn sound(report: Report) -> Result<Report, Failure> {
    match report.mistakes.is_empty() {
        true => Ok(report),
        false => Err(Failure { files: report.files, mistakes: report.mistakes }),
    }
}

fn cycle(names: &[&str], what: &str) -> Problem {
    let path = [&names.join(" → "), " → ", names[0]].concat();
    Problem::new(
        &format!("these {what} use each other in a cycle: {path}"),
        "write out the CSS in one of them",
    )
}

fn define_variants(rules: Vec<(Node, Parts)>, design: &mut Design, expander: &mut Expander) {
    design.variants = Variants::new(&design.theme);
    let mut latest: Vec<Option<Node>> = Vec::new();
    for (rule, parts) in rules {
        let number = design.variants.define(&rule.value, Vec::new(), parts);
        latest.resize(design.variants.definitions.len(), None);
        latest[number] = Some(rule);
    }
    let mut uses = vec![Vec::new(); latest.len()];
    for (rule, uses) in latest.iter().zip(&mut uses) {
        each(rule.as_slice(), &mut |node| {
            if node.is_at("@variant") && rule.as_ref().is_some_and(|rule| !std::ptr::eq(rule, node))
            {
                variants_in(&node.value, &design.variants, uses);
            }
        });
    }
    let order = ordered(&uses).unwrap_or_else(|numbers| {
        let names: Vec<&str> =
            numbers.iter().map(|&it| &*design.variants.definitions[it].name).collect();
        if let Some(rule) = &latest[numbers[0]] {
            expander.report.add(cycle(&names, "variants"), rule);
        }
        Vec::new()
    });
    for number in order {
        if let Some(mut rule) = latest[number].take() {
            expander.rule(&mut rule, Pass::Variants, design);
            design.variants.definitions[number].form = Form::Written(rule.children);
        }
    }
}

/// Appends the number of each variant that the prelude of a `@variant` names.
fn variants_in(prelude: &str, variants: &Variants, numbers: &mut Vec<usize>) {
    for name in segments(prelude, b',').into_iter().flat_map(|stack| segments(stack, b':')) {
        let mut next = Variant::read(name.trim(), variants);
        while let Some(Variant::Named(named)) = next {
            numbers.extend(variants.position(&named.definition.name));
            next = named.inner.map(|inner| *inner);
        }
    }
}

fn define_utilities(design: &mut Design, expander: &mut Expander) {
    let mut uses = vec![Vec::new(); design.customs.all.len()];
    for (custom, uses) in design.customs.all.iter().zip(&mut uses) {
        each(&custom.rule.children, &mut |node| {
            if node.is_at("@apply") {
                utilities_in(&node.value, design, uses);
            }
        });
    }
    let order = ordered(&uses).unwrap_or_else(|numbers| {
        let customs = &design.customs.all;
        let names: Vec<&str> = numbers.iter().map(|&number| &*customs[number].rule.value).collect();
        expander.report.add(cycle(&names, "utilities"), &customs[numbers[0]].rule);
        Vec::new()
    });
    for number in order {
        let mut rule = std::mem::replace(&mut design.customs.all[number].rule, Node::slot());
        for pass in [Pass::Variants, Pass::Functions, Pass::Apply] {
            expander.rule(&mut rule, pass, design);
        }
        design.customs.all[number].rule = rule;
    }
}

/// Appends the number of each `@utility` that the prelude of an `@apply` may name.
fn utilities_in(prelude: &str, design: &Design, numbers: &mut Vec<usize>) {
    for name in prelude.split_ascii_whitespace() {
        let Ok((_, utility)) = design.parts(name) else { continue };
        let (plain, _) = without_importance(utility);
        numbers.append(&mut design.customs.named(plain));
        let Some((base, modifier)) = without_modifier(plain) else { continue };
        for request in design.requests(base, modifier) {
            numbers.append(&mut design.customs.named(request.root));
        }
    }
}

fn values(sheet: &[Node], design: &Design, expander: &mut Expander) -> Vec<Option<String>> {
    let mut is_declared = false;
    each(sheet, &mut |node| is_declared |= node.kind == Kind::Theme);
    let mut values = Vec::with_capacity(design.theme.entries.len());
    for entry in &design.theme.entries {
        if !is_declared || entry.is_removed || entry.options.is_reference {
            values.push(None);
        } else if !has_functions(&entry.value) {
            values.push(Some(entry.value.clone()));
        } else {
            let mut node =
                Node { place: entry.place.clone(), ..Node::declaration("", entry.value.clone()) };
            if let Err(problem) = substitute_node(&mut node, &design.theme, &mut expander.budget) {
                expander.report.add(problem, &node);
            }
            values.push(Some(node.value).filter(|value| value != "initial"));
        }
    }
    values
}

/// Makes sure that the sheet can be written.
fn check(sheet: &[Node], report: &mut Report) {
    let mut budget = Budget::for_sheet();
    for node in sheet {
        if node.kind == Kind::Declaration {
            report.add(
                Problem::new(
                    "this declaration is in no rule",
                    "put it in a rule, such as `:root { … }`",
                ),
                node,
            );
        } else if let Err(reason) = flatten(std::slice::from_ref(node), &mut budget) {
            return report.add(past_limit(reason), node);
        }
    }
}
