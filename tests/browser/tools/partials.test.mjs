// What a release with LTO keeps of partials. Only there are the evaluator and the markers behind their gates.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertShows, open } from "../live/shop.mjs";
import { App } from "./app.mjs";
import { staticHost } from "./loopback.mjs";

const MANIFEST = `
[package]
name = "shop"
edition = "2024"

[dependencies]
istf.path = "../istf"
wasm-bindgen = "0.2"

[profile.release]
lto = true
codegen-units = 1
opt-level = "z"
`;

const PAGE = `<!doctype html><html><head><link data-trunk rel="rust" data-wasm-opt="0"></head><body></body></html>`;

/** @param {string} partial An expression for a style that makes each `b` 2px wide. */
const source = (partial) => `
use istf::{Style, css};

#[wasm_bindgen::prelude::wasm_bindgen(inline_js = "export function show(name) { document.body.innerHTML = \`<p id=ready class=\${name}>text<b id=inner></b></p>\`; }")]
extern "C" { fn show(class: &str); }

static BASE: Style = css! { color: rgb(1, 2, 3); & > b { display: block; } };

fn main() {
    istf::global_css! { body { margin: 0; } }.inject();
    let width = std::hint::black_box(2);
    let inner = std::hint::black_box(${partial});
    let style = css! { $BASE; @media screen { $inner; } padding-left: \${width + 5}px; };
    show(&std::hint::black_box(style).class());
}`;

const PARTIALS = [
  ["a block", "css! { b { width: ${width}px; } }", false],
  ["a global", "istf::global_css! { b { width: 2px; } }", true],
  ["a list of utilities", 'istf::tw!("children:w-0.5")', true],
];

for (const [name, partial, needsEvaluator] of PARTIALS) {
  test(`${name} as a partial applies, and ${needsEvaluator ? "links" : "doesn't link"} the evaluator`, async (t) => {
    const files = new Map([["Cargo.toml", MANIFEST], ["index.html", PAGE]]);
    const app = await App.withSources(t, files, new Map([["src/main.rs", source(partial)], ["kit/src/lib.rs", ""]]));
    await app.run(["trunk", "build", "--release"]);
    const site = join(app.folder, "dist");
    const page = await open(t, await staticHost(t, site));
    await assertShows(page, { ready: "rgb(1, 2, 3)", "ready padding-left": "7px", "inner display": "block", "inner width": "2px" });
    assert.deepEqual(page.problems, []);
    const module = readFileSync(join(site, readdirSync(site).find((file) => file.endsWith(".wasm"))), "latin1");
    // The evaluator has this selector, and packed markers have a property after its length.
    assert.deepEqual([":where(:scope)", "\x0cpadding-left"].map((text) => module.includes(text)), [needsEvaluator, needsEvaluator]);
  });
}
