//! Puts answers into the protocol's shapes.

use super::client::Client;
use super::positions::{Lines, Position, Range};
use super::uri;
use crate::lsp::checks::Finding;
use crate::lsp::features::completion::{Completion, Item, Kind};
use crate::lsp::features::highlight::Role;
use crate::lsp::project::{Buffer, Edit};
use istf_compiler::read::read_css;
use istf_compiler::text::place::Place;
use serde_json::{Value, json};
use std::cell::RefCell;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// The protocol's own types, which every theme colours, in the order of [`Role`].
pub const TOKEN_TYPES: [&str; 12] = [
    "property",
    "variable",
    "enumMember",
    "function",
    "number",
    "string",
    "comment",
    "keyword",
    "type",
    "class",
    "decorator",
    "operator",
];

/// For the answers about one state of a document.
pub struct Converter<'c> {
    pub uri: &'c str,
    pub buffer: Buffer<'c>,
    pub lines: Lines<'c>,
    client: Client,
    line_end: &'static str,
    /// The lines of the other files that places were in.
    others: RefCell<HashMap<PathBuf, Vec<String>>>,
}

impl<'c> Converter<'c> {
    pub fn new(uri: &'c str, buffer: Buffer<'c>, client: Client, line_end: &'static str) -> Self {
        let lines = Lines::new(buffer.text(), client.encoding);
        Self { uri, buffer, lines, client, line_end, others: RefCell::default() }
    }

    pub fn edit(&self, range: &std::ops::Range<usize>, text: &str) -> Value {
        json!({ "range": self.lines.range(range), "newText": text.replace('\n', self.line_end) })
    }

    pub fn action(&self, title: &str, kind: &str, edit: &Edit) -> Value {
        let changes = json!({ self.uri: [self.edit(&edit.range, &edit.text)] });
        json!({ "title": title, "kind": kind, "edit": { "changes": changes } })
    }

    /// A place in another file, whose lines and characters count from 1.
    pub fn location(&self, path: &Path, line: usize, column: usize) -> Value {
        let mut others = self.others.borrow_mut();
        let lines = others.entry(path.into()).or_insert_with(|| {
            let text = read_css(path).unwrap_or_default().replace("\r\n", "\n");
            text.split(['\n', '\r']).map(String::from).collect()
        });
        let written = lines.get(line - 1).into_iter().flat_map(|line| line.chars());
        let before: String = written.take(column - 1).collect();
        let start = Position { line: line - 1, character: self.client.encoding.length(&before) };
        json!({ "uri": uri::from_path(path), "range": Range { start, end: start } })
    }

    pub fn diagnostic(&self, found: &Finding) -> Value {
        let mut diagnostic = json!({
            "range": self.lines.range(&found.place.range),
            "severity": if found.is_error() { 1 } else { 2 },
            "source": "istf",
        });
        let elsewhere = found.place.elsewhere.clone().unwrap_or_default();
        if let Some(path) = &elsewhere.path {
            let (line, column) = elsewhere.position().unwrap_or((1, 1));
            let location = self.location(Path::new(&**path), line, column);
            diagnostic["relatedInformation"] =
                json!([{ "location": location, "message": found.message }]);
        }
        // Not every editor shows related places, so the message has that of another file too.
        let at = elsewhere.snippet().and_then(|snippet| Some(snippet.lines().next()?.to_owned()));
        let mut message = found.clone().at(()).to_string();
        message.extend(at.iter().flat_map(|at| ["\n", at]));
        diagnostic["message"] = message.into();
        diagnostic
    }

    /// CSS to be shown.
    pub fn css(&self, css: &str) -> Value {
        let css = css.trim_end();
        match self.client.takes_markdown {
            true => json!({ "kind": "markdown", "value": format!("```css\n{css}\n```") }),
            false => json!({ "kind": "plaintext", "value": css }),
        }
    }

    /// The list is always incomplete, so that its order is ours at each keystroke.
    pub fn completion(&self, completion: Completion) -> Value {
        let range = json!(self.lines.range(&completion.range));
        let items = completion.items.into_iter().enumerate();
        let mut list = json!({ "isIncomplete": true });
        list["items"] = items.map(|(rank, item)| self.item(item, rank, &range)).collect();
        list
    }

    fn item(&self, item: Item, rank: usize, range: &Value) -> Value {
        let kind = match item.kind {
            _ if item.color.is_some() => 16,
            Kind::Function => 3,
            Kind::Token => 6,
            Kind::Variant => 9,
            Kind::Property => 10,
            Kind::Keyword => 12,
            Kind::AtRule | Kind::Pseudo => 14,
            Kind::Utility => 21,
        };
        let is_snippet = self.client.takes_snippets && !item.closing.is_empty();
        let text = match is_snippet {
            true => {
                format!("{}$0{}", item.text.replace('\\', r"\\").replace('$', r"\$"), item.closing)
            }
            false => item.text,
        };
        let mut object = json!({
            "label": item.label,
            "kind": kind,
            "sortText": format!("{rank:04}"),
            "insertTextFormat": if is_snippet { 2 } else { 1 },
            "textEdit": { "range": range, "newText": text },
        });
        // Editors paint the swatch of an item whose detail is a colour.
        if let Some(detail) = item.color.map(|color| color.hex()).or(item.detail) {
            object["detail"] = detail.into();
        }
        if let Some(css) = item.css {
            object["documentation"] = self.css(&css);
        }
        object
    }

    pub fn semantic_tokens(&self, pieces: &[(std::ops::Range<usize>, Role)]) -> Value {
        let mut data = Vec::with_capacity(5 * pieces.len());
        let mut last = Position::default();
        for (range, role) in pieces {
            let Range { start, end } = self.lines.range(range);
            let origin = if start.line == last.line { last.character } else { 0 };
            let length = end.character - start.character;
            data.extend([
                start.line - last.line,
                start.character - origin,
                length,
                *role as usize,
                0,
            ]);
            last = start;
        }
        Value::from_iter([("data", data)])
    }
}
