//! What `&` stands for, by the rules of [CSS nesting](https://drafts.csswg.org/css-nesting-1/).

use super::scan;

/// What `&` means in `@scope` and outside any rule. `:where()` gives it no specificity.
pub(super) const SCOPE_ROOT: &str = ":where(:scope)";

/// The rule that encloses others.
pub(super) struct Parent {
    /// The selector list for the rule's own declarations.
    pub list: String,
    /// The list with `@scope`'s implied prefix spelled out, where that differs.
    explicit: Option<String>,
    /// Whether this is no rule, but the root of `@scope`.
    pub is_scope_root: bool,
    shape: Shape,
}

/// Where `&` stands in its selector.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Position {
    SelectorStart,
    CompoundStart,
    InCompound,
}

#[derive(Clone, Copy)]
struct Shape {
    /// The last position in which plain text matches and weighs as `&` does.
    plain_up_to: Option<Position>,
    has_relational: bool,
    /// Whether a browser may reject one selector of the list, and with it the nested rules.
    may_be_rejected: bool,
}

impl Parent {
    pub fn new(list: String, explicit: Option<String>) -> Self {
        let shape = Shape::of(explicit.as_ref().unwrap_or(&list));
        Self { list, explicit, is_scope_root: false, shape }
    }

    pub fn scope_root() -> Self {
        Self { is_scope_root: true, ..Self::new(SCOPE_ROOT.into(), None) }
    }

    /// Appends what `&` stands for.
    pub fn substitute(&self, position: Position, in_function: bool, out: &mut String) {
        let Shape { plain_up_to, has_relational, may_be_rejected } = self.shape;
        // `:has()` inside `:has()` is invalid, and only `:is()` forgives that as `&` does.
        let plain = plain_up_to >= Some(position) && !(in_function && has_relational);
        // `:is()` takes the specificity of its heaviest argument, exactly as `&` does. So does
        // `:not(:not())`, which unlike `:is()` fails as a whole where the parent's list does.
        let (open, close) = match () {
            () if plain => ("", ""),
            () if may_be_rejected && !has_relational => (":not(:not(", "))"),
            () => (":is(", ")"),
        };
        out.push_str(open);
        out.push_str(self.explicit.as_ref().unwrap_or(&self.list));
        out.push_str(close);
    }
}

impl Shape {
    fn of(list: &str) -> Self {
        let (mut several, mut complex, mut pseudo_element) = (false, false, false);
        let (mut has_relational, mut vendor) = (false, false);
        let mut forgiving_from = None;
        let walked = scan::walk(list, &mut |mark| {
            let rest = list.as_bytes().get(mark.at + 1..).unwrap_or_default();
            let next_is = |name: &str| {
                rest.get(..name.len())
                    .is_some_and(|next| next.eq_ignore_ascii_case(name.as_bytes()))
                    && !rest.get(name.len()).is_some_and(|&byte| scan::is_name_byte(byte))
            };
            match mark.byte {
                b':' => {
                    has_relational |= next_is("has");
                    vendor |= forgiving_from.is_none() && rest.first() == Some(&b'-');
                    if forgiving_from.is_none() && (next_is("is") || next_is("where")) {
                        forgiving_from = Some(mark.depth);
                    }
                    let legacy = ["before", "after", "first-line", "first-letter"];
                    pseudo_element |= mark.depth == 0
                        && (rest.first() == Some(&b':') || legacy.into_iter().any(next_is));
                }
                b')' if forgiving_from == Some(mark.depth) => forgiving_from = None,
                _ if mark.depth > 0 => {}
                b',' => several = true,
                byte => complex |= matches!(byte, b'>' | b'+' | b'~') || byte.is_ascii_whitespace(),
            }
            Ok(())
        });
        // `&` never stands for a pseudo-element, and neither does `:is()`.
        let plain_up_to = match list.bytes().next() {
            _ if several || pseudo_element || walked.is_err() => None,
            _ if complex => Some(Position::SelectorStart),
            Some(b'.' | b'#' | b'[' | b':') => Some(Position::InCompound),
            _ => Some(Position::CompoundStart),
        };
        Self { plain_up_to, has_relational, may_be_rejected: vendor && !pseudo_element }
    }
}
