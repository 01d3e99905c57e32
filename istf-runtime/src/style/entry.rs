//! The instances that are made at run time, of which the registry holds one for each content.

use super::Style;
use super::bindings::Bindings;
use super::block::{Block, Kind, Plan};
use super::deferred::Deferred;
use super::flags::{Flag, Flags};
use super::instance::Instance;
use super::registry::{self, Stamp};
use super::slots::Slots;
use super::table::Table;
use crate::css::hash::{Hasher, Id};
use crate::css::marker::Marker;
use crate::css::refusal::{Reason, Refusal};
use crate::css::stringify::Rendered;
use crate::limits;
use crate::lock::lock;
use std::borrow::Cow;
use std::sync::{Arc, Mutex};

/// A class and its CSS. Making one costs little but allocations, so most have only their text.
pub struct Entry {
    pub(crate) block: &'static Block,
    pub(crate) id: Id,
    /// The class, the CSS, and the values if they are [packed](Slots::packed).
    text: String,
    class_end: u32,
    css_end: u32,
    extras: Option<Box<Extras>>,
    pub(crate) last_used: Stamp,
    pub(crate) flags: Flags,
    /// A copy of the class that is never freed, once one was asked for.
    lasting_class: Mutex<Option<&'static &'static str>>,
}

/// What a style whose values are all text has no need of.
#[derive(Default)]
struct Extras {
    /// The values, unless they are packed.
    slots: Option<Slots>,
    /// The keyframes and the sheets that its references need, directly or through partials, each once.
    animations: Vec<Instance>,
    /// The array of a style that was read at run time.
    loaded: Box<[Marker<Box<str>>]>,
    refusal: Option<Refusal>,
    depth: usize,
    /// The references of a style with closures, whose entry has no rules and is in no registry.
    deferred: Option<Deferred>,
}

/// A guess at the allocator's and the registry's share of an entry's memory.
const OVERHEAD: usize = 96;

/// Whether an entry gives back the room that its text doesn't need. A browser has too few for that
/// to earn its bytes.
const FITS_TEXT: bool = !cfg!(target_family = "wasm");

impl Entry {
    /// The entry for `block` with these values.
    pub(crate) fn intern(block: &'static Block, slots: &Slots) -> Arc<Self> {
        let packed = match slots.packed() {
            Ok(packed) => packed,
            Err(intern) => return intern(block, slots),
        };
        let mut hasher = Hasher(block.seed);
        hasher.bytes(packed.as_bytes());
        let same = |other: &Self| other.packed() == packed;
        Self::find_or_make(block, hasher, &same, &|id| Self::render(block, id, slots, packed))
    }

    /// The entry for values among which are styles or closures.
    pub(crate) fn intern_composed(block: &'static Block, slots: &Slots) -> Arc<Self> {
        if slots.has_closures() || slots.styles.iter().any(Style::is_deferred) {
            return Deferred::entry(block, slots);
        }
        let mut hasher = Hasher(block.seed);
        let depth = Style::depth_around(slots);
        // Styles inside a refused one are let go, so that no chain is too long to drop.
        if depth > limits::DEPTH {
            return Self::refused(block, Refusal::new(Reason::TOO_DEEP, "the style"));
        }
        slots.hash(&mut hasher);
        let same = |other: &Self| {
            other.extras.as_ref().is_some_and(|extras| extras.slots.as_ref() == Some(slots))
        };
        Self::find_or_make(block, hasher, &same, &|id| Self::compose(block, id, slots, depth))
    }

    /// An entry with no rules. Any style that holds it is refused in turn.
    pub(crate) fn refused(block: &'static Block, refusal: Refusal) -> Arc<Self> {
        let same = |other: &Self| other.refusal() == Some(&refusal);
        Self::find_or_make(block, Hasher(!block.seed), &same, &|id| {
            let rendered = Rendered { css: String::new(), refusal: Some(refusal.clone()) };
            let mut entry = Self::of(block, id, rendered);
            entry.extras_mut().depth = limits::DEPTH;
            entry
        })
    }

    /// What a style with closures holds in place of rules.
    pub(crate) fn unevaluated(
        block: &'static Block,
        deferred: Deferred,
        depth: usize,
    ) -> Arc<Self> {
        let mut entry = Self::of(block, Id(0), Rendered::default());
        let extras = entry.extras_mut();
        (extras.deferred, extras.depth) = (Some(deferred), depth);
        Arc::new(entry)
    }

    /// The entry for an array that was read at run time. `render` gives its CSS for a hash.
    #[cfg(feature = "json")]
    pub(crate) fn loaded(
        block: &'static Block,
        hasher: Hasher,
        markers: &[Marker<&str>],
        render: &dyn Fn(&str) -> Rendered,
    ) -> Arc<Self> {
        let same = |other: &Self| {
            let theirs = other.loaded_markers().iter().map(|marker| marker.map(|text| &**text));
            other.class().is_empty() && theirs.eq(markers.iter().copied())
        };
        Self::find_or_make(block, hasher, &same, &|id| {
            let mut entry = Self::of(block, id, render(id.digits().as_str()));
            entry.extras_mut().loaded =
                markers.iter().map(|marker| marker.map(|text| Box::from(*text))).collect();
            entry
        })
    }

