//! Turns a style into markers that mean the same to any reader, with no references among them.

use crate::css::cursor::Cursor;
use crate::css::hash::Id;
use crate::css::marker::{Marker, RuleType};
use crate::css::template::Fill;
use crate::css::{sign, value};
use crate::evaluate::module;
use crate::json::{Numbering, Writer};
use crate::style::Style;
use crate::style::bindings::Bindings;
use crate::style::block::Kind;
use crate::style::error::Error;
use crate::style::gate::open_for_evaluator;
use crate::style::slots::Filling;
use crate::style::table::IdSet;

impl Style {
    /// The style as an ISTF array in JSON, with its references evaluated.
    ///
    /// A scoped style is a rule with a `RULE_NAME`, so each reader generates its own class for it.
    ///
    /// # Errors
    ///
    /// If a reference is refused, as for [`try_to_css`](Self::try_to_css).
    pub fn to_json(&self) -> Result<String, Error> {
        // Closures are called once, so that what is checked is what is written.
        let style = self.thawed().evaluated();
        style.try_to_css()?;
        open_for_evaluator();
        let mut exporter = Exporter::default();
        exporter.style(&style, false);
        let mut writer = Writer::new(Numbering::Current, 0);
        writer.extend(&exporter.brought);
        writer.extend(&exporter.markers);
        Ok(writer.finish())
    }
}

#[derive(Default)]
struct Exporter {
    markers: Vec<Marker<String>>,
    /// The rules of the animations that values refer to, and of the sheets that partials are from.
    brought: Vec<Marker<String>>,
    exported: IdSet,
    /// Whether a style rule encloses the next marker.
    in_rule: bool,
}

/// What the references and names of one style stand for.
#[derive(Clone, Copy)]
struct Scope<'a> {
    bindings: Bindings<'a>,
    animation_hash: Option<&'a str>,
    /// Whether rule names give way to the classes that they have here.
    resolves_names: bool,
}

impl Exporter {
    fn style(&mut self, style: &Style, as_partial: bool) {
        let instance = style.instance();
        let kind = style.block().kind;
        let hash = instance.hash();
        // A class may rely on any rule of its sheet: keyframes, a font or a global variable.
        if self.in_rule && module::sheet_hash(&instance).is_some() {
            self.bring(style, instance.needs().last().unwrap_or(&instance).id());
        }
        let slots = instance.slots().unwrap_or_default();
        let markers = module::markers_for(style, &instance, self.in_rule);
        let hash = module::sheet_hash(&instance).unwrap_or(hash.as_str());
        let scope = Scope {
            bindings: Bindings { hash, slots: &slots },
            animation_hash: matches!(kind, Kind::Scoped | Kind::Keyframes).then_some(hash),
            resolves_names: as_partial,
        };
        let mut cursor = Cursor(&markers);
        if kind == Kind::Scoped && self.in_rule {
            cursor.next();
            cursor.take_run();
        }
        self.contents(&mut cursor, scope);
    }

    /// Exports up to the end of the enclosing rule, and passes that end.
    fn contents(&mut self, cursor: &mut Cursor<'_>, scope: Scope<'_>) {
        while let Some(marker) = cursor.next() {
            match marker {
                Marker::RuleEnd => return,
                Marker::RuleStart(rule_type) => {
                    self.markers.push(Marker::RuleStart(rule_type));
                    self.prelude(rule_type, cursor.take_run(), scope);
                    let outside = self.in_rule;
                    self.in_rule |= !matches!(rule_type, RuleType::Media | RuleType::Supports)
                        && (rule_type != RuleType::Other || self.is_in_scope_rule());
                    self.contents(cursor, scope);
                    self.in_rule = outside;
                    self.markers.push(Marker::RuleEnd);
                }
                Marker::PartialRef(slot) => {
                    if let Ok(Filling::Styles(styles)) = scope.bindings.slots.get(slot) {
                        styles.iter().for_each(|style| self.style(style, true));
                    }
                }
                _ => self.declaration(marker, cursor, scope),
            }
        }
    }

    /// Whether the rule that was just opened is `@scope`.
    fn is_in_scope_rule(&self) -> bool {
        let mut prelude = self.markers.iter().rev().take_while(|marker| marker.code() != 0);
        prelude.any(|marker| matches!(marker, Marker::AtRule(name) if name == "scope"))
    }

