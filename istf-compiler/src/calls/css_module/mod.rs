//! The arguments of `css_module!`, and the constants that it declares.

mod constants;

use super::file_argument::named_file;
use crate::compile::bundle::{Bundle, Package};
use crate::modules::{self, Export, Linked, Scoping};
use crate::read::{macro_source, string_literal};
use crate::text::diagnostic::{Category, Diagnostic};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};

/// What a call of `css_module!` declares.
pub struct Declared {
    /// The attributes and the visibility, and then the name. `None` if the call is malformed.
    pub head: Option<(TokenStream, TokenTree)>,
    /// The sheets.
    pub bundle: Bundle,
    /// The index of the block that stands for the whole module, unless its CSS couldn't be read.
    pub sheet: Option<usize>,
    /// The exports.
    pub exports: Vec<Export>,
}

/// The constant for an export.
pub struct Constant {
    /// Its name in Rust.
    pub name: String,
    /// The export's name in the CSS.
    pub export: String,
    /// Its value.
    pub value: Value,
}

/// The value of a constant.
pub enum Value {
    /// A class, as the index of its block.
    Class(usize),
    /// Any other export.
    Text(String),
}

const USAGE: &str =
    "as in `css_module!(styles, \"src/card.css\");` or `css_module!(styles { .card { … } });`";

/// Compiles a call that is written in `file`, which is a path in the package.
pub fn css_module(arguments: TokenStream, file: &str, package: &Package<'_>) -> Declared {
    let mut tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let is_comma =
        |token: &TokenTree| matches!(token, TokenTree::Punct(comma) if comma.as_char() == ',');
    tokens.pop_if(|last| is_comma(last));
    let body = tokens.pop();
    tokens.pop_if(|last| is_comma(last));
    let name = tokens.pop_if(|last| matches!(last, TokenTree::Ident(_)));
    let mut bundle = Bundle::default();
    let linked = match (&name, &body, body.as_ref().and_then(string_literal)) {
        (Some(_), _, Some(literal)) => {
            let (path, source) = named_file(&literal, package.root, &mut bundle.reports);
            let linked =
                source.map(|source| modules::link(&source, &path, Scoping::Local, package));
            bundle.files.push(path);
            linked
        }
        (Some(name), Some(TokenTree::Group(css)), _) if css.delimiter() == Delimiter::Brace => {
            let mut errors = Vec::new();
            let source = macro_source(css.stream(), &mut errors);
            Some(modules::link_inline(&source, errors, format!("{file}#{name}"), package))
        }
        _ => {
            let place = body.as_ref().map_or_else(Span::call_site, TokenTree::span).into();
            let message = "expected a name for the module, and then its file or its CSS";
            bundle.reports.push(Diagnostic::error(Category::Arguments, place, message).help(USAGE));
            None
        }
    };
    let head = name.map(|name| (tokens.into_iter().collect(), name));
    let Some(Linked { bundle: mut linked, exports }) = linked else {
        return Declared { head, bundle, sheet: None, exports: Vec::new() };
    };
    linked.files.splice(..0, bundle.files);
    Declared { head, sheet: linked.blocks.len().checked_sub(1), bundle: linked, exports }
}

impl Declared {
    /// Turns the exports into constants, and adds a block for each class to the bundle.
    pub fn take_constants(&mut self) -> Vec<Constant> {
        let sheets: Vec<usize> = (0..self.bundle.blocks.len()).collect();
        let exports = std::mem::take(&mut self.exports);
        let mut constants = Vec::new();
        for (name, export) in constants::names(&exports).into_iter().zip(exports) {
            let value = if export.value.is_class {
                self.bundle.add_class(export.value.text, sheets.clone());
                Value::Class(self.bundle.blocks.len() - 1)
            } else {
                Value::Text(export.value.text)
            };
            constants.push(Constant { name, export: export.name.to_string(), value });
        }
        constants
    }
}
