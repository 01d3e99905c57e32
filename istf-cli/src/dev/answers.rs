//! Answers a page that asks what has become of its styles. `page.js` is the other side.

use super::ambient::Ambient;
use super::project::Project;
use super::renew::{Renewal, renew};
use istf_compiler::read::read_css;
use istf_runtime::__private::Id;
use istf_runtime::__private::live::{Recipe, Remade, Rules};
use serde::Deserialize;
use serde_json::{Map, Value, json};
use std::collections::{BTreeSet, HashSet};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

#[derive(Deserialize)]
pub struct Question {
    styles: Vec<Style>,
    /// The extracted sheet, if the page has one and it may be affected.
    sheet: Option<Sheet>,
    /// The names of the other files that the page links.
    links: Vec<String>,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Style {
    hash: String,
    recipe: String,
    /// The hashes of what it brings along in the build.
    brought: HashSet<String>,
    /// Whether the extracted sheet has it.
    is_listed: bool,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
struct Sheet {
    /// That of the ambient rules that the page has, which is empty while it has the sheet as built.
    version: String,
    /// The hashes of its styles, with spaces between them, until an answer has named its packages.
    listed: String,
    /// Those packages, as that answer named them.
    #[serde(default)]
    packages: Vec<String>,
    /// Whether the page wants the ambient rules ahead of any edit.
    #[serde(default)]
    is_long: bool,
}

/// What the watcher keeps from one question to the next.
#[derive(Default)]
pub struct Answers {
    pub ambient: Ambient,
    /// The files of tokens that were saved.
    pub edited_tokens: BTreeSet<PathBuf>,
    /// The names of the files that any page has linked.
    links: BTreeSet<String>,
    pub has_met_page: bool,
}

impl Answers {
    /// The answer, and what the page's program lacks for the sources.
    pub fn answer(&mut self, question: Question, project: &Project) -> (Value, Vec<String>) {
        self.has_met_page = true;
        let mut patches = Map::new();
        let mut lacks = Vec::new();
        let mut touches_sheet = false;
        for style in question.styles {
            // A page may hand back markers that no compiler wrote, which the evaluator takes on trust.
            let renew = || Recipe::parse(&style.recipe).map(|recipe| renew(&recipe, project));
            match catch_unwind(AssertUnwindSafe(renew)) {
                Ok(Some(Renewal::Unchanged)) => _ = patches.insert(style.hash, Value::Null),
                Ok(Some(Renewal::Remade(remade))) => {
                    touches_sheet |= style.is_listed;
                    patches.insert(style.hash, patch(&remade, &style.brought));
                }
                Ok(Some(Renewal::Lacking(lack))) => lacks.push(lack),
                Ok(Some(Renewal::Unknown) | None) | Err(_) => {}
            }
        }
        let ambient = question.sheet.and_then(|sheet| self.sheet(&sheet, touches_sheet, project));
        let links = self.links(question.links);
        (json!({ "patches": patches, "ambient": ambient, "links": links }), lacks)
    }

    /// The ambient rules, if the page lacks them.
    fn sheet(&mut self, sheet: &Sheet, is_touched: bool, project: &Project) -> Option<Value> {
        let id = |hash: &str| Id::from_digits(hash.as_bytes().try_into().ok()?);
        let listed: HashSet<Id> = sheet.listed.split(' ').filter_map(id).collect();
        let is_as_built = sheet.version.is_empty();
        // The build may have seen templates that the watcher hasn't.
        if is_as_built {
            self.ambient.forget_scan();
        }
        let selection = self.ambient.select(project, &listed, &sheet.packages);
        let version = selection.version();
        let may_stay = is_as_built && !is_touched && !sheet.is_long;
        if version == sheet.version || may_stay && selection.is_within(&listed) {
            return None;
        }
        let rules: Vec<Value> = selection.rules().iter().map(rules).collect();
        Some(json!({ "version": version, "packages": selection.packages, "rules": rules }))
    }

    /// The text of each edited file that is linked under one of these `names`.
    fn links(&mut self, names: Vec<String>) -> Map<String, Value> {
        let text = |name: &String| {
            let path = self.edited_tokens.iter().find(|path| is_linked_as(path, name))?;
            Some((name.clone(), read_css(path).ok()?.into()))
        };
        let texts = names.iter().filter_map(text).collect();
        self.links.extend(names);
        texts
    }

    pub fn is_linked(&self, path: &Path) -> bool {
        self.links.iter().any(|name| is_linked_as(path, name))
    }
}

/// Trunk and dx put a hash after a file's stem.
fn is_linked_as(path: &Path, name: &str) -> bool {
    let name = percent_encoding::percent_decode_str(name).decode_utf8_lossy();
    let stem = path.file_stem().and_then(|stem| stem.to_str());
    let rest = stem.and_then(|stem| name.strip_suffix(".css")?.strip_prefix(stem));
    let is_hash =
        |hash: &str| hash.len() >= 12 && hash.bytes().all(|own| own.is_ascii_alphanumeric());
    rest.is_some_and(|rest| rest.is_empty() || rest.strip_prefix('-').is_some_and(is_hash))
}

fn patch(remade: &Remade, built: &HashSet<String>) -> Value {
    let hash = |rules: &Rules| String::from(rules.rank.rsplit(' ').next().unwrap_or(""));
    let brought: Vec<String> = remade.brought.iter().map(hash).collect();
    let added = remade.brought.iter().filter(|own| !built.contains(&hash(own)));
    let added: Vec<Value> = added.map(rules).collect();
    json!({ "css": remade.css, "classes": remade.classes, "brought": brought, "added": added })
}

fn rules(Rules { rank, css }: &Rules) -> Value {
    json!({ "rank": rank, "css": css })
}
