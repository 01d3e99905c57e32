//! Replaces each `@import` and `@reference` with its file.

use super::files::Files;
use super::report::Report;
use crate::tailwind::css::mistake::Problem;
use crate::tailwind::css::node::{Kind, Node, weight};
use crate::tailwind::css::parse::{parse, parse_table};
use crate::tailwind::tables::{PREFLIGHT, THEME};
use crate::tailwind::text::tokens::{Class, call, tokens, unquoted};
use istf_runtime::__private::limits;

/// The most imports of a project.
const IMPORTS: usize = 2000;

const INDEX: &str = "@layer theme, base, components, utilities;\
    @import 'tailwindcss/theme' layer(theme);\
    @import 'tailwindcss/preflight' layer(base);\
    @import 'tailwindcss/utilities' layer(utilities);";

fn built_in(request: &str) -> Option<&'static str> {
    // Some projects spell out the package's folder, which they need no longer have.
    let request = request.rsplit_once("node_modules/").map_or(request, |path| path.1);
    match request.strip_prefix("tailwindcss")? {
        "" | "/index" | "/index.css" => Some(INDEX),
        "/theme" | "/theme.css" => Some(THEME),
        "/preflight" | "/preflight.css" => Some(PREFLIGHT),
        "/utilities" | "/utilities.css" => Some("@tailwind utilities;"),
        _ => None,
    }
}

/// The prelude of an `@import`.
#[derive(Default)]
struct Import<'p> {
    request: &'p str,
    layer: Option<&'p str>,
    supports: Option<&'p str>,
    /// The media query, among whose words are Tailwind's options.
    rest: &'p str,
}

impl<'p> Import<'p> {
    /// `None` if it is the browser's to follow.
    fn read(node: &'p Node) -> Result<Option<Self>, Problem> {
        let mut parts = tokens(&node.value).into_iter();
        let first = parts.next();
        if first.is_some_and(|first| first.name.eq_ignore_ascii_case("url")) {
            return Ok(None);
        }
        let Some(request) = first.and_then(|first| unquoted(first.text)) else {
            return Err(Problem::new(
                "this names no file",
                "put the path in quotes, and end with `;`",
            ));
        };
        if ["data:", "http://", "https://"].iter().any(|scheme| request.starts_with(scheme)) {
            return Ok(None);
        }
        let mut import = Self { request, ..Self::default() };
        let mut at = request.len() + 2;
        for part in parts {
            let is_layer = part.name.eq_ignore_ascii_case("layer") || part.text == "layer";
            let has_conditions = import.supports.is_some() || !import.rest.is_empty();
            if is_layer && (has_conditions || import.layer.is_some()) {
                let remedy = "write one `layer()`, right after the path";
                return Err(Problem::about(part.text, "`{}` is out of place", remedy));
            } else if part.text.starts_with('@') {
                return Err(Problem::new("this import runs into the next rule", "end it with `;`"));
            } else if is_layer {
                import.layer = Some(part.arguments);
            } else if part.name.eq_ignore_ascii_case("supports") && !has_conditions {
                import.supports = Some(part.arguments);
            } else if part.class != Class::Separator && import.rest.is_empty() {
                import.rest = &node.value[at..];
            }
            at += part.text.len();
        }
        if !node.children.is_empty() {
            return Err(Problem::new("this import runs into the next rule", "end it with `;`"));
        }
        if node.name == "@reference" {
            import.rest = "reference";
        }
        Ok(Some(import))
    }

    /// The file's `nodes` under the conditions of the `import` rule.
    fn wrap(&self, mut nodes: Vec<Node>, import: &Node) -> Vec<Node> {
        let supports =
            self.supports.map(|it| if it.starts_with('(') { it.into() } else { call("", it) });
        let media = Some(self.rest).filter(|rest| !rest.is_empty());
        for (name, prelude) in
            [("@layer", self.layer), ("@media", media), ("@supports", supports.as_deref())]
        {
            if let Some(prelude) = prelude {
                nodes = vec![Node {
                    place: import.place.clone(),
                    ..Node::at_rule(name, prelude.into(), nodes)
                }];
            }
        }
        nodes
    }
}

