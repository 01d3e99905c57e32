//! A project as one text, which a program carries to compile names at run time.
//!
//! The text is each file without its comments, after its length and a colon, in the order of the
//! imports. Tailwind's own files are in the program already.

use super::tailwind::Tailwind;
use crate::tailwind::css::node::Kind;
use crate::tailwind::css::parse::parse_table;
use crate::tailwind::css::write::nested_text;
use crate::tailwind::load::files::{File, Files};

/// The files that are still to be read.
struct Carried<'t>(&'t str);

impl Carried<'_> {
    fn next(&mut self) -> Option<File> {
        let (length, rest) = self.0.split_once(':')?;
        let (text, rest) = rest.split_at_checked(length.parse().ok()?)?;
        self.0 = rest;
        Some(File { path: rest.len().to_string(), text: text.into() })
    }
}

impl Files for Carried<'_> {
    fn load(&mut self, _: &str, _: &str) -> Result<File, String> {
        self.next().ok_or_else(String::new)
    }
}

impl Tailwind {
    /// A text that has all of the project but its paths, its layout and its comments.
    pub fn encode(&self) -> String {
        let mut encoded = String::new();
        for &number in &self.project.loads {
            let mut nodes = parse_table(&self.project.files[number].text);
            nodes.retain(|node| node.kind != Kind::Licence);
            let text = nested_text(&nodes);
            encoded += &format!("{}:{text}", text.len());
        }
        encoded
    }

    /// The project that gave this text.
    pub fn decode(encoded: &str) -> Option<Self> {
        let mut files = Carried(encoded);
        Self::load(files.next()?, &mut files).ok()
    }
}
