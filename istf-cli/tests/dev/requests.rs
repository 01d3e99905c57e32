//! Whom the watcher answers.

use crate::run::{folder, istf_in};
use crate::watcher::{MANIFEST, Watcher};
use std::io::{Read, Write};
use std::net::{Shutdown, TcpListener, TcpStream};

const QUESTION: &str = r#"{"styles":[],"sheet":null,"links":[]}"#;
const UPGRADE: &str = "Upgrade: websocket\r\nConnection: Upgrade\r\n\
                       Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\nSec-WebSocket-Version: 13";

/// A watcher whose project has a mistake, which a page that listens is told of at once, and its address.
fn watcher(name: &str) -> (Watcher, String) {
    let watcher = Watcher::start(name, &[("src/lib.rs", "istf::css! { secret: 0; }")], &[]);
    let address = watcher.output().strip_prefix("ISTF_LIVE=").unwrap().into();
    (watcher, address)
}

/// The response, up to its end or up to the mistake.
fn send(address: &str, request: &str) -> String {
    let mut stream = TcpStream::connect(address).unwrap();
    // The watcher may hang up on a request that it refuses.
    let _ = stream.write_all(request.as_bytes()).and_then(|()| stream.shutdown(Shutdown::Write));
    let mut response = String::new();
    let mut buffer = [0; 4096];
    while !response.contains("secret")
        && let Ok(count @ 1..) = stream.read(&mut buffer)
    {
        response.push_str(&String::from_utf8_lossy(&buffer[..count]));
    }
    response
}

fn ask(address: &str, headers: &str, question: &str) -> String {
    let length = question.len();
    send(
        address,
        &format!(
            "POST /styles HTTP/1.1\r\n{headers}\r\nContent-Length: {length}\r\n\r\n{question}"
        ),
    )
}

fn listen(address: &str, headers: &str) -> String {
    send(address, &format!("GET /events HTTP/1.1\r\n{headers}\r\n{UPGRADE}\r\n\r\n"))
}

#[test]
fn pages_from_loopback_origins_are_answered() {
    let (_watcher, address) = watcher("admitted");
    assert!(address.starts_with("127.0.0.1:"));
    for origin in
        ["http://127.0.0.1:8080", "http://localhost", "https://app.localhost:3", "http://[::1]:80"]
    {
        let headers = format!("Host: {address}\r\nOrigin: {origin}");
        let answer = ask(&address, &headers, QUESTION);
        assert!(answer.contains(&format!("Access-Control-Allow-Origin: {origin}\r\n")), "{answer}");
        // The key and its answer are those of RFC 6455.
        let events = listen(&address, &headers);
        assert!(
            events.contains("s3pPLMBiTxaQ9kYGzzhZRbK+xOo=") && events.contains("secret"),
            "{events}"
        );
    }
}

#[test]
fn another_origin_or_host_gets_nothing() {
    let (_watcher, address) = watcher("refused");
    let origins = [
        "http://shop.example",
        "http://localhost.example",
        "http://127.0.0.1.example",
        "http://example/.localhost",
        "http://192.0.2.1:8080",
        "null",
        "",
    ];
    let origins = origins.map(|origin| format!("Host: {address}\r\nOrigin: {origin}"));
    let hosts = ["shop.example", "localhost.example:80", ""];
    let hosts = hosts.map(|host| format!("Host: {host}\r\nOrigin: http://localhost"));
    for headers in origins.iter().chain(&hosts) {
        for response in [ask(&address, headers, QUESTION), listen(&address, headers)] {
            let refusal =
                "HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n";
            assert_eq!(response, refusal, "{headers}");
        }
    }
}

#[test]
fn a_malformed_or_huge_request_is_refused_and_the_watcher_goes_on() {
    let (_watcher, address) = watcher("malformed");
    let headers = "Host: localhost\r\nOrigin: http://localhost";
    assert_eq!(send(&address, "\0\0\r\n\r\n"), "");
    assert_eq!(send(&address, &"a".repeat(1 << 16)), "");
    assert!(ask(&address, headers, "{").starts_with("HTTP/1.1 400"));
    let huge = format!("POST /styles HTTP/1.1\r\n{headers}\r\nContent-Length: 99999999999\r\n\r\n");
    assert!(send(&address, &huge).starts_with("HTTP/1.1 413"));
    for recipe in ["", "9999999999:", "1:0:1:2:1:0:0:0:0:0:0:0:0:0:0:0:0:1:7:"] {
        let style = format!(r#"{{"hash":"x","recipe":"{recipe}","brought":[],"isListed":false}}"#);
        let answer = ask(&address, headers, &QUESTION.replacen("[]", &format!("[{style}]"), 1));
        assert!(answer.contains(r#""patches":{}"#), "{answer}");
    }
}

#[test]
fn a_port_in_use_is_named_and_the_command_is_not_run() {
    let taken = TcpListener::bind("127.0.0.1:0").unwrap();
    let port = taken.local_addr().unwrap().port().to_string();
    let package = folder("dev/port", &[("Cargo.toml", MANIFEST)]);
    let outcome = istf_in(&package, &["dev", "--port", &port, "--", "cargo", "--version"], "");
    assert!(outcome.refusal().starts_with(&format!("error: port {port} is in use\nhelp: ")));
}

#[test]
fn a_recipe_whose_steps_chain_past_the_limit_is_passed_over() {
    let (_watcher, address) = watcher("chained");
    for (length, is_answered) in [(512, true), (513, false), (100_000, false)] {
        // The first has utilities from run time, which are always made again. Each other needs the last.
        let mut recipe = format!("{}:0:0:6:1:1:0:0:0:0:0:0:1:a0:0:0:0:0:", length + 1);
        for last in 0..length {
            recipe += &format!("{}:0:2:1:1:0:0:0:0:0:0:0:0:0:0:0:1:{last}:", last + 1);
        }
        let style =
            format!(r#"[{{"hash":"x","recipe":"{recipe}","brought":[],"isListed":false}}]"#);
        let headers = "Host: localhost\r\nOrigin: http://localhost";
        let answer = ask(&address, headers, &QUESTION.replacen("[]", &style, 1));
        assert!(answer.starts_with("HTTP/1.1 200"), "{length}: {answer}");
        assert_eq!(answer.contains(r#""patches":{"x":{"#), is_answered, "{length}: {answer}");
    }
}
