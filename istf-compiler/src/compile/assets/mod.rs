//! Replaces each `asset("…")` in CSS with a `data:` URL, before that is parsed.

mod address;
mod calls;
mod data_url;
mod lookup;
mod missing;

pub use data_url::media_type;

use crate::text::diagnostic::{Category, Diagnostic};
use crate::text::edits::Edits;
use crate::text::listing::MOST_LISTED;
use crate::text::rewritten::Rewritten;
use crate::text::spelling::quoted;
use address::Address;
use calls::Call;
use istf_runtime::__private::escape;
use lookup::{Fault, Found};
use std::collections::HashMap;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// The size of one asset, in bytes.
const LARGEST: u64 = 8 << 20;
/// The size of the assets of one block or file, each counted at every use.
const MOST_IN_ALL: u64 = 16 << 20;

/// What a call that failed becomes, so that it causes no further errors.
const STAND_IN: &str = "url(\"missing\")";

/// A file that CSS names with `asset()`.
#[derive(Clone)]
pub struct Asset {
    /// Where it is.
    pub path: PathBuf,
    /// What it holds.
    pub bytes: Arc<[u8]>,
    /// The `data:` URL that stands for it in the CSS. A fragment may follow it there.
    pub url: Arc<str>,
}

/// The assets of some CSS.
#[derive(Default)]
pub struct Assets {
    /// Those that were read.
    pub read: Vec<Asset>,
    /// The paths in the package at which a change could mend an error.
    pub awaited: Vec<PathBuf>,
}

/// Where the paths of some CSS may lead.
#[derive(Clone, Copy)]
pub(crate) struct Bounds<'a> {
    /// The folder of the package, which they can't leave. `None` where CSS can have no assets.
    pub root: Option<&'a Path>,
    /// The folder of the CSS file, where they start. In a macro they start at the root.
    pub folder: Option<&'a Path>,
}

/// `css` with a `url()` for each `asset()`, whose file is added to `assets`.
pub(crate) fn expand<'s>(
    css: Rewritten<'s>,
    bounds: Bounds<'_>,
    assets: &mut Assets,
    diagnostics: &mut Vec<Diagnostic>,
) -> Rewritten<'s> {
    if !calls::may_be_in(&css.source.text) {
        return css;
    }
    let mut expander = Expander { bounds, assets, edits: Edits::default(), found: Vec::new() };
    let calls = calls::find(&css.source, &mut expander.edits, &mut expander.found);
    expander.replace(&calls);
    let Expander { edits, found, .. } = expander;
    css.restore(found, diagnostics);
    css.edit(edits)
}

struct Expander<'a> {
    bounds: Bounds<'a>,
    assets: &'a mut Assets,
    edits: Edits,
    found: Vec<Diagnostic>,
}

impl Expander<'_> {
    /// No file is read before all are known to be within the limits.
    fn replace(&mut self, calls: &[Call]) {
        let mut outcomes = HashMap::new();
        let mut uses = Vec::new();
        for call in calls {
            let address = Address::new(&call.argument);
            let find = || lookup::find(address.path, self.bounds);
            match outcomes.entry(address.path).or_insert_with(find) {
                Ok(file) => uses.push((call, file.clone())),
                Err(fault) => self.fail(call, fault),
            }
        }
        if let Some(error) = excess(&uses) {
            self.found.push(error);
            for (call, file) in uses {
                self.assets.awaited.push(file.path);
                self.edits.replace(call.range.clone(), STAND_IN);
            }
            return;
        }
        let mut urls = HashMap::new();
        for (call, file) in &uses {
            match urls.entry(&file.path).or_insert_with(|| self.read(file)) {
                Ok(url) => self.edits.replace(call.range.clone(), url_function(url, call)),
                Err(fault) => self.fail(call, fault),
            }
        }
    }

    fn read(&mut self, file: &Found) -> Result<Arc<str>, Fault> {
        let bytes = file.read()?;
        let url: Arc<str> = data_url::encode(media_type(&file.path), &bytes).into();
        let path = file.path.clone();
        self.assets.read.push(Asset { path, bytes: bytes.into(), url: Arc::clone(&url) });
        Ok(url)
    }

    fn fail(&mut self, call: &Call, fault: &Fault) {
        let address = Address::new(&call.argument);
        let error = match fault {
            Fault::Missing(missing) => {
                self.assets.awaited.push(missing.path());
                // A suggestion takes a search, and only so many errors are shown.
                let is_listed = self.found.len() < MOST_LISTED;
                let meant = if is_listed { missing.nearest() } else { None };
                missing::error(&address, meant.as_deref(), self.bounds)
            }
            Fault::Unusable(path, cause) => {
                self.assets.awaited.extend(path.clone());
                cause.clone().within((), &format!("can't use {}", quoted(address.path)))
            }
        };
        self.found.push(error.at(call.argument_range.clone()));
        self.edits.replace(call.range.clone(), STAND_IN);
    }
}

/// The error for the first of `uses` that takes them past their limit.
fn excess(uses: &[(&Call, Found)]) -> Option<Diagnostic> {
    let mut total = 0;
    let (call, _) = uses.iter().find(|(_, file)| {
        total += file.size;
        total > MOST_IN_ALL
    })?;
    let limit = MOST_IN_ALL >> 20;
    let message = format!("with this, the assets of one style are past the limit of {limit} MiB");
    let help = "each use counts: put the asset in a custom property, and use that";
    Some(Diagnostic::error(Category::Limit, call.argument_range.clone(), message).help(help))
}

fn url_function(data_url: &str, call: &Call) -> String {
    let mut text = ["url(\"", data_url].concat();
    escape::string_contents(Address::new(&call.argument).fragment, &mut text);
    text + "\")"
}
