//! Prints, as JSON, one document with its styles in the head, and streamed in every way that gives
//! other bytes. `tests/browser/apps/streams.test.mjs` compares them in Chromium.

use istf::ssr::Page;
use istf::{Style, css, global_css, keyframes};
use std::collections::BTreeSet;

const NONCE: &str = "c3RyZWFt";

fn indent(pixels: u32) -> Style {
    css! { text-indent: ${pixels}px; color: rgb($pixels 0 0); }
}

fn document() -> String {
    global_css! { p, td { color: rgb(0 99 0); margin: 0; } }.inject();
    let hold = keyframes! { from, to { opacity: 0.5; } };
    let early = css! { color: rgb(1 1 1); top: 1px; }.class();
    let late = css! { color: rgb(2 2 2); }.class();
    let first = css! { &:first-child { top: 3px; } & + * { left: 3px; } }.class();
    let animated = css! { animation: $hold 1000s; }.class();
    let closer = css!(r#"--text: "</style><b>"; &::before { content: var(--text); }"#).class();
    let [a, b, c, d, e, f, g, h] = [1, 2, 3, 4, 5, 6, 7, 8].map(|pixels| indent(pixels).class());
    format!(
        r#"<!doctype html><html class="{a}"><head><meta charset="utf-8">
<title><p class="{late}"></title><link rel="icon" href="data:,"></head><body class={b}>
<p class="{late}" title="a > b">é€😀</p><p id="both" class='{late} {early}'>both</p>
<div><p id="first" class="{first}">first</p><p>second</p></div>
<textarea><p class="{c}"></textarea><!-- <p class="{c}"> -->
<script type="text/plain"><!--<script></script><p class="{c}">--></script>
<pre>
<b class="{c}">bold</b></pre>
<svg><title>a</title><g class="{d}"><text class="{animated}">t</text></g></svg>
<select><option>a<option class="{e}">b</select>
<table><colgroup><col><col class="{f}"><tr class="{g}"><td>cell</table>
<template><p class="{h}"></p></template><p class="{h}">after</p>
<p id="closer" class="{closer}"></p></body></html>"#
    )
}

fn stream<'a>(chunks: impl IntoIterator<Item = &'a [u8]>) -> String {
    let page = Page::new().with_nonce(NONCE);
    let bytes = chunks.into_iter().flat_map(|chunk| page.chunk_bytes(chunk)).collect();
    String::from_utf8(bytes).unwrap() + &page.finish()
}

fn main() {
    let html = document();
    let head = Page::new().with_nonce(NONCE).style_tag(&html);
    let whole = html.replace("</head>", &(head + "</head>"));
    let bytes = html.as_bytes();
    let halves = (0..=bytes.len()).map(|cut| stream([&bytes[..cut], &bytes[cut..]]));
    let pieces = (1..=64).map(|size| stream(bytes.chunks(size)));
    let streams: BTreeSet<String> = halves.chain(pieces).collect();
    println!("{}", serde_json::json!({ "nonce": NONCE, "whole": whole, "streams": streams }));
}
