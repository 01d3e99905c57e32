//! `istf fmt` on a block in each form and on a file: no panic, and formatting twice equals once.
//! The formatter itself compares the classes and the CSS.
#![no_main]

#[allow(dead_code, reason = "the command uses the rest")]
#[path = "../../istf-cli/src/format/mod.rs"]
mod format;

use format::{Formatter, Language};

libfuzzer_sys::fuzz_target!(|css: &str| {
    // These would read other files.
    if ["asset", "import", "from", "\\"]
        .iter()
        .any(|word| css.to_lowercase().contains(word) && css.contains('/'))
    {
        return;
    }
    let texts = [
        (format!("css! {{{css}}}"), Language::Rust),
        (format!("global_css!(r#\"{css}\"#)"), Language::Rust),
        (format!("css_module!(a {{{css}}});"), Language::Rust),
        (css.into(), Language::Css),
    ];
    let path = std::env::temp_dir().join("istf-fuzz-nothing/a");
    let mut formatter = Formatter::default();
    for (text, language) in texts {
        let mut edits = |text: &str| formatter.edits(text, language, &path).expect("no settings");
        let once = edits(&text).applied(&text);
        assert!(edits(&once).edits.is_empty(), "{once}");
    }
    proc_macro2::extra::invalidate_current_thread_spans();
});
