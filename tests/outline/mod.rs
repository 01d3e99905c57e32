//! An oracle for where the rules and declarations of CSS end.

use cssparser::{ParseError, Parser, Token};

/// The rules and declarations of flat CSS as cssparser's tokenizer sees them, which is independent
/// of the runtime's scanner. Each is its path of preludes, and its text.
pub fn outline<'a>(
    parser: &mut Parser<'a>,
    path: &[&'a str],
    found: &mut Vec<(Vec<&'a str>, &'a str)>,
) {
    let mut start = parser.position();
    loop {
        let text = parser.slice_from(start);
        let is_custom_property = !path.is_empty() && text.starts_with("--") && text.contains(':');
        match parser.next_including_whitespace_and_comments().cloned() {
            Ok(Token::CurlyBracketBlock) if !is_custom_property => {
                let inside = |parser: &mut Parser<'a>| {
                    outline(parser, &[path, &[text]].concat(), found);
                    Ok::<(), ParseError<()>>(())
                };
                parser.parse_nested_block(inside).unwrap();
            }
            Ok(Token::Semicolon) => found.push((path.into(), text)),
            Ok(Token::Comment(_)) => panic!("a comment was opened"),
            Ok(
                Token::Function(_)
                | Token::ParenthesisBlock
                | Token::SquareBracketBlock
                | Token::CurlyBracketBlock,
            ) => {
                let _ = parser.parse_nested_block(|_| Ok::<(), ParseError<()>>(()));
                continue;
            }
            Ok(_) => continue,
            Err(_) => return found.extend((!text.is_empty()).then(|| (path.into(), text))),
        }
        start = parser.position();
    }
}
