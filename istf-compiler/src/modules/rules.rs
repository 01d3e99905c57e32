//! Walks a file's rules, and renames its keyframes.

use super::Scoping;
use super::interface::Interface;
use super::selectors::switch;
use super::unit::Unit;
use crate::lower::animation;
use crate::parse::statement::{Statement, statements};
use crate::parse::tree::Declaration;
use crate::tokens::Runs;
use crate::tokens::component::{Component, significant, trim};
use cssparser::Token;
use istf_runtime::__private::at_rule::{self, Contents};

/// The at-rules whose rules apply only at some times, or to some elements.
const CONDITIONAL: [&str; 8] =
    ["container", "document", "else", "media", "scope", "starting-style", "supports", "when"];

/// Where a statement stands.
#[derive(Clone, Copy)]
pub(super) struct Nesting<'c, 'a> {
    scoping: Scoping,
    is_top: bool,
    /// Whether a style rule encloses it.
    in_rule: bool,
    /// What the innermost at-rule that decides it holds.
    contents: Contents,
    pub owner: Owner<'c, 'a>,
    /// The name of the innermost conditional at-rule that encloses it.
    pub condition: Option<&'static str>,
}

/// What a `composes` in a block would extend.
#[derive(Clone, Copy)]
pub(super) enum Owner<'c, 'a> {
    /// The selectors of a rule that are each one local class.
    Classes(&'c [&'a str]),
    /// Any other selectors, or none.
    Unfit,
    /// The block is inside a style rule.
    Nested,
}

impl Nesting<'_, '_> {
    pub fn top(scoping: Scoping) -> Self {
        Self {
            scoping,
            is_top: true,
            in_rule: false,
            contents: Contents::Inherited,
            owner: Owner::Unfit,
            condition: None,
        }
    }

    /// Where the statements in a block of one that stands here are, unless its head says more.
    fn inner(self) -> Self {
        let owner = if self.in_rule { Owner::Nested } else { Owner::Unfit };
        Self { is_top: false, owner, ..self }
    }

    /// Where those in the at-rule with this name are.
    fn in_at_rule(self, name: &str) -> Self {
        let contents = match at_rule::contents(name) {
            Contents::Inherited => self.contents,
            own => own,
        };
        let own = CONDITIONAL.into_iter().find(|&known| known == at_rule::unprefixed(name));
        Self { contents, condition: own.or(self.condition), ..self.inner() }
    }

    /// Where those in the group that ends `components` are.
    pub fn in_last_of(self, components: &[Component<'_>]) -> Self {
        let group = statements(components, self.contents).last().and_then(|last| last.at_rule());
        group.map_or(self.inner(), |(name, _)| self.in_at_rule(&name))
    }
}

impl Unit<'_, '_> {
    pub(super) fn block<'a>(&mut self, components: &'a [Component<'a>], nesting: Nesting<'_, 'a>) {
        for statement in statements(components, nesting.contents) {
            if statement.is_flawed(&self.flaws) {
                // The parser drops it.
            } else if Interface::of(&statement).is_some() {
                if !nesting.is_top {
                    let help = "move it out of the enclosing rule";
                    self.error(
                        statement.head_range(),
                        "this works only at the top level of a module",
                        help,
                    );
                }
                self.edits.replace(statement.range, "");
            } else if let Some((name, prelude)) = statement.at_rule() {
                // The text is decoded, and whoever stores it chooses its encoding.
                if name == "charset" && statement.block.is_none() && !prelude.is_empty() {
                    self.edits.replace(statement.range, "");
                    continue;
                }
                self.prelude(&name, prelude, nesting.scoping);
                if let Some(block) = statement.block {
                    self.block(&block.children, nesting.in_at_rule(&name));
                }
            } else if let Some((name, value)) = statement.declaration() {
                self.declaration(name, value, &statement, nesting);
            } else if let Some(block) = statement.block {
                self.qualified_rule(statement.head, block, nesting.inner());
            }
        }
    }

