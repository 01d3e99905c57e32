//! The extracted sheet, linked and served.

use crate::serve::*;
use http::{Request, Response, request};
use istf::css;
use istf::ssr::{StyleBody, StyleLayer};

const CSS: &str = ".a{top:0}";

/// The app behind the layer has no such file.
fn ask(href: &str, request: request::Builder) -> Response<StyleBody<Script>> {
    let layer = StyleLayer::new().with_extracted(href, CSS);
    send(&layer, request, Response::builder().status(404), Script::whole(""))
}

#[test]
fn the_sheet_is_served_and_then_revalidated() {
    let response = ask("/app.css", Request::get("/app.css?v=1"));
    let headers = response.headers().clone();
    assert_eq!(headers["content-type"], "text/css; charset=utf-8");
    assert_eq!(headers["cache-control"], "no-cache");
    assert_eq!((response.status().as_u16(), text(response)), (200, CSS.into()));

    let head = ask("/app.css", Request::head("/app.css"));
    assert_eq!(head.headers(), &headers);
    assert_eq!(text(head), "");

    let tag = headers["etag"].to_str().unwrap();
    for (tags, status) in
        [(tag.into(), 304), (format!("\"a\", W/{tag}"), 304), ("\"a\"".into(), 200)]
    {
        let response = ask("/app.css", Request::get("/app.css").header("if-none-match", tags));
        assert_eq!(response.status(), status);
        assert_eq!(text(response).is_empty(), status == 304);
    }
}

#[test]
fn a_sheet_with_its_hash_in_its_address_is_kept_for_good() {
    let response = ask("/app.css", Request::get("/app.css"));
    let href =
        format!("/app-{}.css", response.headers()["etag"].to_str().unwrap().trim_matches('"'));
    let response = ask(&href, Request::get(&href));
    assert_eq!(response.headers()["cache-control"], "public, max-age=31536000, immutable");
}

#[test]
fn only_its_own_address_is_answered() {
    for (href, request, status) in [
        ("/é a.css?v=2", Request::get("/%C3%A9%20a.css?v=2"), 200),
        ("app.css", Request::get("/app.css"), 200),
        ("/app.css", Request::get("/a/app.css"), 404),
        ("/app.css", Request::post("/app.css"), 404),
        ("https://cdn.example/app.css", Request::get("/app.css"), 404),
    ] {
        assert_eq!(ask(href, request).status(), status, "{href}");
    }
}

#[test]
fn a_page_links_the_sheet_between_its_globals_and_the_styles_that_it_lacks() {
    let [listed, unlisted] = [css! { order: 1; }.class(), css! { order: 2; }.class()];
    let sheet = format!(".istf-extracted{{--istf:\"{}\"}}", listed.rsplit('-').next().unwrap());
    let layer = StyleLayer::new().with_extracted("/app.css", sheet.leak());
    let body = format!("<p class='{listed} {unlisted}'>");
    for page in [document(&body), body] {
        let out = text(send(&layer, Request::get("/"), html(), Script::whole(page)));
        let (before, after) = out.split_once("<link rel=\"stylesheet\" href=\"/app.css\"").unwrap();
        assert!(before.contains("<style") && after.contains("{order:2}"), "{out}");
        assert!(!out.contains("{order:1}") && !after.contains("<link"));
    }
}
