//! Whatever a client sends, each request gets its answer.

use crate::editor::Editor;
use crate::server::{Server, frame};
use serde_json::{Value, json};

fn open(server: &mut Server, text: &str) {
    let document = json!({ "uri": "untitled:a", "languageId": "rust", "version": 1, "text": text });
    server.notify("textDocument/didOpen", json!({ "textDocument": document }));
}

fn at(line: u64, character: u64) -> Value {
    json!({ "textDocument": { "uri": "untitled:a" }, "position": { "line": line, "character": character } })
}

#[test]
fn its_life_is_that_of_the_specification() {
    let mut server = Server::start();
    assert_eq!(server.ask("textDocument/hover", at(0, 0))["error"]["code"], -32002);
    server.request("initialize", Value::Null);
    assert_eq!(server.ask("initialize", json!({}))["error"]["code"], -32600);
    assert_eq!(server.ask("textDocument/rename", at(0, 0))["error"]["code"], -32601);
    assert_eq!(server.request("textDocument/hover", at(0, 0)), Value::Null);
    open(&mut server, "css! { colr: red }");
    assert_eq!(server.receive()["params"]["diagnostics"][0]["source"], "istf");
    server.notify("textDocument/didClose", at(0, 0));
    assert_eq!(server.receive()["params"]["diagnostics"], json!([]));
    server.request("shutdown", Value::Null);
    assert_eq!(server.ask("textDocument/hover", at(0, 0))["error"]["code"], -32600);
    server.notify("exit", Value::Null);
    assert_eq!(server.end(), (Some(0), String::new()));
    assert_eq!(Server::initialized(json!({})).end().0, Some(1));
}

