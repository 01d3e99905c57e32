//! The language server: no panic. The input is framed messages, or a buffer in which each request is
//! made, with the cursor at a `^`.
#![no_main]
#![allow(dead_code, unused_imports, reason = "the command uses the rest")]

mod app;
/// In place of Dioxus's formatter, which is no parser of istf's.
mod dx_fmt {
    pub fn format(text: &str) -> Option<String> {
        Some(text.replace('-', " - "))
    }
}
#[path = "../../istf-cli/src/format/mod.rs"]
mod format;
#[path = "../../istf-cli/src/lsp"]
mod lsp {
    pub mod checks;
    pub mod features;
    pub mod meaning;
    pub mod project;
    pub mod syntax;
    pub mod protocol {
        pub mod answers;
        pub mod client;
        pub mod convert;
        pub mod document;
        pub mod positions;
        pub mod transport;
        pub mod uri;
    }
}

use app::App;
use lsp::project::{Project, Projects};
use lsp::protocol::positions::Lines;
use lsp::protocol::{answers, client::Client, convert::Converter, document::Document};
use lsp::protocol::{transport, uri};
use lsp_server::Message;
use serde_json::json;
use std::cell::RefCell;
use std::path::PathBuf;
use std::rc::Rc;

const REQUESTS: [&str; 8] = [
    "codeAction",
    "colorPresentation",
    "completion",
    "definition",
    "documentColor",
    "formatting",
    "hover",
    "semanticTokens/full",
];

/// A package of each engine, which stays open from one input to the next.
struct Editor {
    projects: Projects,
    files: [(PathBuf, Rc<Project>); 2],
}

impl Editor {
    fn new() -> Self {
        let mut projects = Projects::default();
        let files = [App::new("plain"), App::with_tailwind("tailwind")].map(|app| {
            let path = app.root.join("src/main.rs");
            let project = projects.of(&path);
            (path, project)
        });
        Self { projects, files }
    }

    fn open(&mut self, text: String) -> Document {
        let uri = format!("file://{}", self.files[text.len() % 2].0.display());
        Document::new(&uri, text, None, &mut self.projects)
    }

    fn ask_all(&mut self, text: &str) {
        let cursor = text.find('^').unwrap_or(text.len());
        let text = text.replacen('^', "", 1);
        let client = Client::default();
        let range = Lines::new(&text, client.encoding).range(&(cursor..cursor));
        let color = json!({ "red": 1, "green": 0.5, "blue": 0, "alpha": 0.5 });
        let params = json!({ "position": range.start, "range": range, "color": color });
        let mut document = self.open(text);
        let (buffer, checks) = document.open();
        let converter = Converter::new("file:///a.rs", buffer, client, "\n");
        checks.run_slow(buffer);
        checks.findings(buffer).iter().for_each(|found| drop(converter.diagnostic(found)));
        for request in REQUESTS {
            let answer = answers::for_method(&format!("textDocument/{request}"));
            let _ = answer.ok().expect("a known request")(&converter, checks, &params);
        }
    }

    fn read(&mut self, mut input: &[u8]) {
        let mut document = self.open("css! {\r\n content: \"é🎨\";\n}".into());
        while let Ok(Some(message)) = transport::read(&mut input) {
            let Ok(Message::Notification(note)) = message else { continue };
            note.params["textDocument"]["uri"].as_str().and_then(uri::to_path);
            let (client, _) = Client::greet(&note.params);
            if let Ok(change) = serde_json::from_value(note.params["contentChanges"][0].clone()) {
                document.change(change, client.encoding);
            }
        }
    }
}

thread_local! {
    static EDITOR: RefCell<Editor> = RefCell::new(Editor::new());
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    if text.starts_with("Content-") {
        EDITOR.with_borrow_mut(|editor| editor.read(text.as_bytes()));
    } else if !app::may_lead_out(text) {
        EDITOR.with_borrow_mut(|editor| editor.ask_all(text));
    }
    proc_macro2::extra::invalidate_current_thread_spans();
});
