//! Puts a server's styles in the head that Dioxus renders, so that its cache and its static pages have them.
//!
//! Dioxus takes each element at once, and tells no one when the page is done. So the styles stand in
//! the order of use, after a script that sorts them where no layer does.

use super::window;
use crate::ssr::stored::{KEEPER, Record, STORED};
use crate::style::instance::Instance;
use dioxus::core::{Attribute, Runtime, ScopeId};
use dioxus::document::{Document, ScriptProps, StyleProps};
use dioxus::prelude::VNode;
use std::cell::RefCell;
use std::rc::Rc;

/// The head of one virtual DOM on a server, in whose root context it lives.
struct Head {
    document: Rc<dyn Document>,
    record: RefCell<Record>,
}

impl Head {
    fn current() -> Option<Rc<Self>> {
        let runtime = Runtime::try_current()?;
        runtime.has_context::<Option<Rc<Self>>>(ScopeId::ROOT).or_else(|| {
            let document: Rc<dyn Document> = runtime.has_context(ScopeId::ROOT)?;
            let head = (!window::is_open()).then(|| Self::open(document));
            Some(runtime.provide_context(ScopeId::ROOT, head))
        })?
    }

    fn open(document: Rc<dyn Document>) -> Rc<Self> {
        let mut script = ScriptProps::builder().children(VNode::empty()).build();
        script.additional_attributes = attributes(vec![(STORED, "true".into())], KEEPER.into());
        document.create_script(script);
        Rc::new(Self { document, record: RefCell::new(Record::new()) })
    }
}

pub(crate) fn record(instance: &Instance, is_mounted: bool) {
    let Some(head) = Head::current() else { return };
    head.record.borrow_mut().add(instance, is_mounted);
    let write = head.record.borrow_mut().take_late();
    if let Some(element) = write.map(|write| write()) {
        let mut style = StyleProps::builder().children(VNode::empty()).build();
        style.additional_attributes = attributes(element.attributes, element.text);
        head.document.create_style(style);
    }
}

fn attributes(mut list: Vec<(&'static str, String)>, text: String) -> Vec<Attribute> {
    list.push(("dangerous_inner_html", text));
    list.into_iter().map(|(name, value)| Attribute::new(name, value, None, false)).collect()
}
