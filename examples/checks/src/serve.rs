//! Runs a test's server, behind the layer, with the settings that the test gives in its environment.

use axum::Router;
use axum::extract::Request;
use axum::http::header::CONTENT_SECURITY_POLICY;
use axum::middleware::{Next, from_fn};
use axum::response::Response;
use istf::ssr::StyleLayer;
use leptos::config::LeptosOptions;
use leptos::nonce::Nonce;
use std::env;
use tower_http::services::ServeDir;

/// The folder of files that is served.
pub fn root() -> String {
    env::var("ROOT").unwrap()
}

pub fn leptos_options() -> LeptosOptions {
    LeptosOptions::builder().output_name("app").site_root(root()).build()
}

/// Gives each request a nonce of its own, and its response the `POLICY` with that for `NONCE`.
async fn add_policy(mut request: Request, next: Next) -> Response {
    let nonce = Nonce::new();
    request.extensions_mut().insert(nonce.clone());
    let mut response = next.run(request).await;
    if let Ok(policy) = env::var("POLICY") {
        let policy = policy.replace("NONCE", &nonce).parse().unwrap();
        response.headers_mut().insert(CONTENT_SECURITY_POLICY, policy);
    }
    response
}

/// `SHEET` is the text of an extracted sheet.
pub async fn serve(router: Router) {
    let mut layer = StyleLayer::new();
    if let Ok(sheet) = env::var("SHEET") {
        layer = layer.with_extracted("/app.css", sheet.leak());
    }
    let router = router.layer(from_fn(add_policy)).layer(layer);
    let listener = tokio::net::TcpListener::bind("127.0.0.1:0").await.unwrap();
    println!("listening on http://{}", listener.local_addr().unwrap());
    axum::serve(listener, router).await.unwrap();
}

pub fn with_files(router: Router) -> Router {
    router.fallback_service(ServeDir::new(root()))
}