    fn qualified_rule<'a>(
        &mut self,
        head: &'a [Component<'a>],
        block: &'a Component<'a>,
        inner: Nesting<'_, 'a>,
    ) {
        if inner.contents == Contents::Keyframes {
            self.replace_aliases(head);
            return self.block(&block.children, inner);
        }
        // `:global { … }` is no rule: it only switches the mode of those in it.
        if let [colon @ Component { token: Token::Colon, .. }, name] = head
            && let (Some(scoping), false) = (switch(name), name.is_block())
        {
            let end = block.range().end;
            self.edits.replace(colon.start..block.start + 1, if inner.in_rule { "&{" } else { "" });
            if block.is_closed() && !inner.in_rule {
                self.edits.replace(end - 1..end, "");
            }
            return self.block(&block.children, Nesting { scoping, ..inner });
        }
        let list = self.selector_list(head, inner.scoping);
        let owner = match (&list.classes, inner.owner) {
            (Some(classes), Owner::Unfit) => Owner::Classes(classes),
            (_, owner) => owner,
        };
        let scoping = list.inner_scoping;
        self.block(&block.children, Nesting { scoping, in_rule: true, owner, ..inner });
    }

    fn prelude(&mut self, name: &str, prelude: &[Component<'_>], scoping: Scoping) {
        match (at_rule::contents(name), prelude) {
            (Contents::Scoped, _) => {
                for list in significant(prelude).filter(|part| part.is_block()) {
                    self.selector_list(&list.children, scoping);
                }
            }
            (Contents::Keyframes, [only]) if !self.is_alias(only) => {
                if let (Some(name), Scoping::Local) = (animation::name(only), scoping)
                    && !crate::grammar::name::is_reserved(name)
                    && !only.is_keyword("none")
                {
                    self.keyframes.insert(name.into());
                    let local = self.local(name, false);
                    self.edits.replace(only.range(), local);
                }
            }
            (Contents::Keyframes, _) => {
                let local = self.explicit_names(prelude, true);
                self.keyframes.extend(local.map(String::from));
            }
            _ => self.replace_aliases(prelude),
        }
    }

    fn is_alias(&self, component: &Component<'_>) -> bool {
        component.ident().is_some_and(|name| self.aliases.contains_key(name))
    }

    fn declaration(
        &mut self,
        name_token: &Component<'_>,
        value: &[Component<'_>],
        statement: &Statement<'_>,
        nesting: Nesting<'_, '_>,
    ) {
        if name_token.is_keyword("composes") || name_token.is_keyword("compose-with") {
            self.edits.replace(statement.range.clone(), "");
            return self.composes(name_token, value, nesting);
        }
        let name = name_token.ident().unwrap_or_default().to_ascii_lowercase();
        let is_animation = matches!(at_rule::unprefixed(&name), "animation" | "animation-name");
        self.explicit_names(value, is_animation);
        if is_animation && nesting.scoping == Scoping::Local {
            self.animations.push(statement.head_range());
        }
    }

    /// Edits `:local(name)`, `:global(name)` and the aliases in a value, and gives the last local
    /// name. In an animation the colons may be left out.
    fn explicit_names<'a>(
        &mut self,
        value: &'a [Component<'a>],
        is_animation: bool,
    ) -> Option<&'a str> {
        let (mut colon, mut last_local) = (None, None);
        for component in value {
            let start = colon.or(is_animation.then_some(component.start));
            colon = (component.token == Token::Colon).then_some(component.start);
            if let (Some(start), Some(scoping), [only]) =
                (start, switch(component), trim(&component.children))
                && let Some(name) = animation::name(only)
            {
                let text = match (self.alias(only), scoping) {
                    (Some(alias), _) => alias.text,
                    (None, Scoping::Global) => only.text.into(),
                    (None, Scoping::Local) => self.local(last_local.insert(name), false),
                };
                self.edits.replace(start..component.range().end, text);
            } else {
                self.replace_aliases(std::slice::from_ref(component));
            }
        }
        last_local
    }

    /// Renames the uses of the keyframes that the file defines.
    pub(super) fn rename_animations(&mut self) {
        let keyframes = std::mem::take(&mut self.keyframes);
        let unaliased = keyframes.iter().filter(|name| !self.aliases.contains_key(*name));
        let defined = unaliased.map(String::as_str).collect();
        for place in std::mem::take(&mut self.animations) {
            let components = Runs::again(self.text(), place);
            let statement = statements(&components, Contents::Inherited).next();
            let Some((name_token, value)) = statement.and_then(|own| own.declaration()) else {
                continue;
            };
            let name = name_token.ident().unwrap_or(name_token.text).to_ascii_lowercase();
            let declaration = Declaration { name_token, name, value, important: false };
            self.rename_at(&animation::uses(&declaration, &defined), value);
        }
    }

    fn rename_at(&mut self, offsets: &[usize], value: &[Component<'_>]) {
        for component in value {
            if let (Ok(_), Some(name)) =
                (offsets.binary_search(&component.start), animation::name(component))
            {
                let local = self.local(name, false);
                self.edits.replace(component.range(), local);
            }
            self.rename_at(offsets, &component.children);
        }
    }
}
