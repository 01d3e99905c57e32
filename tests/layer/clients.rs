//! Each library that swaps parts of a page gets the styles where it takes them from.

use crate::serve::*;
use http::Request;
use istf::css;

fn answer(header: &str, value: &str, pieces: &[&str]) -> String {
    let request = Request::get("/").header(header, value);
    let response = html().header("content-security-policy", "style-src 'nonce-n'");
    text(send(&Default::default(), request, response, Script::paused(pieces)))
}

fn element() -> String {
    format!("<p class={}>", css! { inset: 1px; }.class())
}

#[test]
fn the_islands_router_gets_a_streamed_page_whole_with_no_script_and_no_nonce() {
    let out = answer("islands-router", "true", &["<head></head><body>", &element()]);
    assert!(out.find("{inset:1px}").unwrap() < out.find("</head>").unwrap());
    assert!(!out.contains("<script") && !out.contains("nonce"), "{out}");
}

#[test]
fn htmx_gets_its_content_as_it_was_and_the_styles_out_of_band() {
    for page in [element(), document(&element()), format!("<tr><td>{}</td></tr>", element())] {
        let out = answer("hx-request", "true", &[&page]);
        assert_eq!(answer("hx-history-restore-request", "true", &[&page]), out);
        let added = out.strip_prefix(&page).unwrap();
        assert!(added.starts_with("<div hidden hx-swap-oob=") && added.contains("{inset:1px}"));
    }
}

#[test]
fn a_fragment_with_no_styles_gets_nothing() {
    for header in ["hx-request", "accept"] {
        for page in ["5", "<b class=plain>5</b>"] {
            assert_eq!(answer(header, "true", &[page]), page);
        }
    }
}

#[test]
fn a_turbo_frame_gets_the_styles_within_it() {
    let frames = "<head></head><turbo-frame id=a></turbo-frame><turbo-frame id='b&amp;c'>";
    let out = answer("turbo-frame", "b&c", &[frames, &element()]);
    assert!(out.strip_prefix(frames).unwrap().contains("{inset:1px}"), "{out}");
}

#[test]
fn a_cache_is_told_that_the_answer_depends_on_the_client() {
    let response = get(html(), Script::whole(element()));
    assert_eq!(
        response.headers()["vary"],
        "HX-Request, HX-History-Restore-Request, Turbo-Frame, Islands-Router"
    );
}
