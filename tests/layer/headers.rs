//! Which responses are left alone, and which headers the others keep.

use crate::serve::*;
use http::{Request, Response};
use http_body::Body;
use istf::css;

fn page() -> String {
    document(&format!("<p class={}>", css! { right: 1px; }.class()))
}

#[test]
fn what_cannot_be_rewritten_passes_untouched() {
    let typed = |kind: &str| Response::builder().header("content-type", kind);
    let compressed = ["gzip", "br", "zstd", "deflate", "compress", "identity, GZIP"]
        .map(|coding| html().header("content-encoding", coding));
    let others = [
        html().status(206).header("content-range", "bytes 0-99/1000"),
        html().status(204),
        html().status(304),
        html().status(416).header("content-range", "bytes */1000"),
        html().header("transfer-encoding", "gzip, chunked"),
        html().header("content-disposition", "Attachment; filename=a.html"),
        typed("text/plain"),
        typed("text/html-sandboxed"),
        typed("application/xhtml+xml"),
        typed("multipart/byteranges; boundary=a").status(206),
        typed("text/html; charset=UTF-16LE"),
        typed("text/html; charset=iso-2022-jp"),
        Response::builder(),
    ];
    for response in compressed.into_iter().chain(others) {
        let response = response.header("etag", "\"a\"").header("content-length", page().len());
        let headers = response.headers_ref().unwrap().clone();
        let response = get(response, Script::whole(page()));
        assert_eq!(response.headers(), &headers);
        assert_eq!(response.body().size_hint().exact(), Some(page().len() as u64));
        assert_eq!(text(response), page(), "{headers:?}");
    }
}

#[test]
fn html_is_styled_in_any_spelling_and_with_any_status() {
    for (kind, status) in
        [("TEXT/HTML", 200), ("text/html ; charset=UTF-8", 404), ("text/html", 500)]
    {
        let response = Response::builder().status(status).header("content-type", kind);
        let response = response.header("content-encoding", "identity");
        assert!(text(get(response, Script::whole(page()))).contains("{right:1px}"));
    }
}

#[test]
fn a_length_or_a_validator_of_the_old_bytes_is_dropped_for_get_and_head_alike() {
    for (request, body) in [(Request::get("/"), page()), (Request::head("/"), String::new())] {
        let response = html()
            .header("content-length", page().len())
            .header("etag", "\"a\"")
            .header("last-modified", "Tue, 15 Nov 1994 12:45:26 GMT")
            .header("accept-ranges", "bytes")
            .header("repr-digest", "sha-256=:AA==:")
            .header("vary", "Cookie")
            .header("set-cookie", "a=b");
        let response = send(&Default::default(), request, response, Script::whole(body.clone()));
        let mut names: Vec<_> = response.headers().keys().map(|name| name.as_str()).collect();
        names.sort_unstable();
        assert_eq!(names, ["content-type", "set-cookie", "vary"]);
        assert_eq!(response.headers()["vary"], "Cookie");
        // A server would send an exact size as the length.
        assert_eq!(response.body().size_hint().exact(), None);
        assert_eq!(without_styles(&receive(response).bytes), body.as_bytes());
    }
}

/// The nonces of the late style and of its script, which is `None` if there is no script.
fn nonces(headers: &[(&str, &str)], meta: &str) -> (String, Option<String>) {
    let response =
        headers.iter().fold(html(), |response, (name, value)| response.header(*name, *value));
    let late = format!("<p class={}>", css! { right: 2px; }.class());
    let out = text(get(response, Script::paused([format!("<head>{meta}</head>"), late])));
    let nonce = |start: &str| {
        let tag = out.split_once(start)?.1.split('>').next()?;
        Some(tag.split('"').nth(1).unwrap_or_default().to_owned())
    };
    (nonce("<style data-istf-late").unwrap(), nonce("<script"))
}

#[test]
fn each_nonce_comes_from_the_directive_that_governs_its_element() {
    for (policy, style, script) in [
        ("default-src 'nonce-a'", "a", Some("a")),
        ("default-src 'nonce-a'; STYLE-SRC 'self' 'Nonce-b+/='", "b+/=", Some("a")),
        ("style-src 'nonce-a'; style-src-elem 'nonce-b'; script-src 'nonce-c'", "b", Some("c")),
        ("style-src-attr 'nonce-a'; script-src 'unsafe-inline'", "", Some("")),
        ("img-src *, style-src 'nonce-a'; style-src 'nonce-b'", "a", Some("a")),
        ("style-src 'nonce-a'; script-src 'self'", "a", None),
        ("script-src 'unsafe-inline' 'sha256-AA=='", "", None),
        ("script-src 'unsafe-inline' 'strict-dynamic'", "", None),
    ] {
        let found = nonces(&[("content-security-policy", policy)], "");
        assert_eq!((&*found.0, found.1.as_deref()), (style, script), "{policy}");
    }
}

#[test]
fn a_policy_counts_in_any_header_and_in_a_meta_element() {
    let expected = ("a".to_owned(), Some("a".to_owned()));
    let name = "content-security-policy";
    assert_eq!(nonces(&[(name, "img-src *"), (name, "style-src 'nonce-a'")], ""), expected);
    let reported = "style-src 'nonce-a'; script-src 'none'";
    assert_eq!(nonces(&[("content-security-policy-report-only", reported)], ""), expected);
    let meta = "<meta content=\"default-src &#x27;nonce-a'\" http-equiv=Content-Security-Policy>";
    assert_eq!(nonces(&[], meta), expected);
}
