//! Joins the arguments of a `tw!` call that are known only at run time.

use crate::css::refusal::Reason;
use crate::limits;
use crate::reference::binder::Binder;
use crate::reference::{Called, Direct, Styles, Written};
use crate::style::Style;
use crate::style::block::{Block, Kind};
use crate::style::instance::Instance;
use crate::style::slots::Slots;
use std::sync::Arc;

/// Compiles a string of utilities.
pub type Compile = fn(&'static CallSite, &str) -> Style;

/// A call of `tw!` that has conditions or expressions.
pub struct CallSite {
    /// The block of the styles that it gives, whose plan is [`class_list`].
    pub block: Block,
    /// With the `tw-runtime` feature, the engine and its package's settings.
    pub engine: Option<(Compile, &'static str)>,
}

/// What such a call expands to: `Joiner::new(&SITE).argument(&a).argument(&b).finish()`.
pub struct Joiner(&'static CallSite, Binder);

impl Joiner {
    /// Starts with no classes.
    pub fn new(site: &'static CallSite) -> Self {
        Self(site, Binder::new())
    }

    /// Adds the classes of an argument.
    pub fn argument<How>(mut self, argument: &(impl Argument<How> + ?Sized)) -> Self {
        argument.bind(self.0, self.1.slots());
        self
    }

    /// The style that has them all.
    pub fn finish(mut self) -> Style {
        super::set_hooks();
        let slots = self.1.slots();
        match &slots.styles[..] {
            [only] if only.block().kind == Kind::Classes && slots.defer.is_none() => only.clone(),
            _ => self.1.finish(&self.0.block),
        }
    }
}

/// Gives a condition its type, so that any other is an error at the condition.
#[inline]
pub const fn holds(condition: bool) -> bool {
    condition
}

/// The argument for `value => condition`, where that is a closure.
pub fn when<T: Clone + Send + Sync + 'static>(
    condition: impl Fn() -> bool + Send + Sync + 'static,
    value: T,
) -> Written<impl Fn() -> Option<T> + Send + Sync + 'static> {
    Written::new(move || condition().then(|| value.clone()))
}

/// The classes of `members`, with spaces between them.
pub fn class_list(members: &[Instance]) -> Result<String, Reason> {
    let mut list = String::new();
    for class in members.iter().map(Instance::class) {
        let separator = if list.is_empty() || class.is_empty() { "" } else { " " };
        if list.len() + separator.len() + class.len() > limits::OUTPUT {
            return Err(Reason::OUTPUT_TOO_LONG);
        }
        list.push_str(separator);
        list.push_str(class);
    }
    Ok(list)
}

/// What may be an argument of `tw!`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` can't be an argument of `tw!`",
    label = "not a string literal or a `Style`",
    note = "an argument is a string literal, a `Style`, or an `Option`, list or closure of styles",
    note = "to choose between utilities, write `\"p-4\" => condition`",
    note = "text that is known only at run time needs the `tw-runtime` feature"
)]
pub trait Argument<How> {
    /// Adds one slot.
    fn bind(&self, site: &'static CallSite, slots: &mut Slots);
}

#[diagnostic::do_not_recommend]
impl<T: Styles + ?Sized> Argument<Direct> for T {
    fn bind(&self, _: &'static CallSite, slots: &mut Slots) {
        slots.push_styles(|styles| self.collect(styles));
    }
}

#[diagnostic::do_not_recommend]
impl<F, R, How> Argument<Called<How>> for Written<F>
where
    F: Fn() -> R + Send + Sync + 'static,
    R: Argument<How>,
{
    fn bind(&self, site: &'static CallSite, slots: &mut Slots) {
        let closure = Arc::clone(&self.0);
        slots.push_closure(move |slots| closure().bind(site, slots));
    }
}

#[diagnostic::do_not_recommend]
impl<F, R, How> Argument<Called<How>> for F
where
    F: Fn() -> R + Clone + Send + Sync + 'static,
    R: Argument<How>,
{
    fn bind(&self, site: &'static CallSite, slots: &mut Slots) {
        Written::new(self.clone()).bind(site, slots);
    }
}

#[cfg(feature = "tw-runtime")]
mod text {
    use super::{Argument, CallSite, Slots};
    use crate::reference::{Optional, Shown};

    #[diagnostic::do_not_recommend]
    impl<T: AsRef<str> + ?Sized> Argument<Shown> for T {
        fn bind(&self, site: &'static CallSite, slots: &mut Slots) {
            slots.push_styles(|styles| {
                styles.extend(site.engine.map(|(compile, _)| compile(site, self.as_ref())))
            });
        }
    }

    macro_rules! texts {
        ($([$($generics:tt)*] $type:ty),+) => {$(
            #[diagnostic::do_not_recommend]
            impl<T: AsRef<str>, $($generics)*> Argument<Optional<Shown>> for $type {
                fn bind(&self, site: &'static CallSite, slots: &mut Slots) {
                    let compiled = |text: &T| site.engine.map(|(compile, _)| compile(site, text.as_ref()));
                    slots.push_styles(|styles| styles.extend(self.iter().filter_map(compiled)));
                }
            }
        )+};
    }

    texts!([] Option<T>, [] &Option<T>, [] Vec<T>, [] &Vec<T>, [] [T], [] &[T], [const N: usize] [T; N]);
}