    /// The entry for the class that `sheet` has for a rule's name.
    pub(crate) fn class_of(block: &'static Block, sheet: &Instance, name: &str) -> Arc<Self> {
        let class = [name, "-", sheet.hash().as_str()].concat();
        let mut hasher = Hasher::default();
        hasher.text(&class);
        Self::find_or_make(block, hasher, &|other| other.class() == class, &|id| {
            let end = class.len() as u32;
            let mut entry = Self::of(block, id, Rendered::default());
            (entry.text, entry.class_end, entry.css_end) = (class.clone(), end, end);
            entry.extras_mut().animations.push(sheet.clone());
            entry
        })
    }

    /// The instance of a fixed block whose class is taken by another style: under the next free one.
    pub(crate) fn rename(block: &'static Block) -> Instance {
        let same = |other: &Instance| other.block().same_content(block);
        registry::intern(block.id().next(), &same, &|id| {
            let (old, new) = (block.id().digits(), id.digits());
            let css = Instance::Fixed(block).unextracted_css().replace(old.as_str(), new.as_str());
            let entry = Arc::new(Self::of(block, id, Rendered { css, refusal: None }));
            // The program's text bounds the number of fixed blocks, so this may stay for good.
            std::mem::forget(Arc::clone(&entry));
            Instance::Bound(entry)
        })
    }

    /// An entry that has this class and CSS, and a third text by which it is known.
    #[cfg(feature = "tw-runtime")]
    pub(crate) fn of_parts(
        block: &'static Block,
        id: Id,
        parts: [&str; 3],
        animations: Vec<Instance>,
        refusal: Option<Refusal>,
    ) -> Self {
        let is_bare = animations.is_empty() && refusal.is_none();
        let extras =
            (!is_bare).then(|| Box::new(Extras { animations, refusal, ..Extras::default() }));
        let (class_end, css_end) =
            (parts[0].len() as u32, (parts[0].len() + parts[1].len()) as u32);
        Self { class_end, css_end, extras, ..Self::of_text(block, id, parts.concat()) }
    }

    #[inline]
    pub(crate) fn find_or_make(
        block: &'static Block,
        hasher: Hasher,
        same: &dyn Fn(&Self) -> bool,
        make: &dyn Fn(Id) -> Self,
    ) -> Arc<Self> {
        let same = |other: &Instance| {
            other.entry().is_some_and(|entry| entry.block.same_content(block) && same(entry))
        };
        let id = hasher.finish().made();
        match registry::intern(id, &same, &|id| Instance::Bound(Arc::new(make(id)))) {
            Instance::Bound(entry) => entry,
            // `same` holds for no such instance.
            Instance::Fixed(_) => Arc::new(make(id)),
        }
    }

    /// An entry with no class and no CSS in its text.
    fn of_text(block: &'static Block, id: Id, text: String) -> Self {
        let (last_used, flags, lasting_class) = (Stamp::now(), Flags::new(), Mutex::new(None));
        let extras = None;
        Self { block, id, text, class_end: 0, css_end: 0, extras, last_used, flags, lasting_class }
    }

    /// `write` gets the hash and appends the CSS. With `room` it needs no second allocation.
    fn new(
        block: &'static Block,
        id: Id,
        room: usize,
        write: impl FnOnce(&str, &mut String) -> Option<Refusal>,
    ) -> Self {
        let digits = id.digits();
        let hash = digits.as_str();
        let mut text = String::with_capacity(block.name.len() + 1 + Id::DIGITS + room);
        if matches!(block.kind, Kind::Keyframes | Kind::Scoped) {
            text.push_str(block.name);
            text.push('-');
            text.push_str(hash);
        }
        let class_end = text.len() as u32;
        let refusal = write(hash, &mut text);
        let extras = refusal.is_some().then(|| Box::new(Extras { refusal, ..Extras::default() }));
        Self { class_end, css_end: text.len() as u32, extras, ..Self::of_text(block, id, text) }
    }

    fn of(block: &'static Block, id: Id, rendered: Rendered) -> Self {
        Self::new(block, id, rendered.css.len(), |_, text| {
            text.push_str(&rendered.css);
            rendered.refusal
        })
    }

    fn render(block: &'static Block, id: Id, slots: &Slots, packed: &str) -> Self {
        let estimate = match block.plan {
            Plan::Template(prepared) => prepared.estimate() + slots.text_length() + packed.len(),
            _ => 0,
        };
        let mut entry = Self::new(block, id, estimate, |hash, text| match block.plan {
            Plan::Fixed { css, .. } => {
                text.push_str(css.plain());
                None
            }
            Plan::Utility(_) => None,
            Plan::Template(prepared) => prepared.append(Bindings { hash, slots }, text),
            Plan::General(markers, render) => {
                let rendered = render(markers, block, Bindings { hash, slots });
                text.reserve_exact(rendered.css.len() + packed.len());
                text.push_str(&rendered.css);
                rendered.refusal
            }
        });
        entry.text.push_str(packed);
        // The estimate is for the whole template, of which much may have been left out.
        if FITS_TEXT && entry.text.capacity() > entry.text.len() + OVERHEAD {
            entry.text.shrink_to_fit();
        }
        entry
    }

