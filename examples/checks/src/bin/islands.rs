//! A server with Leptos's islands router, for `tests/browser/islands/islands.test.mjs`.

use axum::Router;
use axum::http::request::Parts;
use checks::islands::Counter;
use checks::serve;
use istf::leptos::Global;
use istf::{Style, css, global_css};
use leptos::nonce::Nonce;
use leptos::prelude::*;
use leptos_axum::{LeptosRoutes, generate_route_list};
use leptos_router::components::{Route, Router, Routes};
use leptos_router::path;
use std::time::Duration;

static EARLY: Style = css! { top: 1px; left: 1px; };
static LATE: Style = css! { top: 3px; };

fn few() -> impl IntoView {
    view! { <h1 class=&LATE>"few"</h1> }
}

fn many() -> impl IntoView {
    let items = (1..9).map(|n| view! { <li class=css! { z-index: $n; }></li> }).collect_view();
    view! {
        <Global style=global_css! { body { color: rgb(0 0 9); } } />
        <h1 class=format!("{} {}", LATE.class(), EARLY.class())>"many"</h1>
        <ul>{items}</ul>
    }
}

fn slow() -> impl IntoView {
    let data = OnceResource::new(tokio::time::sleep(Duration::from_millis(50)));
    let content = move || {
        Suspend::new(async move {
            data.await;
            view! { <h1 class=css! { right: 5px; }>"slow"</h1> }
        })
    };
    view! { <Suspense>{content}</Suspense> }
}

fn app() -> impl IntoView {
    let links =
        ["few", "many", "slow", "none"].map(|to| view! { <a href=format!("/{to}")>{to}</a> });
    view! {
        <Router>
            <nav>{links}</nav>
            <Counter />
            <hr />
            <main>
                <Routes fallback=|| ()>
                    <Route path=path!("/few") view=few />
                    <Route path=path!("/many") view=many />
                    <Route path=path!("/slow") view=slow />
                    <Route path=path!("/none") view=|| view! { <h1>"none"</h1> } />
                </Routes>
            </main>
        </Router>
    }
}

fn shell() -> impl IntoView {
    let nonce =
        use_context::<Parts>().and_then(|request| request.extensions.get::<Nonce>().cloned());
    nonce.into_iter().for_each(provide_context);
    view! {
        <!DOCTYPE html>
        <html>
            <head>
                <link rel="icon" href="data:," />
                <HydrationScripts options=serve::leptos_options() islands=true islands_router=true />
            </head>
            <body>{app()}</body>
        </html>
    }
}

#[tokio::main]
async fn main() {
    let options = serve::leptos_options();
    let router = Router::new().leptos_routes(&options, generate_route_list(app), shell);
    serve::serve(serve::with_files(router.with_state(options))).await;
}
