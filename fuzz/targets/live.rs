//! What `istf dev` reads: no panic. The input is a line that says what follows, which is a page's
//! `request`, the `recipe` of a note, or a `source` that is saved.
#![no_main]
#![allow(dead_code, unused_imports, reason = "the command uses the rest")]

mod app;
#[path = "../../istf-cli/src/dev"]
mod dev {
    pub mod ambient;
    pub mod answers;
    pub mod project;
    pub mod renew;
    pub mod server {
        pub mod guard;
        pub mod request;
    }
}
/// In place of the command's own, which needs a file watcher.
mod watch {
    pub type Saved = std::collections::BTreeSet<std::path::PathBuf>;

    pub fn resolved(path: &std::path::Path) -> std::path::PathBuf {
        path.canonicalize().unwrap_or_else(|_| path.into())
    }
}

use app::App;
use dev::answers::Answers;
use dev::project::Project;
use dev::server::{guard, request::Head};
use istf_runtime::__private::live::Recipe;
use std::sync::LazyLock;

/// The app has been edited since the build that gave the seeds.
static APP: LazyLock<App> = LazyLock::new(|| {
    let app = App::new("live");
    for path in ["src/main.rs", "card.css"] {
        let built = std::fs::read_to_string(app.root.join(path)).expect("a source");
        app.write(path, built.replace("red", "blue").as_bytes());
    }
    app
});

thread_local! {
    static PROJECT: Project = Project::open(&APP.root).0;
}

fn request(mut bytes: &[u8]) {
    let Some(head) = Head::read(&mut bytes) else { return };
    guard::admits(&head.host, &head.origin);
    if let Ok(question) = serde_json::from_slice(bytes) {
        PROJECT.with(|project| Answers::default().answer(question, project));
    }
}

fn recipe(text: &str) {
    if let Some(recipe) = Recipe::parse(text) {
        PROJECT.with(|project| dev::renew::renew(&recipe, project));
    }
}

fn source(text: &str) {
    let mut project = Project::open(&APP.root).0;
    APP.with("src/main.rs", text.as_bytes(), |file| {
        project.update(&[watch::resolved(file)].into());
    });
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    match text.split_once('\n') {
        Some(("request", text)) => request(text.as_bytes()),
        Some(("recipe", text)) => recipe(text),
        Some(("source", text)) if !app::may_lead_out(text) => source(text),
        _ => {}
    }
});
