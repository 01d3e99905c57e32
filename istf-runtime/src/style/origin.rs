//! What a block of a live build knows of its macro call. Without debug assertions that takes no room.

use super::Style;
use super::block::{Block, Kind};
use super::instance::Instance;
use std::sync::OnceLock;

/// Set once a style of a live build is used.
static IN_USE: OnceLock<&'static Live> = OnceLock::new();

/// What only a build with `ISTF_LIVE` has. The runtime reaches it through the blocks, so that no
/// other build links it.
pub struct Live {
    /// Where the watcher listens.
    pub(crate) address: &'static str,
    /// The page's side, as a server sends it.
    pub(crate) script: &'static str,
    /// Starts the page's side in a browser, and does nothing elsewhere.
    pub(crate) start: fn(&str),
    /// The block of the lists that `mark` gives.
    pub(crate) marked: Block,
    /// Gives a list of classes one more, by which a page finds its elements.
    #[cfg_attr(not(debug_assertions), expect(dead_code))]
    pub(crate) mark: fn(&'static Live, &Style) -> Style,
    /// The comment that tells a page how an instance was made. With `true` it also holds the CSS.
    pub(crate) note: fn(&Instance, bool) -> String,
}

impl Live {
    /// That of this build, if it is live and has used a style.
    #[inline]
    pub(crate) fn in_use() -> Option<&'static Self> {
        if cfg!(debug_assertions) { IN_USE.get().copied() } else { None }
    }
}

/// A block's macro call, in a text that only the watcher reads.
#[derive(Clone, Copy)]
pub struct Origin {
    #[cfg(debug_assertions)]
    call: Option<(&'static Live, &'static str)>,
}

impl Origin {
    /// That of any block outside a live build.
    pub const NONE: Self = Self {
        #[cfg(debug_assertions)]
        call: None,
    };

    /// The `text` is empty for a call that the watcher can't follow.
    #[cfg_attr(not(debug_assertions), expect(unused_variables))]
    pub const fn new(live: &'static Live, text: &'static str) -> Self {
        Self {
            #[cfg(debug_assertions)]
            call: Some((live, text)),
        }
    }

    #[inline(always)]
    fn call(self) -> Option<(&'static Live, &'static str)> {
        #[cfg(debug_assertions)]
        return self.call;
        #[cfg(not(debug_assertions))]
        None
    }

    #[inline(always)]
    pub(crate) fn live(self) -> Option<&'static Live> {
        let (live, _) = self.call()?;
        Some(IN_USE.get_or_init(|| live))
    }

    pub(crate) fn text(self) -> &'static str {
        self.call().map_or("", |(_, text)| text)
    }
}

impl Instance {
    /// What writes the note of this instance, if it gets one. The rules of utilities belong to no one
    /// call, so the notes of their users name them.
    #[inline(always)]
    pub(crate) fn noting(&self) -> Option<&'static Live> {
        if !cfg!(debug_assertions) {
            return None;
        }
        let block = self.block();
        let live = block.origin.live()?;
        (!matches!(block.kind, Kind::Preflight | Kind::Utility | Kind::Classes)).then_some(live)
    }
}
