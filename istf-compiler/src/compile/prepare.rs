//! Lays flat rules with holes out as one text, which the runtime fills with a few copies.

use istf_runtime::__private::{HASH_SLOT, Step, Writer, guard, scan};
use std::slice::Iter;

/// The parts of the runtime's `Prepared`.
#[derive(Debug, Default)]
pub struct Prepared {
    /// The compact CSS.
    pub text: String,
    /// Its pieces.
    pub steps: Vec<Step<(u32, u32)>>,
    /// The start, the end and the slot of each hole, or none if every value needs the guard.
    pub holes: Vec<(u32, u32, u32)>,
}

pub(crate) fn prepare(flat: &[Step<String>]) -> Prepared {
    let mut text = String::new();
    let mut layout = Layout { writer: Writer::new(&mut text), steps: Vec::new() };
    layout.block(&mut flat.iter());
    let steps = layout.steps;
    let needs_guard = |step: &Step<String>| matches!(step, Step::Declaration(piece) if has_holes(piece) && !is_inert(piece));
    let holes = if flat.iter().any(needs_guard) { Vec::new() } else { holes(&text) };
    Prepared { text, steps, holes }
}

struct Layout<'a> {
    writer: Writer<'a>,
    steps: Vec<Step<(u32, u32)>>,
}

impl Layout<'_> {
    /// Lays the steps out up to the end of the open block.
    fn block(&mut self, flat: &mut Iter<'_, Step<String>>) {
        let mut last_is_whole = false;
        while let Some(step) = flat.next() {
            let is_whole = matches!(step, Step::Declaration(piece) if !has_holes(piece));
            match step {
                Step::Declaration(piece) => self.declaration(piece, last_is_whole && is_whole),
                Step::Statement(piece) => {
                    self.steps.push(Step::Statement(append(piece, self.writer.rule())));
                    self.writer.terminate();
                }
                Step::Open(prelude) | Step::OpenKept(prelude) => self.rule(step, prelude, flat),
                Step::Close => return,
            }
            last_is_whole = is_whole;
        }
    }

    /// Neighbouring declarations with no holes are copied in one piece, so each `joins` the last.
    fn declaration(&mut self, piece: &str, joins: bool) {
        let range = append(piece, self.writer.declaration());
        match self.steps.last_mut() {
            Some(Step::Declaration(last)) if joins => last.1 = range.1,
            _ => self.steps.push(Step::Declaration(range)),
        }
    }

    fn rule(&mut self, open: &Step<String>, prelude: &str, flat: &mut Iter<'_, Step<String>>) {
        let before = self.writer.checkpoint();
        let range = append(prelude, self.writer.rule());
        self.steps.push(open.map(|_| range));
        self.writer.open();
        self.block(flat);
        if self.writer.close_or_drop(matches!(open, Step::Open(_)).then_some(before)) {
            self.steps.push(Step::Close);
        } else {
            self.steps.pop();
        }
    }
}

/// Appends `piece`, and gives its start and its end.
fn append(piece: &str, text: &mut String) -> (u32, u32) {
    let start = text.len();
    text.push_str(piece);
    (start as u32, text.len() as u32)
}

fn has_holes(piece: &str) -> bool {
    piece.contains('\0')
}

/// Whether the guard passes this declaration with any plain text in its holes. Such text could
/// only end an escape, spell `</style`, or decide whether a function is `url(`.
fn is_inert(declaration: &str) -> bool {
    let names_function =
        |after: &str| after.bytes().find(|&byte| !scan::is_name_byte(byte)) == Some(b'(');
    let between: Vec<&str> = declaration.split('\0').step_by(2).collect();
    !declaration.contains(['\\', '<'])
        && !between.iter().skip(1).any(|after| names_function(after))
        && guard::contained(&between.join("a")).is_ok()
}

fn holes(text: &str) -> Vec<(u32, u32, u32)> {
    let nuls: Vec<usize> = text.match_indices('\0').map(|(at, _)| at).collect();
    let hole = |&[start, end]: &[usize; 2]| {
        let digits = text[start + 2..end].bytes();
        let slot = match &text[start + 1..start + 2] {
            "h" => HASH_SLOT,
            _ => digits.rfold(0, |slot, digit| slot * 10 + u32::from(digit - b'0')),
        };
        (start as u32, end as u32 + 1, slot)
    };
    nuls.as_chunks().0.iter().map(hole).collect()
}
