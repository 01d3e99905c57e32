//! Expands `p-{1,2}` and `p-{1..9..2}` in `@source inline()`.

use crate::tailwind::css::mistake::Problem;
use crate::tailwind::css::node::Budget;
use crate::tailwind::text::tokens::{closing, segments};
use istf_runtime::__private::limits::DEPTH;

/// What a name costs besides its text. It comes to a limit of some 100,000 names.
const OVERHEAD: usize = 512;

fn too_many() -> Problem {
    Problem::new("these patterns stand for too many names", "list only those that are used")
}

pub fn expand(pattern: &str, budget: &mut Budget, depth: usize) -> Result<Vec<String>, Problem> {
    let Some(open) = pattern.find('{') else { return Ok(vec![pattern.into()]) };
    let close = closing(pattern.as_bytes(), open);
    if close == pattern.len() {
        return Err(Problem::about(pattern, "`{}` has a brace that is never closed", "close it"));
    } else if depth == DEPTH {
        return Err(too_many());
    }
    let inside = &pattern[open + 1..close];
    let mut middles = Vec::new();
    if !count(inside, budget, &mut middles)? {
        for choice in segments(inside, b',') {
            middles.append(&mut expand(choice, budget, depth + 1)?);
        }
    }
    let mut names = Vec::new();
    for ending in expand(&pattern[close + 1..], budget, depth + 1)? {
        for middle in &middles {
            let name = [&pattern[..open], middle, &ending].concat();
            budget.spend(name.len() + OVERHEAD / 2).map_err(|_| too_many())?;
            names.push(name);
        }
    }
    Ok(names)
}

/// Appends the numbers of `from..to..step`, and says whether `text` is such a range.
fn count(text: &str, budget: &mut Budget, numbers: &mut Vec<String>) -> Result<bool, Problem> {
    let bounds: Vec<Option<i32>> = text.split("..").map(|bound| bound.parse().ok()).collect();
    let (from, to, step) = match bounds[..] {
        [Some(from), Some(to)] => (from, to, 1),
        [Some(_), Some(_), Some(0)] => {
            return Err(Problem::about(
                text,
                "`{}` counts in steps of zero",
                "give it another step",
            ));
        }
        [Some(from), Some(to), Some(step)] => (from, to, step.unsigned_abs()),
        _ => return Ok(false),
    };
    for steps in 0..=from.abs_diff(to) / step {
        budget.spend(OVERHEAD).map_err(|_| too_many())?;
        let distance = i64::from(steps * step);
        numbers.push((i64::from(from) + if from < to { distance } else { -distance }).to_string());
    }
    Ok(true)
}
