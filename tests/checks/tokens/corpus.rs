//! Bootstrap and Bulma against their own custom properties.

use super::{in_block, with_tokens};
use istf_compiler::config::Config;
use istf_compiler::tokens::component::Component;
use istf_compiler::tokens::tokenize;
use std::collections::BTreeSet;
use std::path::PathBuf;

const SHEETS: [&str; 2] = ["bootstrap.css", "bulma.css"];

fn sheet(name: &str) -> String {
    let corpora = std::env::var_os("ISTF_CORPORA").expect("ISTF_CORPORA names the test data");
    std::fs::read_to_string(PathBuf::from(corpora).join("stylesheets").join(name)).unwrap()
}

/// Each declaration with a `var()`. Alone in a block, it has no neighbour to declare the name.
fn declarations(block: &[Component<'_>], found: &mut BTreeSet<String>) {
    for statement in block.split_inclusive(|part| part.text == ";" || part.text.starts_with('{')) {
        match statement.last() {
            Some(body) if body.text.starts_with('{') => declarations(&body.children, found),
            _ => {
                let text: String = statement.iter().map(|part| part.text).collect();
                found.extend(text.contains("var(").then(|| text.trim().to_owned()));
            }
        }
    }
}

/// The declarations that have messages only because of the tokens.
fn reported<'d>(declarations: &'d BTreeSet<String>, config: &Config) -> Vec<&'d str> {
    let is_reported = |css: &&str| {
        let found = in_block(css, config);
        !found.is_empty() && found != in_block(css, &Config::default())
    };
    declarations.iter().map(String::as_str).filter(is_reported).collect()
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn their_own_rules_give_no_false_error() {
    for name in SHEETS {
        let css = sheet(name);
        let config = with_tokens(&css);
        let mut all = BTreeSet::new();
        declarations(&tokenize(&css, &mut Vec::new()), &mut all);
        assert!(all.len() > 500, "{name}: {}", all.len());
        assert_eq!(reported(&all, &config), [""; 0], "{name}");

        // The same values in the wrong property show that the tokens are consulted.
        let colors = all.iter().filter_map(|css| css.strip_prefix("color: var("));
        let misplaced: BTreeSet<String> = colors.map(|rest| format!("width: var({rest}")).collect();
        let caught = reported(&misplaced, &config).len();
        println!("{name}: {} declarations; {caught} of {} misplaced", all.len(), misplaced.len());
        assert!(caught * 2 > misplaced.len(), "{name}: {caught} of {}", misplaced.len());
    }
}

/// `name` with one letter dropped, added, changed or swapped with the next character.
fn slip(name: &str, random: &mut impl FnMut(usize) -> usize) -> String {
    let mut bytes = name.as_bytes().to_vec();
    let letters: Vec<usize> =
        (0..bytes.len()).filter(|&at| bytes[at].is_ascii_lowercase()).collect();
    let at = letters[random(letters.len())];
    let letter = b'a' + random(26) as u8;
    match random(4) {
        0 => _ = bytes.remove(at),
        1 => bytes.insert(at, letter),
        2 if at + 1 < bytes.len() => bytes.swap(at, at + 1),
        _ => bytes[at] = letter,
    }
    String::from_utf8(bytes).unwrap()
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn slips_in_their_names_get_the_right_suggestion() {
    let mut state: u64 = 14;
    let mut random = |below: usize| {
        state = state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (state >> 33) as usize % below
    };
    for name in SHEETS {
        let config = with_tokens(&sheet(name));
        let tokens = config.tokens.as_ref().unwrap();
        let mut count = 0;
        let mut right = 0;
        while count < 2000 {
            let meant = &tokens.all()[random(tokens.all().len())].name;
            let written = slip(meant, &mut random);
            if tokens.get(&written).is_none() {
                let found = in_block(&format!("color: var({written});"), &config);
                count += 1;
                right +=
                    usize::from(matches!(&found[..], [only] if only.fix.as_deref() == Some(meant)));
            }
        }
        println!("{name}: {} tokens; {right} of {count} slips", tokens.all().len());
        assert!(right * 100 >= count * 95, "{name}: {right} of {count}");
    }
}
