//! Runs the formatter of `dx fmt` on a text, so that `istf check` can tell what it would damage.

use dioxus_autofmt::{IndentOptions, apply_formats, try_fmt_file};
use istf_runtime::__private::limits;
use std::sync::Once;
use std::{panic, thread};

const THREAD: &str = "dx fmt";

/// syn and the formatter recurse through brackets and chains of operators.
const STACK: usize = 256 << 20;

/// What `dx fmt` makes of a Rust file, unless it gives up.
pub fn format(text: &str) -> Option<String> {
    if is_too_deep(text) {
        return None;
    }
    hide_panics();
    let run = || {
        let file = syn::parse_file(text).ok()?;
        let edits = try_fmt_file(text, &file, IndentOptions::default()).ok()?;
        Some(apply_formats(text, edits))
    };
    let builder = thread::Builder::new().name(THREAD.into()).stack_size(STACK);
    thread::scope(|scope| builder.spawn_scoped(scope, run).ok()?.join().ok()?)
}

fn is_too_deep(text: &str) -> bool {
    let mut depth = 0_usize;
    text.bytes().any(|byte| {
        match byte {
            b'(' | b'[' | b'{' => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        depth > 2 * limits::DEPTH
    })
}

/// The formatter panics at some malformed `rsx!`, which is for rustc to report.
fn hide_panics() {
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |panic| {
            if thread::current().name() != Some(THREAD) {
                usual(panic);
            }
        }));
    });
}
