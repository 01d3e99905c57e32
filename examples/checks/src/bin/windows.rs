//! Prints, as JSON, the scripts that two Dioxus windows are sent, with their HTML, before and after
//! a `Global` is unmounted. `tests/browser/apps/windows.test.mjs` runs them in Chromium.

use dioxus::core::NoOpMutations;
use dioxus::document::{Document, Eval, EvalError, Evaluator};
use dioxus::prelude::*;
use dioxus::signals::Owner;
use istf::dioxus::Global;
use istf::{css, global_css};
use serde_json::{Value, json};
use std::cell::RefCell;
use std::rc::Rc;
use std::task::{Context, Poll};

/// Stands in for a web view's document.
#[derive(Default)]
struct Recorder {
    scripts: RefCell<Vec<String>>,
    owner: Owner,
}

impl Document for Recorder {
    fn eval(&self, script: String) -> Eval {
        self.scripts.borrow_mut().push(script);
        Eval::new(self.owner.insert(Box::new(Running)))
    }
}

struct Running;

impl Evaluator for Running {
    fn send(&self, _: Value) -> Result<(), EvalError> {
        Ok(())
    }

    fn poll_recv(&mut self, _: &mut Context<'_>) -> Poll<Result<Value, EvalError>> {
        Poll::Pending
    }

    fn poll_join(&mut self, _: &mut Context<'_>) -> Poll<Result<Value, EvalError>> {
        Poll::Pending
    }
}

static IS_THEMED: GlobalSignal<bool> = Signal::global(|| true);

fn app() -> Element {
    let (color, text) = ("rgb(1, 2, 3)", "\"); throw 1; // \\ \u{2028}😀</script>");
    let plain = css! { top: 1px; }.class();
    rsx! {
        if IS_THEMED() {
            Global { style: global_css! { body { color: $color; } } }
        }
        p { id: "plain", class: "a {plain}" }
        p { id: "quoted", class: css! { &::before { content: "${text}"; } } }
    }
}

fn window() -> Value {
    let recorder = Rc::new(Recorder::default());
    let mut dom = VirtualDom::new(app).with_root_context(recorder.clone() as Rc<dyn Document>);
    let step = |dom: &VirtualDom| {
        let html = dioxus::ssr::render(dom);
        json!({ "html": html, "scripts": recorder.scripts.take() })
    };
    dom.rebuild_in_place();
    let mounted = step(&dom);
    dom.in_scope(ScopeId::ROOT, || *IS_THEMED.write() = false);
    dom.render_immediate(&mut NoOpMutations);
    json!([mounted, step(&dom)])
}

fn main() {
    global_css! { body { margin: 3px; } }.inject();
    println!("{}", json!([window(), window()]));
}
