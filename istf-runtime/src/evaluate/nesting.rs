//! What `&` stands for, by the rules of [CSS nesting](https://drafts.csswg.org/css-nesting-1/).

use crate::css::scan::{self, is_name_byte};
use crate::text::in_bounds;

/// What `&` means in `@scope` and outside any rule. `:where()` gives it no specificity.
pub(super) const SCOPE_ROOT: &str = ":where(:scope)";

/// The rule that encloses others.
pub(super) struct Parent {
    /// The selector list for the rule's own declarations.
    pub list: String,
    /// The list that `&` stands for.
    nested: String,
    /// Whether this is no rule, but the root of `@scope`.
    pub is_scope_root: bool,
    shape: Shape,
}

/// Where `&` stands in its selector.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Position {
    SelectorStart,
    CompoundStart,
    InCompound,
}

struct Shape {
    /// The last position in which plain text matches and weighs as `&` does.
    plain_up_to: Option<Position>,
    has_relational: bool,
    /// Selectors that match nothing, to end the lists of nested rules. A browser drops a rule with
    /// another vendor's pseudo-class in its list, and the rules in it. `:is()` would forgive that
    /// pseudo-class, so each is repeated here, where it has the same effect.
    tripwires: String,
    /// The length of the tripwires that the selector would give a list that it were copied into.
    #[cfg(not(target_family = "wasm"))]
    latent_tripwires: usize,
    #[cfg(not(target_family = "wasm"))]
    is_readable: bool,
}

/// All about a parent on which the length of the rules in it depends.
#[cfg(not(target_family = "wasm"))]
#[derive(PartialEq, Eq, Hash)]
pub(super) struct Outline {
    lengths: [usize; 4],
    plain_up_to: Option<Position>,
    traits: [bool; 3],
}

impl Parent {
    /// `nested` is `list`, but with the prefix that `@scope` implies spelled out.
    pub fn new(mut list: String, nested: String, outer: Option<&Self>) -> Self {
        let inherited = outer.map_or("", |outer| &outer.shape.tripwires);
        let mut shape = Shape::of(&nested);
        list.push_str(inherited);
        shape.tripwires.push_str(inherited);
        Self { list, nested, is_scope_root: false, shape }
    }

    pub fn scope_root() -> Self {
        Self { is_scope_root: true, ..Self::new(SCOPE_ROOT.into(), SCOPE_ROOT.into(), None) }
    }

    #[cfg(not(target_family = "wasm"))]
    pub fn outline(&self) -> Outline {
        let Self { list, nested, is_scope_root, shape } = self;
        Outline {
            lengths: [list.len(), nested.len(), shape.tripwires.len(), shape.latent_tripwires],
            plain_up_to: shape.plain_up_to,
            traits: [*is_scope_root, shape.has_relational, shape.is_readable],
        }
    }

    /// Appends what `&` stands for.
    pub fn substitute(&self, position: Position, in_function: bool, out: &mut String) {
        let Shape { plain_up_to, has_relational, .. } = self.shape;
        // `:has()` inside `:has()` is invalid, and only `:is()` forgives that as `&` does.
        if plain_up_to >= Some(position) && !(in_function && has_relational) {
            out.push_str(&self.nested);
        } else {
            // `:is()` takes the specificity of its heaviest argument, exactly as `&` does.
            out.extend([":is(", &self.nested, ")"]);
        }
    }
}

impl Shape {
    fn of(list: &str) -> Self {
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
        #[cfg(not(target_family = "wasm"))]
        let latent_tripwires = tripwires.len();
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
        Self {
            plain_up_to,
            has_relational,
            tripwires,
            #[cfg(not(target_family = "wasm"))]
            latent_tripwires,
            #[cfg(not(target_family = "wasm"))]
            is_readable: walked.is_ok(),
        }
    }
}
