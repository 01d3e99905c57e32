//! Compares the values of references with what the extractor took them to be.
//!
//! All of it is inlined in an optimized build. For constants the outcome is then known, and the code
//! for other values goes, with the CSS and the evaluator that it names.

use crate::reference::keyframes::Keyframes;
use crate::style::Style;
use crate::style::constant::Constant;
use std::borrow::Cow;
use std::cell::Cell;
use std::ops::Deref;
use std::rc::Rc;
use std::sync::{Arc, LazyLock};

/// A value in the form that the generated code matches against its guesses. That takes no call, which
/// the optimizer would not always inline.
#[derive(Clone, Copy)]
pub enum Seen<'a> {
    /// `None`
    Absent,
    /// A string or a `bool`, as it is displayed.
    Text(&'a [u8]),
    /// An integer.
    Integer(i128),
    /// The bits of an `f32`.
    Single(u32),
    /// The bits of an `f64`.
    Double(u64),
    /// The class of an extracted style, which the optimizer can read without its block.
    Class(&'a [u8]),
    /// The identity of any other style.
    Id(u64),
    /// What can't be compared without running the program's own code.
    Other,
}

/// Follows the references of a block to one of its variants.
pub struct Choice {
    /// The index of the guess that holds for the current reference.
    option: Cell<usize>,
    has_option: Cell<bool>,
    variant: Cell<usize>,
    /// Whether each earlier reference had a guess that held.
    holds: Cell<bool>,
}

impl Choice {
    /// Starts before the first reference.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn start() -> Self {
        Self {
            option: Cell::new(0),
            has_option: Cell::new(false),
            variant: Cell::new(0),
            holds: Cell::new(true),
        }
    }

    /// Takes the guess with this index for the current reference.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn take(&self, option: usize) {
        self.option.set(option);
        self.has_option.set(true);
    }

    /// Ends a reference that has this many guesses.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn advance(&self, options: usize) {
        self.variant.set(self.variant.get() * options + self.option.replace(0));
        self.holds.set(self.holds.get() & self.has_option.replace(false));
    }

    /// Whether every reference was guessed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn holds(&self) -> bool {
        self.holds.get()
    }

    /// The variant, among all.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn style<const N: usize>(&self, variants: &'static [Constant; N]) -> Style {
        debug_assert!(self.variant.get() < N);
        Style::new(Some(&variants[self.variant.get().min(N - 1)]), None)
    }
}

/// A value of any type. `seen` is its own method if the type is `Known`, and otherwise `Unknown`'s.
pub struct Probe<'a, T: ?Sized>(pub &'a T);

/// A value of any other type.
pub struct Unknown;

impl<'a, T: Known + ?Sized> Probe<'a, T> {
    /// The value.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn seen(&self) -> Seen<'a> {
        self.0.seen()
    }
}

impl<T: ?Sized> Deref for Probe<'_, T> {
    type Target = Unknown;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn deref(&self) -> &Unknown {
        &Unknown
    }
}

impl Unknown {
    /// What no guess matches.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn seen(&self) -> Seen<'static> {
        Seen::Other
    }
}

/// A type whose values can be compared with a guess.
pub trait Known {
    /// Values that are seen alike are bound alike.
    fn seen(&self) -> Seen<'_>;
}

macro_rules! known {
    ($([$($generics:tt)*] $type:ty),+ => |$this:ident| $body:expr) => {$(
        impl<$($generics)*> Known for $type {
            #[cfg_attr(not(debug_assertions), inline(always))]
            fn seen(&self) -> Seen<'_> {
                let $this = self;
                $body
            }
        }
    )+};
}

known!([] str => |this| Seen::Text(this.as_bytes()));
known!([] bool => |this| Seen::Text(if *this { b"true" } else { b"false" }));
known!([] f32 => |this| Seen::Single(this.to_bits()));
known!([] f64 => |this| Seen::Double(this.to_bits()));
known!([] i8, [] i16, [] i32, [] i64, [] isize, [] u8, [] u16, [] u32, [] u64, [] usize => |this| {
    Seen::Integer(*this as i128)
});
known!([] i128 => |this| Seen::Integer(*this));
known!([] u128 => |this| i128::try_from(*this).map_or(Seen::Other, Seen::Integer));
known!(
    [] String, [] Cow<'_, str>, [T: Known + ?Sized] &T, [T: Known + ?Sized] &mut T,
    [T: Known + ?Sized] Box<T>, [T: Known + ?Sized] Rc<T>, [T: Known + ?Sized] Arc<T>, [T: Known] LazyLock<T>
=> |this| (**this).seen());
known!([T: Known] Option<T> => |this| match this {
    Some(value) => value.seen(),
    None => Seen::Absent,
});
known!([] Keyframes => |this| this.style().seen());
known!([] Style => |this| match (this.extracted(), &*this.entry) {
    (Some(class), _) if !class.is_empty() => Seen::Class(class.as_bytes()),
    (_, None) => match this.constant {
        Some(constant) => Seen::Id(constant.id().0),
        None => Seen::Other,
    },
    (_, Some(entry)) if entry.deferred().is_none() => Seen::Id(entry.id.0),
    (_, Some(_)) => Seen::Other,
});
