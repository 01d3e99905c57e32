//! Leptos's static routes, which are written first if `GENERATE` is set, and a page that streams.

use crate::{EARLY, LATE, theme};
use axum::Router;
use axum::body::Body;
use axum::extract::Request;
use axum::routing::get;
use checks::serve::leptos_options;
use futures::TryStreamExt;
use istf::leptos::Global;
use istf::ssr::Page;
use istf::{css, global_css};
use leptos::prelude::*;
use leptos_axum::{LeptosRoutes, generate_route_list_with_ssg, render_app_to_stream};
use leptos_router::components::{Route, Router, Routes};
use leptos_router::static_routes::StaticRoute;
use leptos_router::{SsrMode, path};
use std::time::Duration;

fn waiting() -> impl IntoView {
    let data = OnceResource::new(tokio::time::sleep(Duration::from_millis(300)));
    let content = move || {
        Suspend::new(async move {
            data.await;
            view! {
                <Global style=theme(4) />
                <p id="both" class=format!("{} {} ranked", LATE.class(), EARLY.class())></p>
                <p id="dynamic" class=css! { order: ${40 + 2}; }></p>
            }
        })
    };
    let fallback =
        || view! { <Global style=global_css! { html { cursor: wait; } } /><p id="fallback"></p> };
    view! { <Suspense fallback>{content}</Suspense> }
}

fn document(body: impl IntoView) -> impl IntoView {
    view! {
        <!DOCTYPE html>
        <html>
            <head><link rel="icon" href="data:," /></head>
            <body>{body}</body>
        </html>
    }
}

fn shell() -> impl IntoView {
    document(view! {
        <Router>
            <Routes fallback=|| ()>
                <Route path=path!("/stored") view=waiting ssr=SsrMode::Static(StaticRoute::new()) />
                <Route path=path!("/streamed") view=waiting />
            </Routes>
        </Router>
    })
}

/// As a server with no layer does it. The header keeps the layer away, and means nothing to a browser.
async fn through_a_page(request: Request) -> impl axum::response::IntoResponse {
    let page = Page::new();
    let response = render_app_to_stream(|| document(waiting()))(request).await;
    let response = response.map(|body| {
        Body::from_stream(body.into_data_stream().map_ok(move |chunk| page.chunk_bytes(&chunk)))
    });
    ([("content-range", "bytes */*")], response)
}

pub async fn router() -> Router {
    let options = leptos_options();
    let (routes, generator) = generate_route_list_with_ssg(shell);
    if std::env::var_os("GENERATE").is_some() {
        generator.generate(&options).await;
    }
    let router = Router::new().route("/by-hand", get(through_a_page));
    let components = || async { Owner::new().with(|| checks::components::page().to_html()) };
    let router = router.route("/components", get(components));
    router.leptos_routes(&options, routes, shell).with_state(options)
}
