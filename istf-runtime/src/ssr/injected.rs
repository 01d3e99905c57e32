//! The styles that `.inject()` gave to every page of a server.

use crate::lock::lock;
use crate::style::flags::Flag;
use crate::style::instance::Instance;
use crate::text::in_bounds;
use std::sync::Mutex;

/// Only styles with no references get here, so the program's text bounds the list.
static INJECTED: Mutex<Vec<Instance>> = Mutex::new(Vec::new());

pub(crate) fn add(instance: &Instance) {
    if instance.flags().has(Flag::Injected) {
        return;
    }
    let mut injected = lock(&INJECTED);
    if !instance.flags().has(Flag::Injected) {
        injected.push(instance.clone());
        instance.flags().set(Flag::Injected);
    }
}

/// Those that came after the first `seen`, which is then advanced past them.
pub(crate) fn since(seen: &mut usize) -> Vec<Instance> {
    let new = in_bounds(lock(&INJECTED).get(*seen..)).to_vec();
    *seen += new.len();
    new
}

/// How many there were when this was first called, which is before the first page is rendered.
#[cfg(feature = "tower")]
pub(super) fn count_at_start() -> usize {
    static COUNT: std::sync::OnceLock<usize> = std::sync::OnceLock::new();
    *COUNT.get_or_init(|| lock(&INJECTED).len())
}
