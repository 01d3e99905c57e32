//! Writes a block as CSS text.

use crate::block::Block;
use crate::selector;
use crate::settings::Settings;
use istf_runtime::__private::prefix::Prefixer;
use istf_runtime::__private::{Hasher, Reason, scan};

/// One rule of a class.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Rule {
    /// The rule, in its at-rules.
    pub css: String,
    /// Text that sorts as rules must stand in a sheet.
    pub order: String,
}

impl Rule {
    /// The hash that identifies the first of `rules`, which brings the others along.
    pub fn seed(rules: &[Self]) -> u64 {
        let mut hasher = Hasher::default();
        for rule in rules {
            hasher.text(&rule.order);
            hasher.text(&rule.css);
        }
        hasher.0
    }
}

/// How the blocks of one utility are written.
#[derive(Clone, Copy)]
pub(crate) struct Writer<'a> {
    pub settings: &'a Settings,
    /// What stands for `&`.
    pub parent: &'a str,
    pub is_important: bool,
}

impl Writer<'_> {
    pub fn rule(self, block: &Block, out: &mut String) -> Result<(), Reason> {
        out.reserve(block.size() + self.parent.len());
        for condition in &block.conditions {
            out.extend([condition, "{"]);
        }
        if block.is_shared {
            out.push_str(&block.selector);
        } else {
            selector::substitute(&block.selector, self.parent, out)?;
        }
        out.push('{');
        self.declarations(block, out);
        block.frames.iter().try_for_each(|frame| self.rule(frame, out))?;
        out.extend(std::iter::repeat_n('}', block.conditions.len() + 1));
        Ok(())
    }

    pub fn declarations(self, block: &Block, out: &mut String) {
        let mut prefixer = Prefixer::default();
        let mut separator = "";
        for (property, value) in block.declarations() {
            let mut write = |prefix: &str, value: &str, importance: &str| {
                out.extend([std::mem::replace(&mut separator, ";"), prefix]);
                self.tagged(property, out);
                out.push(':');
                self.tagged(value, out);
                out.push_str(importance);
                // An important default would override every utility, and keyframes ignore one.
                if self.is_important && !block.is_shared && !out.ends_with("!important") {
                    out.push_str(" !important");
                }
            };
            if self.settings.prefix {
                prefixer.copies(property, value, &mut write);
            }
            write("", value, "");
        }
    }

    /// Appends `text`, with each `--tw-` property under the name that the page knows.
    fn tagged(self, mut text: &str, out: &mut String) {
        while self.settings.hash
            && let Some(start) = text.find("--tw-")
        {
            let (before, name) = text.split_at(start + 2);
            let length = name.bytes().take_while(|&byte| scan::is_name_byte(byte)).count();
            out.extend([before, &self.settings.tag(&name[..length], "")]);
            text = &name[length..];
        }
        out.push_str(text);
    }
}
