//! Where a style's rules and declarations are in its source, for source maps.

use crate::grammar::name::is_vendor_prefixed;
use crate::parse::tree::{Item, Tree};
use crate::text::edit_map::EditMap;
use crate::tokens::Boundary;
use istf_runtime::__private::prefix::PREFIX;

/// The start of a rule or a declaration. A large sheet has millions.
pub struct Landmark {
    /// Which it is.
    pub role: Role,
    /// Its offset in the source.
    pub offset: u32,
    /// The index of the style rule or the keyframe that it is in.
    pub parent: Option<u32>,
    /// Whether a declaration is within it. Flattening leaves most other rules out.
    pub has_declarations: bool,
}

/// What a landmark stands at.
#[derive(PartialEq, Eq)]
pub enum Role {
    /// A style rule or a keyframe.
    Rule,
    /// An at-rule, with its name.
    AtRule(Box<str>),
    /// A declaration.
    Declaration(Prefixed),
}

/// Which parts of a declaration were written with a prefix that istf may add itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Prefixed {
    /// Its property.
    pub property: bool,
    /// A keyword of its value.
    pub value: bool,
}

/// Gathers the landmarks of a source's trees, in order.
#[derive(Default)]
pub(crate) struct Outline {
    landmarks: Vec<Landmark>,
    /// The index of each open group.
    open: Vec<usize>,
}

impl Outline {
    pub fn add(&mut self, tree: &Tree<'_>) {
        self.landmarks.reserve(2 * tree.items.len());
        if self.items(&tree.items, None) {
            self.open.iter().for_each(|&group| self.landmarks[group].has_declarations = true);
        }
        match tree.boundary {
            Boundary::Plain => {}
            Boundary::Opens => self.open.push(self.landmarks.len() - 1),
            Boundary::Closes => _ = self.open.pop(),
        }
    }

    /// The offset of the first rule or declaration.
    pub fn start(&self) -> usize {
        self.landmarks.first().map_or(0, |first| first.offset as usize)
    }

    /// The landmarks, at their places in the text that `map` leads from.
    pub fn finish(mut self, map: &EditMap) -> Vec<Landmark> {
        for Landmark { offset, .. } in &mut self.landmarks {
            *offset = map.original(*offset as usize..*offset as usize).start as u32;
        }
        self.landmarks
    }

    /// Returns whether there is a declaration at any depth.
    fn items(&mut self, items: &[Item<'_>], parent: Option<u32>) -> bool {
        let mut has_declarations = false;
        for item in items {
            let (role, first, inner) = match item {
                Item::Declaration(declaration) => {
                    let mut keywords = declaration.value.iter().filter_map(|part| part.ident());
                    let property = declaration.name.starts_with(PREFIX);
                    let prefixed = Prefixed { property, value: keywords.any(is_vendor_prefixed) };
                    has_declarations = true;
                    (Role::Declaration(prefixed), Some(declaration.name_token), None)
                }
                Item::At(rule) => (
                    Role::AtRule(rule.name.as_str().into()),
                    Some(rule.keyword),
                    rule.items.as_ref(),
                ),
                Item::Keyframe(rule) => (Role::Rule, rule.prelude.first(), Some(&rule.items)),
                Item::Style(rule) => {
                    let mut parts = rule.selectors.iter().flat_map(|selector| &selector.parts);
                    (Role::Rule, parts.find_map(|part| part.components.first()), Some(&rule.items))
                }
                Item::Partial(_) => continue,
            };
            let before = self.landmarks.last().map_or(0, |last| last.offset);
            let offset = first.map_or(before, |component| component.start as u32);
            let index = self.landmarks.len();
            let inner_parent = if role == Role::Rule { Some(index as u32) } else { parent };
            self.landmarks.push(Landmark { role, offset, parent, has_declarations: false });
            if inner.is_some_and(|inner| self.items(inner, inner_parent)) {
                self.landmarks[index].has_declarations = true;
                has_declarations = true;
            }
        }
        has_declarations
    }
}
