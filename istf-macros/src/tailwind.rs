//! What a package with a Tailwind file must know of its extracted sheet.

use crate::call::Call;
use crate::packed::literal;
use istf_compiler::Kind;
use istf_compiler::compile::bundle::Bundle;
use istf_compiler::compile::overtaken;
use istf_compiler::config::TailwindFile;
use istf_runtime::__private::{Hasher, lock};
use std::sync::{Arc, Mutex};

/// What was last made of a file and the names in a sheet, which stay the same for all the calls of a crate.
struct Last<T>(Mutex<Option<Made<T>>>);

struct Made<T> {
    file: Arc<TailwindFile>,
    names: String,
    value: Arc<T>,
}

impl<T> Last<T> {
    fn get(&self, file: &Arc<TailwindFile>, names: &str, make: impl FnOnce() -> T) -> Arc<T> {
        let mut last = lock(&self.0);
        last.take_if(|last| !Arc::ptr_eq(&last.file, file) || last.names != names);
        let new = || Made { file: Arc::clone(file), names: names.into(), value: Arc::new(make()) };
        Arc::clone(&last.get_or_insert_with(new).value)
    }
}

/// Gives each utility of `bundle` that the sheet lacks the copies that keep it in its place.
pub fn keep_order(call: &Call, file: &Arc<TailwindFile>, bundle: Bundle) -> Bundle {
    static SHEET: Last<overtaken::Extracted> = Last(Mutex::new(None));
    let names = call.extracted_utilities();
    let is_late = |&index: &usize| {
        let member = &bundle.blocks[index];
        member.compiled.kind == Kind::Utility
            && !member.needs.is_empty()
            && !call.is_extracted(&member.compiled)
    };
    let late: Vec<usize> = (0..bundle.blocks.len()).filter(is_late).collect();
    // A live build takes no utility for extracted, though its sheet has them all.
    if names.is_empty() || late.is_empty() || call.live.is_some() {
        return bundle;
    }
    let sheet =
        SHEET.get(file, names, || overtaken::Extracted::new(&file.project, names.split(' ')));
    overtaken::add_copies(bundle, &late, &sheet, &call.site, &call.config)
}

/// The expression for the engine of a `CallSite`, and a hash of its settings.
pub fn engine(call: &Call, file: &Arc<TailwindFile>) -> Arc<(String, u64)> {
    static ENGINE: Last<(String, u64)> = Last(Mutex::new(None));
    let names = call.extracted_utilities();
    ENGINE.get(file, names, || {
        let mut hasher = Hasher::default();
        hasher.text(file.encoded());
        let settings = literal(&[names, "\n", file.encoded()].concat());
        (format!("__istf::tailwind_engine({settings})"), hasher.0)
    })
}
