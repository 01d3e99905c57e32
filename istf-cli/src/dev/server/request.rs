//! Reads an HTTP request.

use std::io::{BufRead, Read};

/// The most bytes of a request's head, and of its body.
const LONGEST_HEAD: u64 = 32 << 10;
pub const LONGEST_BODY: u64 = 64 << 20;

/// The head of a request. A header that it lacks is empty.
pub struct Head {
    pub method: String,
    pub target: String,
    pub host: String,
    pub origin: String,
    pub socket_key: String,
    pub length: u64,
}

impl Head {
    /// `None` at the end of the stream, and for anything that isn't one.
    pub fn read(stream: &mut impl BufRead) -> Option<Self> {
        let mut bytes = Vec::new();
        let mut limited = stream.take(LONGEST_HEAD);
        while !bytes.ends_with(b"\r\n\r\n") {
            limited.read_until(b'\n', &mut bytes).ok().filter(|&count| count > 0)?;
        }
        let mut headers = [httparse::EMPTY_HEADER; 64];
        let mut request = httparse::Request::new(&mut headers);
        request.parse(&bytes).ok()?;
        let header = |name: &str| {
            let found = request.headers.iter().find(|own| own.name.eq_ignore_ascii_case(name));
            found.map_or_else(String::new, |own| String::from_utf8_lossy(own.value).into())
        };
        Some(Self {
            method: request.method?.into(),
            target: request.path?.into(),
            host: header("host"),
            origin: header("origin"),
            socket_key: header("sec-websocket-key"),
            length: header("content-length").parse().unwrap_or(0),
        })
    }
}
