//! Sends a scripted response through the layer, with no runtime.

use bytes::Bytes;
use http::{HeaderMap, Request, Response, request, response};
use http_body::{Body, Frame, SizeHint};
use istf::ssr::{StyleBody, StyleLayer};
use std::convert::Infallible;
use std::future::{Ready, ready};
use std::pin::{Pin, pin};
use std::task::{Context, Poll, Waker};
use tower_layer::Layer;
use tower_service::Service;

pub enum Step {
    Data(Vec<u8>),
    Wait,
    Trailers(HeaderMap),
    Fail,
}

pub struct Script {
    steps: Box<dyn Iterator<Item = Step>>,
    length: Option<u64>,
}

impl Script {
    pub fn new(steps: impl IntoIterator<Item = Step, IntoIter: 'static>) -> Self {
        Self { steps: Box::new(steps.into_iter()), length: None }
    }

    /// One frame, of a known length.
    pub fn whole(bytes: impl Into<Vec<u8>>) -> Self {
        let bytes = bytes.into();
        Self { length: Some(bytes.len() as u64), ..Self::new([Step::Data(bytes)]) }
    }

    /// A frame for each piece, with a wait after it.
    pub fn paused<T: AsRef<[u8]>>(pieces: impl IntoIterator<Item = T>) -> Self {
        let steps = |piece: T| [Step::Data(piece.as_ref().into()), Step::Wait];
        Self::new(pieces.into_iter().flat_map(steps).collect::<Vec<_>>())
    }
}

impl Body for Script {
    type Data = Bytes;
    type Error = &'static str;

    fn poll_frame(
        mut self: Pin<&mut Self>,
        _: &mut Context<'_>,
    ) -> Poll<Option<Result<Frame<Bytes>, &'static str>>> {
        Poll::Ready(match self.steps.next() {
            Some(Step::Data(bytes)) => Some(Ok(Frame::data(bytes.into()))),
            Some(Step::Wait) => return Poll::Pending,
            Some(Step::Trailers(fields)) => Some(Ok(Frame::trailers(fields))),
            Some(Step::Fail) => Some(Err("broken")),
            None => None,
        })
    }

    fn size_hint(&self) -> SizeHint {
        self.length.map_or_else(SizeHint::new, SizeHint::with_exact)
    }
}

struct Once(Option<Response<Script>>);

impl Service<Request<()>> for Once {
    type Response = Response<Script>;
    type Error = Infallible;
    type Future = Ready<Result<Response<Script>, Infallible>>;

    fn poll_ready(&mut self, _: &mut Context<'_>) -> Poll<Result<(), Infallible>> {
        Poll::Ready(Ok(()))
    }

    fn call(&mut self, _: Request<()>) -> Self::Future {
        ready(Ok(self.0.take().unwrap()))
    }
}

pub fn html() -> response::Builder {
    Response::builder().header("content-type", "text/html; charset=utf-8")
}

pub fn send(
    layer: &StyleLayer,
    request: request::Builder,
    response: response::Builder,
    body: Script,
) -> Response<StyleBody<Script>> {
    let mut service = layer.layer(Once(Some(response.body(body).unwrap())));
    let future = pin!(service.call(request.body(()).unwrap()));
    match future.poll(&mut Context::from_waker(Waker::noop())) {
        Poll::Ready(response) => response.unwrap(),
        Poll::Pending => panic!("the layer waited for nothing"),
    }
}

/// The answer to a plain `GET`.
pub fn get(response: response::Builder, body: Script) -> Response<StyleBody<Script>> {
    send(&StyleLayer::new(), Request::get("/"), response, body)
}

pub fn poll(body: &mut StyleBody<Script>) -> Poll<Option<Result<Frame<Bytes>, &'static str>>> {
    Pin::new(body).poll_frame(&mut Context::from_waker(Waker::noop()))
}

#[derive(Default)]
pub struct Received {
    pub bytes: Vec<u8>,
    pub trailers: Option<HeaderMap>,
    pub error: Option<&'static str>,
}

pub fn receive(response: Response<StyleBody<Script>>) -> Received {
    let mut body = response.into_body();
    let mut received = Received::default();
    loop {
        match poll(&mut body) {
            Poll::Pending => {}
            Poll::Ready(None) => return received,
            Poll::Ready(Some(Err(error))) => return Received { error: Some(error), ..received },
            Poll::Ready(Some(Ok(frame))) => {
                assert!(received.trailers.is_none(), "a frame came after the trailers");
                match frame.into_data() {
                    Ok(data) => received.bytes.extend(data),
                    Err(frame) => received.trailers = frame.into_trailers().ok(),
                }
            }
        }
    }
}

pub fn text(response: Response<StyleBody<Script>>) -> String {
    String::from_utf8(receive(response).bytes).unwrap()
}

pub fn find(bytes: &[u8], wanted: &str) -> Option<usize> {
    bytes.windows(wanted.len()).position(|window| window == wanted.as_bytes())
}

/// `bytes` without the elements that istf added.
pub fn without_styles(bytes: &[u8]) -> Vec<u8> {
    let mut bytes = bytes.to_vec();
    for (open, close) in [
        ("<style data-istf", "</style>"),
        ("<script>(()=>{", "</script>"),
        ("<script>document[Symbol.for('istf", "</script>"),
    ] {
        while let Some(start) = find(&bytes, open) {
            let length = find(&bytes[start..], close).unwrap() + close.len();
            bytes.drain(start..start + length);
        }
    }
    bytes
}

pub fn document(body: &str) -> String {
    format!("<!doctype html><html><head><title>a</title></head><body>{body}</body></html>")
}
