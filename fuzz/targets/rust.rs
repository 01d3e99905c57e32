//! Rust source, as `istf check` and the extractor scan it: no panic.
#![no_main]

libfuzzer_sys::fuzz_target!(|text: &str| {
    // These would read other files.
    if text.contains("include") || text.contains("module") {
        return;
    }
    let path = std::env::temp_dir().join(format!("istf-fuzz-{}.rs", std::process::id()));
    std::fs::write(&path, text).expect("a temporary file");
    istf_build::__private::check(&[path], |_| None);
});
