//! Makes a [`Source`] of a macro's tokens or of a file.

mod encoding;
mod expression;
mod file;
mod inline;
mod layout;
pub mod literal;
mod placeholders;
mod plain;
pub mod respacing;
mod spacing;
mod string;

pub use encoding::{charset, decode};
pub use expression::reference_length;
pub(crate) use file::read_bytes;
pub use file::{bounded, file_source, io_error, read_css, read_file, read_stream};
pub use literal::{StringLiteral, string_literal};
pub use plain::PlainSource;

use crate::text::diagnostic::{Category, Diagnostic, Remedy};
use crate::text::listing::listed;
use crate::text::place::InCall;
use crate::text::source::{Origin, Source, preprocess};
use proc_macro2::{TokenStream, TokenTree};

/// The source of a macro call in either form: CSS as tokens, or one string after any attributes.
pub fn macro_source(input: TokenStream, diagnostics: &mut Vec<Diagnostic>) -> Source {
    let mut tokens: Vec<TokenTree> = input.into_iter().collect();
    if let Some((error, span)) = placeholders::arguments(&tokens[attributes_length(&tokens)..]) {
        diagnostics.push(error);
        return Source { tokens: vec![(0, span)], ..Source::default() };
    }
    let mut reader = Reader { source: Source::default(), diagnostics, previous: None };
    let literal = match &tokens[attributes_length(&tokens)..] {
        [only] => string_literal(only),
        [only, TokenTree::Punct(comma)] if comma.as_char() == ',' => string_literal(only),
        _ => None,
    };
    if literal.is_some() {
        tokens.truncate(attributes_length(&tokens));
    }
    reader.tokens(&tokens, expression::Quoting::None);
    if let Some(literal) = literal {
        let written = preprocess(&literal.value);
        let start = reader.source.text.len();
        reader.source.tokens.push((start, literal.span));
        let map = reader.string(&written, literal.span, string::Escapes::Css);
        reader.source.origin = Origin::String { written, start, map };
    }
    reader.source
}

struct Reader<'a> {
    source: Source,
    diagnostics: &'a mut Vec<Diagnostic>,
    previous: Option<spacing::Placed>,
}

impl Reader<'_> {
    /// Reports a reference that is no good, in whose place the text gets a `$`.
    fn refuse(&mut self, message: impl Into<String>, help: Option<&str>) {
        let at = self.source.text.len();
        self.source.text.push('$');
        self.source.flaws.add(at..at + 1);
        let error = Diagnostic::error(Category::Reference, at..at + 1, message);
        self.diagnostics.push(Diagnostic { remedy: help.map(Remedy::from), ..error });
    }
}

/// The `diagnostics` of the CSS in `source` as they are shown: errors, and then warnings.
pub fn reports(diagnostics: &[Diagnostic], source: &Source) -> Vec<Diagnostic<InCall>> {
    let has_errors = diagnostics.iter().any(Diagnostic::is_error);
    let causes = if has_errors { placeholders::errors(source) } else { Vec::new() };
    listed(if causes.is_empty() { diagnostics } else { &causes }, source)
}

/// How many of the tokens belong to leading `#![…]`.
fn attributes_length(tokens: &[TokenTree]) -> usize {
    let is_attribute = |three: &&[TokenTree]| {
        matches!(three, [TokenTree::Punct(hash), TokenTree::Punct(bang), TokenTree::Group(_)]
            if hash.as_char() == '#' && bang.as_char() == '!')
    };
    3 * tokens.chunks(3).take_while(is_attribute).count()
}
