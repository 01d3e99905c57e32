//! The arguments of `css_module!`, and the constants that it declares.

use super::exports::{Export, Exports};
use super::linker::{Linker, Location};
use super::{Scoping, constants};
use crate::bundle::{Bundle, Package};
use crate::read::{macro_source, string_literal};
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use std::path::PathBuf;

/// What a call of `css_module!` declares.
pub struct Declared {
    /// The attributes and the visibility, and then the name. `None` if the call is malformed.
    pub head: Option<(TokenStream, TokenTree)>,
    /// The blocks.
    pub bundle: Bundle,
    /// The index of the block that stands for the whole module, unless its CSS couldn't be read.
    pub sheet: Option<usize>,
    /// One for each export.
    pub constants: Vec<Constant>,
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

const USAGE: &str = "expected a name for the module, and then its file or its CSS\n\
    help: as in `css_module!(styles, \"src/card.css\");` or `css_module!(styles { .card { … } });`";

/// Compiles a call that is written in `file`, which is a path in the package.
pub fn css_module(arguments: TokenStream, file: &str, package: &Package<'_>) -> Declared {
    let mut tokens: Vec<TokenTree> = arguments.into_iter().collect();
    let is_comma =
        |token: &TokenTree| matches!(token, TokenTree::Punct(comma) if comma.as_char() == ',');
    tokens.pop_if(|last| is_comma(last));
    let body = tokens.pop();
    tokens.pop_if(|last| is_comma(last));
    let name = tokens.pop_if(|last| matches!(last, TokenTree::Ident(_)));
    let mut linker = Linker::new(package, Scoping::Local);
    let linked = match (&name, &body, body.as_ref().and_then(string_literal)) {
        (Some(_), _, Some(literal)) => linker
            .bundle
            .read_argument(&literal, package)
            .map(|(path, source)| linker.entry_file(&source, &path)),
        (Some(name), Some(TokenTree::Group(css)), _) if css.delimiter() == Delimiter::Brace => {
            let mut errors = Vec::new();
            let source = macro_source(css.stream(), &mut errors);
            let location = Location {
                folder: package.root.into(),
                shown_folder: PathBuf::new(),
                identity: format!("{file}#{name}"),
            };
            Some(linker.entry(&source, &location, errors))
        }
        _ => {
            let span = body.as_ref().map_or_else(Span::call_site, TokenTree::span);
            linker.bundle.error(span, USAGE.into());
            None
        }
    };
    let head = name.map(|name| (tokens.into_iter().collect(), name));
    let Some(exports) = linked else {
        return Declared { head, bundle: linker.bundle, sheet: None, constants: Vec::new() };
    };
    let mut bundle = linker.into_blocks();
    let sheet = bundle.blocks.len().checked_sub(1);
    let constants = constants(exports, &mut bundle);
    Declared { head, bundle, sheet, constants }
}

fn constants(exports: Exports, bundle: &mut Bundle) -> Vec<Constant> {
    let sheets: Vec<usize> = (0..bundle.blocks.len()).collect();
    let exports: Vec<Export> = exports.into_iter().collect();
    let mut constants = Vec::new();
    for (name, export) in constants::names(&exports).into_iter().zip(exports) {
        let value = if export.value.is_class {
            bundle.add_class(export.value.text, sheets.clone());
            Value::Class(bundle.blocks.len() - 1)
        } else {
            Value::Text(export.value.text)
        };
        constants.push(Constant { name, export: export.name, value });
    }
    constants
}
