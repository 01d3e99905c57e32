//! Puts the files of a module in order: as a block each for a program, or as one sheet.

use super::linker::{File, Linker};
use crate::Kind;
use crate::bundle::Bundle;
use crate::lower::Lowered;
use crate::precompute::{Precomputed, precompute};
use cssparser::Parser;
use istf_runtime::{Marker, RuleType};
use proc_macro2::Span;
use std::collections::HashMap;

type Markers = [Marker<String>];

const IMPORT: Marker<String> = Marker::RuleStart(RuleType::Import);
const NAMESPACE: Marker<String> = Marker::RuleStart(RuleType::Namespace);

impl Linker<'_> {
    /// The blocks of all the files. The last is the sheet of the one that was asked for.
    pub fn into_blocks(mut self) -> Bundle {
        let order = self.order(&[self.files.len() - 1]);
        // For each file, the blocks of its `@import` rules and of its other rules.
        let mut blocks = vec![[None; 2]; self.files.len()];
        for (part, kind) in [Kind::Global, Kind::Module].into_iter().enumerate() {
            for &index in &order {
                let file = &mut self.files[index];
                let (length, seed) = match kind {
                    Kind::Global => (imports_length(&file.markers), !file.seed),
                    _ => (file.markers.len(), file.seed),
                };
                if length == 0 && kind == Kind::Global {
                    continue;
                }
                let markers = file.markers.drain(..length).collect();
                let lowered = Lowered { markers, positions: Vec::new() };
                let site = self.package.site(file.identity.clone(), file.height);
                blocks[index][part] = Some(self.bundle.blocks.len());
                if let Err(limit) = self.bundle.add_sheet(lowered, kind, seed, site, self.package) {
                    let message = format!("{}: {}", file.identity, limit.joined(""));
                    self.bundle.error(Span::call_site(), message);
                }
            }
        }
        for &index in &order {
            let own = blocks[index][1];
            let needs = self.order(&[index]).into_iter().flat_map(|file| blocks[file]).flatten();
            let mut needs: Vec<usize> = needs.filter(|&block| Some(block) != own).collect();
            needs.sort_unstable();
            if let Some(own) = own {
                self.bundle.blocks[own].needs = needs;
            }
        }
        self.bundle
    }

    /// The flat CSS of all the files. Their `@import` and `@namespace` rules, and the `@layer`
    /// statements ahead of those, gather at the start in the only order that browsers honour.
    pub fn one_sheet(&mut self) -> Result<String, String> {
        let order = self.order(&[self.files.len() - 1]);
        check_namespaces(&order.iter().map(|&index| &self.files[index]).collect::<Vec<_>>())?;
        let [mut layers, mut imports, mut namespaces, mut rules] = [const { Vec::new() }; 4];
        for index in order {
            let mut markers = std::mem::take(&mut self.files[index].markers);
            for statement in statements(preamble(&markers)) {
                match statement[0] {
                    Marker::RuleStart(RuleType::Import) => &mut imports,
                    Marker::RuleStart(RuleType::Namespace) => &mut namespaces,
                    _ => &mut layers,
                }
                .extend_from_slice(statement);
            }
            rules.extend(markers.drain(preamble(&markers).len()..));
        }
        rules.splice(..0, [layers, imports, namespaces].concat());
        let lowered = Lowered { markers: rules, positions: Vec::new() };
        match precompute(&lowered, Kind::Global, "", 0, self.package.config.prefix) {
            Ok(Precomputed::Fixed { css, .. }) => Ok(css),
            Ok(_) => Ok(String::new()),
            Err(limit) => Err(crate::refused(limit).joined("")),
        }
    }
}

/// The statements up to the last `@import` or `@namespace`. The parser has left out late ones.
fn preamble(markers: &Markers) -> &Markers {
    let last = markers.iter().rposition(|marker| *marker == IMPORT || *marker == NAMESPACE);
    let end = |start: usize| Some(start + statements(&markers[start..]).next()?.len());
    &markers[..last.and_then(end).unwrap_or(0)]
}

fn statements(preamble: &Markers) -> impl Iterator<Item = &Markers> {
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
    let declared = |statement: &Markers| {
        let [Marker::RuleStart(RuleType::Namespace), Marker::Condition(prelude), ..] = statement
        else {
            return None;
        };
        let mut parser = Parser::new(prelude);
        let prefix = parser.try_parse(|parser| parser.expect_ident().map(|name| name.to_string()));
        Some((prefix.unwrap_or_default(), parser.expect_url_or_string().ok()?.to_string()))
    };
    statements(preamble(markers)).filter_map(declared).collect()
}

/// In one sheet a namespace holds for all the files, so they must agree on it.
fn check_namespaces(files: &[&File]) -> Result<(), String> {
    let mut known: HashMap<String, (Option<String>, &str)> = HashMap::new();
    for file in files {
        let mut own: HashMap<String, Option<String>> = HashMap::new();
        if file.markers.contains(&Marker::RuleStart(RuleType::Style)) {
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
                return Err(format!(
                    "`{first}` and `{}` can't be one sheet: they differ in {which}\n\
                     help: give each namespace a prefix of its own",
                    file.shown
                ));
            }
        }
    }
    Ok(())
}
