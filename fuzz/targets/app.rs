//! A copy of `fuzz/app` for a target to change.

use istf_build::__private::{Cache, Extraction, Lowering, Selection, extract};
use std::fs;
use std::path::{Path, PathBuf};

const FILES: [(&str, &str); 6] = [
    (
        "Cargo.toml",
        "[package]\nname = 'app'\nedition = '2024'\n[dependencies]\nistf = '*'\n[workspace]",
    ),
    ("card.css", include_str!("../app/card.css")),
    ("istf.toml", include_str!("../app/istf.toml")),
    ("logo.svg", include_str!("../app/logo.svg")),
    ("src/main.rs", include_str!("../app/src/main.rs")),
    ("tokens.css", include_str!("../app/tokens.css")),
];

const TAILWIND_FILES: [(&str, &str); 5] = [
    ("istf.toml", "fold = true\ntailwind = 'tailwind.css'"),
    ("tailwind.css", "@import 'tailwindcss';\n@import './tokens.css';\n@import 'kit';"),
    ("node_modules/kit/package.json", r#"{ "style": "kit.css" }"#),
    ("node_modules/kit/kit.css", "@utility kit { top: 0 }"),
    ("pages/a/b.html", "<p class='kit underline'>"),
];

pub struct App {
    pub root: PathBuf,
}

impl App {
    /// `name` tells it from the others of this process.
    pub fn new(name: &str) -> Self {
        let folder = format!("istf-fuzz-{}-{name}", std::process::id());
        let app = Self { root: std::env::temp_dir().join(folder) };
        FILES.iter().for_each(|(path, text)| app.write(path, text.as_bytes()));
        app
    }

    pub fn with_tailwind(name: &str) -> Self {
        let app = Self::new(name);
        TAILWIND_FILES.iter().for_each(|(path, text)| app.write(path, text.as_bytes()));
        app
    }

    /// One with enough calls that its extractions keep a cache, in `target/istf`.
    pub fn with_cache(name: &str) -> Self {
        let app = Self::new(name);
        app.write("src/lib.rs", "istf::css! { top: 0; }\n".repeat(100).as_bytes());
        app
    }

    pub fn extract(&self) -> Extraction {
        let cache = Cache::In(&self.root.join("target"));
        extract(&self.root, &Selection::default(), &Lowering::default(), true, cache)
    }

    pub fn write(&self, path: &str, bytes: &[u8]) {
        let path = self.root.join(path);
        fs::create_dir_all(path.parent().expect("a folder")).expect("a temporary folder");
        fs::write(path, bytes).expect("a temporary file");
    }

    /// Does `work` while the file at `path` holds `bytes`.
    pub fn with(&self, path: &str, bytes: &[u8], work: impl FnOnce(&Path)) {
        let file = self.root.join(path);
        let before = fs::read(&file).unwrap_or_default();
        self.write(path, bytes);
        work(&file);
        self.write(path, &before);
        proc_macro2::extra::invalidate_current_thread_spans();
    }
}

/// Whether `text` may name a path outside its package, plainly or with an escape.
pub fn may_lead_out(text: &str) -> bool {
    let text = text.replace(['\0', '\\'], "");
    let starts = ["\"/", "'/", "(/", "{/", ",/", "}/", "../", "/..", "\"..", "'..", "{..", ",.."];
    starts.iter().chain(&["2f", "2F", "2e", "2E"]).any(|start| text.contains(start))
}
