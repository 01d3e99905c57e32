//! Renders each page whole, under a Content Security Policy.

use crate::app::App;
use axum::http::header::CONTENT_SECURITY_POLICY;
use axum::response::{Html, IntoResponse};
use axum::{Router, routing::get};
use istf::ssr::StyleLayer;
use std::env;
use tower_http::services::ServeDir;

async fn render() -> impl IntoResponse {
    let nonce = format!("{:032x}", rand::random::<u128>());
    let body = yew::ServerRenderer::<App>::new().render().await;
    let html = format!(
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>istf + Yew</title>
<link rel="icon" href="data:,">
<script type="module">import init from "/example-yew.js"; init();</script>
</head>
<body>{body}</body></html>"#
    );
    // `css_vars!` puts its values in `style` attributes.
    let policy = format!("style-src 'nonce-{nonce}'; style-src-attr 'unsafe-inline'");
    ([(CONTENT_SECURITY_POLICY, policy)], Html(html))
}

#[tokio::main]
pub async fn run() {
    let files = ServeDir::new(env::var("SITE_ROOT").unwrap_or("dist".into()));
    let styles = StyleLayer::new();
    #[cfg(feature = "extracted")]
    let styles = styles.with_extracted("/app.css", istf::extracted_css!());
    let router = Router::new().route("/", get(render)).fallback_service(files).layer(styles);
    let address = format!("127.0.0.1:{}", env::var("PORT").unwrap_or("3000".into()));
    let listener = tokio::net::TcpListener::bind(address).await.expect("a free port");
    println!("listening on http://{}", listener.local_addr().expect("an address"));
    axum::serve(listener, router).await.expect("a running server");
}
