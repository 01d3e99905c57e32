//! Adds the styles to each page that Dioxus renders, in a middleware.

use crate::app::App;
use axum::body::{Body, to_bytes};
use axum::extract::Request;
use axum::http::StatusCode;
use axum::http::header::{CONTENT_LENGTH, CONTENT_SECURITY_POLICY, CONTENT_TYPE};
use axum::middleware::{Next, from_fn};
use axum::response::{IntoResponse, Response};
use istf::ssr::Page;

async fn add_styles(request: Request, next: Next) -> Result<Response, StatusCode> {
    let nonce = format!("{:032x}", rand::random::<u128>());
    let page = Page::new().with_nonce(&nonce);
    let response = next.run(request).await;
    let kind = response.headers().get(CONTENT_TYPE);
    if !kind.is_some_and(|kind| kind.as_bytes().starts_with(b"text/html")) {
        return Ok(response);
    }
    let (mut parts, body) = response.into_parts();
    parts.headers.remove(CONTENT_LENGTH);
    let html = to_bytes(body, usize::MAX).await.or(Err(StatusCode::INTERNAL_SERVER_ERROR))?;
    // A whole document in one chunk gets all of its styles in the head.
    let body = Body::from(page.chunk_bytes(&html));
    // `css_vars!` puts its values in `style` attributes.
    let policy = format!("style-src 'nonce-{nonce}'; style-src-attr 'unsafe-inline'");
    Ok((parts, [(CONTENT_SECURITY_POLICY, policy)], body).into_response())
}

#[tokio::main]
pub async fn run() {
    let router = dioxus::server::router(App).layer(from_fn(add_styles));
    let address = dioxus::cli_config::fullstack_address_or_localhost();
    let listener = tokio::net::TcpListener::bind(address).await.expect("a free port");
    println!("listening on http://{}", listener.local_addr().expect("an address"));
    axum::serve(listener, router).await.expect("a running server");
}
