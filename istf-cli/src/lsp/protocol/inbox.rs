//! The messages that wait their turn. Reading ahead is what lets a request be cancelled.

use super::transport::{self, Malformed};
use lsp_server::{Message, Notification, RequestId};
use serde_json::Value;
use std::collections::{HashSet, VecDeque};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::time::{Duration, Instant};
use std::{io, thread};

pub const CHANGE: &str = "textDocument/didChange";

type Incoming = Result<Message, Malformed>;

pub struct Inbox {
    receiver: Receiver<Incoming>,
    waiting: VecDeque<Incoming>,
    /// The requests whose cancellations are waiting.
    cancelled: HashSet<RequestId>,
}

impl Inbox {
    pub fn of_standard_input() -> io::Result<Self> {
        let (sender, receiver) = mpsc::channel();
        thread::Builder::new().spawn(move || {
            let mut input = io::stdin().lock();
            while let Ok(Some(incoming)) = transport::read(&mut input)
                && sender.send(incoming).is_ok()
            {}
        })?;
        Ok(Self { receiver, waiting: VecDeque::new(), cancelled: HashSet::new() })
    }

    /// The next message, if one comes within `patience`.
    pub fn next(&mut self, patience: Duration) -> Result<Incoming, RecvTimeoutError> {
        self.read_ahead();
        let Some(incoming) = self.waiting.pop_front() else {
            return self.receiver.recv_timeout(patience);
        };
        if let Some(id) = cancellation(&incoming) {
            self.cancelled.remove(&id);
        }
        Ok(incoming)
    }

    /// Takes the parameters of the first change to a document that waits, or comes within `patience`.
    pub fn take_change(&mut self, patience: Duration) -> Option<Value> {
        let end = Instant::now() + patience;
        loop {
            self.read_ahead();
            // A change must not pass the opening or the closing of its document.
            let is_about_document = |incoming: &Incoming| matches!(incoming, Ok(Message::Notification(own)) if own.method.starts_with("textDocument/"));
            if let Some(at) = self.waiting.iter().position(is_about_document) {
                let Ok(Message::Notification(first)) = &mut self.waiting[at] else { return None };
                let params = (first.method == CHANGE).then(|| first.params.take())?;
                self.waiting.remove(at);
                return Some(params);
            }
            let incoming =
                self.receiver.recv_timeout(end.checked_duration_since(Instant::now())?).ok()?;
            self.cancelled.extend(cancellation(&incoming));
            self.waiting.push_back(incoming);
        }
    }

    pub fn is_empty(&mut self) -> bool {
        self.read_ahead();
        self.waiting.is_empty()
    }

    pub fn is_cancelled(&mut self, id: &RequestId) -> bool {
        self.read_ahead();
        self.cancelled.contains(id)
    }

    fn read_ahead(&mut self) {
        for incoming in self.receiver.try_iter() {
            self.cancelled.extend(cancellation(&incoming));
            self.waiting.push_back(incoming);
        }
    }
}

fn cancellation(incoming: &Incoming) -> Option<RequestId> {
    match incoming {
        Ok(Message::Notification(Notification { method, params }))
            if method == "$/cancelRequest" =>
        {
            serde_json::from_value(params["id"].clone()).ok()
        }
        _ => None,
    }
}
