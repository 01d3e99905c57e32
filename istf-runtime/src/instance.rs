//! A block with its references evaluated: a class and its CSS.

use crate::block::{Block, Flag, Flags, Kind, Plan};
use crate::css::evaluate::Source;
use crate::css::stringify::{self, Rendered};
use crate::css::template::Bindings;
use crate::error::{Reason, Refusal};
use crate::hash::{Digits, Hasher, Id};
use crate::registry::{self, Stamp};
use crate::slots::Slots;
use crate::{Marker, Style, limits};
use std::sync::Arc;

/// A class and its CSS.
#[derive(Clone)]
pub enum Instance {
    /// Of a block with no references.
    Fixed(&'static Block),
    /// Made at run time.
    Bound(Arc<Entry>),
}

/// An instance that was made at run time. The registry holds one for each distinct content.
pub struct Entry {
    block: &'static Block,
    id: Id,
    class: Box<str>,
    css: Box<str>,
    slots: Slots,
    /// The keyframes and the sheets that its references need, directly or through partials, each once.
    animations: Box<[Instance]>,
    /// The array of a style that was read at run time.
    loaded: Box<[Marker<Box<str>>]>,
    refusal: Option<Box<Refusal>>,
    /// How many levels of styles its slots hold.
    pub(crate) depth: usize,
    pub(crate) last_used: Stamp,
    flags: Flags,
}

impl Instance {
    /// The instance of a block with no references.
    #[inline]
    pub(crate) fn of_fixed(block: &'static Block) -> Self {
        if block.flags.has(Flag::Registered) { Self::Fixed(block) } else { Self::register(block) }
    }

    fn register(block: &'static Block) -> Self {
        // A page finds a module's rules by the hash of its sheet.
        block.needs.iter().for_each(|sheet| drop(Self::of_fixed(sheet.block())));
        let own_id = block.id();
        let instance =
            registry::intern(own_id, &|other| other.block().same_content(block), &|id| {
                if id == own_id {
                    Self::Fixed(block)
                } else {
                    Self::Bound(Entry::renamed(block, id))
                }
            });
        if instance.id() != own_id {
            return instance;
        }
        block.flags.set(Flag::Registered);
        Self::Fixed(block)
    }

    pub(crate) fn block(&self) -> &'static Block {
        match self {
            Self::Fixed(block) => block,
            Self::Bound(entry) => entry.block,
        }
    }

    pub(crate) fn id(&self) -> Id {
        self.entry().map_or_else(|| self.block().id(), |entry| entry.id)
    }

    pub(crate) fn hash(&self) -> Digits {
        self.id().digits()
    }

    /// The class, or the name of keyframes. It is empty for a global style.
    #[inline]
    pub(crate) fn class(&self) -> &str {
        match self {
            Self::Fixed(Block { plan: Plan::Fixed { class, .. }, .. }) => class,
            Self::Fixed(_) => "",
            Self::Bound(entry) => &entry.class,
        }
    }

    /// The class without those that it composes.
    pub(crate) fn own_class(&self) -> &str {
        let class = self.class();
        class
            .bytes()
            .position(|byte| byte == b' ')
            .and_then(|end| class.get(..end))
            .unwrap_or(class)
    }

    /// The array that the instance, or the sheet that it is a class of, was read from at run time.
    pub(crate) fn loaded_markers(&self) -> &[Marker<Box<str>>] {
        let is_class = self.block().kind == Kind::Module && !self.class().is_empty();
        let sheet = self.animations().last().filter(|_| is_class).unwrap_or(self);
        sheet.entry().map_or(&[], |entry| &entry.loaded)
    }

    /// The instance's own rules, without those of its animations.
    pub(crate) fn css(&self) -> &str {
        match self {
            Self::Fixed(Block { plan: Plan::Fixed { css, .. }, .. }) => css,
            Self::Fixed(_) => "",
            Self::Bound(entry) => &entry.css,
        }
    }

    pub(crate) fn entry(&self) -> Option<&Arc<Entry>> {
        match self {
            Self::Fixed(_) => None,
            Self::Bound(entry) => Some(entry),
        }
    }

    pub(crate) fn slots(&self) -> Option<&Slots> {
        self.entry().map(|entry| &entry.slots)
    }

    pub(crate) fn animations(&self) -> &[Self] {
        self.entry().map_or(self.block().needs, |entry| &entry.animations)
    }

    pub(crate) fn refusal(&self) -> Option<&Refusal> {
        self.entry()?.refusal.as_deref()
    }

    pub(crate) fn flags(&self) -> &Flags {
        self.entry().map_or(&self.block().flags, |entry| &entry.flags)
    }
}

impl Entry {
    /// The entry for `block` with these values, which hold no closures.
    pub(crate) fn intern(block: &'static Block, slots: &Slots) -> Arc<Self> {
        let depth = Style::depth_around(slots);
        // Styles inside a refused one are let go, so that no chain is too long to drop.
        if depth > limits::DEPTH {
            return Self::refused(block, Refusal::new(Reason::TooDeep, "the style"));
        }
        let mut hasher = Hasher(block.seed);
        slots.hash(&mut hasher);
        let same = |other: &Self| other.slots == *slots && other.depth == depth;
        Self::find_or_make(block, hasher, &same, &|id| Self::render(block, id, slots, depth))
    }

