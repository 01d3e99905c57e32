//! The code for a block whose references the extractor has guessed.

use crate::generate::{self, lex};
use istf_compiler::Compiled;
use istf_compiler::compile::fold::choices::{Choices, Leaf, is_word};
use istf_compiler::compile::fold::{Fold, Guess, Guesses};
use istf_compiler::text::source::Reference;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use std::collections::HashSet;

/// The optimizer always sees through a pattern of bytes, but a long one is slow to compile.
const LONGEST_PATTERN: usize = 512;

/// The expression for the style: a class of the extracted sheet if the guesses hold, and otherwise what
/// the block gives without them. `blocks` has the text of each block that the recipes name, and
/// `finish` ends the block's `Binder`.
///
/// `None` if comparing could keep the program from compiling. The sheet then still has the rules.
pub fn style(
    compiled: &Compiled,
    references: &[Reference],
    fold: &Fold,
    blocks: &[&str],
    finish: &str,
) -> Option<TokenStream> {
    if references.len() != fold.references.len() || !can_be_held_together(references) {
        return None;
    }
    let choice = Ident::new("__istf_choice", Span::mixed_site());
    let mut values = Vec::new();
    let mut names = Vec::new();
    let mut bindings = Vec::new();
    let positions = &compiled.lowered.positions;
    for ((reference, guesses), position) in references.iter().zip(&fold.references).zip(positions) {
        let at = reference.expression.clone().into_iter().next()?.span();
        let name =
            Ident::new(&format!("__istf_value_{}", names.len()), Span::mixed_site().located_at(at));
        let method = Ident::new(generate::method(*position), Span::call_site());
        values.push(compared(&reference.expression, guesses, &choice)?);
        bindings.push(quote!(.#method(#name)));
        names.push(name);
    }
    let statics = lex(&statics(fold, blocks));
    let finish = lex(finish);
    Some(quote!({
        #statics
        let #choice = &__istf::fold::Choice::start();
        match (#(#values,)*) {
            _ if #choice.holds() => #choice.style(&__ISTF_VARIANTS),
            (#(#names,)*) => __istf::Binder::new() #(#bindings)* #finish,
        }
    }))
}

/// Without folding, each value is let go of before the next is evaluated. With it, a borrow must not
/// meet a choice that may move or change the same variable, and nothing may be held across `.await`.
fn can_be_held_together(references: &[Reference]) -> bool {
    let mut borrowed = HashSet::new();
    for reference in references {
        let tokens: Vec<TokenTree> = reference.expression.clone().into_iter().collect();
        let choices = Choices::of(&tokens);
        let is_at_risk =
            |word: &String| word == "await" || choices.is_some() && borrowed.contains(word);
        if words(&tokens).iter().any(is_at_risk) {
            return false;
        }
        let leaves = choices.as_ref().map_or(vec![Leaf::Value(&tokens)], Choices::leaves);
        borrowed.extend(leaves.into_iter().filter_map(variable));
    }
    true
}

/// The variable that `leaf` may be or borrow.
fn variable(leaf: Leaf<'_>) -> Option<String> {
    let Leaf::Value(tokens) = leaf else { return None };
    let [name] = <[String; 1]>::try_from(words(tokens)).ok()?;
    Some(name).filter(|name| !name.starts_with(char::is_uppercase))
}

/// The names among `tokens`, at any depth.
fn words(tokens: &[TokenTree]) -> Vec<String> {
    let mut words = Vec::new();
    let mut pending = tokens.to_vec();
    while let Some(token) = pending.pop() {
        match token {
            TokenTree::Group(group) => pending.extend(group.stream()),
            TokenTree::Ident(ident) => words.push(ident.to_string()),
            _ => {}
        }
    }
    words
}

/// A reference to the value of `expression`, which tells `choice` which of the guesses holds.
fn compared(expression: &TokenStream, guesses: &Guesses, choice: &Ident) -> Option<TokenStream> {
    let value = Ident::new("__istf_value", Span::mixed_site());
    let count = guesses.options.len();
    let comparison = |options: &[usize], value: TokenStream| {
        let arms = options.iter().flat_map(|&option| {
            let patterns = patterns(&guesses.options[option]).into_iter();
            patterns.map(move |pattern| (lex(&pattern), option))
        });
        let arms = arms.map(|(pattern, option)| quote!(#pattern => #choice.take(#option),));
        quote!(match __istf::fold::Probe(#value).seen() { #(#arms)* _ => {} })
    };
    let tokens: Vec<TokenTree> = expression.clone().into_iter().collect();
    let Some(choices) = Choices::of(&tokens) else {
        let [options] = &guesses.leaves[..] else { return None };
        let comparison = comparison(options, quote!(#value));
        return Some(
            quote!(match &(#expression) { #value => { #comparison #choice.advance(#count); #value } }),
        );
    };
    if choices.leaves().len() != guesses.leaves.len() {
        return None;
    }
    let absent = guesses.options.iter().position(|option| *option == Guess::Absent).into_iter();
    let absent = quote!(#(#choice.take(#absent);)*);
    let mut leaves = guesses.leaves.iter();
    let expression = choices.rewritten(&mut |leaf, tokens| match (leaf, leaves.next().map_or(&[][..], Vec::as_slice)) {
        (Leaf::Declined, _) => quote! {
            match #tokens { #value => { if let ::core::option::Option::None = #value { #absent } #value } }
        },
        // It panics, and has no value to compare.
        (_, []) => tokens,
        // Its type isn't known yet.
        (Leaf::Value([only]), _) if is_word(only, "None") => quote!(match () { () => { #absent #tokens } }),
        (_, options) => {
            let comparison = comparison(options, quote!(&#value));
            quote!(match (#tokens) { #value => { #comparison #value } })
        }
    });
    Some(quote!(match &(#expression) { #value => { #choice.advance(#count); #value } }))
}

/// The patterns for each form in which a value is [seen](istf_runtime::__private::fold::Seen).
fn patterns(guess: &Guess) -> Vec<String> {
    /// The number that is displayed as `text`.
    fn number<T: std::str::FromStr + ToString>(text: &str) -> Option<T> {
        text.parse().ok().filter(|number: &T| number.to_string() == text)
    }
    let bytes = |variant: &str, text: &str| match text.len() {
        ..=LONGEST_PATTERN => format!("{variant}({:?})", text.as_bytes()),
        _ => format!("{variant}(__istf_bytes) if __istf_bytes == {text:?}.as_bytes()"),
    };
    let forms = match guess {
        Guess::Absent => vec![Some("Absent".into())],
        Guess::Style { id, class } => vec![Some(bytes("Class", class)), Some(format!("Id({id})"))],
        Guess::Text(text) => vec![
            Some(bytes("Text", text)),
            number::<i128>(text).map(|integer| format!("Integer({integer})")),
            number::<f32>(text).map(|single| format!("Single({})", single.to_bits())),
            number::<f64>(text).map(|double| format!("Double({})", double.to_bits())),
        ],
    };
    forms.into_iter().flatten().map(|form| format!("__istf::fold::Seen::{form}")).collect()
}

/// The variants, and what makes each whole.
fn statics(fold: &Fold, blocks: &[&str]) -> String {
    let constant = |class: &str| format!("__istf::Constant::folded(&{class:?}, __istf_thaw),");
    let constants: String = fold.variants.iter().map(|variant| constant(&variant.class)).collect();
    let variants: Vec<(&str, &str)> =
        fold.variants.iter().map(|own| (&*own.class, &*own.recipe)).collect();
    let thaw = generate::thawing(&format!(
        "__istf::fold::thaw_variant(__istf_class, &{variants:?}, &{blocks:?})"
    ));
    format!(
        "static __ISTF_VARIANTS: [__istf::Constant; {}] = [{constants}]; \
         fn __istf_thaw(__istf_class: &::core::primitive::str) -> ::core::option::Option<__istf::Style> {{ {thaw} }}",
        variants.len()
    )
}
