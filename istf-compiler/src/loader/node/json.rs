//! As much of a `package.json` as an import needs. Its tokens are CSS's too, which spares every user's
//! build a crate for JSON.

use cssparser::{Parser, Token};
use istf_runtime::__private::limits;

pub enum Json {
    Text(String),
    List(Vec<Json>),
    /// In the order written, which matters among conditions.
    Object(Vec<(String, Json)>),
    Other,
}

impl Json {
    pub fn parse(text: &str) -> Option<Self> {
        // CSS reads `\/` as JSON does, and has no use for a path with any other escape.
        items(&mut Parser::new(text), 0).pop()
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        let Self::Object(entries) = self else { return None };
        entries.iter().rfind(|entry| entry.0 == key).map(|entry| &entry.1)
    }

    pub fn text(&self) -> Option<&str> {
        if let Self::Text(text) = self { Some(text) } else { None }
    }
}

/// The values up to the end of the input, without the commas and colons between them.
fn items(parser: &mut Parser<'_>, depth: usize) -> Vec<Json> {
    let mut found = Vec::new();
    while let Ok(token) = parser.next().cloned() {
        let mut inside = || {
            let read = parser.parse_nested_block::<_, _, ()>(|parser| Ok(items(parser, depth + 1)));
            read.unwrap_or_default()
        };
        found.push(match token {
            Token::Comma | Token::Colon => continue,
            Token::QuotedString(text) => Json::Text(text.to_string()),
            Token::SquareBracketBlock if depth < limits::DEPTH => Json::List(inside()),
            Token::CurlyBracketBlock if depth < limits::DEPTH => object(inside()),
            _ => Json::Other,
        });
    }
    found
}

fn object(items: Vec<Json>) -> Json {
    let mut items = items.into_iter();
    let mut entries = Vec::new();
    while let (Some(Json::Text(key)), Some(value)) = (items.next(), items.next()) {
        entries.push((key, value));
    }
    Json::Object(entries)
}
