//! What `tests/browser/apps/runtime.test.mjs` calls, in Chromium and in Node.

use istf::ssr::Page;
use istf::{Config, DomSheet, Style, css, css_vars, global_css, keyframes};
use wasm_bindgen::prelude::{JsValue, wasm_bindgen};

#[wasm_bindgen]
pub fn use_shadow_root(root: &JsValue, nonce: &str) {
    istf::setup(Config::new().sheet(DomSheet::new(root)).nonce(nonce));
}

/// The class of one of several styles that all set `top`. A higher number is a higher rank.
#[wasm_bindgen]
pub fn ranked(number: u32) -> String {
    let style = match number {
        1 => css! { top: 1px; },
        2 => css! { top: 2px; &:hover { top: 0; } },
        3 => css! { top: 3px; },
        _ => css! { top: ${number}px; },
    };
    style.class().into()
}

#[wasm_bindgen]
pub fn inject() {
    global_css! { .global { top: 99px; left: 99px; } }.inject();
}

#[wasm_bindgen]
pub fn inject_color(color: &str) {
    global_css! { body { color: $color; } }.inject();
}

/// A style with one rule that Chromium rejects, and one with that rule alone.
#[wasm_bindgen]
pub fn partly_rejected() -> String {
    let partly = css! { &::-moz-range-thumb { top: 0; } left: 7px; };
    let wholly = css! { &::-moz-range-thumb { top: 0; } };
    format!("{} {}", partly.class(), wholly.class())
}

/// A style with the at-rules that are lifted out of it.
#[wasm_bindgen]
pub fn lifted() -> String {
    let slide = keyframes! { from, to { left: 5px; } };
    let style: Style = css! {
        @property --depth {
            syntax: "<length>";
            inherits: false;
            initial-value: 6px;
        }
        @font-face {
            font-family: Lifted;
            src: local(Arial);
        }
        top: var(--depth);
        animation: $slide 100s;
    };
    style.class().into()
}

/// The class and the `style` attribute.
#[wasm_bindgen]
pub fn slider(pixels: u32) -> Vec<String> {
    let vars = css_vars! { width: ${pixels}px; };
    vec![vars.class().into(), vars.style()]
}

#[wasm_bindgen]
pub fn style_tag(html: &str) -> String {
    Page::new().style_tag(html)
}
