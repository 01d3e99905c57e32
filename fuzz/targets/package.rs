//! Each other file that an extraction or a macro reads: no panic. The input is a line with the file's
//! path, and then its bytes.
#![no_main]

mod app;

use app::App;
use istf_build::__private::check;
use istf_compiler::compile::manifest::Manifest;
use istf_runtime::__private::fold::thaw;
use std::sync::LazyLock;

static PLAIN: LazyLock<App> = LazyLock::new(|| App::new("plain"));
static TAILWIND: LazyLock<App> = LazyLock::new(|| App::with_tailwind("tailwind"));
static CACHED: LazyLock<App> = LazyLock::new(|| App::with_cache("cached"));

/// Writes `damage` over a part of the extractor's cache, which changes no sheet.
fn cache(damage: &[u8]) {
    let css = || CACHED.extract().sheet.expect("a sheet").css;
    let expected = css();
    let mut files = CACHED.root.join("target/istf").read_dir().expect("a cache").flatten();
    let path = files.next().expect("a file").path();
    let mut bytes = std::fs::read(&path).expect("its bytes");
    let start = damage.first().map_or(0, |&at| usize::from(at)).min(bytes.len());
    bytes.splice(start..bytes.len().min(start + damage.len()), damage.iter().skip(1).copied());
    std::fs::write(path, bytes).expect("a temporary file");
    assert_eq!(css(), expected);
}

/// Reads a manifest as the macros do, and its recipes as the program does.
fn manifest(text: &str) {
    let Some(Manifest { folds, .. }) = Manifest::parse(text) else { return };
    for (fold, blocks) in folds.calls.entries().iter().filter_map(|(key, _)| folds.get(*key)) {
        fold.variants.iter().for_each(|variant| drop(thaw(&variant.recipe, &blocks)));
    }
}

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let Some(end) = input.iter().position(|&byte| byte == b'\n') else { return };
    let path = &*String::from_utf8_lossy(&input[..end]);
    let bytes = &input[end + 1..];
    let text = String::from_utf8_lossy(bytes);
    let app = match path {
        "cache" => return cache(bytes),
        "manifest" => return manifest(&text),
        "logo.svg" => &PLAIN,
        ".gitignore" | "a.html" | "a.json" | "a.md" | "a.pug" | "a.rs" => &TAILWIND,
        _ if app::may_lead_out(&text) => return,
        "card.css" | "istf.toml" | "tokens.css" => &PLAIN,
        "node_modules/kit/package.json" | "tailwind.css" => &TAILWIND,
        _ => return,
    };
    app.with(path, bytes, |file| {
        app.extract();
        if matches!(path, "a.html" | "a.rs") && !app::may_lead_out(&text) {
            check(&[file.into()], |_| None);
        }
    });
});
