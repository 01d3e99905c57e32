//! Writes a block as CSS text.

use super::block::Block;
use crate::settings::Settings;
use crate::twind::syntax::selector;
use istf_runtime::__private::prefix::Prefixer;
use istf_runtime::__private::{Reason, Writer, scan};

/// How the blocks of one utility are written.
#[derive(Clone, Copy)]
pub(crate) struct Serializer<'a> {
    pub settings: &'a Settings,
    /// What stands for `&`.
    pub parent: &'a str,
    pub is_important: bool,
}

impl Serializer<'_> {
    /// The CSS of `block`, in its at-rules.
    pub fn rule(self, block: &Block) -> Result<String, Reason> {
        let mut css = String::with_capacity(block.size() + self.parent.len());
        self.write_rule(block, &mut Writer::new(&mut css))?;
        Ok(css)
    }

    fn write_rule(self, block: &Block, writer: &mut Writer<'_>) -> Result<(), Reason> {
        for condition in &block.conditions {
            writer.rule().push_str(condition);
            writer.open();
        }
        if block.is_shared {
            writer.rule().push_str(&block.selector);
        } else {
            selector::substitute(&block.selector, self.parent, writer.rule())?;
        }
        writer.open();
        self.write_declarations(block, writer);
        block.frames.iter().try_for_each(|frame| self.write_rule(frame, writer))?;
        for _ in 0..block.conditions.len() + 1 {
            writer.close();
        }
        Ok(())
    }

    /// The declarations of `block`, ended so that more may follow.
    pub fn declarations(self, block: &Block) -> String {
        let mut css = String::new();
        let mut writer = Writer::new(&mut css);
        self.write_declarations(block, &mut writer);
        writer.terminate();
        css
    }

    fn write_declarations(self, block: &Block, writer: &mut Writer<'_>) {
        let mut prefixer = Prefixer::default();
        for (property, value) in block.declarations() {
            let mut write = |prefix: &str, value: &str, importance: &str| {
                let out = writer.declaration();
                out.push_str(prefix);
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
