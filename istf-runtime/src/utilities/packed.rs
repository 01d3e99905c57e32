//! The text of a [`PackedList`], and the blocks that it becomes when it is first used.

use super::expect_layers;
use crate::css::hash::Hasher;
use crate::style::block::{Block, FirstRule, Kind, Mode, PackedList, Plan};
use crate::style::constant::Constant;
use crate::style::flags::Flags;
use crate::style::gate::StaticText;
use crate::style::instance::Instance;
use crate::style::origin::Origin;
use crate::style::registry;
use std::iter::Peekable;
use std::sync::OnceLock;

/// Follows each field. No CSS and no class holds it.
const END: u8 = 0;

/// One rule. Those that it needs follow it, one level deeper.
pub struct Record<'a> {
    /// How many rules lead to it.
    pub depth: u8,
    /// Whether it stands ahead of all other rules.
    pub is_preflight: bool,
    /// Whether the extracted sheet has it, and all that it needs.
    pub is_extracted: bool,
    /// Its hash.
    pub seed: u64,
    /// Its place among the rules of all utilities.
    pub order: &'a str,
    /// Empty unless it is the first rule of a class.
    pub class: &'a str,
    /// The rule.
    pub css: &'a str,
}

impl<'a> Record<'a> {
    /// Appends it to `text`.
    pub fn write(&self, text: &mut String) {
        let flags = u8::from(self.is_preflight) | u8::from(self.is_extracted) << 1;
        let head = format!("{}{flags}{}", self.depth, self.seed);
        for field in [&head, self.order, self.class, self.css] {
            text.push_str(field);
            text.push(END.into());
        }
    }

    fn read(text: &mut &'a str) -> Option<Self> {
        let mut field = || {
            let end = text.bytes().position(|byte| byte == END)?;
            let field = text.get(..end)?;
            *text = text.get(end + 1..)?;
            Some(field)
        };
        let [depth, flags, digits @ ..] = field()?.as_bytes() else { return None };
        Some(Self {
            depth: depth - b'0',
            is_preflight: flags & 1 != 0,
            is_extracted: flags & 2 != 0,
            seed: digits.iter().fold(0, |seed, digit| seed * 10 + u64::from(digit - b'0')),
            order: field()?,
            class: field()?,
            css: field()?,
        })
    }
}

/// The records of several texts.
struct Records {
    text: &'static str,
    later: std::slice::Iter<'static, &'static str>,
}

impl Iterator for Records {
    type Item = Record<'static>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.text.is_empty() {
            self.text = self.later.next()?;
        }
        Record::read(&mut self.text)
    }
}

fn records(texts: &'static [&'static str]) -> Peekable<Records> {
    Records { text: "", later: texts.iter() }.peekable()
}

/// The value of the static `this`, for a call in a package, a file and a line.
pub const fn packed(
    this: &'static PackedList,
    (package, file, line, mode, origin): (&'static str, &'static str, u32, Mode, Origin),
    (seed, class, is_extracted): (u64, &'static str, bool),
    preflight: &'static [&'static str],
    rules: &'static [&'static str],
) -> PackedList {
    let plan = Plan::Packed { class, list: this, enter };
    let flags = flags(is_extracted);
    let block = Block {
        seed,
        package,
        file,
        line,
        mode,
        plan,
        origin,
        flags,
        ..Block::unwritten(Kind::Classes)
    };
    let constant = Constant::bare(&this.block);
    PackedList { block, constant, preflight, rules, unpacked: OnceLock::new() }
}

const fn flags(is_extracted: bool) -> Flags {
    if is_extracted { Flags::extracted() } else { Flags::new() }
}

fn enter(block: &'static Block) -> &'static Block {
    let Plan::Packed { class, list, .. } = block.plan else { return block };
    list.unpacked.get_or_init(|| {
        expect_layers();
        let needs = unpack(block, &mut records(list.rules), 0, preflight(list).as_ref());
        let plan = Plan::Fixed { class, css: StaticText::Plain("") };
        let flags = flags(Instance::Fixed(block).is_extracted());
        let unpacked = &*Box::leak(Box::new(Block { plan, needs, flags, ..*block }));
        drop(Instance::of_fixed(unpacked));
        unpacked
    })
}

/// All the lists of a package share it, so it is unpacked once.
fn preflight(list: &'static PackedList) -> Option<Instance> {
    let seed = records(list.preflight).peek()?.seed;
    let same = |other: &Instance| other.entry().is_none() && other.block().seed == seed;
    Some(registry::intern(Hasher(seed).finish().made(), &same, &|_| {
        let made = unpack(&list.block, &mut records(list.preflight), 0, None);
        Instance::Fixed(made.first().map_or(&list.block, Instance::block))
    }))
}

/// The rules at `depth`, each of which needs the `preflight` too. The program's text bounds what this leaks.
fn unpack(
    call: &'static Block,
    records: &mut Peekable<Records>,
    depth: u8,
    preflight: Option<&Instance>,
) -> &'static [Instance] {
    let mut rules = Vec::new();
    if depth == 1 {
        rules.extend(preflight.cloned());
    }
    while let Some(record) = records.next_if(|record| record.depth == depth) {
        let Record { seed, order, class, .. } = record;
        let css = StaticText::Plain(record.css);
        let enter = super::enter_as::<true>;
        let plan = match class {
            "" => Plan::LaterRule { order, css },
            _ => Plan::FirstRule {
                order,
                rule: Box::leak(Box::new(FirstRule { class, css })),
                enter,
            },
        };
        let kind = if record.is_preflight { Kind::Preflight } else { Kind::Utility };
        let needs = unpack(call, records, depth + 1, preflight);
        let flags = flags(record.is_extracted);
        let block = Block { kind, seed, plan, needs, flags, ..*call };
        rules.push(Instance::Fixed(Box::leak(Box::new(block))));
    }
    rules.leak()
}
