//! The body of a response, styled as it passes.

use super::headers;
use super::writer::Merged;
use crate::ssr::hold::Hold;
use crate::ssr::stream::{MOST_HELD, Stream};
use bytes::{Buf, Bytes};
use http_body::{Body, Frame, SizeHint};
use pin_project_lite::pin_project;
use std::fmt;
use std::pin::Pin;
use std::task::{Context, Poll};

/// Frames that are ready at once go out as one, up to this many bytes, so that they share their styles.
const BATCH: usize = 64 << 10;

type Polled<E> = Option<Result<Frame<Bytes>, E>>;

pin_project! {
    /// The body of a [`StyleService`](super::StyleService)'s response.
    pub struct StyleBody<B: Body> {
        #[pin]
        inner: Option<B>,
        state: State<B::Error>,
    }
}

enum State<E> {
    Untouched,
    /// Untouched, but for a length that is not that of the styled page.
    Unmeasured,
    Styling(Box<Styling>),
    /// Only this is left to give.
    Last(Polled<E>),
}

struct Styling {
    stream: Stream<Merged>,
    /// Whether to wait for the whole page, which then has all its styles in the head.
    waits_for_all: bool,
    /// The first bytes, until there are enough to tell a byte order mark.
    start: Option<Vec<u8>>,
    /// How many bytes the stream held back at its last release.
    held: usize,
    has_released: bool,
    _hold: Hold,
}

impl<B: Body> StyleBody<B> {
    pub(super) fn untouched(inner: B) -> Self {
        Self { inner: Some(inner), state: State::Untouched }
    }

    pub(super) fn of_unknown_length(inner: B) -> Self {
        Self { inner: Some(inner), state: State::Unmeasured }
    }

    pub(super) fn whole(bytes: Bytes) -> Self {
        let frame = (!bytes.is_empty()).then(|| Ok(Frame::data(bytes)));
        Self { inner: None, state: State::Last(frame) }
    }

    pub(super) fn styled(
        inner: B,
        stream: Stream<Merged>,
        waits_for_all: bool,
        hold: Hold,
    ) -> Self {
        let start = Some(Vec::new());
        let styling =
            Styling { stream, waits_for_all, start, held: 0, has_released: false, _hold: hold };
        Self { inner: Some(inner), state: State::Styling(Box::new(styling)) }
    }
}

impl Styling {
    /// Reads `data`. If that shows the page to be UTF-16, it gives back all that it has read.
    fn push(&mut self, data: &[u8]) -> Option<Vec<u8>> {
        if let Some(start) = &mut self.start {
            let mut first = start.iter().chain(data);
            match (first.next(), first.next()) {
                (Some(0xff), Some(0xfe)) | (Some(0xfe), Some(0xff)) => {
                    return Some([start, data].concat());
                }
                (_, None) => {
                    start.extend(data);
                    return None;
                }
                _ => self.end_start(),
            }
        }
        self.stream.push(data);
        None
    }

    fn end_start(&mut self) {
        if let Some(start) = self.start.take().filter(|start| !start.is_empty()) {
            self.stream.push(&start);
        }
    }

    fn is_full(&self) -> bool {
        self.stream.waiting() - self.held > if self.waits_for_all { MOST_HELD } else { BATCH }
    }

    /// Whether to keep what has come while there is no more.
    fn waits(&self) -> bool {
        // Dioxus sends its head apart, with the body right behind it.
        let awaits_body = !self.has_released && self.stream.styles.awaits_mounted();
        self.waits_for_all || awaits_body || self.stream.waiting() == self.held
    }

    fn release(&mut self) -> Vec<u8> {
        let bytes = self.stream.release();
        self.held = self.stream.waiting();
        self.has_released |= !bytes.is_empty();
        bytes
    }

    fn finish(&mut self) -> Vec<u8> {
        self.end_start();
        self.stream.finish()
    }
}

fn to_bytes(mut data: impl Buf) -> Bytes {
    data.copy_to_bytes(data.remaining())
}

fn data<E>(bytes: Vec<u8>) -> Poll<Polled<E>> {
    Poll::Ready(Some(Ok(Frame::data(bytes.into()))))
}

impl<B: Body> Body for StyleBody<B> {
    type Data = Bytes;
    type Error = B::Error;

    fn poll_frame(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<Polled<B::Error>> {
        let mut this = self.project();
        loop {
            let polled = match (&mut *this.state, this.inner.as_mut().as_pin_mut()) {
                (State::Last(last), _) => return Poll::Ready(last.take()),
                (_, Some(inner)) => inner.poll_frame(context).map_ok(|f| f.map_data(to_bytes)),
                (_, None) => Poll::Ready(None),
            };
            let State::Styling(styling) = this.state else {
                return polled;
            };
            match polled {
                Poll::Pending if styling.waits() => return Poll::Pending,
                Poll::Pending => {
                    let bytes = styling.release();
                    return if bytes.is_empty() { Poll::Pending } else { data(bytes) };
                }
                Poll::Ready(Some(Ok(frame))) if frame.is_data() => {
                    if let Some(utf16) = frame.data_ref().and_then(|data| styling.push(data)) {
                        *this.state = State::Unmeasured;
                        return data(utf16);
                    }
                    let bytes = if styling.is_full() { styling.release() } else { Vec::new() };
                    if !bytes.is_empty() {
                        return data(bytes);
                    }
                }
                Poll::Ready(mut last) => {
                    let bytes = styling.finish();
                    if let Some(Ok(frame)) = &mut last {
                        frame.trailers_mut().map(headers::drop_stale);
                    }
                    *this.state = State::Last(last);
                    this.inner.set(None);
                    if !bytes.is_empty() {
                        return data(bytes);
                    }
                }
            }
        }
    }

    fn is_end_stream(&self) -> bool {
        match &self.state {
            State::Untouched => self.inner.as_ref().is_none_or(Body::is_end_stream),
            State::Unmeasured | State::Styling(_) => false,
            State::Last(last) => last.is_none(),
        }
    }

    fn size_hint(&self) -> SizeHint {
        match (&self.state, &self.inner) {
            (State::Untouched, Some(inner)) => inner.size_hint(),
            (State::Last(last), _) => {
                let data = last.iter().flatten().find_map(Frame::data_ref);
                SizeHint::with_exact(data.map_or(0, |data| data.len() as u64))
            }
            _ => SizeHint::new(),
        }
    }
}

impl<B: Body> fmt::Debug for StyleBody<B> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("StyleBody").finish_non_exhaustive()
    }
}
