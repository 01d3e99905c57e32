//! Puts the files of a module in order: as a block each for a program, or as one sheet.

use super::linker::{File, Linker};
use crate::Kind;
use crate::compile::bundle::Bundle;
use crate::compile::precompute::refused;
use crate::compile::rules::RuleBlocks;
use crate::lower::markers::Markers;
use crate::text::diagnostic::{Category, Diagnostic};
use cssparser::Parser;
use istf_runtime::__private::evaluate;
use istf_runtime::{Marker, RuleType};
use istf_tw::Sort;
use proc_macro2::Span;
use std::collections::HashMap;

const IMPORT: Marker = Marker::RuleStart(RuleType::Import);
const NAMESPACE: Marker = Marker::RuleStart(RuleType::Namespace);

impl Linker<'_> {
    /// The blocks of all the files. The last is the sheet of the one that was asked for.
    pub fn into_blocks(mut self) -> Bundle {
        let order = self.order(&[self.files.len() - 1]);
        let site = self.package.site(self.files[self.files.len() - 1].identity.clone(), 0);
        let mut rules = RuleBlocks::new(self.bundle, &site, self.package.config);
        let brought = rules.brought(&self.brought);
        self.bundle = rules.bundle;
        // For each file, the blocks of its `@import` rules and of its other rules.
        let mut blocks = vec![[None; 2]; self.files.len()];
        for (part, kind) in [Kind::Global, Kind::Module].into_iter().enumerate() {
            for &index in &order {
                let file = &mut self.files[index];
                let (markers, seed) = match (kind, imports_length(&file.markers)) {
                    (Kind::Global, 0) => continue,
                    (Kind::Global, length) => (file.markers.take(length)[..].into(), !file.seed),
                    _ => (std::mem::take(&mut file.markers), file.seed),
                };
                let site = self.package.site(file.identity.clone(), 0);
                let at = self.bundle.blocks.len();
                blocks[index][part] = Some(at);
                if let Err(limit) = self.bundle.add_sheet(markers, kind, seed, site, self.package) {
                    self.bundle
                        .reports
                        .push(limit.within(Span::call_site().into(), &file.identity));
                }
                self.bundle.blocks[at].compiled.import_depth = file.import_depth;
            }
        }
        for &index in &order {
            let own = blocks[index][1];
            let needs = self.order(&[index]).into_iter().flat_map(|file| blocks[file]).flatten();
            let mut needs: Vec<usize> = needs.filter(|&block| Some(block) != own).collect();
            needs.extend(&brought);
            needs.order();
            needs.dedup();
            if let Some(own) = own {
                self.bundle.blocks[own].needs = needs;
            }
        }
        self.bundle
    }

    /// The flat CSS of all the files. Their `@import` and `@namespace` rules, and the `@layer`
    /// statements ahead of those, gather at the start in the only order that browsers honour.
    pub fn one_sheet(&self) -> Result<String, Diagnostic<()>> {
        let order = self.order(&[self.files.len() - 1]);
        let files: Vec<&File> = order.iter().map(|&index| &self.files[index]).collect();
        check_namespaces(&files)?;
        let preambles: Vec<_> = files.iter().map(|file| preamble(&file.markers)).collect();
        let mut first: Vec<_> =
            preambles.iter().flat_map(|preamble| statements(preamble)).collect();
        first.order_by_key(|statement| (statement[0] == NAMESPACE, statement[0] == IMPORT));
        let rules = files.iter().zip(&preambles);
        let rules = rules.flat_map(|(file, preamble)| file.markers.iter().skip(preamble.len()));
        let mut markers = first.into_iter().flatten().copied().chain(rules);
        evaluate::render_each(&mut markers, Kind::Global, "", self.package.config.prefix)
            .map_err(refused)
    }
}

/// The statements up to the last `@import` or `@namespace`. The parser has left out late ones.
fn preamble(markers: &Markers) -> Vec<Marker<&str>> {
    let is_in_rule = |marker: &Marker<&str>| {
        matches!(marker, Marker::Property(_) | Marker::RuleStart(RuleType::Style))
    };
    let mut start: Vec<_> = markers.iter().take_while(|marker| !is_in_rule(marker)).collect();
    let last = start.iter().rposition(|marker| *marker == IMPORT || *marker == NAMESPACE);
    let end = |last: usize| Some(last + statements(&start[last..]).next()?.len());
    start.truncate(last.and_then(end).unwrap_or(0));
    start
}

fn statements<'p, 'm>(
    preamble: &'p [Marker<&'m str>],
) -> impl Iterator<Item = &'p [Marker<&'m str>]> {
    preamble.split_inclusive(|marker| *marker == Marker::RuleEnd)
}

/// How many markers become a sheet of their own, ahead of all other rules. `@namespace` holds only
/// for its own sheet, so it stays with the rules, and is the first of them.
fn imports_length(markers: &Markers) -> usize {
    let preamble = preamble(markers);
    preamble.iter().position(|marker| *marker == NAMESPACE).unwrap_or(preamble.len())
}

/// The prefix, which is empty for the default, and the URL of each namespace of a file.
fn namespaces(markers: &Markers) -> Vec<(String, String)> {
    let declared = |statement: &[Marker<&str>]| {
        let [Marker::RuleStart(RuleType::Namespace), Marker::Condition(prelude), ..] = statement
        else {
            return None;
        };
        let mut parser = Parser::new(prelude);
        let prefix = parser.try_parse(|parser| parser.expect_ident().map(|name| name.to_string()));
        Some((prefix.unwrap_or_default(), parser.expect_url_or_string().ok()?.to_string()))
    };
    statements(&preamble(markers)).filter_map(declared).collect()
}

/// In one sheet a namespace holds for all the files, so they must agree on it.
fn check_namespaces(files: &[&File]) -> Result<(), Diagnostic<()>> {
    let mut known: HashMap<String, (Option<String>, &str)> = HashMap::new();
    for file in files {
        let mut own: HashMap<String, Option<String>> = HashMap::new();
        if file.markers.iter().any(|marker| marker == Marker::RuleStart(RuleType::Style)) {
            own.insert(String::new(), None);
        }
        let declared = namespaces(&file.markers);
        own.extend(declared.iter().map(|(prefix, url)| (prefix.clone(), Some(url.clone()))));
        for prefix in declared.iter().map(|(prefix, _)| &**prefix).chain([""]) {
            let Some(url) = own.remove(prefix) else { continue };
            let (first_url, first) =
                known.entry(prefix.into()).or_insert((url.clone(), &file.shown));
            if *first_url != url {
                let which = match prefix {
                    "" => "their default `@namespace`".into(),
                    _ => format!("`@namespace {prefix}`"),
                };
                let message = format!(
                    "`{first}` and `{}` can't be one sheet: they differ in {which}",
                    file.shown
                );
                let error = Diagnostic::error(Category::Invalid, (), message);
                return Err(error.help("give each namespace a prefix of its own"));
            }
        }
    }
    Ok(())
}
