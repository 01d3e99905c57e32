//! What `&` stands for, by the rules of [CSS nesting](https://drafts.csswg.org/css-nesting-1/).

use crate::css::scan::{self, is_name_byte};
use crate::text::in_bounds;

/// What `&` means in `@scope` and outside any rule. `:where()` gives it no specificity.
pub(super) const SCOPE_ROOT: &str = ":where(:scope)";

/// The rule that encloses others.
pub(super) struct Parent {
    /// The selector list for the rule's own declarations.
    pub list: List,
    /// The list that `&` stands for.
    pub nested: List,
    /// Whether this is no rule, but the root of `@scope`.
    pub is_scope_root: bool,
    pub shape: Shape,
}

/// A selector list.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct List {
    pub text: String,
    /// How much longer the list is than its text. It is zero unless the style is only measured.
    pub elided: usize,
}

impl List {
    pub fn length(&self) -> usize {
        self.text.len() + self.elided
    }

    /// Appends the text, and spaces for what is elided.
    pub fn push_at_full_length(&self, out: &mut String) {
        out.push_str(&self.text);
        #[cfg(not(target_family = "wasm"))]
        out.push_str(&" ".repeat(self.elided));
    }
}

/// Where `&` stands in its selector.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Position {
    SelectorStart,
    CompoundStart,
    InCompound,
}

pub(super) struct Shape {
    /// The last position in which plain text matches and weighs as `&` does.
    pub plain_up_to: Option<Position>,
    pub has_relational: bool,
    /// Selectors that match nothing, to end the lists of nested rules. A browser drops a rule with
    /// another vendor's pseudo-class in its list, and the rules in it. `:is()` would forgive that
    /// pseudo-class, so each is repeated here, where it has the same effect.
    pub tripwires: String,
}

impl Parent {
    /// `nested` is `list`, but with the prefix that `@scope` implies spelled out.
    pub fn new(mut list: List, nested: List, outer: Option<&Self>) -> Self {
        let inherited = outer.map_or("", |outer| &outer.shape.tripwires);
        let mut shape = Shape::of(&nested.text);
        list.text.push_str(inherited);
        shape.tripwires.push_str(inherited);
        Self { list, nested, is_scope_root: false, shape }
    }

    pub fn scope_root() -> Self {
        let root = List { text: SCOPE_ROOT.into(), elided: 0 };
        Self { is_scope_root: true, ..Self::new(root.clone(), root, None) }
    }

    /// Appends what `&` stands for.
    pub fn substitute(&self, position: Position, in_function: bool, out: &mut List) {
        let Shape { plain_up_to, has_relational, .. } = self.shape;
        // `:has()` inside `:has()` is invalid, and only `:is()` forgives that as `&` does.
        if plain_up_to >= Some(position) && !(in_function && has_relational) {
            out.text.push_str(&self.nested.text);
        } else {
            // `:is()` takes the specificity of its heaviest argument, exactly as `&` does.
            out.text.extend([":is(", &self.nested.text, ")"]);
        }
        out.elided += self.nested.elided;
    }
}

impl Shape {
    pub fn of(list: &str) -> Self {
        let mut several = false;
        let mut complex = false;
        let mut pseudo_element = false;
        let mut has_relational = false;
        let mut tripwires = String::new();
        let walked = scan::walk(list, &mut |mark| {
            match mark.byte {
                b':' => {
                    let rest = in_bounds(list.get(mark.at + 1..));
                    let length = rest.bytes().take_while(|&byte| is_name_byte(byte)).count();
                    let (name, after) = in_bounds(rest.split_at_checked(length));
                    let is = |known: &str| name.eq_ignore_ascii_case(known);
                    has_relational |= is("has");
                    if mark.depth > 0 {
                        return Ok(());
                    }
                    let double = list.get(..mark.at).is_some_and(|before| before.ends_with(':'));
                    pseudo_element |= double
                        || ["before", "after", "first-line", "first-letter"].into_iter().any(is);
                    if name.starts_with('-') && !after.starts_with(['(', '\\']) {
                        tripwires.extend([if double { ",:not(*)::" } else { ",:not(*):" }, name]);
                    }
                }
                _ if mark.depth > 0 => {}
                b',' => several = true,
                byte => complex |= matches!(byte, b'>' | b'+' | b'~') || byte.is_ascii_whitespace(),
            }
            Ok(())
        });
        if !several {
            tripwires.clear();
        }
        // `&` never stands for a pseudo-element, and neither does `:is()`.
        let plain_up_to = match list.bytes().next() {
            _ if several || pseudo_element || walked.is_err() => None,
            _ if complex => Some(Position::SelectorStart),
            Some(b'.' | b'#' | b'[' | b':') => Some(Position::InCompound),
            _ => Some(Position::CompoundStart),
        };
        Self { plain_up_to, has_relational, tripwires }
    }
}
