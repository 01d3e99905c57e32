//! Sends rules to a Dioxus web view (desktop, mobile or LiveView) through its document interface.

use crate::css::hash::Id;
use crate::sheet::undo::or_undo;
use crate::sheet::{Rank, prefixer, settings};
use crate::style::instance::Instance;
use crate::{ssr, utilities};
use dioxus::core::{Runtime, ScopeId};
use dioxus::document::Document;
use std::cell::{Cell, RefCell};
use std::collections::HashMap;
use std::fmt::Write;
use std::pin::pin;
use std::rc::{Rc, Weak};
use std::task::{Context, Poll, Waker};

/// The web view of one virtual DOM, in whose root context it lives.
struct Window {
    document: Rc<dyn Document>,
    /// Holding the styles that were sent keeps their classes from being given to others.
    sent: RefCell<HashMap<Id, Instance>>,
    injected_seen: Cell<usize>,
}

impl Window {
    /// `None` outside a virtual DOM, and in one whose document runs no scripts, as on a server.
    fn current() -> Option<Rc<Self>> {
        let runtime = Runtime::try_current()?;
        let known = runtime.has_context::<Option<Rc<Self>>>(ScopeId::ROOT);
        let window = known.or_else(|| {
            let window = Self::open(runtime.has_context(ScopeId::ROOT)?);
            Some(runtime.provide_context(ScopeId::ROOT, window))
        })??;
        let mut seen = window.injected_seen.get();
        ssr::injected::since(&mut seen).iter().for_each(|instance| window.insert(instance));
        window.injected_seen.set(seen);
        Some(window)
    }

    fn open(document: Rc<dyn Document>) -> Option<Rc<Self>> {
        // A document that runs no scripts fails at once.
        let probe = pin!(document.eval("return null;".into()).join::<()>());
        if let Poll::Ready(Err(_)) = probe.poll(&mut Context::from_waker(Waker::noop())) {
            return None;
        }
        let module = include_str!("../sheet/generated/sheet.js").replace("export ", "");
        document.eval(module + "globalThis[Symbol.for('istf')] = { insert, remove };");
        Some(Rc::new(Self { document, sent: RefCell::default(), injected_seen: Cell::new(0) }))
    }

    fn insert(&self, instance: &Instance) {
        let instance = utilities::in_effect(instance);
        if self.sent.borrow_mut().insert(instance.id(), instance.clone()).is_none() {
            let send = || {
                instance.needs().iter().for_each(|need| self.insert(need));
                self.add(instance);
            };
            or_undo(send, || drop(self.sent.borrow_mut().remove(&instance.id())));
        }
    }

    fn add(&self, instance: &Instance) {
        if instance.is_extracted() {
            return;
        }
        let rank = Rank::in_sheet(instance);
        let css = prefixer::apply(instance.unextracted_css());
        self.call("insert", &[rank.as_str(), &css, &settings::settled().nonce]);
    }

    /// Calls a function of `sheet.js` on the document's sheet.
    fn call(&self, function: &str, arguments: &[&str]) {
        let mut script = ["globalThis[Symbol.for('istf')].", function, "(0"].concat();
        for argument in arguments {
            script.push_str(",\"");
            for unit in argument.encode_utf16() {
                match u8::try_from(unit) {
                    Ok(byte @ b' '..=b'~') if !b"\"\\<".contains(&byte) => script.push(byte.into()),
                    _ => _ = write!(script, "\\u{unit:04x}"),
                }
            }
            script.push('"');
        }
        self.document.eval(script + ");");
    }
}

/// Sends `instance` to the window that is rendering, if one is and it lacks the style.
pub(crate) fn insert(instance: &Instance) {
    Window::current().inspect(|window| window.insert(instance));
}

/// Whether the virtual DOM that is rendering has a window.
#[cfg(feature = "tower")]
pub(super) fn is_open() -> bool {
    Window::current().is_some()
}

/// A global style that is in a window for as long as this lives.
pub(crate) struct Shown(Weak<Window>, Instance);

impl Shown {
    pub fn new(instance: Instance) -> Option<Self> {
        let window = Window::current()?;
        window.add(&instance);
        Some(Self(Rc::downgrade(&window), instance))
    }
}

impl Drop for Shown {
    fn drop(&mut self) {
        if let Some(window) = self.0.upgrade() {
            window.call("remove", &[Rank::in_sheet(&self.1).as_str()]);
        }
    }
}
