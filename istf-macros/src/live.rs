//! What the macros of a live build add: each block says which call it is from.

use crate::report;
use istf_compiler::Kind;
use istf_compiler::calls::tw;
use istf_compiler::cargo::unpacked;
use istf_compiler::compile::bundle::{Bundle, Member};
use istf_compiler::live::{Anchor, Anchors, Interface, Stamp, likeness, part_lists, version};
use istf_compiler::read::read_file;
use istf_compiler::rust::{Condition, scan};
use istf_compiler::text::diagnostic::{Category, Diagnostic};
use istf_compiler::text::site::Site;
use istf_runtime::__private::{SortedMap, lock};
use proc_macro2::{Span, TokenStream, TokenTree};
use quote::quote;
use std::env;
use std::net::SocketAddr;
use std::path::{Path, PathBuf};
use std::sync::Mutex;
use std::time::SystemTime;

/// The code for the origin of a block in any other build.
pub const NO_ORIGIN: &str = "__istf::Origin::NONE";

/// The code for the origins of a bundle's blocks, by their indexes. The other blocks have none.
pub type Origins = SortedMap<usize, String>;

/// The anchors of a file, by the line and the column of each call's first token.
type Placed = SortedMap<(usize, usize), Anchor>;

/// A call of a live build.
#[derive(Clone, Copy)]
pub struct Live {
    /// `None` where the watcher can't follow it: in another macro, a generated file or a download.
    pub anchor: Option<Anchor>,
}

impl Live {
    /// That of the call with the `written` tokens.
    pub fn find(written: &TokenStream, site: &Site, package_root: &Path) -> Self {
        Self { anchor: anchor(written, site, package_root) }
    }

    /// The code for the origin of a block that stands for no CSS of this call.
    pub fn unstamped(self) -> String {
        "__istf::Origin::new(&__istf::LIVE, \"\")".into()
    }

    /// The code for the origin of one that does.
    pub fn stamped(self, version: u64, interface: Interface, argument: usize) -> String {
        let Some(Anchor { key, .. }) = self.anchor else { return self.unstamped() };
        let text = Stamp { key, argument, version, interface }.text();
        format!("__istf::Origin::new(&__istf::LIVE, {text:?})")
    }

    /// The origins of the sheets of a module or an array. Its classes are known by those.
    pub fn of_sheets(self, bundle: &Bundle) -> Origins {
        let origin = self.stamped(version_of(bundle), Interface::default(), 0);
        let is_sheet = |member: &Member| {
            matches!(member.compiled.kind, Kind::Module | Kind::Global) && member.is_sheet()
        };
        let mut origins = Origins::new();
        for (index, member) in bundle.blocks.iter().enumerate() {
            if is_sheet(member) {
                origins.insert(index, origin.clone());
            }
        }
        origins
    }

    /// The origins of the lists of a `tw!`, which this makes the call's own.
    pub fn of_lists(self, call: &mut tw::Call) -> Origins {
        let version = version_of(&call.bundle);
        let interface = Interface::of_utilities(&call.arguments);
        let lists = part_lists(call, self.anchor.map_or(0, |anchor| anchor.key));
        let mut origins = Origins::new();
        for (index, argument) in lists {
            origins.insert(index, self.stamped(version, interface.clone(), argument));
        }
        origins
    }
}

fn version_of(bundle: &Bundle) -> u64 {
    version(bundle.blocks.iter().map(|member| &member.compiled))
}

fn anchor(written: &TokenStream, site: &Site, package_root: &Path) -> Option<Anchor> {
    static FILES: Mutex<SortedMap<PathBuf, (SystemTime, Placed)>> = Mutex::new(SortedMap::new());
    let span = written.clone().into_iter().next()?.span();
    let path = std::path::absolute(span.local_file()?).ok()?;
    let modified = path.metadata().and_then(|file| file.modified()).ok()?;
    let mut files = lock(&FILES);
    if files.get(&path).is_none_or(|known| known.0 != modified) {
        let is_generated = env::var_os("OUT_DIR").is_some_and(|folder| path.starts_with(folder));
        let is_watched = !is_generated && unpacked::read_only_folder(package_root).is_none();
        let placed = if is_watched { placed(&path, site) } else { None };
        files.insert(path.clone(), (modified, placed.unwrap_or_default()));
    }
    let anchor = files.get(&path)?.1.get(&(span.start().line, span.start().column)).copied();
    // The file may have been saved again since rustc read it.
    anchor.filter(|anchor| anchor.likeness == likeness(&written.to_string()))
}

fn placed(path: &Path, site: &Site) -> Option<Placed> {
    let text = read_file(path).ok()?.replace("\r\n", "\n");
    let calls = scan(&text, Condition::Always).calls;
    let mut place = (1, 0);
    let mut at = 0;
    let mut placed = Placed::new();
    for anchor in Anchors::of(&text, &calls, &site.package, &site.file).calls {
        for character in text.get(at..anchor.start)?.chars() {
            place = if character == '\n' { (place.0 + 1, 0) } else { (place.0, place.1 + 1) };
        }
        at = anchor.start;
        placed.insert(place, anchor);
    }
    Some(placed)
}

/// The items of the first of two groups if `ISTF_LIVE` is set, and otherwise those of the second.
pub fn choose(groups: TokenStream) -> TokenStream {
    let address = env::var_os("ISTF_LIVE").filter(|address| !address.is_empty());
    let parsed = address.as_ref().and_then(|own| own.to_str()?.parse::<SocketAddr>().ok());
    let is_live = parsed.is_some_and(|address| address.ip().is_loopback());
    let error = address.filter(|_| !is_live).map(|address| {
        let message =
            format!("`ISTF_LIVE` is `{}`, which is no loopback address", address.display());
        let error = Diagnostic::error(Category::Settings, Span::call_site().into(), message);
        report::report(&error.help("set it as `istf dev` prints it, such as `127.0.0.1:4783`"))
    });
    let items = groups.into_iter().nth(usize::from(!is_live)).map(|group| match group {
        TokenTree::Group(group) => group.stream(),
        other => other.into(),
    });
    // Cargo builds again when a variable changes that `option_env!` has read.
    quote!(const _: ::core::option::Option<&str> = ::core::option_env!("ISTF_LIVE"); #error #items)
}