    fn prelude(&mut self, rule_type: RuleType, mut prelude: Cursor<'_>, scope: Scope<'_>) {
        let interpolated = prelude.0.iter().any(|marker| marker.slot().is_some());
        let mut in_compound = Vec::new();
        let mut in_selector = rule_type == RuleType::Style;
        let mut joinable = false;
        // The function that was opened last, which says whether a sign is that of a formula.
        let mut function = "";
        while let Some(marker) = prelude.next() {
            let mut text = String::new();
            match marker {
                Marker::AnimationName(name) => {
                    value::animation_name(name, scope.animation_hash, &mut text);
                    self.markers.push(Marker::AnimationName(text));
                    continue;
                }
                Marker::RuleName(name) if in_selector && scope.resolves_names => {
                    text.extend([".", name, "-", scope.bindings.hash]);
                }
                Marker::Selector(piece) | Marker::Condition(piece) if interpolated => {
                    text.push_str(piece);
                }
                Marker::StringStart(_) => {
                    let mut template = String::new();
                    value::string(prelude.take_enclosed(), &mut template);
                    // The style as a whole was not refused.
                    let _ = scope.bindings.fill(&template, &mut text);
                }
                Marker::SelectorRef(slot) | Marker::ConditionRef(slot) => {
                    match scope.bindings.slots.get(slot) {
                        Ok(Filling::Text(piece)) => text.push_str(piece),
                        Ok(Filling::Styles([style])) => {
                            let after_dot = joinable
                                && matches!(self.markers.last(), Some(Marker::Selector(last)) if last.ends_with('.'));
                            text.extend([
                                if after_dot { "" } else { "." },
                                style.instance().own_class(),
                            ]);
                        }
                        _ => {}
                    }
                }
                _ => {
                    match marker {
                        Marker::CompoundSelectorStart => in_compound.push(true),
                        Marker::FunctionStart(name) => {
                            function = name;
                            in_compound.push(false);
                        }
                        Marker::CompoundSelectorEnd | Marker::FunctionEnd => {
                            in_compound.pop();
                        }
                        _ => {}
                    }
                    in_selector |= !in_compound.is_empty();
                    joinable = false;
                    self.markers.push(marker.map(|text| String::from(*text)));
                    continue;
                }
            }
            // A piece such as `[href=` is unbalanced alone, so pieces that touch become one marker.
            match self.markers.last_mut() {
                Some(Marker::Selector(last)) if joinable && marker.slot().is_some() => {
                    let mut whole = [function, "(", last].concat();
                    sign::push_to_selector(&text, &mut whole);
                    *last = whole.split_off(function.len() + 1);
                }
                Some(Marker::Condition(last)) if joinable && marker.slot().is_some() => {
                    sign::push(&text, last);
                }
                Some(Marker::Selector(last) | Marker::Condition(last)) if joinable => {
                    last.push_str(&text);
                }
                _ if text.is_empty() => continue,
                _ if in_selector => self.markers.push(Marker::Selector(text)),
                _ => self.markers.push(Marker::Condition(text)),
            }
            joinable = !in_selector || in_compound.last() == Some(&true);
        }
    }

    fn declaration(&mut self, first: Marker<&str>, cursor: &mut Cursor<'_>, scope: Scope<'_>) {
        let slots = scope.bindings.slots;
        let piece = |marker: Marker<&str>| match marker.slot().map(|slot| slots.get(slot)) {
            Some(Ok(Filling::Text(text))) => text.to_owned(),
            _ => marker.text().map_or_else(String::new, |text| String::from(*text)),
        };
        let mut name = piece(first);
        while let [Marker::Join, next, ..] = *cursor.0 {
            name.push_str(&piece(next));
            cursor.take(2);
        }
        let values = cursor.take_run().0;
        let is_resolved = |marker: &Marker<&str>| {
            !matches!(marker, Marker::ValueRef(_) | Marker::AnimationName(_) | Marker::Join)
        };
        if values.iter().all(is_resolved) {
            self.markers.push(Marker::Property(name));
            return self
                .markers
                .extend(values.iter().map(|one| one.map(|text| String::from(*text))));
        }
        let mut template = [&name, ":"].concat();
        let mut text = String::new();
        value::write(values, scope.animation_hash, &mut template);
        if scope.bindings.fill(&template, &mut text) == Ok(true) {
            let value = text.split_off(name.len() + 1);
            self.markers.extend([Marker::Property(name), Marker::Value(value)]);
        }
        for slot in values.iter().filter_map(Marker::slot) {
            if let Ok(Filling::Styles([keyframes])) = slots.get(slot) {
                self.bring(keyframes, keyframes.instance().id());
            }
        }
    }

    /// Exports `style` at the top level, once for each `id`.
    fn bring(&mut self, style: &Style, id: Id) {
        if self.exported.insert(id) {
            let outer = std::mem::take(&mut self.markers);
            let in_rule = std::mem::take(&mut self.in_rule);
            self.style(style, true);
            self.brought.append(&mut self.markers);
            self.markers = outer;
            self.in_rule = in_rule;
        }
    }
}
