//! Hides `currentColor` and system colors from lightningcss, which panics when it converts the other
//! colors of their gradient or filter.

use istf_compiler::tokens::component::Component;
use lightningcss::traits::Parse;
use lightningcss::values::color::CssColor;

/// The keywords that were hidden in a value. Each has a color of its own in its place.
#[derive(Default)]
pub struct StandIns<'a>(Vec<&'a str>);

impl<'a> StandIns<'a> {
    /// The text of `value` with its keywords hidden.
    pub fn hide(&mut self, value: &[Component<'a>]) -> String {
        self.text(value, false)
    }

    /// `text` with the keywords back in place.
    pub fn restore(&self, text: String) -> String {
        let keywords = self.0.iter().enumerate();
        keywords.fold(text, |text, (index, keyword)| text.replace(&color(index), keyword))
    }

    fn text(&mut self, parts: &[Component<'a>], has_colors: bool) -> String {
        let mut out = String::new();
        for part in parts {
            if part.is_block() {
                let has_colors =
                    part.opening().ends_with("-gradient(") || part.is_function("drop-shadow");
                let closing = &part.text[part.text.len() - 1..];
                out.extend([part.opening(), &self.text(&part.children, has_colors), closing]);
            } else if has_colors && part.ident().is_some_and(depends_on_the_page) {
                out.push_str(&color(self.0.len()));
                self.0.push(part.text);
            } else {
                out.push_str(part.text);
            }
        }
        out
    }
}

fn depends_on_the_page(keyword: &str) -> bool {
    matches!(CssColor::parse_string(keyword), Ok(CssColor::CurrentColor | CssColor::System(_)))
}

/// A color that has no name and no shorter spelling.
fn color(index: usize) -> String {
    format!("#{:06x}", 0x01_0200 + index)
}
