//! The life of the server: one thread takes the messages in turn, and checks files in between.

use super::answers::{self, Failure};
use super::client::Client;
use super::convert::Converter;
use super::document::{Change, Document};
use super::inbox::{CHANGE, Inbox};
use super::transport;
use crate::lsp::project::Projects;
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use serde_json::{Value, json};
use std::collections::HashMap;
use std::io;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::RecvTimeoutError;
use std::time::Duration;

/// After this much silence the server looks for changed files, and runs its slow checks.
const PAUSE: Duration = Duration::from_millis(400);
/// How long a request that may have come early waits for its keystroke.
const OVERTAKEN: Duration = Duration::from_millis(60);

#[derive(Default)]
pub struct Server {
    /// `None` before `initialize`.
    client: Option<Client>,
    is_shut_down: bool,
    documents: HashMap<String, Document>,
    projects: Projects,
}

impl Server {
    /// Serves until the editor leaves, and says whether that asked for the end.
    pub fn run(mut self, mut inbox: Inbox) -> io::Result<bool> {
        loop {
            match inbox.next(PAUSE) {
                Ok(Ok(Message::Request(request))) => {
                    if request.method == "textDocument/completion"
                        && self.client.is_some_and(|client| client.asks_early)
                        && let Some(params) = inbox.take_change(OVERTAKEN)
                    {
                        self.note(CHANGE, params)?;
                    }
                    let id = request.id.clone();
                    let answer = match inbox.is_cancelled(&id) {
                        true => Err(Failure::new(ErrorCode::RequestCanceled, "it was cancelled")),
                        false => self.answer(request),
                    };
                    transport::write(Response { id, response_result: answer.map_err(Into::into) })?;
                }
                Ok(Ok(Message::Notification(Notification { method, params }))) => {
                    if method == "exit" {
                        return Ok(self.is_shut_down);
                    }
                    self.note(&method, params)?;
                }
                Ok(Ok(Message::Response(_))) => {}
                Ok(Err(malformed)) => transport::refuse(malformed)?,
                Err(RecvTimeoutError::Timeout) => self.pause(),
                Err(RecvTimeoutError::Disconnected) => return Ok(self.is_shut_down),
            }
            if inbox.is_empty() {
                self.publish()?;
            }
        }
    }

    fn answer(&mut self, Request { method, params, .. }: Request) -> Result<Value, Failure> {
        match (&*method, self.client) {
            _ if self.is_shut_down => {
                Err(Failure::new(ErrorCode::InvalidRequest, "the server is shut down"))
            }
            ("initialize", None) => {
                let (client, answer) = Client::greet(&params);
                self.client = Some(client);
                Ok(answer)
            }
            ("initialize", Some(_)) => {
                Err(Failure::new(ErrorCode::InvalidRequest, "the server is initialized"))
            }
            (_, None) => {
                Err(Failure::new(ErrorCode::ServerNotInitialized, "send `initialize` first"))
            }
            ("shutdown", _) => {
                self.is_shut_down = true;
                self.documents.clear();
                Ok(Value::Null)
            }
            (_, Some(client)) => {
                let answerer = answers::for_method(&method)?;
                let uri = params["textDocument"]["uri"].as_str();
                let uri = uri.ok_or_else(|| {
                    Failure::new(ErrorCode::InvalidParams, "it names no document")
                })?;
                let Some(document) = self.documents.get_mut(uri) else { return Ok(Value::Null) };
                let answer = guarded(|| {
                    document.follow_files(&mut self.projects);
                    let line_end = document.line_end();
                    let (buffer, checks) = document.open();
                    answerer(&Converter::new(uri, buffer, client, line_end), checks, &params)
                });
                answer.unwrap_or_else(|| {
                    Err(Failure::new(ErrorCode::InternalError, "this is a bug in istf"))
                })
            }
        }
    }

    /// Acts on a notification. One that is malformed has no one to tell.
    fn note(&mut self, method: &str, mut params: Value) -> io::Result<()> {
        let named = params.get_mut("textDocument").map(Value::take).unwrap_or_default();
        let (Some(client), Some(uri), false) =
            (self.client, named["uri"].as_str(), self.is_shut_down)
        else {
            return Ok(());
        };
        let version = named["version"].as_i64();
        match (method, named["text"].as_str()) {
            ("textDocument/didOpen", Some(text))
                if named["languageId"] == "rust" || uri.ends_with(".rs") =>
            {
                let mut document = Document::new(uri, text.into(), version, &mut self.projects);
                run_slow_checks(&mut document);
                self.documents.insert(uri.into(), document);
            }
            (CHANGE, _) => {
                let changes =
                    serde_json::from_value::<Vec<Change>>(params["contentChanges"].take());
                if let (Some(document), Ok(changes)) = (self.documents.get_mut(uri), changes) {
                    changes.into_iter().for_each(|change| document.change(change, client.encoding));
                    document.version = version;
                }
            }
            ("textDocument/didClose", _) if self.documents.remove(uri).is_some() => {
                return send_diagnostics(json!({ "uri": uri, "diagnostics": [] }));
            }
            _ => {}
        }
        Ok(())
    }

    fn pause(&mut self) {
        for document in self.documents.values_mut() {
            guarded(|| document.follow_files(&mut self.projects));
            run_slow_checks(document);
        }
    }

    fn publish(&mut self) -> io::Result<()> {
        let Some(client) = self.client else { return Ok(()) };
        for (uri, document) in
            self.documents.iter_mut().filter(|(_, document)| !document.is_published)
        {
            let diagnostics = guarded(|| {
                document.follow_files(&mut self.projects);
                let (buffer, checks) = document.open();
                let converter = Converter::new(uri, buffer, client, "\n");
                checks.findings(buffer).iter().map(|found| converter.diagnostic(found)).collect()
            });
            document.is_published = true;
            let diagnostics: Vec<Value> = diagnostics.unwrap_or_default();
            send_diagnostics(
                json!({ "uri": uri, "version": document.version, "diagnostics": diagnostics }),
            )?;
        }
        Ok(())
    }
}

fn run_slow_checks(document: &mut Document) {
    if !std::mem::replace(&mut document.has_run_slow_checks, true) {
        let (buffer, checks) = document.open();
        if guarded(|| checks.run_slow(buffer)) == Some(true) {
            document.is_published = false;
        }
    }
}

fn send_diagnostics(params: Value) -> io::Result<()> {
    transport::write(Notification { method: "textDocument/publishDiagnostics".into(), params })
}

/// Runs one piece of work. A bug in it shows on standard error, and costs the user only that answer.
fn guarded<T>(work: impl FnOnce() -> T) -> Option<T> {
    let outcome = catch_unwind(AssertUnwindSafe(work)).ok();
    // The lexer keeps each text that it has seen, for the sake of spans.
    proc_macro2::extra::invalidate_current_thread_spans();
    outcome
}
