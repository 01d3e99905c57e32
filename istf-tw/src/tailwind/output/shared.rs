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
    let mut css = String::from(
        "@layer properties{@supports ((-webkit-hyphens:none) and (not (margin-trim:block))) or \
         ((-moz-orient:inline) and (not (color:rgb(from red r g b)))){",
    );
    for (inherits, selector) in [(true, ":root,:host"), (false, "*,::before,::after,::backdrop")] {
        let mut separator = [selector, "{"].concat();
        for initial in initials.iter().filter(|initial| initial.inherits == inherits) {
            css += &[&separator, &initial.name, ":", &initial.value].concat();
            separator = ";".into();
        }
        if separator == ";" {
            css.push('}');
        }
    }
    css + "}}"
}
