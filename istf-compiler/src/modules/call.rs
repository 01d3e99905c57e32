//! The arguments of `css_module!`, and the constants that it declares.

use super::Scoping;
use super::exports::Exports;
use super::linker::{Linker, Location};
use crate::bundle::{Bundle, Package};
use crate::diagnostic::Diagnostic;
use crate::read::{macro_source, string_literal};
use crate::source::Source;
use proc_macro2::{Delimiter, Span, TokenStream, TokenTree};
use std::collections::HashMap;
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
            .map(|(path, source)| (linker.entry_file(&source, &path), source)),
        (Some(name), Some(TokenTree::Group(css)), _) if css.delimiter() == Delimiter::Brace => {
            let mut errors = Vec::new();
            let source = macro_source(css.stream(), &mut errors);
            let location = Location {
                folder: package.root.into(),
                shown_folder: PathBuf::new(),
                identity: format!("{file}#{name}"),
            };
            Some((linker.entry(&source, &location, errors), source))
        }
        _ => {
            let span = body.as_ref().map_or_else(Span::call_site, TokenTree::span);
            linker.bundle.error(span, USAGE.into());
            None
        }
    };
    let head = name.map(|name| (tokens.into_iter().collect(), name));
    let Some((exports, source)) = linked else {
        return Declared { head, bundle: linker.bundle, sheet: None, constants: Vec::new() };
    };
    let mut bundle = linker.into_blocks();
    let sheet = bundle.blocks.len().checked_sub(1);
    let constants = constants(exports, &source, &mut bundle);
    Declared { head, bundle, sheet, constants }
}

fn constants(exports: Exports, source: &Source, bundle: &mut Bundle) -> Vec<Constant> {
    let sheets: Vec<usize> = (0..bundle.blocks.len()).collect();
    let (mut constants, mut clashes) = (Vec::new(), Vec::new());
    let mut taken = HashMap::new();
    for export in exports {
        let name = constant_name(&export.name);
        if let Some(other) = taken.insert(name.clone(), export.name.clone()) {
            let message =
                format!("`{other}` and `{}` would both be the constant `{name}`", export.name);
            clashes.push(Diagnostic::error(export.range, message).help("rename one of them"));
            continue;
        }
        let value = if export.value.is_class {
            bundle.add_class(export.value.text, sheets.clone());
            Value::Class(bundle.blocks.len() - 1)
        } else {
            Value::Text(export.value.text)
        };
        constants.push(Constant { name, export: export.name, value });
    }
    bundle.report(&clashes, source);
    constants
}

/// `nav-item` or `navItem` as `NAV_ITEM`.
fn constant_name(export: &str) -> String {
    let mut name = String::new();
    let characters: Vec<char> = export.chars().collect();
    for (at, &character) in characters.iter().enumerate() {
        let before = at.checked_sub(1).map(|before| characters[before]);
        let starts_word = before.is_some_and(|before| {
            let ends_acronym = characters.get(at + 1).is_some_and(|next| next.is_lowercase());
            before.is_lowercase() || before.is_numeric() || before.is_uppercase() && ends_acronym
        });
        name.extend((character.is_uppercase() && starts_word).then_some('_'));
        let upper_case: String = character.to_uppercase().collect();
        let fits = character.is_ascii_alphanumeric()
            || !character.is_ascii()
                && character.is_alphabetic()
                && is_identifier_part(&upper_case);
        name.push_str(if fits { &upper_case } else { "_" });
    }
    if name == "_" || !name.starts_with(|first: char| first == '_' || first.is_alphabetic()) {
        name.insert(0, '_');
    }
    name
}

/// Whether Rust takes these letters anywhere in an identifier.
fn is_identifier_part(letters: &str) -> bool {
    let mut characters = letters.chars();
    characters.next().is_some_and(unicode_ident::is_xid_start)
        && characters.all(unicode_ident::is_xid_continue)
}
