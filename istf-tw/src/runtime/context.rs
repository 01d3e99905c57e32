//! What a plugin or an inline directive gets, and what it gives.

use super::compile;
use super::package::Package;
use crate::choice::engine_for;
use crate::engine::{Answer, Engine, Fault};
use crate::settings::Settings;
use istf_runtime::__private::utilities::{self, CallSite, Key, Listed};
use istf_runtime::__private::{
    Binder, Block, Kind, Packed, Plan, Reason, StaticText, evaluate, pack,
};
use istf_runtime::{Marker, Mode, RuleType, Style};
use std::cell::Cell;
use std::fmt;
use std::sync::LazyLock;

/// The theme and the other settings of the package whose `tw!` is being compiled.
pub struct Context<'a> {
    settings: &'a Settings,
    is_negated: bool,
    fault: Cell<Option<Fault>>,
}

impl<'a> Context<'a> {
    pub(super) fn new(settings: &'a Settings, is_negated: bool) -> Self {
        Self { settings, is_negated, fault: Cell::new(None) }
    }

    /// Why a value that was asked for was refused.
    pub(super) fn into_fault(self) -> Option<Fault> {
        self.fault.into_inner()
    }

    /// Other utilities. Given by a plugin, they get the variants that the plugin was used with.
    pub fn tw(&self, utilities: impl Into<String>) -> Directive {
        Directive(Meaning::Utilities(utilities.into()))
    }

    /// The value of `key`, such as `blue-500`, in a `section` of the theme, such as `colors`. An
    /// empty key is `DEFAULT`, and one in brackets is its own value.
    ///
    /// In a plugin that is used with a `-`, the value is negated.
    #[must_use]
    pub fn theme(&self, section: &str, key: &str) -> Option<String> {
        let value = engine_for(self.settings).theme_value(section, key, self.is_negated);
        value.map_err(|fault| self.fault.set(Some(fault))).ok()?
    }

    /// `name` as the page knows it: a hash of it if `hash` is on, and otherwise itself.
    #[must_use]
    pub fn tag(&self, name: &str) -> String {
        engine_for(self.settings).tag(name)
    }
}

impl fmt::Debug for Context<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_struct("Context").finish_non_exhaustive()
    }
}

/// What a plugin or an inline directive stands for: a [`Style`], [other utilities](Context::tw), or
/// a [plain class](Self::class).
#[derive(Clone, Debug)]
#[must_use]
pub struct Directive(Meaning);

#[derive(Clone, Debug)]
enum Meaning {
    Style(Style),
    Utilities(String),
    Class(String),
}

impl Directive {
    /// A class that has no rules, and only marks an element as `group` does.
    pub fn class(name: impl Into<String>) -> Self {
        Self(Meaning::Class(name.into()))
    }

    pub(super) fn answer(self) -> Result<Answer, Fault> {
        Ok(match self.0 {
            Meaning::Style(style) => Answer::Css(nested_css(&style)?),
            Meaning::Utilities(text) => Answer::Utilities(text),
            Meaning::Class(name) => Answer::Marker(name),
        })
    }
}

impl From<Style> for Directive {
    fn from(style: Style) -> Self {
        Self(Meaning::Style(style))
    }
}

/// The flat CSS of `style` as a partial, with `&` for the rule that it is in.
fn nested_css(style: &Style) -> Result<String, Reason> {
    static AROUND: LazyLock<Block> = LazyLock::new(|| {
        let start = Marker::RuleStart(RuleType::Style);
        let name = Marker::RuleName("plugin");
        let markers = pack(&[start, name, Marker::PartialRef(0), Marker::RuleEnd]).leak();
        let plan = Plan::General(Packed(StaticText::Plain(markers)), evaluate::render_packed);
        Block { name: "plugin", mode: Mode::Silent, plan, ..Block::unwritten(Kind::Scoped) }
    });
    let (class, css) = utilities::class_and_css(&Binder::new().partial(style).finish(&AROUND))?;
    Ok(css.replace(&[".", &class].concat(), "&"))
}

/// The style of an inline directive.
pub fn inline<D: Into<Directive>>(
    site: &'static CallSite,
    directive: impl FnOnce(&Context<'_>) -> D,
) -> Style {
    match directive(&Context::new(&Package::of(site).settings, false)).into().0 {
        Meaning::Style(style) => style,
        Meaning::Utilities(text) => compile(site, &text),
        Meaning::Class(name) => utilities::list(site, Key::Class, &name, &|| Listed {
            classes: name.clone(),
            ..Listed::default()
        }),
    }
}
