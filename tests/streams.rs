//! Where a streamed page gets its styles. Chromium judges whole documents in `tests/browser/apps`.

use istf::css;
use istf::ssr::Page;
use proptest::prelude::*;

fn stream<'a>(chunks: impl IntoIterator<Item = &'a [u8]>) -> String {
    let page = Page::new();
    let bytes: Vec<u8> = chunks.into_iter().flat_map(|chunk| page.chunk_bytes(chunk)).collect();
    String::from_utf8(bytes).unwrap() + &page.finish()
}

/// Puts `^` for each style that istf added, and takes out its scripts.
fn marked(html: &str) -> String {
    let mut html = html.to_owned();
    let added = [("<style data-istf", "</style>", "^"), ("<script>(d=>", "</script>", "")];
    for (open, close, mark) in added {
        while let Some(start) = html.find(open) {
            let length = html[start..].find(close).unwrap() + close.len();
            html.replace_range(start..start + length, mark);
        }
    }
    html
}

/// Checks that the style goes at the `^`, however the rest is cut.
#[track_caller]
fn assert_placed(expected: &str) {
    let expected = expected.replace("CLS", &css! { color: red; }.class());
    let html = expected.replace('^', "").into_bytes();
    for cut in 0..=html.len() {
        assert_eq!(marked(&stream([&html[..cut], &html[cut..]])), expected, "cut at {cut}");
    }
    assert_eq!(marked(&stream(html.chunks(1))), expected, "byte by byte");
}

#[test]
fn a_style_comes_once_just_before_its_first_use() {
    assert_placed("<div>é€😀^<p title='a>b' class=CLS></p><p class=CLS></p></div>");
}

#[test]
fn no_style_lands_in_text_that_only_looks_like_markup() {
    assert_placed("<textarea><p class=CLS></textarea >^<p class=CLS>");
    assert_placed("<!-- <p class=CLS> -- > --->^<p class=CLS>");
    assert_placed("<script>'<p class=CLS></scrip'</SCRIPT>^<p class=CLS>");
    assert_placed("<script><!--<script></script><p class=CLS></script>^<p class=CLS>");
    assert_placed("<a title='<p class=CLS>'>^<p class=CLS>");
}

#[test]
fn a_style_goes_ahead_of_an_element_that_could_not_hold_it() {
    assert_placed("<p>^<svg><svg></svg><g class=CLS /></svg>");
    assert_placed("<p><svg/>^<b class=CLS>");
    assert_placed("<p>^<math><mi class=CLS>x</mi></math>");
    assert_placed("<p>^<select><option>a<option class=CLS>b</select>");
    assert_placed("<p>^<template><template></template><b class=CLS></b></template>");
    assert_placed("<p>^<noscript><b class=CLS></b></noscript>");
    assert_placed("<table>^<colgroup><col><col class=CLS><tr><td></table>");
    assert_placed("<table><col><tr>^<td class=CLS></table>");
}

#[test]
fn nothing_comes_before_the_doctype_or_the_charset() {
    assert_placed("<!doctype html><html class=CLS><head><meta charset=utf-8>^</head><body>");
    assert_placed("<!doctype html><html class=CLS><meta charset=utf-8><title>a</title>^<p>");
}

#[test]
fn finish_gives_back_what_was_never_closed() {
    assert_placed("<p>^<svg class=CLS><g");
    assert_placed("<html class=CLS>^<a href='");
}

#[test]
fn a_whole_document_has_its_styles_in_the_head_and_needs_no_script() {
    let page = Page::new();
    let body = format!("<body><p class={}></p></body>", css! { top: 0; }.class());
    let expected = format!("<head>{}</head>{body}", Page::new().style_tag(&body));
    assert_eq!(page.chunk(&format!("<head></head>{body}")), expected);
    assert_eq!(page.finish(), "");
}

#[test]
fn chunks_do_not_repeat_what_the_head_has() {
    let page = Page::new();
    let html = format!("<p class={}></p>", css! { top: 1px; }.class());
    assert!(page.style_tag(&html).contains("{top:1px}"));
    assert_eq!(page.chunk(&html), html);
}

#[test]
fn the_style_and_its_script_have_the_nonce() {
    let page = Page::new().with_nonce("abc");
    let html = page.chunk(&format!("<p class={}>", css! { top: 2px; }.class()));
    assert!(html.contains(" nonce=\"abc\">.") && html.contains("<script nonce=\"abc\">"), "{html}");
}

const PIECES: &str = "< > </ / <! <!-- --> - = \" ' é <p <p> class CLS <script> </script> <svg> \
    </svg> <![CDATA[ ]]> <textarea> </textarea <col> <select> </select> <html> </head> </body>";

proptest! {
    #[test]
    fn any_text_cut_anywhere_passes_through_with_the_same_styles(
        pieces in prop::collection::vec(
            prop::sample::select(PIECES.split(' ').chain([" ", "<b class=CLS>"]).collect::<Vec<_>>()),
            0..24,
        ),
        size in 1..12_usize,
    ) {
        let html = pieces.concat().replace("CLS", &css! { color: blue; }.class());
        let streamed = marked(&stream(html.as_bytes().chunks(size)));
        prop_assert_eq!(&streamed.replace('^', ""), &html);
        prop_assert_eq!(streamed.contains('^'), marked(&stream([html.as_bytes()])).contains('^'));
        prop_assert!(streamed.matches('^').count() <= Page::new().style_tag(&html).matches("</style>").count());
    }
}

#[test]
fn the_link_to_the_extracted_sheet_ends_the_head_once() {
    let [listed, unlisted] = [css! { order: 1; }.class(), css! { order: 2; }.class()];
    let hash = listed.rsplit('-').next().unwrap();
    let sheet = format!(".istf-extracted{{--istf:\"000000000000 {hash} vvvvvvvvvvvv\"}}");
    let page = Page::new().with_extracted("/a.css?b&\"", sheet.leak());
    let chunks = ["<head></head>".into(), format!("<p class='{listed}'><p class='{unlisted}'>")];
    assert_eq!(
        marked(&chunks.map(|chunk: String| page.chunk(&chunk)).concat()),
        format!(
            "<head><link rel=\"stylesheet\" href=\"/a.css?b&amp;&quot;\" data-istf=\"2~\"></head>\
             <p class='{listed}'>^<p class='{unlisted}'>"
        )
    );
}