    /// Renders a style whose values may be other styles.
    fn compose(block: &'static Block, id: Id, slots: &Slots, depth: usize) -> Self {
        let inner: Vec<Instance> = slots.included().map(Style::instance).collect();
        let mut reasons = inner.iter().filter_map(Instance::refusal).map(|refusal| refusal.reason);
        // A style is at least as long as its partials, so there is no need to find that out again.
        let mut entry = if reasons.any(|reason| reason == Reason::OUTPUT_TOO_LONG) {
            Self::of(block, id, Rendered::refused(Reason::OUTPUT_TOO_LONG))
        } else {
            Self::render(block, id, slots, "")
        };
        if block.kind == Kind::Classes {
            entry.class_end = entry.css_end;
        }
        let extras = entry.extras_mut();
        (extras.slots, extras.depth) = (Some(slots.clone()), depth);
        let mut known = Table::new();
        for instance in &inner {
            // A list needs its members, and as a partial it has given all its rules already.
            if block.kind == Kind::Classes || instance.block().kind == Kind::Classes {
                if extras.refusal.is_none() {
                    extras.refusal = instance.refusal().cloned();
                }
                extras.animations.extend((block.kind == Kind::Classes).then(|| instance.clone()));
                continue;
            }
            let own = (instance.block().kind == Kind::Keyframes).then_some(instance);
            for animation in instance.animations().iter().chain(own) {
                if known.insert(animation.id(), animation).is_none() {
                    if extras.refusal.is_none() {
                        extras.refusal = animation.refusal().cloned();
                    }
                    extras.animations.push(animation.clone());
                }
            }
        }
        entry
    }

    fn extras_mut(&mut self) -> &mut Extras {
        self.extras.get_or_insert_default()
    }

    #[inline]
    pub(crate) fn class(&self) -> &str {
        self.text.get(..self.class_end as usize).unwrap_or_default()
    }

    /// The class, leaked. It is for an entry that stays for good.
    pub(crate) fn lasting_class(&self) -> &'static &'static str {
        let leak = || &*Box::leak(Box::new(&*String::from(self.class()).leak()));
        lock(&self.lasting_class).get_or_insert_with(leak)
    }

    pub(crate) fn css(&self) -> &str {
        self.text.get(self.class_end as usize..self.css_end as usize).unwrap_or_default()
    }

    pub(crate) fn packed(&self) -> &str {
        self.text.get(self.css_end as usize..).unwrap_or_default()
    }

    pub(crate) fn slots(&self) -> Cow<'_, Slots> {
        let kept = self.extras.as_ref().and_then(|extras| extras.slots.as_ref());
        kept.map_or_else(|| Cow::Owned(Slots::unpack(self.packed())), Cow::Borrowed)
    }

    pub(crate) fn animations(&self) -> &[Instance] {
        match &self.extras {
            Some(extras) if !extras.animations.is_empty() => &extras.animations,
            _ => self.block.needs,
        }
    }

    pub(crate) fn loaded_markers(&self) -> &[Marker<Box<str>>] {
        self.extras.as_ref().map_or(&[], |extras| &extras.loaded)
    }

    pub(crate) fn deferred(&self) -> Option<&Deferred> {
        self.extras.as_ref()?.deferred.as_ref()
    }

    /// The entry itself, or that for what its closures give now.
    pub(crate) fn evaluated(self: &Arc<Self>) -> Arc<Self> {
        self.deferred().map_or_else(|| Arc::clone(self), |deferred| deferred.evaluate(self.block))
    }

    pub(crate) fn refusal(&self) -> Option<&Refusal> {
        self.extras.as_ref()?.refusal.as_ref()
    }

    /// How many levels of styles its slots hold.
    pub(crate) fn depth(&self) -> usize {
        self.extras.as_ref().map_or(0, |extras| extras.depth)
    }

    /// Whether a sheet has its rules, so that its class must never be given to other content.
    pub(crate) fn is_pinned(&self) -> bool {
        self.flags.has(Flag::InUse)
    }

    /// The memory that the entry takes.
    pub(crate) fn size(&self) -> usize {
        let marker = |marker: &Marker<Box<str>>| {
            size_of_val(marker) + marker.text().map_or(0, |text| text.len() + 16)
        };
        let extras = self.extras.as_ref().map_or(0, |extras| {
            let loaded: usize = extras.loaded.iter().map(marker).sum();
            let slots = extras.slots.as_ref().map_or(0, Slots::heap_size);
            size_of::<Extras>() + loaded + slots + OVERHEAD
        });
        size_of::<Self>() + self.text.capacity() + extras + OVERHEAD
    }
}
