//! Writes the markers of a value as text, with a hole for each reference.

use super::cursor::Cursor;
use super::escape;
use super::marker::Marker;
use super::template::{Hole, push_hole};

/// Appends the value. An animation's name gets `animation_hash`, if there is one.
pub(crate) fn write(markers: &[Marker<&str>], animation_hash: Option<&str>, out: &mut String) {
    let mut cursor = Cursor(markers);
    // The separator of each open function or compound, after the value's own.
    let mut separators = vec![", "];
    let mut joined = true;
    while let Some(marker) = cursor.next() {
        match marker {
            Marker::Join => {
                joined = true;
                continue;
            }
            Marker::CompoundValueEnd | Marker::FunctionEnd => {
                if marker == Marker::FunctionEnd {
                    out.push(')');
                }
                separators.pop();
                joined = false;
                continue;
            }
            _ if joined => joined = false,
            _ => out.push_str(separators.last().unwrap_or(&", ")),
        }
        match marker {
            Marker::Value(text) => out.push_str(text),
            Marker::ValueRef(slot) => push_hole(Hole::Value, slot, out),
            Marker::AnimationName(name) => animation_name(name, animation_hash, out),
            Marker::StringStart(_) => string(cursor.take_enclosed(), out),
            Marker::FunctionStart("url") => {
                out.push_str("url(");
                string(cursor.take_enclosed(), out);
                out.push(')');
            }
            Marker::FunctionStart(name) => {
                out.push_str(name);
                out.push('(');
                separators.push(", ");
                joined = true;
            }
            Marker::CompoundValueStart => {
                separators.push(" ");
                joined = true;
            }
            _ => {}
        }
    }
}

pub(crate) fn animation_name(name: &str, hash: Option<&str>, out: &mut String) {
    out.push_str(name);
    if let Some(hash) = hash {
        out.push('-');
        out.push_str(hash);
    }
}

/// Appends the contents of a string or a URL, in quotes.
pub(crate) fn string(contents: Cursor<'_>, out: &mut String) {
    if let [Marker::Value(text)] = contents.0 {
        return escape::string(text, out);
    }
    out.push('"');
    for marker in contents.0 {
        match *marker {
            Marker::Value(text) => escape::string_contents(text, out),
            Marker::ValueRef(slot) => push_hole(Hole::Quoted, slot, out),
            _ => {}
        }
    }
    out.push('"');
}
