//! Places the `;`, `{` and `}` of compact CSS. The caller appends the text between them.

use crate::text::take_back;

/// Appends compact CSS to a string.
pub struct Writer<'a> {
    css: &'a mut String,
    /// Whether the last thing written is a declaration, which needs a `;` unless a `}` follows.
    after_declaration: bool,
}

/// A state that a [`Writer`] can go back to.
#[derive(Clone, Copy)]
pub struct Checkpoint {
    pub(crate) length: usize,
    after_declaration: bool,
}

impl<'a> Writer<'a> {
    /// Starts at the end of `css`.
    #[inline]
    pub fn new(css: &'a mut String) -> Self {
        Self { css, after_declaration: false }
    }

    /// Starts a declaration, and gives the string to append it to.
    #[inline]
    pub fn declaration(&mut self) -> &mut String {
        self.start(true)
    }

    /// Starts a rule, and gives the string to append it to. Unless that is the whole rule,
    /// [`open`](Self::open) or [`terminate`](Self::terminate) comes next.
    #[inline]
    pub fn rule(&mut self) -> &mut String {
        self.start(false)
    }

    /// Starts a declaration or a rule.
    #[inline]
    pub(crate) fn start(&mut self, is_declaration: bool) -> &mut String {
        if std::mem::replace(&mut self.after_declaration, is_declaration) {
            self.css.push(';');
        }
        self.css
    }

    /// Ends a statement, or a declaration that another writer's text may follow.
    #[inline]
    pub fn terminate(&mut self) {
        self.punctuate(';');
    }

    /// Ends a prelude, and opens its block.
    #[inline]
    pub fn open(&mut self) {
        self.punctuate('{');
    }

    /// Closes the innermost block.
    #[inline]
    pub fn close(&mut self) {
        self.punctuate('}');
    }

    #[inline]
    fn punctuate(&mut self, mark: char) {
        self.css.push(mark);
        self.after_declaration = false;
    }

    /// Closes the innermost block, or goes back to `if_empty` if it has that and the block is empty.
    #[inline]
    pub fn close_or_drop(&mut self, if_empty: Option<Checkpoint>) {
        // A declaration may end in an escaped `{`.
        let is_empty = !self.after_declaration && self.css.as_bytes().last() == Some(&b'{');
        match if_empty {
            Some(before) if is_empty => self.take_back(before),
            _ => self.close(),
        }
    }

    /// The whole string.
    #[inline]
    pub(crate) fn text(&self) -> &str {
        self.css
    }

    /// The present state.
    #[inline]
    pub fn checkpoint(&self) -> Checkpoint {
        Checkpoint { length: self.css.len(), after_declaration: self.after_declaration }
    }

    /// Takes back all that was written since `checkpoint`.
    #[inline]
    pub fn take_back(&mut self, checkpoint: Checkpoint) {
        debug_assert!(checkpoint.length <= self.css.len());
        take_back(self.css, checkpoint.length);
        self.after_declaration = checkpoint.after_declaration;
    }
}

#[cfg(test)]
mod tests {
    use super::Writer;

    /// Writes a rule that is dropped if `contents` leave it empty.
    fn rule(prelude: &str, writer: &mut Writer<'_>, contents: fn(&mut Writer<'_>)) {
        let before = writer.checkpoint();
        writer.rule().push_str(prelude);
        writer.open();
        contents(writer);
        writer.close_or_drop(Some(before));
    }

    #[test]
    fn a_dropped_rule_leaves_one_semicolon_between_its_neighbours_and_none_at_the_end() {
        let mut css = String::new();
        rule("@page", &mut Writer::new(&mut css), |writer| {
            for declaration in ["top:0", "left:0"] {
                writer.declaration().push_str(declaration);
                rule("@a", writer, |writer| rule("@b", writer, |_| {}));
            }
        });
        assert_eq!(css, "@page{top:0;left:0}");
    }

    #[test]
    fn a_rule_that_ends_in_an_escaped_brace_is_not_empty() {
        let mut css = String::new();
        rule("a", &mut Writer::new(&mut css), |writer| writer.declaration().push_str(r"--a:\{"));
        assert_eq!(css, r"a{--a:\{}");
    }
}
