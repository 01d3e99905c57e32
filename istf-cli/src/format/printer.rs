//! Breaks a statement into lines: the outermost group first, and only groups that don't fit.

use super::layout::{Layout, indent_of, last_line};
use super::shift;
use std::borrow::Cow;

/// A part of a statement.
pub enum Piece<'a> {
    Text(Cow<'a, str>),
    /// Text with a reference of several lines.
    Code(&'a str),
    Break(Break),
    /// Starts a group, whose lines are so many levels deeper.
    Open(Breaking, usize),
    Close,
}

/// A place where a line may end.
#[derive(Clone, Copy)]
pub struct Break {
    /// What stands there if it doesn't.
    pub flat: &'static str,
    pub is_forced: bool,
    /// Whether the next line closes the group, and so isn't deeper.
    pub closes: bool,
}

impl Break {
    pub const SPACE: Self = Self { flat: " ", is_forced: false, closes: false };
    pub const NOTHING: Self = Self { flat: "", ..Self::SPACE };
    pub const FORCED: Self = Self { is_forced: true, ..Self::SPACE };
}

/// Where a group that doesn't fit is broken.
#[derive(Clone, Copy, PartialEq)]
pub enum Breaking {
    Everywhere,
    WhereNeeded,
}

struct Group {
    /// `None` if it fits.
    breaking: Option<Breaking>,
    outer_level: usize,
    level: usize,
    /// The line on which its current item started.
    item_line: usize,
}

/// The pieces on one line.
pub fn flat(pieces: &[Piece<'_>]) -> String {
    let text = pieces.iter().map(|piece| match piece {
        Piece::Text(text) => &**text,
        Piece::Code(text) => text,
        Piece::Break(place) => place.flat,
        Piece::Open(..) | Piece::Close => "",
    });
    text.collect()
}

/// The pieces, for a line that has only its `indent` so far.
pub fn print(pieces: &[Piece<'_>], indent: &str, layout: &Layout) -> String {
    let mut out = String::from(indent);
    let mut column = layout.width(indent);
    let mut line = 0;
    let mut outer: Vec<Group> = Vec::new();
    let mut group =
        Group { breaking: Some(Breaking::Everywhere), outer_level: 0, level: 0, item_line: 0 };
    for (at, piece) in pieces.iter().enumerate() {
        let room = layout.max_width.checked_sub(column);
        let rest = &pieces[at + 1..];
        let start = out.len();
        match piece {
            Piece::Text(text) => out.push_str(text),
            Piece::Code(code) => {
                let shifted = shift::code(code, indent_of(last_line(&out)), 1, layout);
                out.push_str(&shifted);
            }
            Piece::Open(breaking, levels) => {
                let is_broken = group.breaking.is_some() && !fits(rest, 1, room, layout);
                let breaking = is_broken.then_some(*breaking);
                let level = group.level + levels;
                let inner = Group { breaking, outer_level: group.level, level, item_line: line };
                outer.push(std::mem::replace(&mut group, inner));
            }
            Piece::Close => group = outer.pop().expect("each group was opened"),
            Piece::Break(place) => {
                let room = room.and_then(|room| room.checked_sub(place.flat.len()));
                let is_needed = || group.item_line < line || !fits(rest, 0, room, layout);
                let ends_line = place.is_forced
                    || group.breaking == Some(Breaking::Everywhere)
                    || group.breaking == Some(Breaking::WhereNeeded) && is_needed();
                if ends_line {
                    let level = if place.closes { group.outer_level } else { group.level };
                    out.extend(["\n", &layout.deeper(indent, level)]);
                    line += 1;
                } else {
                    out.push_str(place.flat);
                }
                group.item_line = line;
            }
        }
        let added = &out[start..];
        column = layout.width(last_line(added)) + if added.contains('\n') { 0 } else { column };
    }
    out.split_off(indent.len())
}

/// Whether there is `room` for the pieces up to the first break outside the groups that they start
/// within, of which there are `depth`, or outside any that they open there.
fn fits(pieces: &[Piece<'_>], mut depth: usize, mut room: Option<usize>, layout: &Layout) -> bool {
    let mut has_left = false;
    let is_group = depth > 0;
    for piece in pieces {
        let text = match piece {
            _ if room.is_none() => return false,
            Piece::Break(_) if has_left || depth == 0 => return true,
            Piece::Break(place) if place.is_forced => return false,
            Piece::Break(place) => place.flat,
            Piece::Text(text) => text,
            Piece::Code(code) => {
                let first = code.lines().next().unwrap_or(code);
                return room >= Some(layout.width(first));
            }
            Piece::Open(..) => {
                depth += 1;
                continue;
            }
            Piece::Close => {
                has_left |= depth == usize::from(is_group);
                depth = depth.saturating_sub(1);
                continue;
            }
        };
        room = room.and_then(|room| room.checked_sub(layout.width(text)));
    }
    room.is_some()
}
