//! Which Rust types each position of a reference accepts.
//!
//! The parameter `How` only keeps the implementations from overlapping: the compiler infers it
//! from the one whose bounds hold.

pub(crate) mod binder;
pub(crate) mod keyframes;

use crate::css::marker::Marker;
use crate::css::value;
use crate::style::Style;
use crate::style::slots::Slots;
use keyframes::Keyframes;
use std::fmt::Display;
use std::marker::PhantomData;
use std::rc::Rc;
use std::sync::{Arc, LazyLock};

/// Bound through `Display`.
pub struct Shown;
/// Bound as itself.
pub struct Direct;
/// Bound as the contents of an `Option`.
pub struct Optional<How>(PhantomData<How>);
/// Bound as a closure.
pub struct Called<How>(PhantomData<How>);

/// A closure that is written in the reference, and so is moved rather than cloned.
pub struct Written<F>(pub(crate) Arc<F>);

impl<F> Written<F> {
    /// Takes the closure.
    pub fn new<R>(closure: F) -> Self
    where
        F: Fn() -> R + Send + Sync + 'static,
    {
        Self(Arc::new(closure))
    }
}

/// Declares the trait of a position. Every position takes a closure that gives what it takes.
macro_rules! position {
    ($(#[$attribute:meta])* $name:ident) => {
        $(#[$attribute])*
        pub trait $name<How> {
            /// Adds one slot.
            fn bind(&self, slots: &mut Slots);
        }

        #[diagnostic::do_not_recommend]
        impl<F, R, How> $name<Called<How>> for F
        where
            F: Fn() -> R + Clone + Send + Sync + 'static,
            R: $name<How>,
        {
            fn bind(&self, slots: &mut Slots) {
                let closure = self.clone();
                slots.push_closure(move |slots| closure().bind(slots));
            }
        }

        #[diagnostic::do_not_recommend]
        impl<F, R, How> $name<Called<How>> for Written<F>
        where
            F: Fn() -> R + Send + Sync + 'static,
            R: $name<How>,
        {
            fn bind(&self, slots: &mut Slots) {
                let closure = Arc::clone(&self.0);
                slots.push_closure(move |slots| closure().bind(slots));
            }
        }
    };
}

/// Implements a position's trait for a list of types that are bound alike.
macro_rules! accepts {
    ($name:ident<$how:ty> for $([$($generics:tt)*] $type:ty),+ => |$this:ident, $slots:ident| $body:expr) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $name<$how> for $type {
            fn bind(&self, $slots: &mut Slots) {
                let $this = self;
                $body
            }
        }
    )+};
}

position! {
    /// What may stand in a value.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` can't be interpolated into a CSS value",
        label = "not a value",
        note = "a value takes any `Display`, keyframes, ISTF values, or an `Option` or closure of those",
        note = "to include a `Style`, give it a statement of its own: `${{style}};`"
    )]
    Value
}

position! {
    /// What may stand in a value of `css_vars!`.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` can't be the value of a custom property",
        label = "not text",
        note = "a value in `css_vars!` takes any `Display`, or a closure of one",
        note = "for an `Option` or keyframes, use `css!`"
    )]
    Variable
}

position! {
    /// What may stand in a string or a URL.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` can't be interpolated into a CSS string or URL",
        label = "not text",
        note = "a string or URL takes any `Display`, or an `Option` or closure of one"
    )]
    Quoted
}

position! {
    /// What may stand in a property's name or an at-rule's prelude.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` can't be interpolated into a property name or a condition",
        label = "not text",
        note = "a property name or a condition takes any `Display`, or a closure of one"
    )]
    Text
}

position! {
    /// What may stand in a selector.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` can't be interpolated into a selector",
        label = "not a selector",
        note = "a selector takes a `Style`, which stands for its class, any `Display`, or a closure of either"
    )]
    Selector
}

position! {
    /// What may stand as a statement.
    #[diagnostic::on_unimplemented(
        message = "`{Self}` can't be interpolated as a partial",
        label = "not a `Style`",
        note = "a reference that is a whole statement takes a `Style`, or an `Option`, list or closure of them",
        note = "text is never parsed at run time: write it as a style, with `css!`"
    )]
    Partial
}

accepts!(Value<Shown> for [T: Display + ?Sized] T => |this, slots| slots.push_text(this));
accepts!(Variable<Shown> for [T: Display + ?Sized] T => |this, slots| slots.push_text(this));
accepts!(Quoted<Shown> for [T: Display + ?Sized] T => |this, slots| slots.push_text(this));
accepts!(Text<Shown> for [T: Display + ?Sized] T => |this, slots| slots.push_text(this));
accepts!(Selector<Shown> for [T: Display + ?Sized] T => |this, slots| slots.push_text(this));

accepts!(Value<Optional<How>> for [T: Value<How>, How] Option<T>, [T: Value<How>, How] &Option<T> => |this, slots| {
    match this {
        Some(value) => value.bind(slots),
        None => slots.push_absent(),
    }
});
accepts!(Quoted<Direct> for [T: Display] Option<T>, [T: Display] &Option<T> => |this, slots| {
    match this {
        Some(text) => slots.push_text(text),
        None => slots.push_absent(),
    }
});

accepts!(Value<Direct> for [] Keyframes, [] &Keyframes, [] LazyLock<Keyframes> => |this, slots| {
    slots.push_styles(|styles| styles.push(this.style().thawed()))
});
accepts!(Value<Direct> for
    [] [Marker<&str>], [] &[Marker<&str>], [] Vec<Marker<&str>>, [] &Vec<Marker<&str>>,
    [const N: usize] [Marker<&str>; N], [const N: usize] &[Marker<&str>; N]
=> |this, slots| push_markers(this, slots));
accepts!(Selector<Direct> for [] Style, [] &Style, [] &&Style, [] LazyLock<Style> => |this, slots| {
    slots.push_class(this.thawed())
});
accepts!(Partial<Direct> for [T: Styles + ?Sized] T => |this, slots| {
    slots.push_partials(|styles| this.collect(styles))
});

fn push_markers<'a>(markers: impl AsRef<[Marker<&'a str>]>, slots: &mut Slots) {
    let mut text = String::new();
    value::write(markers.as_ref(), None, &mut text);
    slots.push_text(&text);
}

/// Any number of styles.
pub trait Styles {
    /// Appends them.
    fn collect(&self, styles: &mut Vec<Style>);
}

impl Styles for Style {
    fn collect(&self, styles: &mut Vec<Style>) {
        styles.push(self.thawed());
    }
}

impl<T: Styles> Styles for [T] {
    fn collect(&self, styles: &mut Vec<Style>) {
        self.iter().for_each(|item| item.collect(styles));
    }
}

macro_rules! styles_through {
    ($([$($generics:tt)*] $type:ty => $view:expr,)+) => {$(
        impl<$($generics)*> Styles for $type {
            fn collect(&self, styles: &mut Vec<Style>) {
                $view(self).collect(styles);
            }
        }
    )+};
}

styles_through! {
    [T: Styles] Option<T> => Option::as_slice,
    [T: Styles] Vec<T> => Vec::as_slice,
    [T: Styles, const N: usize] [T; N] => <[T; N]>::as_slice,
    [T: Styles + ?Sized] &T => <&T as std::ops::Deref>::deref,
    [T: Styles + ?Sized] Box<T> => Box::as_ref,
    [T: Styles + ?Sized] Rc<T> => Rc::as_ref,
    [T: Styles + ?Sized] Arc<T> => Arc::as_ref,
    [T: Styles] LazyLock<T> => LazyLock::force,
}
