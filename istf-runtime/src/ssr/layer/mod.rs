//! The tower layer that styles every HTML response.

pub(crate) mod assets;
mod body;
mod client;
mod headers;
mod policy;
mod sheet;
mod writer;

use crate::sheet::settings;
use crate::ssr::extracted::Extracted;
use crate::ssr::hold::Hold;
use crate::ssr::injected;
use crate::ssr::stream::Stream;
pub use body::StyleBody;
use client::Client;
use http::{Method, Request, Response};
use http_body::Body;
use pin_project_lite::pin_project;
use policy::Policy;
use sheet::{Reply, ServedSheet};
use std::fmt;
use std::pin::Pin;
use std::sync::Arc;
use std::task::{Context, Poll, ready};
use writer::Merged;

/// Adds its styles to each HTML response of a tower service, such as an axum router:
/// `Router::new().route("/", get(page)).layer(StyleLayer::new())`.
///
/// Add it after the routes and the fallback, and before any compression. It passes on untouched what
/// it can't safely rewrite, and takes the nonce from the response's `Content-Security-Policy`.
#[derive(Clone, Default)]
#[must_use]
pub struct StyleLayer {
    sheet: Option<Arc<ServedSheet>>,
}

impl StyleLayer {
    /// A layer that writes all of a page's styles into the page.
    pub fn new() -> Self {
        Self::default()
    }

    /// Links the extracted sheet at `href` in each page, and serves it there. `css` is its text, as
    /// `extracted_css!()` gives it. The files that it names with `asset()` are served beside it.
    /// A sheet on another origin is only linked.
    ///
    /// Browsers keep the sheet for good if `href` has its hash, as `extracted_file_name!()` can give
    /// it, and otherwise ask whether it has changed.
    pub fn with_extracted(self, href: impl Into<String>, css: &'static str) -> Self {
        Self { sheet: Some(Arc::new(ServedSheet::new(href.into(), css))) }
    }
}

impl<S> tower_layer::Layer<S> for StyleLayer {
    type Service = StyleService<S>;

    fn layer(&self, inner: S) -> StyleService<S> {
        StyleService { inner, sheet: self.sheet.clone() }
    }
}

/// The service of a [`StyleLayer`].
#[derive(Clone)]
pub struct StyleService<S> {
    inner: S,
    sheet: Option<Arc<ServedSheet>>,
}

impl<S, In, Out> tower_service::Service<Request<In>> for StyleService<S>
where
    S: tower_service::Service<Request<In>, Response = Response<Out>>,
    Out: Body,
{
    type Response = Response<StyleBody<Out>>;
    type Error = S::Error;
    type Future = StyleFuture<S::Future>;

    fn poll_ready(&mut self, context: &mut Context<'_>) -> Poll<Result<(), S::Error>> {
        self.inner.poll_ready(context)
    }

    fn call(&mut self, request: Request<In>) -> Self::Future {
        if let Some(reply) = self.sheet.as_ref().and_then(|sheet| sheet.reply_to(&request)) {
            return StyleFuture { inner: None, job: Some(Job::Serve(reply)) };
        }
        let visit = Visit {
            client: Client::of(request.headers()),
            is_head: request.method() == Method::HEAD,
            extracted: self.sheet.as_ref().map(|sheet| sheet.extracted.clone()),
            nonce: settings::settled().nonce.clone(),
            injected_at_start: injected::count_at_start(),
            hold: Hold::new(),
        };
        StyleFuture { inner: Some(self.inner.call(request)), job: Some(Job::Style(visit)) }
    }
}

/// What is known of a request before it is answered.
struct Visit {
    client: Client,
    is_head: bool,
    extracted: Option<Extracted>,
    nonce: String,
    injected_at_start: usize,
    hold: Hold,
}

impl Visit {
    fn style<B: Body>(self, response: Response<B>) -> Response<StyleBody<B>> {
        let (mut parts, body) = response.into_parts();
        let is_empty = body.size_hint().exact() == Some(0) && !self.is_head;
        let Some(content) = headers::content(&parts).filter(|_| !is_empty) else {
            return Response::from_parts(parts, StyleBody::untouched(body));
        };
        let has_length = headers::has_length(&parts.headers) || body.size_hint().upper().is_some();
        headers::update(&mut parts.headers);
        if self.is_head {
            return Response::from_parts(parts, StyleBody::of_unknown_length(body));
        }
        let client = if content.is_turbo_stream { Client::TurboStream } else { self.client };
        let waits_for_all = has_length || client.reads_whole_page();
        let skipped = if client.keeps_its_head() { self.injected_at_start } else { 0 };
        let policy = Policy::of(&parts.headers, &self.nonce);
        let markup = policy.markup(content.is_utf8);
        let mut stream = Stream::new(Merged::new(client, policy), markup);
        stream.styles.extracted = self.extracted;
        stream.styles.injected_seen = skipped;
        Response::from_parts(parts, StyleBody::styled(body, stream, waits_for_all, self.hold))
    }
}

enum Job {
    Style(Visit),
    Serve(Reply),
}

pin_project! {
    /// The response of a [`StyleService`].
    pub struct StyleFuture<F> {
        #[pin]
        inner: Option<F>,
        job: Option<Job>,
    }
}

impl<F, B, E> Future for StyleFuture<F>
where
    F: Future<Output = Result<Response<B>, E>>,
    B: Body,
{
    type Output = Result<Response<StyleBody<B>>, E>;

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Self::Output> {
        let this = self.project();
        let response = match this.inner.as_pin_mut() {
            Some(inner) => Some(ready!(inner.poll(context))?),
            None => None,
        };
        Poll::Ready(Ok(match (this.job.take(), response) {
            (Some(Job::Style(visit)), Some(response)) => visit.style(response),
            (Some(Job::Serve(reply)), _) => reply.into_response().map(StyleBody::whole),
            _ => panic!("a `StyleFuture` was polled after it had finished"),
        }))
    }
}

impl fmt::Debug for StyleLayer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("StyleLayer").finish_non_exhaustive()
    }
}

impl<S: fmt::Debug> fmt::Debug for StyleService<S> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("StyleService").field("inner", &self.inner).finish_non_exhaustive()
    }
}

impl<F> fmt::Debug for StyleFuture<F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("StyleFuture").finish_non_exhaustive()
    }
}
