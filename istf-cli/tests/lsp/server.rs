//! A running server, and the messages to and from it.

use serde_json::{Value, json};
use std::io::{BufRead, BufReader, Read, Write};
use std::process::{Child, ChildStdin, Command, Stdio};
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

pub struct Server {
    child: Child,
    input: Option<ChildStdin>,
    output: Receiver<Value>,
    last_id: u64,
    /// The parameters of the last diagnostics.
    pub published: Value,
}

pub fn frame(body: &str) -> String {
    format!("Content-Length: {}\r\n\r\n{body}", body.len())
}

impl Server {
    pub fn start() -> Self {
        let mut command = Command::new(env!("CARGO_BIN_EXE_istf"));
        command.arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        let mut child = command.spawn().unwrap();
        let mut stdout = BufReader::new(child.stdout.take().unwrap());
        let (sender, output) = mpsc::channel();
        std::thread::spawn(move || {
            let mut header = String::new();
            while stdout.read_line(&mut header).unwrap() > 0 {
                let length = header.strip_prefix("Content-Length: ").unwrap().trim();
                let mut body = vec![0; 2 + length.parse::<usize>().unwrap()];
                stdout.read_exact(&mut body).unwrap();
                let _ = sender.send(serde_json::from_slice(&body).unwrap());
                header.clear();
            }
        });
        Self { input: child.stdin.take(), child, output, last_id: 0, published: Value::Null }
    }

    pub fn initialized(capabilities: Value) -> Self {
        let mut server = Self::start();
        server.request("initialize", json!({ "capabilities": capabilities }));
        server.notify("initialized", json!({}));
        server
    }

    pub fn write(&mut self, bytes: impl AsRef<[u8]>) {
        self.input.as_mut().unwrap().write_all(bytes.as_ref()).unwrap();
    }

    pub fn notify(&mut self, method: &str, params: Value) {
        self.write(frame(
            &json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string(),
        ));
    }

    pub fn receive(&mut self) -> Value {
        let message = self.output.recv_timeout(Duration::from_secs(120)).expect("no message came");
        if message["method"] == "textDocument/publishDiagnostics" {
            self.published = message["params"].clone();
        }
        message
    }

    pub fn response(&mut self) -> Value {
        std::iter::repeat_with(|| self.receive())
            .find(|message| message.get("id").is_some())
            .unwrap()
    }

    pub fn ask(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let request =
            json!({ "jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params });
        self.write(frame(&request.to_string()));
        let response = self.response();
        assert_eq!(response["id"], self.last_id);
        response
    }

    /// The result of a request that must succeed.
    #[track_caller]
    pub fn request(&mut self, method: &str, params: Value) -> Value {
        let response = self.ask(method, params);
        response.get("result").unwrap_or_else(|| panic!("{method}: {response}")).clone()
    }

    /// Closes its input, and gives its exit code and what it wrote to standard error.
    pub fn end(&mut self) -> (Option<i32>, String) {
        self.input = None;
        let mut messages = String::new();
        if let Some(mut stderr) = self.child.stderr.take() {
            stderr.read_to_string(&mut messages).unwrap();
        }
        (self.child.wait().unwrap().code(), messages)
    }
}

/// The server outlives a panic, so each test looks for one.
impl Drop for Server {
    fn drop(&mut self) {
        let (_, messages) = self.end();
        if std::thread::panicking() {
            eprintln!("{messages}");
        } else {
            assert!(!messages.contains("panicked"), "{messages}");
        }
    }
}
