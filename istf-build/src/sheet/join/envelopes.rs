//! Lets neighbours in a sheet share the rules that enclose both, such as `@layer utilities`.

use istf_runtime::__private::parts::{Parts, Role};
use std::ops::Range;

/// Rules that mean the same written once round two contents as once round each.
const SHAREABLE: [&str; 6] = ["@layer ", "@media", "@supports", "@container", ":root", "*"];

/// The preludes of the rules that are open at the end of the sheet, each with its `{`.
#[derive(Default)]
pub struct Envelopes<'c>(Vec<&'c str>);

impl<'c> Envelopes<'c> {
    /// Closes what doesn't enclose all of `css`. Returns the part of that which is to follow.
    pub fn enter(&mut self, css: &'c str, sheet: &mut String) -> Range<usize> {
        let own = enclosing(css);
        let shared = self.0.iter().zip(&own).take_while(|(open, own)| open == own).count();
        self.close(shared, sheet);
        // A declaration may follow another.
        if self.0.last().is_some_and(|innermost| !innermost.starts_with('@')) {
            sheet.insert(sheet.len() - 1, ';');
        }
        let start = own[..shared].iter().map(|prelude| prelude.len()).sum();
        let end = css.len() - own.len();
        self.0 = own;
        start..end
    }

    /// Leaves `depth` rules open. The sheet ends with a line end, before and after.
    pub fn close(&mut self, depth: usize, sheet: &mut String) {
        if self.0.len() > depth {
            sheet.pop();
            sheet.extend(self.0.drain(depth..).map(|_| '}'));
            sheet.push('\n');
        }
    }
}

fn is_shareable(prelude: &str) -> bool {
    SHAREABLE.iter().any(|start| prelude.starts_with(start))
}

/// The preludes of the shareable rules that enclose all else in `css`.
fn enclosing(css: &str) -> Vec<&str> {
    // Most are one rule in its at-rules, which takes no tokenizer to see.
    let inside = css.trim_end_matches('}');
    let count = css.len() - inside.len();
    if !inside.contains('}') && inside.bytes().filter(|&byte| byte == b'{').count() == count {
        let mut preludes = Vec::new();
        let mut rest = inside;
        while is_shareable(rest)
            && let Some(end) = rest.bytes().position(|byte| matches!(byte, b'{' | b';'))
            && rest.as_bytes()[end] == b'{'
        {
            preludes.push(&rest[..=end]);
            rest = &rest[end + 1..];
        }
        return preludes;
    }
    let mut preludes = Vec::new();
    let mut at = 0;
    for part in Parts::new(css) {
        match part.role {
            Role::Prelude
                if part.at == at && part.depth == preludes.len() && is_shareable(part.text) =>
            {
                at = part.end() + 1;
                preludes.push(&css[part.at..at]);
            }
            Role::End if part.at + part.depth + 1 < css.len() => preludes.truncate(part.depth),
            Role::Unreadable(_) => return Vec::new(),
            _ => {}
        }
    }
    preludes
}
