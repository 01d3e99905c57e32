//! What the editor and the server tell each other that they can do.

use super::convert::TOKEN_TYPES;
use super::positions::Encoding;
use serde_json::{Value, json};

#[derive(Clone, Copy, Default)]
pub struct Client {
    pub encoding: Encoding,
    pub takes_snippets: bool,
    pub takes_markdown: bool,
    /// Whether its request for completion can overtake the keystroke that caused it.
    pub asks_early: bool,
}

impl Client {
    /// The client that sent these parameters of `initialize`, and the answer to them.
    pub fn greet(params: &Value) -> (Self, Value) {
        let capabilities = &params["capabilities"];
        let lists = |list: &Value, name: &str| {
            list.as_array().is_some_and(|list| list.contains(&name.into()))
        };
        let offered = &capabilities["general"]["positionEncodings"];
        let chosen = Encoding::NAMED.into_iter().find(|(name, _)| lists(offered, name));
        let (encoding_name, encoding) = chosen.unwrap_or(("utf-16", Encoding::Utf16));
        let requests = &capabilities["textDocument"];
        let client = Self {
            encoding,
            takes_snippets: requests["completion"]["completionItem"]["snippetSupport"] == true,
            takes_markdown: lists(&requests["hover"]["contentFormat"], "markdown"),
            asks_early: params["clientInfo"]["name"]
                .as_str()
                .is_some_and(|name| name.starts_with("Zed")),
        };
        let answer = json!({
            "serverInfo": { "name": "istf", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": encoding_name,
                "textDocumentSync": { "openClose": true, "change": 2 },
                "codeActionProvider": { "codeActionKinds": ["quickfix", "refactor.rewrite"] },
                "colorProvider": true,
                "completionProvider": { "triggerCharacters": [":", "@", "-", "(", "\"", " "] },
                "definitionProvider": true,
                "documentFormattingProvider": true,
                "hoverProvider": true,
                "semanticTokensProvider": {
                    "legend": { "tokenTypes": TOKEN_TYPES, "tokenModifiers": [] },
                    "full": true,
                    "range": true,
                },
            },
        });
        (client, answer)
    }
}
