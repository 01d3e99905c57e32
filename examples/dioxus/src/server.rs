//! Serves the pages that Dioxus renders, under a Content Security Policy.

use crate::app::App;
use axum::http::header::CONTENT_SECURITY_POLICY;
use axum::middleware::map_response;
use axum::response::{IntoResponse, Response};
use istf::ssr::StyleLayer;

async fn add_policy(response: Response) -> impl IntoResponse {
    let nonce = format!("{:032x}", rand::random::<u128>());
    // `css_vars!` puts its values in `style` attributes.
    let policy = format!("style-src 'nonce-{nonce}'; style-src-attr 'unsafe-inline'");
    ([(CONTENT_SECURITY_POLICY, policy)], response)
}

#[tokio::main]
pub async fn run() {
    let router =
        dioxus::server::router(App).layer(map_response(add_policy)).layer(StyleLayer::new());
    let address = dioxus::cli_config::fullstack_address_or_localhost();
    let listener = tokio::net::TcpListener::bind(address).await.expect("a free port");
    println!("listening on http://{}", listener.local_addr().expect("an address"));
    axum::serve(listener, router).await.expect("a running server");
}
