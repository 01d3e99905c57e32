//! Fills the [holes](crate::css::template) of a template with a style's hash and values.

use super::slots::{Filling, Slots};
use crate::css::refusal::Reason;
use crate::css::template::{Fill, slot_of};
use crate::css::{escape, guard, sign};
use crate::limits;
use crate::text::{in_bounds, part};

/// What goes into the holes.
#[derive(Clone, Copy)]
pub struct Bindings<'a> {
    /// The hash that ends the style's class.
    pub hash: &'a str,
    /// The values of the style's references.
    pub slots: &'a Slots,
}

impl Fill for Bindings<'_> {
    fn fill(self, template: &str, out: &mut String) -> Result<bool, Reason> {
        let start = out.len();
        let custom_property = template.starts_with("--");
        let mut interpolated = false;
        let mut pieces = Parts(Some(template));
        while let Some(text) = pieces.next() {
            out.push_str(text);
            let Some([letter @ (b'v' | b'q' | b'h'), digits @ ..]) =
                pieces.next().map(str::as_bytes)
            else {
                break;
            };
            if *letter == b'h' {
                out.push_str(self.hash);
                continue;
            }
            interpolated = true;
            match self.slots.get(slot_of(digits))? {
                Filling::Absent => return Ok(false),
                Filling::Styles(keyframes) => self.slots.push_names(keyframes, out),
                Filling::Text(text) if *letter == b'q' => escape::string_contents(text, out),
                Filling::Text(text) => {
                    guard::value(text, custom_property)?;
                    sign::push(text, out);
                }
            }
            if out.len() > limits::OUTPUT {
                return Err(Reason::OUTPUT_TOO_LONG);
            }
        }
        if interpolated {
            guard::value(in_bounds(part(out, start..out.len())), custom_property)?;
        }
        Ok(true)
    }
}

/// The text between NULs. `str::split` takes longer to set up than these pieces take to search.
struct Parts<'a>(Option<&'a str>);

impl<'a> Parts<'a> {
    #[inline]
    fn next(&mut self) -> Option<&'a str> {
        let rest = self.0?;
        let end = rest.bytes().position(|byte| byte == 0).unwrap_or(rest.len());
        self.0 = part(rest, end + 1..rest.len());
        part(rest, 0..end)
    }
}