    /// An entry with no rules. Any style that holds it is refused in turn.
    pub(crate) fn refused(block: &'static Block, refusal: Refusal) -> Arc<Self> {
        let same = |other: &Self| other.refusal.as_deref() == Some(&refusal);
        Self::find_or_make(block, Hasher(!block.seed), &same, &|id| {
            let rendered = Rendered { css: String::new(), refusal: Some(refusal.clone()) };
            Self { depth: limits::DEPTH, ..Self::new(block, id, rendered) }
        })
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
            let theirs = other.loaded.iter().map(|marker| marker.map(|text| &**text));
            other.class.is_empty() && theirs.eq(markers.iter().copied())
        };
        Self::find_or_make(block, hasher, &same, &|id| Self {
            loaded: markers.iter().map(|marker| marker.map(|text| Box::from(*text))).collect(),
            ..Self::new(block, id, render(id.digits().as_str()))
        })
    }

    /// The entry for the class that `sheet` has for a rule's name.
    pub(crate) fn class_of(block: &'static Block, sheet: &Instance, name: &str) -> Arc<Self> {
        let class = [name, "-", sheet.hash().as_str()].concat();
        let mut hasher = Hasher::default();
        hasher.text(&class);
        Self::find_or_make(block, hasher, &|other| *other.class == class, &|id| Self {
            class: class.as_str().into(),
            animations: Box::new([sheet.clone()]),
            ..Self::new(block, id, Rendered::default())
        })
    }

    fn find_or_make(
        block: &'static Block,
        hasher: Hasher,
        same: &dyn Fn(&Self) -> bool,
        make: &dyn Fn(Id) -> Self,
    ) -> Arc<Self> {
        let same = |other: &Instance| {
            other.entry().is_some_and(|entry| entry.block.same_content(block) && same(entry))
        };
        let found =
            registry::intern(hasher.finish(), &same, &|id| Instance::Bound(Arc::new(make(id))));
        registry::trim();
        match found {
            Instance::Bound(entry) => entry,
            Instance::Fixed(other) => Arc::new(make(other.id().next())),
        }
    }

    fn new(block: &'static Block, id: Id, rendered: Rendered) -> Self {
        let class = match block.kind {
            Kind::Global | Kind::Module => String::new(),
            Kind::Keyframes | Kind::Scoped => [block.name, "-", id.digits().as_str()].concat(),
        };
        Self {
            block,
            id,
            class: class.into(),
            css: rendered.css.as_str().into(),
            slots: Slots::default(),
            animations: block.needs.into(),
            loaded: Box::default(),
            refusal: rendered.refusal.map(Box::new),
            depth: 0,
            last_used: Stamp::now(),
            flags: Flags::new(),
        }
    }

    fn render(block: &'static Block, id: Id, slots: &Slots, depth: usize) -> Self {
        let inner: Vec<Instance> = slots.included().map(Style::instance).collect();
        let reasons = || inner.iter().filter_map(Instance::refusal).map(|refusal| refusal.reason);
        let digits = id.digits();
        let hash = digits.as_str();
        let mut rendered = match block.plan {
            // A style is at least as long as its partials, so there is no need to find that out again.
            _ if reasons().any(|reason| reason == Reason::OutputTooLong) => {
                Rendered::refused(Reason::OutputTooLong)
            }
            Plan::Fixed { css, .. } => Rendered { css: css.into(), refusal: None },
            Plan::Template(steps) => stringify::compact(steps, Bindings { hash, slots }),
            Plan::General(markers, render) => {
                let (kind, prefix) = (block.kind, block.prefix);
                render(&Source { markers, kind, hash, slots: Some(slots), prefix })
            }
        };
        let mut animations: Vec<Instance> = Vec::new();
        for instance in &inner {
            let own = (instance.block().kind == Kind::Keyframes).then_some(instance);
            for animation in instance.animations().iter().chain(own) {
                if animations.iter().all(|known| known.id() != animation.id()) {
                    rendered.refusal = rendered.refusal.or_else(|| animation.refusal().cloned());
                    animations.push(animation.clone());
                }
            }
        }
        let animations = animations.into();
        Self { slots: slots.clone(), animations, depth, ..Self::new(block, id, rendered) }
    }

    /// A fixed block whose class is taken by another style, under the next free one.
    fn renamed(block: &'static Block, id: Id) -> Arc<Self> {
        let (old, new) = (block.id().digits(), id.digits());
        let (old, new) = (old.as_str(), new.as_str());
        let fixed = Instance::Fixed(block);
        let (mut css, mut rest) = (String::new(), fixed.css().chars());
        loop {
            if let Some(after) = rest.as_str().strip_prefix(old) {
                css.push_str(new);
                rest = after.chars();
            } else if let Some(character) = rest.next() {
                css.push(character);
            } else {
                return Arc::new(Self::new(block, id, Rendered { css, refusal: None }));
            }
        }
    }

    /// Whether a sheet has its rules, so that its class must never be given to other content.
    pub(crate) fn is_pinned(&self) -> bool {
        self.flags.has(Flag::InUse)
    }

    /// The memory that the entry takes, with a guess at the allocator's and the registry's share.
    pub(crate) fn size(&self) -> usize {
        let marker = |marker: &Marker<Box<str>>| {
            size_of_val(marker) + marker.text().map_or(0, |text| text.len() + 16)
        };
        let loaded: usize = self.loaded.iter().map(marker).sum();
        size_of::<Self>()
            + self.class.len()
            + self.css.len()
            + self.slots.heap_size()
            + loaded
            + 160
    }
}
