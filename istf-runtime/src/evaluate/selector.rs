//! Writes the markers of a selector list as flat text, with `&` and references resolved.

use super::nesting::{List, Parent, Position, SCOPE_ROOT};
use super::source::Source;
use crate::css::cursor::Cursor;
use crate::css::guard::{self, After};
use crate::css::marker::Marker;
use crate::css::refusal::Reason;
use crate::css::{scan, sign, value};
use crate::limits;
use crate::style::block::Kind;
use crate::style::slots::Filling;

/// Resolves a rule's selector list against the rule that encloses it.
pub(super) fn resolve(
    list: Cursor<'_>,
    parent: Option<&Parent>,
    source: &Source<'_>,
) -> Result<Parent, Reason> {
    let write = |spell_out| {
        let mut writer = Writer { parent, source, out: List::default() };
        writer.list(list, Level::Rule { spell_out })?;
        if list.0.iter().any(|marker| marker.slot().is_some()) {
            guard::selector(&writer.out.text)?;
        }
        Ok(writer.out)
    };
    let nested: List = write(parent.is_some())?;
    // In `@scope` the browser implies the root, but not once a selector stands within another.
    let in_scope = parent.is_some_and(|parent| parent.is_scope_root);
    let mut list = if in_scope { write(false)? } else { nested.clone() };
    if looks_like_custom_property(&list.text) {
        list.text.insert_str(0, "*|");
    }
    Ok(Parent::new(list, nested, parent))
}

/// Whether a browser would take a rule with this selector for a declaration, as in `--a:hover {}`.
fn looks_like_custom_property(selector: &str) -> bool {
    if !selector.starts_with("--") {
        return false;
    }
    let mut after_name = None;
    let walked = scan::walk(selector, &mut |mark| {
        after_name = after_name.or(Some(mark.byte).filter(|&byte| byte != b' '));
        Ok(())
    });
    walked.is_ok() && after_name == Some(b':')
}

#[derive(Clone, Copy, PartialEq)]
enum Level {
    /// `spell_out` asks for the `&` that a relative selector implies.
    Rule {
        spell_out: bool,
    },
    Argument,
}

struct Writer<'a> {
    parent: Option<&'a Parent>,
    source: &'a Source<'a>,
    out: List,
}

impl Writer<'_> {
    fn list(&mut self, mut list: Cursor<'_>, level: Level) -> Result<(), Reason> {
        loop {
            let mut start = list;
            let selector = match list.next() {
                None => return Ok(()),
                Some(Marker::CompoundSelectorStart) => list.take_enclosed(),
                Some(Marker::FunctionStart(_)) => start.take(list.take_enclosed().0.len() + 2),
                Some(_) => start.take(1),
            };
            self.complex(selector, level)?;
            if list.peek().is_some() {
                self.out.text.push(',');
            }
        }
    }

    fn complex(&mut self, mut selector: Cursor<'_>, level: Level) -> Result<(), Reason> {
        let in_function = level == Level::Argument;
        let mut position =
            if in_function { Position::CompoundStart } else { Position::SelectorStart };
        let mut after = match selector.0 {
            [_] if in_function => After::Parenthesis,
            _ => After::Combinator,
        };
        if level == (Level::Rule { spell_out: true }) && self.is_relative(selector) {
            self.parent(position, false);
            if selector.peek().and_then(combinator).is_none() {
                self.out.text.push(' ');
            }
            position = Position::CompoundStart;
        }
        while let Some(marker) = selector.next() {
            if let Some(text) = combinator(marker) {
                self.out.text.push_str(text);
                position = Position::CompoundStart;
                after = After::Combinator;
                continue;
            }
            after = self.simple(marker, &mut selector, (position, after), in_function)?;
            position = Position::InCompound;
            if self.out.length() > limits::OUTPUT {
                return Err(Reason::OUTPUT_TOO_LONG);
            }
        }
        Ok(())
    }

    fn simple(
        &mut self,
        marker: Marker<&str>,
        rest: &mut Cursor<'_>,
        (position, after): (Position, After),
        in_function: bool,
    ) -> Result<After, Reason> {
        match marker {
            Marker::Selector(text) => self.out.text.push_str(text),
            Marker::UniversalSelector => self.out.text.push('*'),
            Marker::ParentSelector => {
                self.parent(position, in_function);
                return Ok(After::Class);
            }
            Marker::RuleName(name) => {
                self.out.text.extend([".", name, "-", self.source.hash]);
                return Ok(After::Class);
            }
            Marker::FunctionStart(name) => {
                self.out.text.extend([name, "("]);
                self.list(rest.take_enclosed(), Level::Argument)?;
                self.out.text.push(')');
            }
            Marker::StringStart(_) => {
                let mut template = String::new();
                value::string(rest.take_enclosed(), &mut template);
                self.source.fill_prelude(&template, &mut self.out.text)?;
            }
            Marker::SelectorRef(slot) => return self.reference(slot, after),
            _ => {}
        }
        Ok(After::Simple)
    }

    fn reference(&mut self, slot: u32, after: After) -> Result<After, Reason> {
        match self.source.slot(slot)? {
            Filling::Styles([style]) => {
                let instance = style.instance();
                let is_name =
                    |class: &str| guard::property_piece(class).and(guard::property(class)).is_ok();
                if instance.class().is_empty()
                    || instance.block().kind == Kind::Classes && !is_name(instance.class())
                {
                    return Err(Reason::NO_CLASS);
                }
                if !self.out.text.ends_with('.') {
                    self.out.text.push('.');
                }
                self.out.text.push_str(instance.own_class());
                Ok(After::Class)
            }
            Filling::Text(text) => {
                guard::selector_piece(text, after)?;
                sign::push_to_selector(text, &mut self.out.text);
                Ok(if text.is_empty() { after } else { After::Simple })
            }
            _ => Err(Reason::ABSENT),
        }
    }

    fn parent(&mut self, position: Position, in_function: bool) {
        match self.parent {
            Some(parent) => parent.substitute(position, in_function, &mut self.out),
            None => self.out.text.push_str(SCOPE_ROOT),
        }
    }

    fn is_relative(&self, selector: Cursor<'_>) -> bool {
        let in_scope = self.parent.is_some_and(|parent| parent.is_scope_root);
        let anchors = |marker: &Marker<&str>| match *marker {
            Marker::ParentSelector => true,
            Marker::Selector(":scope") => in_scope,
            _ => false,
        };
        selector.peek().and_then(combinator).is_some() || !selector.0.iter().any(anchors)
    }
}

fn combinator(marker: Marker<&str>) -> Option<&'static str> {
    match marker {
        Marker::SpaceCombinator => Some(" "),
        Marker::DoubledChildCombinator => Some(">>"),
        Marker::ChildCombinator => Some(">"),
        Marker::NextSiblingCombinator => Some("+"),
        Marker::SubsequentSiblingCombinator => Some("~"),
        _ => None,
    }
}
