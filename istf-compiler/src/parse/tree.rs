//! The rules of a style, over the components that they were parsed from.

use crate::text::diagnostic::Diagnostic;
use crate::text::memo::Key;
use crate::tokens::Boundary;
use crate::tokens::component::Component;
use istf_runtime::__private::at_rule::is_free_form;
use istf_runtime::Marker;

/// The contents of one macro call, or one run of a sheet.
pub struct Tree<'a> {
    /// What `#![…]` at the top of its source asks for.
    pub attributes: Attributes,
    /// Its top level.
    pub items: Vec<Item<'a>>,
    /// Whether its last item is a group that the next trees fill, or it is the last of those trees.
    pub boundary: Boundary,
}

/// The inner attributes of a block.
#[derive(Clone, Default)]
pub struct Attributes {
    /// `#![name = "…"]`
    pub name: Option<String>,
    /// `#![allow(unknown)]`
    pub allow_unknown: bool,
    /// `#![extract]`
    pub extract: bool,
}

/// Something in a block.
pub enum Item<'a> {
    /// `name: value`
    Declaration(Declaration<'a>),
    /// `selectors { … }`
    Style(StyleRule<'a>),
    /// `@name prelude { … }` or `@name prelude;`
    At(AtRule<'a>),
    /// `50% { … }`
    Keyframe(KeyframeRule<'a>),
    /// `${style};`
    Partial(&'a Component<'a>),
}

/// A declaration of a property or a descriptor.
pub struct Declaration<'a> {
    /// The identifier before the colon.
    pub name_token: &'a Component<'a>,
    /// The name, unescaped and in lower case unless it is the author's own or has a reference.
    pub name: String,
    /// The value, trimmed and without `!important`.
    pub value: &'a [Component<'a>],
    /// Whether it ends in `!important`.
    pub important: bool,
}

impl Declaration<'_> {
    /// Its name and value in the `text` that it was parsed from, if those say all about them.
    pub(crate) fn key<'t>(&self, text: &'t str) -> Option<Key<'t>> {
        let range = self.name_token.start..self.value.last()?.range().end;
        if self.name == self.name_token.text { Key::new(&text[range]) } else { None }
    }

    /// Whether it declares a custom property.
    pub fn is_custom(&self) -> bool {
        self.name.starts_with("--")
    }

    /// Whether its value is that of a custom property, and so may be any tokens or none.
    pub fn takes_any_tokens(&self) -> bool {
        self.is_custom() || is_free_form(&self.name)
    }
}

/// A style rule.
pub struct StyleRule<'a> {
    /// Its selector list.
    pub selectors: Vec<Selector<'a>>,
    /// Its block.
    pub items: Vec<Item<'a>>,
}

/// An at-rule.
pub struct AtRule<'a> {
    /// The `@name` token.
    pub keyword: &'a Component<'a>,
    /// The name, in lower case and without the `@`.
    pub name: String,
    /// The prelude, trimmed.
    pub prelude: &'a [Component<'a>],
    /// The prelude's selectors, if this is `@scope`.
    pub scope: Option<Scope<'a>>,
    /// The block, unless the rule is a statement.
    pub items: Option<Vec<Item<'a>>>,
}

/// The prelude of `@scope (start) to (end)`. A list that isn't written is empty.
#[derive(Default)]
pub struct Scope<'a> {
    /// The scoping roots.
    pub start: Vec<Selector<'a>>,
    /// The scoping limits.
    pub end: Vec<Selector<'a>>,
}

/// One step of an animation.
pub struct KeyframeRule<'a> {
    /// Its selectors, trimmed.
    pub prelude: &'a [Component<'a>],
    /// Its block.
    pub items: Vec<Item<'a>>,
}

/// A complex selector.
pub struct Selector<'a> {
    /// Its simple selectors and combinators, of which there is at least one.
    pub parts: Vec<Part<'a>>,
}

impl Selector<'_> {
    /// Whether it has an `&` at any depth.
    pub fn has_parent(&self) -> bool {
        self.parts.iter().any(|part| match &part.kind {
            PartKind::Parent => true,
            PartKind::Pseudo(pseudo) => pseudo.selectors.iter().flatten().any(Self::has_parent),
            _ => false,
        })
    }
}

/// A simple selector or a combinator.
pub struct Part<'a> {
    /// Which it is.
    pub kind: PartKind<'a>,
    /// What it was parsed from.
    pub components: &'a [Component<'a>],
}

/// The kinds of [`Part`].
pub enum PartKind<'a> {
    /// `&`
    Parent,
    /// `*`
    Universal,
    /// A combinator, as its marker.
    Combinator(Marker),
    /// An element name, perhaps with a namespace.
    Type,
    /// A class, an ID or an attribute selector.
    Subclass,
    /// Text that starts with a reference, and so may be any of the others.
    Reference,
    /// A pseudo-class or a pseudo-element.
    Pseudo(Pseudo<'a>),
}

/// A pseudo-class or a pseudo-element.
pub struct Pseudo<'a> {
    /// The identifier or function after the colons.
    pub token: &'a Component<'a>,
    /// Its name, in lower case and without colons.
    pub name: String,
    /// Whether it is written with two colons.
    pub double_colon: bool,
    /// The `An+B of` before `selectors`, if there is one.
    pub nth: &'a [Component<'a>],
    /// Its arguments, where they are selectors.
    pub selectors: Option<Vec<Selector<'a>>>,
    /// Why selectors are left out of `:is()` or `:where()`, as browsers leave them out.
    pub forgiven: Vec<Diagnostic>,
}

impl Pseudo<'_> {
    /// Whether it is a pseudo-element, in either spelling.
    pub fn is_element(&self) -> bool {
        self.double_colon
            || matches!(&*self.name, "before" | "after" | "first-line" | "first-letter")
    }
}

/// Calls `visit` for each item at any depth, ahead of the items inside it.
pub fn walk<'t, 'a>(items: &'t [Item<'a>], visit: &mut impl FnMut(&'t Item<'a>)) {
    for item in items {
        visit(item);
        match item {
            Item::Style(StyleRule { items, .. })
            | Item::Keyframe(KeyframeRule { items, .. })
            | Item::At(AtRule { items: Some(items), .. }) => walk(items, visit),
            _ => {}
        }
    }
}
