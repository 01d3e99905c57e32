//! Writes flat steps as a text of [pieces].

use istf_runtime::__private::evaluate::is_plain_parent;
use istf_runtime::__private::template::{self, Fill};
use istf_runtime::__private::{Reason, Step, pieces, stringify};

/// Stands for the class of a scoped block. The dot gives it the shape of one.
pub(super) const CLASS: &str = ".\x10";
/// The property of a declaration that stands for a partial.
pub(super) const PARTIAL: &str = "\x15";
/// The property of one that keeps a run open at each end of a scoped block.
pub(super) const EDGE: &str = "\x16";
const _: () = assert!(pieces::PARENT == 0x10 && pieces::is_end(0x15) && pieces::is_end(0x16));

/// A flat step.
pub(super) struct Item {
    pub step: Step<String>,
    /// For a prefixed declaration, the character that ends its piece, and the number of its form.
    pub form: Option<(u8, u8)>,
}

/// The text. `None` if a partial stands where it can't be spliced.
pub(super) fn lay_out(items: &[Item], is_scoped: bool) -> Option<String> {
    let mut layout = Layout::default();
    let mut rest = items;
    while !rest.is_empty() {
        let (rule, after) = rest.split_at(length_of_rule(rest));
        let is_first = rest.len() == items.len();
        layout.rule(rule, [is_scoped && is_first, is_scoped && after.is_empty()])?;
        rest = after;
    }
    layout.end_rules();
    Some(layout.text)
}

/// How many of `items` the first rule or statement has.
fn length_of_rule(items: &[Item]) -> usize {
    let mut depth = 0;
    let is_last = |item: &Item| {
        match item.step {
            Step::Open(_) | Step::OpenKept(_) => depth += 1,
            Step::Close => depth -= 1,
            Step::Declaration(_) | Step::Statement(_) => {}
        }
        depth == 0
    };
    items.iter().position(is_last).map_or(items.len(), |last| last + 1)
}

/// What the unfinished piece of a text holds.
#[derive(Clone, Copy, Default, PartialEq)]
enum Last {
    #[default]
    Nothing,
    Rules,
    /// Declarations with no holes, which others may join.
    Fixed,
    /// A declaration with holes.
    Template,
}

#[derive(Default)]
struct Layout {
    text: String,
    last: Last,
}

impl Layout {
    /// Adds a top-level rule, which may be the first or the last run of a scoped block.
    fn rule(&mut self, items: &[Item], [is_first, is_last]: [bool; 2]) -> Option<()> {
        let has_reference = |item: &Item| match &item.step {
            Step::Declaration(text) => template::has_reference(text),
            _ => false,
        };
        if !is_first && !is_last && !items.iter().any(has_reference) {
            let steps: Vec<_> = items.iter().map(|item| item.step.map(String::as_str)).collect();
            self.push_rules(&stringify::compact(&steps, Verbatim).css);
            return Some(());
        }
        let mut prelude = CLASS;
        for Item { step, form } in &items[usize::from(is_first)..items.len() - usize::from(is_last)]
        {
            match step {
                Step::Open(text) | Step::OpenKept(text) => {
                    prelude = text;
                    self.open(text, matches!(step, Step::OpenKept(_)));
                }
                Step::Declaration(text) => self.declaration(text, *form, prelude)?,
                Step::Statement(text) => self.push_rules(&[text, ";"].concat()),
                Step::Close => {
                    prelude = "";
                    self.end_rules();
                    self.end(pieces::CLOSE);
                }
            }
        }
        Some(())
    }

    fn open(&mut self, prelude: &str, is_kept: bool) {
        if prelude == CLASS {
            self.end_declarations();
            return self.end(pieces::RUN);
        }
        self.end_rules();
        self.push_rules(prelude);
        self.end(if is_kept { pieces::OPEN_KEPT } else { pieces::OPEN });
    }

    /// `None` for a partial that can't be spliced into the rule with this `prelude`.
    fn declaration(&mut self, text: &str, form: Option<(u8, u8)>, prelude: &str) -> Option<()> {
        if text.starts_with(EDGE) {
            return Some(());
        }
        self.end_rules();
        let is_fixed = form.is_none() && !text.contains('\0');
        if is_fixed && self.last == Last::Fixed {
            self.text.push(';');
        } else {
            self.end_declarations();
        }
        if let Some(hole) = text.strip_prefix(PARTIAL) {
            self.text.extend(hole.chars().filter(char::is_ascii_digit));
            self.end(pieces::PARTIAL);
            return (prelude.starts_with(CLASS) && is_plain_parent(prelude)).then_some(());
        }
        self.text.extend(form.map(|(_, number)| char::from(0x40 | number)));
        self.text.push_str(text);
        match form {
            Some((end, _)) => self.end(end),
            None => self.last = if is_fixed { Last::Fixed } else { Last::Template },
        }
        Some(())
    }

    fn push_rules(&mut self, css: &str) {
        self.end_declarations();
        self.text.push_str(&css.replace(CLASS, &CLASS[1..]));
        self.last = Last::Rules;
    }

    fn end_rules(&mut self) {
        if self.last == Last::Rules {
            self.end(pieces::RULES);
        }
    }

    fn end_declarations(&mut self) {
        if matches!(self.last, Last::Fixed | Last::Template) {
            self.end(pieces::DECLARATIONS);
        }
    }

    fn end(&mut self, end: u8) {
        self.text.push(end.into());
        self.last = Last::Nothing;
    }
}

/// Leaves the holes as they are.
#[derive(Clone, Copy)]
struct Verbatim;

impl Fill for Verbatim {
    fn fill(self, template: &str, out: &mut String) -> Result<bool, Reason> {
        out.push_str(template);
        Ok(true)
    }
}
