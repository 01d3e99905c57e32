//! Tells which responses can be rewritten, and takes out the headers that rewriting makes false.

use super::client;
use http::header::{self, HeaderMap, HeaderName, HeaderValue};
use http::{StatusCode, response};

/// What describes the bytes of the body as they were.
const OF_THE_BYTES: [&str; 8] = [
    "accept-ranges",
    "content-digest",
    "content-length",
    "content-md5",
    "digest",
    "etag",
    "last-modified",
    "repr-digest",
];

/// The labels that the [Encoding Standard] gives to UTF-8.
///
/// [Encoding Standard]: https://encoding.spec.whatwg.org/#names-and-labels
const UTF_8: [&str; 3] = ["utf-8", "utf8", "unicode-1-1-utf-8"];
/// Parts of the labels of the encodings in which a byte below 128 need not be ASCII.
const NOT_ASCII: [&str; 7] = ["utf-16", "utf-32", "utf-7", "ucs-", "unicode", "2022", "hz-gb"];

/// HTML that can be rewritten.
pub(super) struct Content {
    pub is_utf8: bool,
    pub is_turbo_stream: bool,
}

/// `None` if the response must pass as it is.
pub(super) fn content(response: &response::Parts) -> Option<Content> {
    let headers = &response.headers;
    let kind = headers.get(header::CONTENT_TYPE)?.to_str().ok()?;
    let (essence, parameters) = kind.split_once(';').unwrap_or((kind, ""));
    let is_turbo_stream = essence.trim().eq_ignore_ascii_case("text/vnd.turbo-stream.html");
    if !is_turbo_stream && !essence.trim().eq_ignore_ascii_case("text/html") {
        return None;
    }
    let is_whole = has_whole_body(response.status) && !headers.contains_key(header::CONTENT_RANGE);
    let is_plain = has_only(headers, header::CONTENT_ENCODING, "identity")
        && has_only(headers, header::TRANSFER_ENCODING, "chunked");
    let charset = charset(parameters).to_ascii_lowercase();
    let is_utf8 = UTF_8.contains(&&*charset);
    let has_ascii = is_utf8 || !NOT_ASCII.iter().any(|label| charset.contains(label));
    let can_rewrite = is_whole && is_plain && has_ascii && !is_download(headers);
    can_rewrite.then_some(Content { is_utf8, is_turbo_stream })
}

fn has_whole_body(status: StatusCode) -> bool {
    !status.is_informational() && !matches!(status.as_u16(), 204..=206 | 226 | 304)
}

fn has_only(headers: &HeaderMap, name: HeaderName, value: &str) -> bool {
    let is_it = |given: &HeaderValue| given.as_bytes().eq_ignore_ascii_case(value.as_bytes());
    headers.get_all(name).iter().all(is_it)
}

fn charset(parameters: &str) -> &str {
    let mut pairs = parameters.split(';').filter_map(|parameter| parameter.split_once('='));
    let pair = pairs.find(|(name, _)| name.trim().eq_ignore_ascii_case("charset"));
    pair.map_or("", |(_, value)| value.trim().trim_matches('"'))
}

fn is_download(headers: &HeaderMap) -> bool {
    let disposition = headers.get(header::CONTENT_DISPOSITION).map(HeaderValue::as_bytes);
    let start = disposition.and_then(<[u8]>::first_chunk::<10>);
    start.is_some_and(|start| start.eq_ignore_ascii_case(b"attachment"))
}

pub(super) fn has_length(headers: &HeaderMap) -> bool {
    headers.contains_key(header::CONTENT_LENGTH)
}

/// Makes the headers those of the styled response.
pub(super) fn update(headers: &mut HeaderMap) {
    drop_stale(headers);
    headers.append(header::VARY, HeaderValue::from_static(client::VARY));
}

/// For headers and trailers alike.
pub(super) fn drop_stale(fields: &mut HeaderMap) {
    for name in OF_THE_BYTES {
        fields.remove(name);
    }
}
