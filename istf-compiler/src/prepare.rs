//! Lays flat rules with holes out as one text, which the runtime fills with a few copies.

use istf_runtime::__private::{HASH_SLOT, Step, guard, scan};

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
    let Prepared { mut text, mut steps, .. } = Prepared::default();
    let (mut last_is_whole, mut all_are_inert) = (false, true);
    for step in flat {
        let last = steps.last().copied();
        let (Step::Open(piece)
        | Step::OpenKept(piece)
        | Step::Declaration(piece)
        | Step::Statement(piece)) = step
        else {
            if let Some(Step::Open((start, _))) = last {
                text.truncate(start as usize);
                steps.pop();
                if matches!(steps.last(), Some(Step::Declaration(_))) {
                    text.pop();
                }
            } else {
                text.push('}');
                steps.push(Step::Close);
            }
            last_is_whole = false;
            continue;
        };
        text.extend(matches!(last, Some(Step::Declaration(_))).then_some(';'));
        let mut start = text.len() as u32;
        text.push_str(piece);
        // Neighbouring declarations with no holes are copied in one piece.
        let is_whole = matches!(step, Step::Declaration(_)) && !piece.contains('\0');
        if let (Some(Step::Declaration(earlier)), true) = (last, last_is_whole && is_whole) {
            start = earlier.0;
            steps.pop();
        }
        last_is_whole = is_whole;
        steps.push(step.map(|_| (start, text.len() as u32)));
        match step {
            Step::Declaration(_) => all_are_inert &= is_whole || is_inert(piece),
            Step::Statement(_) => text.push(';'),
            _ => text.push('{'),
        }
    }
    let holes = if all_are_inert { holes(&text) } else { Vec::new() };
    Prepared { text, steps, holes }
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
