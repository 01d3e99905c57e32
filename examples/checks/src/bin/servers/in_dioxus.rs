//! Dioxus's incremental renderer, which is also what writes its static sites.

use crate::{EARLY, LATE, theme};
use axum::Router;
use dioxus::prelude::*;
use dioxus::server::{DioxusRouterExt, IncrementalRendererConfig, ServeConfig};
use istf::css;
use istf::dioxus::Global;

#[component]
fn App() -> Element {
    let dynamic = css! { order: ${40 + 2}; };
    rsx! {
        document::Link { rel: "icon", href: "data:," }
        p { id: "dynamic", class: dynamic }
        p { id: "both", class: "{LATE.class()} {EARLY.class()} ranked" }
        Global { style: theme(4) }
    }
}

pub fn router() -> Router {
    let cache =
        IncrementalRendererConfig::new().static_dir(checks::serve::root()).clear_cache(false);
    Router::new().serve_api_application(ServeConfig::new().incremental(cache), App)
}
