//! An editor with one file, whose columns count UTF-16 units.

use crate::run::folder;
use crate::server::Server;
use serde_json::{Value, json};
use std::ops::Range;
use std::path::{Path, PathBuf};

/// Marks the cursor in the texts of tests.
pub const CURSOR: char = '‸';

pub const TOKENS: [(&str, &str); 2] = [
    ("istf.toml", "tokens = ['tokens.css']"),
    (
        "tokens.css",
        ":root {\r\n  /* 🎨 */ --color-accent: teal;\r\n  --color-link: var(--color-accent);\r\n  \
         --space-2: 8px;\r\n}\r\n.dark { --color-accent: #0ff }",
    ),
];

pub struct Editor {
    pub server: Server,
    pub folder: PathBuf,
    pub uri: String,
    pub text: String,
    pub cursor: usize,
    version: u64,
}

impl Editor {
    /// With `src/lib.rs` open, in a new package that has these files.
    pub fn new(name: &str, files: &[(&str, &str)]) -> Self {
        let manifest = ("Cargo.toml", "[package]\nname = \"app\"\n[workspace]");
        let folder = folder(&format!("lsp/{name}"), &[&[manifest], files].concat());
        Self::at(&folder.join("src/lib.rs"), folder)
    }

    pub fn at(file: &Path, folder: PathBuf) -> Self {
        let item = json!({ "completionItem": { "snippetSupport": true } });
        let server = Server::initialized(json!({ "textDocument": { "completion": item } }));
        let mut editor =
            Self { server, folder, uri: String::new(), text: String::new(), cursor: 0, version: 0 };
        editor.open(&format!("file://{}", file.display()), "");
        editor
    }

    pub fn open(&mut self, uri: &str, text: &str) {
        self.uri = uri.into();
        self.text = text.into();
        self.version += 1;
        let document =
            json!({ "uri": uri, "languageId": "rust", "version": self.version, "text": text });
        self.server.notify("textDocument/didOpen", json!({ "textDocument": document }));
    }

    /// Replaces the whole text with one that may have a [`CURSOR`].
    pub fn show(&mut self, marked: &str) -> &mut Self {
        self.replace(0..self.text.len(), &marked.replace(CURSOR, ""));
        self.cursor = marked.find(CURSOR).unwrap_or(self.text.len());
        self
    }

    pub fn replace(&mut self, range: Range<usize>, text: &str) {
        self.version += 1;
        let change = json!({ "range": self.range(range.clone()), "text": text });
        let document = json!({ "uri": self.uri, "version": self.version });
        self.server.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [change] }),
        );
        self.cursor = range.start + text.len();
        self.text.replace_range(range, text);
    }

    pub fn position(&self, offset: usize) -> Value {
        let before = &self.text[..offset];
        let column = before.rsplit('\n').next().unwrap().encode_utf16().count();
        json!({ "line": before.matches('\n').count(), "character": column })
    }

    pub fn range(&self, range: Range<usize>) -> Value {
        json!({ "start": self.position(range.start), "end": self.position(range.end) })
    }

    /// The offsets of a range, which must be within its lines and between characters.
    pub fn offsets(&self, range: &Value) -> Range<usize> {
        let offset = |position: &Value| {
            let [line, column] =
                ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
            let start: usize = self.text.split('\n').take(line).map(|line| line.len() + 1).sum();
            let line = self.text[start..].lines().next().unwrap_or_default();
            let units: Vec<u16> = line.encode_utf16().collect();
            start + String::from_utf16(&units[..column]).unwrap().len()
        };
        offset(&range["start"])..offset(&range["end"])
    }

    pub fn text_at(&self, range: &Value) -> &str {
        &self.text[self.offsets(range)]
    }

    /// The result of a request at the cursor.
    #[track_caller]
    pub fn ask(&mut self, request: &str) -> Value {
        self.ask_with(request, json!({}))
    }

    #[track_caller]
    pub fn ask_with(&mut self, request: &str, more: Value) -> Value {
        let mut params = json!({
            "textDocument": { "uri": self.uri },
            "position": self.position(self.cursor),
            "range": self.range(self.cursor..self.cursor),
            "context": { "diagnostics": [] },
            "color": { "red": 46.0 / 255.0, "green": 0.8, "blue": 113.0 / 255.0, "alpha": 1 },
            "options": { "tabSize": 4, "insertSpaces": true },
        });
        params.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        self.server.request(&format!("textDocument/{request}"), params)
    }

    /// The text with these edits, which are in order.
    pub fn edited(&self, edits: &[Value]) -> String {
        let mut text = self.text.clone();
        for edit in edits.iter().rev() {
            text.replace_range(self.offsets(&edit["range"]), edit["newText"].as_str().unwrap());
        }
        text
    }

    /// Those of the current text.
    pub fn diagnostics(&mut self) -> Vec<Value> {
        while self.server.published["version"] != self.version {
            self.server.receive();
        }
        list(&self.server.published["diagnostics"])
    }

    /// The text at each diagnostic, and the first line of its message.
    pub fn faults(&mut self) -> Vec<String> {
        let diagnostics = self.diagnostics();
        let brief = |found: &Value| {
            let message = found["message"].as_str().unwrap().lines().next().unwrap();
            format!("{}: {message}", self.text_at(&found["range"]))
        };
        diagnostics.iter().map(brief).collect()
    }

    /// Waits, with no edit, until the faults are these.
    pub fn await_faults(&mut self, expected: &[&str]) {
        while self.faults() != expected {
            eprintln!("so far: {:?}", self.faults());
            self.server.receive();
        }
    }

    pub fn labels(&mut self) -> Vec<String> {
        let items = list(&self.ask("completion")["items"]);
        assert!(items.is_sorted_by_key(|item| item["sortText"].as_str()));
        items.iter().map(|item| item["label"].as_str().unwrap().into()).collect()
    }

    pub fn hover(&mut self) -> String {
        self.ask("hover")["contents"]["value"].as_str().unwrap_or_default().into()
    }
}

/// The items of an array, or none for null.
pub fn list(value: &Value) -> Vec<Value> {
    value.as_array().cloned().unwrap_or_default()
}
