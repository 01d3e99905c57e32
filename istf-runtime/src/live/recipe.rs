//! How a style was made, as data and as [text](crate::fold::fields).

use crate::fold::KINDS;
use crate::fold::fields::{Fields, push, push_list, push_number};
use crate::limits;
use crate::style::block::Kind;

/// How many steps may each name the next, since styles are dropped by recursion. Partials at their limit
/// fit, with a module's imports at theirs below them.
const LONGEST_CHAIN: usize = 4 * limits::DEPTH;

/// A style is its last step. Each step names only earlier ones.
#[derive(Default)]
pub struct Recipe {
    /// The steps.
    pub steps: Vec<Step>,
}

/// One instance.
#[derive(Clone)]
pub struct Step {
    /// Where its class and its CSS come from.
    pub making: Making,
    /// Its identity.
    pub id: u64,
    /// Its block's kind.
    pub kind: Kind,
    /// Whether vendor prefixes are added.
    pub prefix: bool,
    /// Its block's line.
    pub line: u32,
    /// For a file of a CSS Module, the length of its longest chain of imports.
    pub import_depth: u16,
    /// Its block's package.
    pub package: String,
    /// Its block's file.
    pub file: String,
    /// The readable start of its class.
    pub name: String,
    /// For a utility's rule, its place among those of all utilities.
    pub utility_order: String,
    /// Its macro call, if the watcher can follow that. The markers and the CSS are then left out.
    pub origin: String,
    /// The utilities that it was compiled from at run time.
    pub source: String,
    /// Its classes.
    pub class: String,
    /// Its CSS, if that is given.
    pub css: String,
    /// Its packed markers.
    pub markers: String,
    /// The values of its references.
    pub values: Vec<Value>,
    /// The steps that it brings along, beside those of its values.
    pub needs: Vec<usize>,
}

/// Where the class and the CSS of a step come from.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Making {
    /// The step has them.
    Given,
    /// The markers and the values.
    Evaluated,
    /// The values are joined, as by `tw!`.
    Joined,
    /// The values are merged.
    Merged,
}

const MAKINGS: [Making; 4] = [Making::Given, Making::Evaluated, Making::Joined, Making::Merged];

/// The value of a reference.
#[derive(Clone)]
pub enum Value {
    /// `None`, or one that was refused.
    Absent,
    /// Text.
    Text(String),
    /// The styles of these steps.
    Styles(Vec<usize>),
}

impl Recipe {
    /// Adds a step, and returns its index.
    pub fn add(&mut self, step: Step) -> usize {
        self.steps.push(step);
        self.steps.len() - 1
    }

    pub(super) fn text(&self) -> String {
        let mut text = String::new();
        push_list(&self.steps, &mut text, Step::push);
        text
    }

    /// `None` if `text` isn't that of a recipe, or is past the limit on chains of steps.
    pub fn parse(text: &str) -> Option<Self> {
        let mut earlier = 0..;
        let steps = Fields(text).list(|fields| Step::read(fields, earlier.next()?))?;
        let mut chains: Vec<usize> = Vec::new();
        for step in &steps {
            chains.push(step.named().map(|named| chains[named] + 1).max().unwrap_or(0));
        }
        let longest = chains.into_iter().max()?;
        (longest <= LONGEST_CHAIN).then_some(Self { steps })
    }
}

impl Step {
    /// A given step with nothing in it.
    pub fn new(id: u64, kind: Kind) -> Self {
        Self {
            making: Making::Given,
            id,
            kind,
            prefix: true,
            line: 0,
            import_depth: 0,
            package: String::new(),
            file: String::new(),
            name: String::new(),
            utility_order: String::new(),
            origin: String::new(),
            source: String::new(),
            class: String::new(),
            css: String::new(),
            markers: String::new(),
            values: Vec::new(),
            needs: Vec::new(),
        }
    }

    /// The earlier steps that it names.
    fn named(&self) -> impl Iterator<Item = usize> {
        let styles = self.values.iter().flat_map(|value| match value {
            Value::Styles(steps) => &steps[..],
            Value::Absent | Value::Text(_) => &[],
        });
        styles.chain(&self.needs).copied()
    }

    fn push(&self, out: &mut String) {
        push_number(self.id, out);
        let Self { making, kind, prefix, line, import_depth, .. } = *self;
        for number in [making as u32, kind as u32, prefix.into(), line, import_depth.into()] {
            push_number(number.into(), out);
        }
        for field in [&self.package, &self.file, &self.name, &self.utility_order, &self.origin] {
            push(field, out);
        }
        for field in [&self.source, &self.class, &self.css, &self.markers] {
            push(field, out);
        }
        push_list(&self.values, out, Value::push);
        push_steps(&self.needs, out);
    }

    /// Reads the step that follows `earlier` ones.
    fn read(fields: &mut Fields<'_>, earlier: usize) -> Option<Self> {
        Some(Self {
            id: fields.number()?,
            making: *MAKINGS.get(fields.index()?)?,
            kind: *KINDS.get(fields.index()?)?,
            prefix: fields.number()? == 1,
            line: fields.number()?.try_into().ok()?,
            import_depth: fields.number()?.try_into().ok()?,
            package: fields.text()?.into(),
            file: fields.text()?.into(),
            name: fields.text()?.into(),
            utility_order: fields.text()?.into(),
            origin: fields.text()?.into(),
            source: fields.text()?.into(),
            class: fields.text()?.into(),
            css: fields.text()?.into(),
            markers: fields.text()?.into(),
            values: fields.list(|fields| Value::read(fields, earlier))?,
            needs: read_steps(fields, earlier)?,
        })
    }
}

impl Value {
    fn push(&self, out: &mut String) {
        match self {
            Self::Absent => push("none", out),
            Self::Text(text) => ["text", text].iter().for_each(|field| push(field, out)),
            Self::Styles(steps) => {
                push("styles", out);
                push_steps(steps, out);
            }
        }
    }

    fn read(fields: &mut Fields<'_>, earlier: usize) -> Option<Self> {
        match fields.text()? {
            "none" => Some(Self::Absent),
            "text" => Some(Self::Text(fields.text()?.into())),
            "styles" => read_steps(fields, earlier).map(Self::Styles),
            _ => None,
        }
    }
}

fn push_steps(steps: &[usize], out: &mut String) {
    push_list(steps, out, |&step, out| push_number(step as u64, out));
}

fn read_steps(fields: &mut Fields<'_>, earlier: usize) -> Option<Vec<usize>> {
    fields.list(|fields| fields.index().filter(|&step| step < earlier))
}
