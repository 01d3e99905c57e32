//! Reads and writes messages.
//!
//! lsp-server's own reader ends at the first malformed message and trusts any length, so only its
//! messages and its writer are used.

use lsp_server::{ErrorCode, Message};
use serde_json::{Value, json};
use std::io::{self, BufRead, Read, Write};

/// A file at its limit fits, with its escapes.
const MOST_BYTES: u64 = 128 << 20;

const LENGTH: &str = "content-length:";

/// What was sent in place of a message.
pub struct Malformed {
    /// That of the request that it may have been, or null.
    id: Value,
    code: ErrorCode,
    message: String,
}

impl Malformed {
    fn unreadable(message: String) -> Self {
        Self { id: Value::Null, code: ErrorCode::ParseError, message }
    }
}

/// The next message, or `None` at the end of the input. What stands before a header is skipped.
pub fn read(input: &mut impl BufRead) -> io::Result<Option<Result<Message, Malformed>>> {
    let mut length = None;
    let length = loop {
        let mut line = Vec::new();
        if input.take(MOST_BYTES).read_until(b'\n', &mut line)? == 0 {
            return Ok(None);
        }
        let line = String::from_utf8_lossy(&line).to_ascii_lowercase();
        match (line.rsplit_once(LENGTH), length) {
            (Some((_, number)), _) => length = Some(number.trim().parse::<u64>().ok()),
            (None, Some(length)) if line.trim().is_empty() => break length,
            _ => {}
        }
    };
    let Some(length) = length.filter(|&length| length <= MOST_BYTES) else {
        let message = format!("`Content-Length` must be a number, up to {} MiB", MOST_BYTES >> 20);
        return Ok(Some(Err(Malformed::unreadable(message))));
    };
    let mut body = Vec::new();
    input.take(length).read_to_end(&mut body)?;
    Ok(Some(parse(&String::from_utf8_lossy(&body))))
}

fn parse(body: &str) -> Result<Message, Malformed> {
    let value = serde_json::from_str(body)
        .or_else(|_| serde_json::from_str(&without_lone_surrogates(body)));
    let value: Value =
        value.map_err(|cause| Malformed::unreadable(format!("this is no JSON: {cause}")))?;
    let id = value.get("id").cloned();
    match (serde_json::from_value(value), id) {
        (Ok(message @ (Message::Request(_) | Message::Response(_))), _) | (Ok(message), None) => {
            Ok(message)
        }
        (_, id) => Err(Malformed {
            id: id.filter(|id| id.is_number() || id.is_string()).into(),
            code: ErrorCode::InvalidRequest,
            message: "a request needs a `method`, and an `id` that is a 32-bit integer or a string"
                .into(),
        }),
    }
}

/// JavaScript's strings may hold half a character, and an edit that was lost would leave the server's
/// text behind the editor's for good.
fn without_lone_surrogates(json: &str) -> String {
    let unit = |text: &str| u16::from_str_radix(text.strip_prefix("\\u")?.get(..4)?, 16).ok();
    let mut mended = String::new();
    let mut rest = json;
    while let Some(start) = rest.find('\\') {
        mended.push_str(&rest[..start]);
        rest = &rest[start..];
        let (length, replacement) = match (unit(rest), rest.get(6..).and_then(unit)) {
            (Some(0xd800..0xdc00), Some(0xdc00..0xe000)) => (12, None),
            (Some(0xd800..0xe000), _) => (6, Some("\\ufffd")),
            _ => (if rest.starts_with("\\\\") { 2 } else { 1 }, None),
        };
        mended.push_str(replacement.unwrap_or(&rest[..length]));
        rest = &rest[length..];
    }
    mended + rest
}

pub fn write(message: impl Into<Message>) -> io::Result<()> {
    message.into().write(&mut io::stdout().lock())
}

/// Answers what was malformed. A `Response` can't have the null `id` that this may need.
pub fn refuse(Malformed { id, code, message }: Malformed) -> io::Result<()> {
    let error = json!({ "code": code as i32, "message": message });
    let body = json!({ "jsonrpc": "2.0", "id": id, "error": error }).to_string();
    let mut output = io::stdout().lock();
    write!(output, "Content-Length: {}\r\n\r\n{body}", body.len())?;
    output.flush()
}
