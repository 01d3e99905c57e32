//! Puts a grammar into words, or into its notation, for a message.

use crate::grammar::generated::DEFINITIONS;
use crate::grammar::name::is_css_wide;
use crate::grammar::node::{MANY, Node, Primitive};

/// The types that a reader knows better by name than by their grammar.
const FAMILIAR: [(&str, &str); 9] = [
    ("basic-shape", "a shape function"),
    ("color", "a color"),
    ("easing-function", "an easing function"),
    ("filter-function", "a filter function"),
    ("font-family-name", "a font's name"),
    ("image", "an image"),
    ("position", "a position"),
    ("transform-function", "a transform function"),
    ("url", "a `url()`"),
];

fn familiar(index: usize) -> Option<&'static str> {
    FAMILIAR.iter().find(|(name, _)| *name == DEFINITIONS[index].0).map(|&(_, noun)| noun)
}

/// What values of `grammars` are made of: "a length, a percentage or `auto`".
pub fn ingredients(grammars: &[&'static Node]) -> String {
    let mut found = Ingredients::default();
    grammars.iter().for_each(|grammar| found.add(grammar));
    let mut all: Vec<String> = Vec::new();
    for phrase in [found.types, found.keywords, found.functions].concat() {
        if !all.contains(&phrase) {
            all.push(phrase);
        }
    }
    const SHOWN: usize = 12;
    if all.len() > SHOWN + 1 {
        let others = format!("one of {} more", all.len() - SHOWN);
        all.truncate(SHOWN);
        all.push(others);
    }
    match &all[..] {
        [] => "nothing".to_owned(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} or {last}", most.join(", ")),
    }
}

#[derive(Default)]
struct Ingredients {
    types: Vec<String>,
    keywords: Vec<String>,
    functions: Vec<String>,
}

impl Ingredients {
    fn add(&mut self, node: &Node) {
        match *node {
            Node::Keywords(keywords) => {
                self.keywords.extend(
                    keywords
                        .iter()
                        .filter(|keyword| !is_css_wide(keyword))
                        .map(|keyword| format!("`{keyword}`")),
                );
            }
            Node::Numeric(quantity, ..) => {
                self.types.push(quantity.noun().to_owned());
                self.types.extend(quantity.takes_percentages().then(|| "a percentage".to_owned()));
            }
            Node::Token(primitive) => self.types.push(words(primitive).1.to_owned()),
            Node::Function(name, _) => self.functions.push(format!("`{name}()`")),
            Node::Brackets(_) => self.functions.push("`[names]`".to_owned()),
            Node::Named(index) => match familiar(index) {
                Some(noun) => self.types.push(noun.to_owned()),
                None => self.add(&DEFINITIONS[index].1),
            },
            Node::Sequence(nodes)
            | Node::OneOf(nodes)
            | Node::AllOf(nodes)
            | Node::AnyOf(nodes) => {
                nodes.iter().for_each(|node| self.add(node));
            }
            Node::Repeat(node, ..) | Node::List(node, ..) | Node::NonEmpty(node) => self.add(node),
            Node::Literal(_) | Node::Comma => {}
        }
    }
}

/// A primitive's name in a grammar, and in a sentence.
fn words(primitive: Primitive) -> (&'static str, &'static str) {
    match primitive {
        Primitive::Ident => ("<ident>", "a name"),
        Primitive::CustomIdent => ("<custom-ident>", "a name"),
        Primitive::DashedIdent => ("<dashed-ident>", "a `--name`"),
        Primitive::String => ("<string>", "a string"),
        Primitive::Url => ("<url>", "a `url()`"),
        Primitive::Hash => ("<id>", "an `#id`"),
        Primitive::HexColor => ("<hex-color>", "a color"),
        Primitive::Zero => ("0", "`0`"),
        Primitive::Anything => ("…", "any value"),
    }
}

/// `grammar` in the notation of the specifications, with as many names spelt out as fit a line.
pub fn notation(grammar: &Node) -> String {
    let expansions = (1..=2).rev().map(|depth| spell(grammar, depth, false));
    { expansions }.find(|text| text.len() <= 130).unwrap_or_else(|| spell(grammar, 0, false))
}

fn spell(node: &Node, depth: usize, is_operand: bool) -> String {
    let group = |parts: Vec<String>, separator: &str| match is_operand && parts.len() > 1 {
        true => format!("[{}]", parts.join(separator)),
        false => parts.join(separator),
    };
    let each = |nodes: &[Node]| nodes.iter().map(|node| spell(node, depth, true)).collect();
    match *node {
        Node::Keywords(keywords) => {
            group(keywords.iter().map(ToString::to_string).collect(), " | ")
        }
        Node::Literal(text) => text.to_owned(),
        Node::Comma => ",".to_owned(),
        Node::Numeric(quantity, ..) => format!("<{}>", quantity.name()),
        Node::Token(primitive) => words(primitive).0.to_owned(),
        Node::Function(name, _) => format!("{name}()"),
        Node::Brackets(contents) => format!("'[' {} ']'", spell(contents, depth, false)),
        Node::Named(index) if depth > 0 && familiar(index).is_none() => {
            spell(&DEFINITIONS[index].1, depth - 1, is_operand)
        }
        Node::Named(index) => format!("<{}>", DEFINITIONS[index].0),
        Node::Sequence(nodes) => group(each(nodes), " ").replace(" ,", ","),
        Node::OneOf(nodes) => {
            group(nodes.iter().map(|node| spell(node, depth, false)).collect(), " | ")
        }
        Node::AllOf(nodes) => group(each(nodes), " && "),
        Node::AnyOf(nodes) => group(each(nodes), " || "),
        Node::Repeat(node, 0, 1) => spell(node, depth, true) + "?",
        Node::Repeat(node, 0, MANY) => spell(node, depth, true) + "*",
        Node::Repeat(node, 1, MANY) => spell(node, depth, true) + "+",
        Node::Repeat(node, min, max) => spell(node, depth, true) + &counts(min, max),
        Node::List(node, 1, MANY) => spell(node, depth, true) + "#",
        Node::List(node, min, max) => spell(node, depth, true) + "#" + &counts(min, max),
        Node::NonEmpty(node) => spell(node, depth, true) + "!",
    }
}

fn counts(min: u32, max: u32) -> String {
    match max {
        MANY => format!("{{{min},}}"),
        _ if min == max => format!("{{{min}}}"),
        _ => format!("{{{min},{max}}}"),
    }
}
