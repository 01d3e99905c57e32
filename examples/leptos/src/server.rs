//! Streams each page out of order, with every style ahead of its first use.

use axum::extract::{Request, State};
use axum::http::header::CONTENT_SECURITY_POLICY;
use axum::response::IntoResponse;
use axum::{Router, routing::get};
use example_leptos::App;
use istf::ssr::StyleLayer;
use leptos::nonce::Nonce;
use leptos::prelude::*;
use tower_http::services::ServeDir;

fn shell(options: LeptosOptions) -> impl IntoView {
    view! {
        <!DOCTYPE html>
        <html lang="en">
            <head>
                <meta charset="utf-8" />
                <meta name="viewport" content="width=device-width" />
                <title>"istf + Leptos"</title>
                <link rel="icon" href="data:," />
                <HydrationScripts options />
            </head>
            <body><App /></body>
        </html>
    }
}

async fn render(State(options): State<LeptosOptions>, request: Request) -> impl IntoResponse {
    let nonce = Nonce::new();
    // `css_vars!` puts its values in `style` attributes.
    let policy = format!(
        "script-src 'nonce-{nonce}' 'self' 'wasm-unsafe-eval'; \
         style-src 'nonce-{nonce}'; style-src-attr 'unsafe-inline'"
    );
    let render = leptos_axum::render_app_to_stream_with_context(
        move || provide_context(nonce.clone()),
        move || shell(options.clone()),
    );
    ([(CONTENT_SECURITY_POLICY, policy)], render(request).await)
}

#[tokio::main]
pub async fn run() {
    any_spawner::Executor::init_tokio().expect("no other executor");
    let options = get_configuration(None).expect("the settings of cargo-leptos").leptos_options;
    let listener = tokio::net::TcpListener::bind(options.site_addr).await.expect("a free port");
    let files = ServeDir::new(&*options.site_root);
    let router = Router::new().route("/", get(render)).fallback_service(files).with_state(options);
    let router = router.layer(StyleLayer::new());
    println!("listening on http://{}", listener.local_addr().expect("an address"));
    axum::serve(listener, router).await.expect("a running server");
}
