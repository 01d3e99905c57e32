//! A server with no framework, whose page has no wasm. It prints its address.
//!
//! `/inserted` has its styles in its head, `/extracted` links the sheet, and `/streamed` gets them late.
//! All are under the policy of the example apps, and what `MORE_POLICY` adds to it.

mod styles;

use istf::ssr::Page;
use std::io::{BufRead, BufReader, Write};
use std::net::{TcpListener, TcpStream};

const POLICY: &str = "script-src 'nonce-n' 'self' 'wasm-unsafe-eval'; \
                      style-src 'nonce-n' 'self'; style-src-attr 'unsafe-inline'";
const HEAD: &str = r#"<!doctype html><html><head><link rel="icon" href="data:,"><link rel="stylesheet" href="/linked.css"></head>"#;

fn body() -> String {
    let gauge = styles::gauge(1);
    let mut boxes = styles::boxes(1);
    boxes.push(("view", /* é😀 */ istf::css! { color: rgb(0, 1, 24); }));
    boxes.push(("run-time", istf::tw!(String::from("text-brand"))));
    let element = |(id, style): &(&str, istf::Style)| format!(r#"<div id="{id}" class="{}"></div>"#, style.class());
    format!(
        r#"<body><button id="more">1</button><input id="ready"><div id="vars" class="{}" style="{}"></div>
        <p><template shadowrootmode="open"><span id="shadow" class="{}"></span></template></p>
        <main style="display: grid">{}</main></body></html>"#,
        gauge.class(),
        gauge.style(),
        kit::BADGE.class(),
        boxes.iter().map(element).collect::<String>()
    )
}

fn respond(mut stream: TcpStream) -> std::io::Result<()> {
    let lines = BufReader::new(&stream).lines().map_while(Result::ok);
    let head: Vec<String> = lines.take_while(|line| !line.is_empty()).collect();
    let page = Page::new().with_nonce("n");
    let (kind, text) = match head.first().and_then(|line| line.split(' ').nth(1)) {
        Some("/app.css") => ("css", istf::extracted_css!().into()),
        Some("/linked.css") => ("css", include_str!("../styles/linked.css").into()),
        Some(path) if path.ends_with(".svg") => {
            return write!(stream, "HTTP/1.0 200 OK\r\nContent-Type: image/svg+xml\r\n\r\n{}", include_str!("../kit/dot.svg"));
        }
        Some("/extracted") => {
            let page = page.with_extracted("/app.css", istf::extracted_css!());
            ("html", page.chunk(&(String::from(HEAD) + &body())))
        }
        Some("/streamed") => ("html", page.chunk(HEAD) + &page.chunk(&body())),
        _ => ("html", page.chunk(&(String::from(HEAD) + &body()))),
    };
    let more = std::env::var("MORE_POLICY").unwrap_or_default();
    write!(stream, "HTTP/1.0 200 OK\r\nContent-Type: text/{kind}; charset=utf-8\r\nContent-Security-Policy: {POLICY}; {more}\r\n\r\n{text}")
}

pub fn main() -> std::io::Result<()> {
    styles::inject();
    styles::MOUNTED.inject();
    let listener = TcpListener::bind("127.0.0.1:0")?;
    println!("serving http://{}", listener.local_addr()?);
    for stream in listener.incoming().flatten() {
        std::thread::spawn(|| respond(stream));
    }
    Ok(())
}
