//! Where a style's rules and declarations are in its source, for source maps.

use crate::check::name::is_vendor_prefixed;
use crate::tree::Item;

/// The start of a rule or a declaration.
pub struct Landmark {
    /// Which it is.
    pub role: Role,
    /// The name of a property, or of an at-rule without its `@`.
    pub name: String,
    /// Whether it is a declaration whose value has a vendor's keyword.
    pub has_prefixed_value: bool,
    /// Its offset in the source.
    pub offset: usize,
    /// The index of the style rule or the keyframe that it is in.
    pub parent: Option<usize>,
    /// Whether a declaration is within it. Flattening leaves most other rules out.
    pub has_declarations: bool,
}

/// What a landmark stands at.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    /// A style rule or a keyframe.
    Rule,
    /// An at-rule.
    AtRule,
    /// A declaration.
    Declaration,
}

/// What was compiled from a source. If that was edited first, its landmarks must be moved back.
pub(crate) trait Outlined {
    fn landmarks(&mut self) -> &mut [Landmark];
}

/// The landmarks of `items`, in the source's order.
pub(crate) fn outline(items: &[Item<'_>]) -> Vec<Landmark> {
    let mut landmarks = Vec::new();
    add(items, None, &mut landmarks);
    landmarks
}

/// Returns whether there is a declaration at any depth.
fn add(items: &[Item<'_>], parent: Option<usize>, landmarks: &mut Vec<Landmark>) -> bool {
    let mut has_declarations = false;
    for item in items {
        let (role, name, first, inner) = match item {
            Item::Declaration(own) => (Role::Declaration, &*own.name, Some(own.name_token), None),
            Item::At(rule) => (Role::AtRule, &*rule.name, Some(rule.keyword), rule.items.as_ref()),
            Item::Keyframe(rule) => (Role::Rule, "", rule.prelude.first(), Some(&rule.items)),
            Item::Style(rule) => {
                let mut parts = rule.selectors.iter().flat_map(|selector| &selector.parts);
                (Role::Rule, "", parts.find_map(|part| part.components.first()), Some(&rule.items))
            }
            Item::Partial(_) => continue,
        };
        let before = landmarks.last().map_or(0, |last| last.offset);
        let offset = first.map_or(before, |component| component.start);
        let index = landmarks.len();
        let own = (role == Role::Rule).then_some(index);
        landmarks.push(Landmark {
            role,
            name: name.into(),
            has_prefixed_value: has_prefixed_value(item),
            offset,
            parent,
            has_declarations: false,
        });
        landmarks[index].has_declarations =
            add(inner.map_or(&[], Vec::as_slice), own.or(parent), landmarks);
        has_declarations |= role == Role::Declaration || landmarks[index].has_declarations;
    }
    has_declarations
}

fn has_prefixed_value(item: &Item<'_>) -> bool {
    let Item::Declaration(declaration) = item else { return false };
    declaration.value.iter().filter_map(|part| part.ident()).any(is_vendor_prefixed)
}
