//! Rust source, as it is checked, extracted and folded: no panic, and the manifest and the cache
//! read back.
#![no_main]

#[allow(dead_code, reason = "other targets use the rest")]
mod app;

use app::App;
use istf_build::__private::check;
use istf_compiler::compile::manifest::Manifest;
use std::sync::LazyLock;

static APP: LazyLock<App> = LazyLock::new(|| App::new("rust"));
static CACHED: LazyLock<App> = LazyLock::new(|| App::with_cache("cached"));

libfuzzer_sys::fuzz_target!(|text: &str| {
    if app::may_lead_out(text) {
        return;
    }
    if text.len().is_multiple_of(8) {
        let css = || CACHED.extract().sheet.map(|sheet| sheet.css);
        CACHED.with("src/main.rs", text.as_bytes(), |_| assert_eq!(css(), css()));
    }
    APP.with("src/main.rs", text.as_bytes(), |file| {
        check(&[file.into()], |_| None);
        let Some(sheet) = APP.extract().sheet else { return };
        let written = Manifest { ids: sheet.ids, folds: sheet.folds, ..Manifest::default() };
        let read = Manifest::parse(&written.to_string()).expect("a manifest");
        assert!(
            read.ids == written.ids && read.folds.calls.entries() == written.folds.calls.entries()
        );
        assert!(
            written.folds.calls.entries().iter().all(|(key, _)| read.folds.get(*key).is_some())
        );
    });
});
