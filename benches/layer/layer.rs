//! The time that `StyleLayer` and `Page` add to a response with 1,000 elements and 100 styles.

use bytes::Bytes;
use futures::executor::block_on;
use http::{Request, Response};
use http_body_util::{BodyExt, Full};
use istf::ssr::{Page, StyleLayer};
use std::convert::Infallible;
use std::hint::black_box;
use std::time::Instant;
use tower::{Layer, ServiceExt, service_fn};

fn html() -> Bytes {
    let class = |number: usize| {
        let style = istf::css! {
            display: flex; padding: 8px 16px; border: none; color: teal; z-index: $number;
            &:hover { opacity: 0.8; }
            @media (min-width: 600px) { padding: 12px 24px; }
        };
        style.class()
    };
    let body: String =
        (0..1000).map(|n| format!("<p class=\"{}\">text</p>", class(n % 100))).collect();
    format!("<!doctype html><html><head></head><body>{body}</body></html>").into()
}

async fn respond(html: Bytes) -> Result<Response<Full<Bytes>>, Infallible> {
    let response = Response::builder().header("content-type", "text/html; charset=utf-8");
    Ok(response.body(Full::new(html)).expect("a valid header"))
}

async fn plain(html: Bytes) -> Bytes {
    let Ok(response) = service_fn(|_| respond(html.clone())).oneshot(Request::new(())).await;
    let Ok(body) = response.into_body().collect().await;
    body.to_bytes()
}

async fn with_page(html: Bytes) -> Bytes {
    let page = Page::new();
    page.chunk_bytes(&plain(html).await).into()
}

async fn with_layer(html: Bytes) -> Bytes {
    let service = StyleLayer::new().layer(service_fn(|_| respond(html.clone())));
    let Ok(response) = service.oneshot(Request::new(())).await;
    let Ok(body) = response.into_body().collect().await;
    body.to_bytes()
}

/// The microseconds that a response takes.
fn time(html: &Bytes, respond: impl AsyncFn(Bytes) -> Bytes) -> f64 {
    const RESPONSES: u32 = 10;
    let start = Instant::now();
    (0..RESPONSES).for_each(|_| drop(black_box(block_on(respond(html.clone())))));
    start.elapsed().as_secs_f64() * 1e6 / f64::from(RESPONSES)
}

fn main() {
    let html = html();
    for page in [block_on(with_page(html.clone())), block_on(with_layer(html.clone()))] {
        assert_eq!(String::from_utf8_lossy(&page).matches(":hover").count(), 100);
    }
    // The cases take turns, so that a change in the machine's speed falls on all of them.
    let round = |_| {
        let plain = time(&html, plain);
        [time(&html, with_page) - plain, time(&html, with_layer) - plain]
    };
    let rounds: Vec<_> = (0..501).map(round).collect();
    let median = |figure: fn(&[f64; 2]) -> f64| {
        let mut all: Vec<f64> = rounds.iter().map(figure).collect();
        all.sort_by(f64::total_cmp);
        all[all.len() / 2]
    };
    println!("Page       {:4.0} µs added", median(|[page, _]| *page));
    println!("StyleLayer {:4.0} µs added", median(|[_, layer]| *layer));
    println!("ratio      {:4.2}", median(|[page, layer]| layer / page));
}
