//! The code for `merge!`.

use crate::call::Call;
use crate::generate::{self, lex};
use crate::utilities::list_block;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

/// The expression for `merge!`. Its wrapper has parsed the arguments, so each is one token tree.
pub fn merge(call: Call, arguments: TokenStream) -> TokenStream {
    let expressions = arguments.into_iter().map(|argument| match argument {
        TokenTree::Group(group) if group.delimiter() == proc_macro2::Delimiter::None => {
            group.stream()
        }
        other => other.into(),
    });
    // A bare `None` has no type to infer, and adds nothing.
    let expressions = expressions.filter(|expression| expression.to_string() != "None");
    let steps = expressions.map(|expression| generate::binding("argument", &expression));
    let block = lex(&list_block(&call, None, "merge!"));
    let Call { istf, items, .. } = &call;
    quote!({
        use #istf::__private as __istf;
        #items
        static __ISTF_MERGE: __istf::Block = #block;
        __istf::Merger::default() #(#steps)* .finish(&__ISTF_MERGE)
    })
}
