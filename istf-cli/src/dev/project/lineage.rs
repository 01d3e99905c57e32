//! Tells which call is which once the Rust around them has changed.

use super::call::Call;
use istf_build::__private::Macro;
use istf_compiler::live::Anchor;
use std::collections::{HashMap, VecDeque};

/// A call of the file as it now is.
pub struct Found<'a> {
    pub anchor: Anchor,
    pub which: Macro,
    pub text: &'a str,
}

/// What two calls must share to be taken for one, from the surest sign to the weakest.
#[derive(Clone, Copy)]
enum Sign {
    Key,
    ContextAndText,
    Text,
    Context,
    /// Only the macro. It holds where as many calls have come as gone.
    Order,
}

type Mark<'a> = (u8, u64, &'a str);

impl Sign {
    fn of<'a>(self, call: &Found<'a>) -> Mark<'a> {
        let which = call.which as u8;
        match self {
            Self::Key => (which, call.anchor.key, ""),
            Self::ContextAndText => (which, call.anchor.context, call.text),
            Self::Text => (which, 0, call.text),
            Self::Context => (which, call.anchor.context, ""),
            Self::Order => (which, 0, ""),
        }
    }
}

/// For each of the `found` calls, the one of the `old` that it was, if any.
pub fn ancestors(old: Vec<Call>, found: &[Found<'_>]) -> Vec<Option<Call>> {
    let mut indexes: Vec<Option<usize>> = vec![None; found.len()];
    let mut is_taken = vec![false; old.len()];
    for sign in [Sign::Key, Sign::ContextAndText, Sign::Text, Sign::Context, Sign::Order] {
        let mut gone: HashMap<Mark<'_>, VecDeque<usize>> = HashMap::new();
        for (index, Call { anchor, which, text, .. }) in old.iter().enumerate() {
            if !is_taken[index] {
                let call = Found { anchor: *anchor, which: *which, text };
                gone.entry(sign.of(&call)).or_default().push_back(index);
            }
        }
        let unmatched = indexes.iter().filter(|index| index.is_none()).count();
        if matches!(sign, Sign::Order)
            && gone.values().map(VecDeque::len).sum::<usize>() != unmatched
        {
            break;
        }
        for (call, index) in found.iter().zip(&mut indexes).filter(|pair| pair.1.is_none()) {
            *index = gone.get_mut(&sign.of(call)).and_then(VecDeque::pop_front);
            index.inspect(|&index| is_taken[index] = true);
        }
    }
    let mut old: Vec<Option<Call>> = old.into_iter().map(Some).collect();
    indexes.into_iter().map(|index| old[index?].take()).collect()
}