pub struct Importer<'i> {
    files: &'i mut dyn Files,
    report: &'i mut Report,
    /// The number of the file of each import, the entry first.
    pub loads: Vec<usize>,
    /// The files that are being read, from the entry on.
    open: Vec<usize>,
    imports: usize,
    bytes: usize,
}

impl<'i> Importer<'i> {
    pub fn new(files: &'i mut dyn Files, report: &'i mut Report) -> Self {
        Self { files, report, loads: Vec::new(), open: Vec::new(), imports: 0, bytes: 0 }
    }

    /// The nodes of a file of the report, with those of its imports.
    pub fn file(&mut self, number: usize, depth: usize) -> Result<Vec<Node>, Problem> {
        let text = &self.report.files[number].text;
        self.bytes += text.len();
        if self.bytes > limits::FILE {
            let message = "the project's stylesheets are past the limit of 32 MiB";
            return Err(Problem::new(message, "link the largest from the page instead"));
        }
        self.loads.push(number);
        let nodes = parse(text, Some(number)).unwrap_or_else(|mistake| {
            self.report.push(mistake);
            Vec::new()
        });
        self.open.push(number);
        let nodes = self.resolve(nodes, depth);
        self.open.pop();
        Ok(nodes)
    }

    fn resolve(&mut self, nodes: Vec<Node>, depth: usize) -> Vec<Node> {
        let mut out = Vec::with_capacity(nodes.len());
        for mut node in nodes {
            if node.kind == Kind::AtRule && matches!(&*node.name, "@import" | "@reference") {
                match self.import(&node, depth + 1) {
                    Ok(Some(mut nodes)) => out.append(&mut nodes),
                    Ok(None) => out.push(node),
                    Err(problem) => self.report.add(problem, &node),
                }
                continue;
            }
            if !node.children.is_empty() {
                node.children = self.resolve(node.children, depth + 1);
            }
            out.push(node);
        }
        out
    }

    fn import(&mut self, node: &Node, depth: usize) -> Result<Option<Vec<Node>>, Problem> {
        let Some(import) = Import::read(node)? else { return Ok(None) };
        let too_deep = || {
            Problem::new(
                "this import nests past the limit of 128 levels",
                "import it from higher up",
            )
        };
        self.imports += 1;
        if self.imports > IMPORTS {
            return Err(Problem::new(
                "this is past the limit of 2,000 imports",
                "import each file once",
            ));
        } else if depth > limits::DEPTH {
            return Err(too_deep());
        }
        let nodes = match built_in(import.request) {
            Some(text) => self.resolve(parse_table(text), depth),
            None => {
                let number = self.find(import.request)?;
                self.file(number, depth)?
            }
        };
        let nodes = import.wrap(nodes, node);
        weight(&nodes).map_err(|_| too_deep())?;
        Ok(Some(nodes))
    }

    /// The number of the file that `request` names in the one at hand.
    fn find(&mut self, request: &str) -> Result<usize, Problem> {
        let known = &mut self.report.files;
        let from = &known[self.open.last().copied().unwrap_or(0)].path;
        let file = self.files.load(request, from).map_err(|message| {
            let remedy = match request {
                "tailwindcss/base" | "tailwindcss/components" => {
                    "Tailwind 4 has one import for all: `@import \"tailwindcss\";`"
                }
                _ if request.starts_with(['.', '/']) => "check the path, which starts at this file",
                _ => "check the path, or install the package in `node_modules`",
            };
            Problem { message, ..Problem::about(request, "", remedy) }
        })?;
        let Some(number) = known.iter().position(|other| other.path == file.path) else {
            known.push(file);
            return Ok(known.len() - 1);
        };
        let Some(start) = self.open.iter().position(|&open| open == number) else {
            return Ok(number);
        };
        let mut message = String::from("these files import each other in a cycle: ");
        for &open in &self.open[start..] {
            message += &[file_name(&known[open].path), " → "].concat();
        }
        message += file_name(&file.path);
        let remedy = "remove this import, or move what both need into a third file";
        Err(Problem { message, ..Problem::about(request, "", remedy) })
    }
}

fn file_name(path: &str) -> &str {
    path.rsplit(['/', '\\']).next().unwrap_or(path)
}
