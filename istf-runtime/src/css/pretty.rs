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
            Role::Unreadable(_) => {
                out.push_str(part.text);
                break;
            }
        };
        for _ in 0..part.depth {
            out.push_str("  ");
        }
        let mut text = part.text;
        if let Some((property, value)) = part.declaration() {
            out.push_str(property);
            out.push_str(": ");
            text = value.trim_ascii_start();
        }
        out.push_str(text);
        out.push_str(ending);
    }
    out
}
