//! The rules that many utilities need, and a page has once.

/// A top-level rule that a page has once for each kind and name.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Shared {
    /// What it is.
    pub kind: SharedKind,
    /// The name of the custom property or the keyframes.
    pub name: String,
    /// The rule.
    pub css: String,
    /// Whether it is Tailwind's own, and not the project's.
    pub is_default: bool,
}

/// What a shared rule is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum SharedKind {
    /// Declares a variable of the theme.
    Variable,
    /// `@keyframes`.
    Keyframes,
    /// `@property`.
    Property,
    /// Gives a registered property its initial value in browsers without `@property`.
    Fallback,
}

/// The initial value of a registered property.
pub struct Initial {
    pub name: String,
    pub value: String,
    pub inherits: bool,
    pub is_default: bool,
}

/// The rule that sets these values in the versions of Safari and Firefox that lack `@property`.
pub fn fallback(initials: &[Initial]) -> String {
    let mut css = String::with_capacity(256);
    css += "@layer properties{@supports ((-webkit-hyphens:none) and (not (margin-trim:block))) or \
        ((-moz-orient:inline) and (not (color:rgb(from red r g b)))){";
    for (inherits, selector) in [(true, ":root,:host"), (false, "*,::before,::after,::backdrop")] {
        let mut is_open = false;
        for initial in initials.iter().filter(|initial| initial.inherits == inherits) {
            let [before, mark] = if is_open { ["", ";"] } else { [selector, "{"] };
            for piece in [before, mark, &initial.name, ":", &initial.value] {
                css += piece;
            }
            is_open = true;
        }
        if is_open {
            css.push('}');
        }
    }
    css + "}}"
}
