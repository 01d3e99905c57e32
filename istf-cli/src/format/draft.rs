//! The text of one block, and what may be done to it.

use super::layout::Layout;
use super::mask;
use istf_compiler::tokens::component::Component;

/// How a block is written.
#[derive(Clone, Copy, PartialEq)]
pub enum Form {
    /// As Rust tokens.
    Inline,
    /// As the value of a string literal, in which a `"` may or may not stand as it is.
    String {
        takes_quotes: bool,
    },
    File,
}

/// A block that is to be formatted.
#[derive(Clone, Copy)]
pub struct Draft<'a> {
    /// Its lines end in line feeds.
    pub written: &'a str,
    pub form: Form,
    /// Whether its tokens are hashed as they stand, as those of a CSS Module are. Only the white
    /// space that is there, and that between statements, may then change.
    pub is_hashed: bool,
    pub is_keyframes: bool,
    pub layout: &'a Layout,
}

impl<'a> Draft<'a> {
    /// The text for the CSS tokenizer.
    pub fn masked(&self) -> String {
        match self.form {
            Form::Inline => mask::inline(self.written),
            Form::String { .. } => mask::string(self.written),
            Form::File => self.written.into(),
        }
    }

    pub fn is_file(&self) -> bool {
        self.form == Form::File
    }

    /// What the user wrote for `component`.
    pub fn text(&self, component: &Component<'_>) -> &'a str {
        &self.written[component.range()]
    }

    /// Whether there is a comment among `components`, at any depth.
    pub fn has_comment(&self, components: &[Component<'_>]) -> bool {
        components.iter().any(|component| match component.is_blank() {
            true => !self.text(component).trim_ascii().is_empty(),
            false => self.has_comment(&component.children),
        })
    }

    /// The end of the comment that starts at `start`.
    pub fn comment_end(&self, start: usize) -> usize {
        match self.form {
            Form::Inline => mask::rust_token(self.written, start).1,
            _ => start + mask::css_comment(&self.written[start..]),
        }
    }
}
