//! Lays compact CSS out for reading.

use super::parts::{Parts, Role};

/// `css` with one declaration a line, and its blocks indented.
pub fn pretty(css: &str) -> String {
    let mut out = String::new();
    for part in Parts::new(css) {
        let ending = match part.role {
            Role::Prelude => " {\n",
            Role::Declaration | Role::Statement => ";\n",
            Role::End => "}\n",
            Role::Unreadable(_) => return out + part.text,
        };
        (0..part.depth).for_each(|_| out.push_str("  "));
        match part.declaration() {
            Some((property, value)) => out = out + property + ": " + value.trim_ascii_start(),
            None => out.push_str(part.text),
        }
        out.push_str(ending);
    }
    out
}