#[test]
fn a_malformed_message_gets_an_error_and_the_next_its_answer() {
    let mut server = Server::initialized(json!({}));
    open(&mut server, "css! { top: 0 }");
    let hover = |params: &str| {
        frame(&format!(r#"{{"id":"a","method":"textDocument/hover","params":{params}}}"#))
    };
    for (bytes, id, code) in [
        (frame("{"), Value::Null, -32700),
        (frame(""), Value::Null, -32700),
        (frame(&"[".repeat(100_000)), Value::Null, -32700),
        (format!("noise\n\n\u{0}{}", frame("[]")), Value::Null, -32600),
        (frame(r#"{"id":7}"#), json!(7), -32600),
        (frame(r#"{"id":7,"method":7}"#), json!(7), -32600),
        (frame(r#"{"id":1.5,"method":"shutdown"}"#), json!(1.5), -32600),
        ("Content-Length: many\r\n\r\n{}".into(), Value::Null, -32700),
        ("Content-Length: 99999999999999\r\n\r\n{}".into(), Value::Null, -32700),
        (hover("7"), json!("a"), -32602),
        (
            hover(r#"{"textDocument":{"uri":"untitled:a"},"position":{"line":-1}}"#),
            json!("a"),
            -32602,
        ),
    ] {
        server.write(&bytes);
        let response = server.response();
        assert_eq!(
            [&response["id"], &response["error"]["code"]],
            [&id, &json!(code)],
            "{bytes:.80}"
        );
        assert_ne!(server.request("textDocument/hover", at(0, 8)), Value::Null);
    }
    let document = json!({ "uri": "untitled:a" });
    for params in [json!(7), json!([]), json!({ "textDocument": document, "contentChanges": [7] })]
    {
        for method in ["textDocument/didChange", "textDocument/didOpen", "$/cancelRequest", "other"]
        {
            server.notify(method, params.clone());
        }
    }
    assert_eq!(server.request("textDocument/hover", at(u64::MAX, u64::MAX)), Value::Null);
    assert_ne!(server.request("textDocument/hover", at(0, 8)), Value::Null);
}

#[test]
fn half_a_character_loses_no_edit() {
    let mut server = Server::initialized(json!({}));
    let document = r#"{"uri":"a.rs","text":"/*\ud83c \ud83c\udfa8 \\ud83c*/ css! { colr: red }"}"#;
    server.write(frame(&format!(
        r#"{{"method":"textDocument/didOpen","params":{{"textDocument":{document}}}}}"#
    )));
    assert_eq!(server.receive()["params"]["diagnostics"][0]["range"]["start"]["character"], 23);
}

#[test]
fn a_cancelled_request_is_answered_once() {
    let mut server = Server::initialized(json!({}));
    // The others wait behind the work on this file.
    let slow: String = (0..100).map(|n| format!("css! {{ colr: {n}px }}\n")).collect();
    open(&mut server, &slow);
    let pair = |id: u64| {
        let mut params = at(0, 8);
        params["range"] = json!({ "start": params["position"], "end": params["position"] });
        let request = json!({ "id": id, "method": "textDocument/codeAction", "params": params });
        frame(&request.to_string())
            + &frame(&json!({ "method": "$/cancelRequest", "params": { "id": id } }).to_string())
    };
    server.write((100..120).map(pair).collect::<String>());
    let responses: Vec<Value> = (100..120).map(|_| server.response()).collect();
    assert!(responses.iter().map(|response| response["id"].as_u64().unwrap()).eq(100..120));
    assert!(responses.iter().any(|response| response["error"]["code"] == -32800));
    assert_ne!(server.request("textDocument/completion", at(0, 8)), Value::Null);
}

#[test]
fn columns_count_what_the_client_asks_for() {
    for (encoding, column) in [("utf-8", 19), ("utf-16", 16), ("utf-32", 15)] {
        let mut server =
            Server::initialized(json!({ "general": { "positionEncodings": [encoding] } }));
        open(&mut server, "\r\n\r/*🎨é*/ css! {  color: red }");
        let place = |character| json!({ "line": 2, "character": character });
        let change = json!({ "range": { "start": place(column + 3), "end": place(column + 4) }, "text": "" });
        let document = json!({ "uri": "untitled:a", "version": 2 });
        server.notify(
            "textDocument/didChange",
            json!({ "textDocument": document, "contentChanges": [change] }),
        );
        while server.receive()["params"]["version"] != 2 {}
        let found = &server.published["diagnostics"][0];
        assert_eq!(
            found["range"],
            json!({ "start": place(column), "end": place(column + 4) }),
            "{encoding}"
        );
        assert!(found["message"].as_str().unwrap().starts_with("unknown property `colr`"));
    }
}

#[test]
fn a_file_outside_any_package_is_served() {
    let mut editor = Editor::new("outside", &[]);
    for uri in
        ["file:///no%20such/folder/%F0%9F%8E%A8.rs", "file:///", "file:", "untitled:Untitled-1", ""]
    {
        editor.open(uri, "");
        assert_eq!(editor.show("css! { colr: red; dis‸ }").labels()[0], "display");
        assert!(editor.faults().contains(&"colr: unknown property `colr`".into()), "{uri}");
    }
}

#[test]
fn a_buffer_past_the_limit_is_passed_over_until_it_is_below_it() {
    let mut server = Server::initialized(json!({}));
    open(&mut server, &format!("css! {{ colr: red }}\n{}", " ".repeat(32 << 20)));
    assert_eq!(server.receive()["params"]["diagnostics"], json!([]));
    let range =
        json!({ "start": { "line": 1, "character": 0 }, "end": { "line": 2, "character": 0 } });
    let mut change = at(0, 0);
    change["contentChanges"] = json!([{ "range": range, "text": "" }]);
    server.notify("textDocument/didChange", change);
    assert_eq!(server.receive()["params"]["diagnostics"][0]["source"], "istf");
}

#[test]
fn zeds_completion_is_for_the_keystroke_that_it_has_overtaken() {
    let mut server = Server::start();
    server.request("initialize", json!({ "capabilities": {}, "clientInfo": { "name": "Zed" } }));
    open(&mut server, "css! {\ndisplay: f;\n}");
    let request = json!({ "id": "a", "method": "textDocument/completion", "params": at(1, 11) });
    let changes = json!([{ "text": "css! {\ndisplay: fl;\n}" }]);
    let params = json!({ "textDocument": { "uri": "untitled:a" }, "contentChanges": changes });
    let change = json!({ "method": "textDocument/didChange", "params": params });
    server.write(frame(&request.to_string()) + &frame(&change.to_string()));
    assert_eq!(server.response()["result"]["items"][0]["label"], "flex");
}
