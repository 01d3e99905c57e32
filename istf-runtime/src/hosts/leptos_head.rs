//! Puts the styles of a static route in its head, before Leptos writes it to a file.

use crate::lock::lock;
use crate::ssr::stored::{Element, Record};
use crate::style::instance::Instance;
use http::request::Parts;
use leptos::attr::any_attribute::IntoAnyAttribute;
use leptos::attr::custom::custom_attribute;
use leptos::html::inner_html;
use leptos::prelude::{AddAnyAttr, Owner, RenderHtml, provide_context, use_context, with_context};
use leptos_meta::{ServerMetaContext, Style, StyleProps};
use std::cell::Cell;
use std::sync::{Arc, Mutex, Weak};

/// Stands for one render of a page: it is the address of the context that all its owners share.
type Render = usize;

/// The static routes that are being rendered. Each context holds its record, so a dead one is over.
static RECORDS: Mutex<Vec<(Render, Weak<Mutex<Record>>)>> = Mutex::new(Vec::new());

thread_local! {
    /// The last render here that was for a request, and what keeps its address from being used again.
    static LAST_REQUEST: Cell<Option<(Render, Box<dyn std::any::Any>)>> = const { Cell::new(None) };
}

pub(crate) fn record(instance: &Instance, is_mounted: bool) {
    if let Some(record) = current_record() {
        lock(&record).add(instance, is_mounted);
    }
}

/// `None` unless a static route is being rendered.
fn current_record() -> Option<Arc<Mutex<Record>>> {
    let context = Owner::current_shared_context()?;
    let render = Arc::as_ptr(&context).cast::<()>().addr();
    let last = LAST_REQUEST.take();
    if last.as_ref().is_some_and(|(last, _)| *last == render) {
        LAST_REQUEST.set(last);
        return None;
    }
    // Leptos makes up a request for a static route. One that a router has seen has extensions.
    if !with_context(|request: &Parts| request.extensions.is_empty())? {
        LAST_REQUEST.set(Some((render, Box::new(Arc::downgrade(&context)))));
        return None;
    }
    let mut records = lock(&RECORDS);
    records.retain(|(_, record)| record.strong_count() > 0);
    if let Some((_, record)) = records.iter().find(|(other, _)| *other == render) {
        return record.upgrade();
    }
    let head = use_context::<ServerMetaContext>()?;
    let record = Arc::new(Mutex::new(Record::new()));
    records.push((render, Arc::downgrade(&record)));
    let finished = Arc::clone(&record);
    // Leptos awaits this when the whole page is rendered, and before it fills the head.
    context.defer_stream(Box::pin(async move {
        let elements = std::mem::take(&mut *lock(&finished)).take_head();
        Owner::new().with(|| {
            provide_context(head);
            elements.into_iter().for_each(add_to_head);
        });
    }));
    Some(record)
}

fn add_to_head(Element { attributes, text }: Element) {
    let attribute = |(name, value)| custom_attribute(name, value).into_any_attr();
    let attributes: Vec<_> = attributes.into_iter().map(attribute).collect();
    let style = Style(StyleProps::builder().build());
    // Rendering one of leptos_meta's tags sends it to the head.
    _ = style.add_any_attr((attributes, inner_html(text))).to_html();
}
