//! Real blocks, typed one character at a time with every request at each step.

use crate::editor::{Editor, TOKENS, list};
use crate::looks::pieces;
use std::path::{Path, PathBuf};

const REQUESTS: [&str; 3] = ["colorPresentation", "definition", "semanticTokens/range"];

/// Asks everything at the cursor. The editor checks each place that comes back.
fn ask_all(editor: &mut Editor) {
    for request in REQUESTS {
        editor.ask(request);
    }
    pieces(editor);
    let completion = editor.ask("completion")["items"][0]["textEdit"].clone();
    let mut placed = vec![completion, editor.ask("hover")];
    placed.extend(list(&editor.ask("documentColor")));
    placed.extend(list(&editor.ask("formatting")));
    for action in list(&editor.ask("codeAction")) {
        placed.extend(list(&action["edit"]["changes"][&editor.uri]));
    }
    placed.extend(editor.diagnostics());
    for found in placed.iter().filter(|found| !found.is_null()) {
        editor.text_at(&found["range"]);
    }
}

/// Types `call` in a function. An editor that `pairs` puts each closing bracket and quote at once.
fn type_in(editor: &mut Editor, call: &str, pairs: bool) {
    editor.show("fn a() {\r\n    let b = ‸\r\n}\r\nfn c() { tw!(\"flex\") }");
    let mut closers = Vec::new();
    for letter in call.chars() {
        let at = editor.cursor;
        let closer = "([{\"".find(letter).filter(|_| pairs).map(|index| &")]}\""[index..=index]);
        if closers.pop_if(|closer: &mut &str| closer.starts_with(letter)).is_none() {
            editor.replace(at..at, &format!("{letter}{}", closer.unwrap_or_default()));
            closers.extend(closer);
        }
        editor.cursor = at + letter.len_utf8();
        ask_all(editor);
    }
}

#[test]
fn every_sort_of_syntax_can_be_typed() {
    let mut editor = Editor::new("typing", &TOKENS);
    for call in [
        "css! {\n        #![name = \"é\"] ${B}; // 🎨\n        top: $<a>px !important; color: rgb(var(--space-2));\n        \
         &:not(a#b) { content: r\"\\é${c}\" 'd é'; @apply md:(p-4); }\n    };",
        "css!(r#\"@media (width: 1em) { --é: url(//a) \\$ ${f(\"}\")} /*é*/ }\"#);",
        "global_css!(\"a { content: \\\"\\u{e9}\\\\é\\n\\\" }\");",
        "tw!([\"!-m-1 é:(w-[é] text(lg))\" => a]);",
        "css_module!(a { .b { top: 0 } });",
    ] {
        type_in(&mut editor, call, false);
    }
}

#[test]
fn seeded_scraps_of_syntax_get_their_answers() {
    let scraps: Vec<&str> = "css!{|css!(|tw!(|keyframes!{|css_module!(a{|rsx!{|{|}|(|)|[|]|\"|r#\"|\"#|'|\\|$|${|$<|>|\
        /*|*/|//|\n|\n  |\r\n| |;|:|,|!|#|#![|@apply |@media |@supports |&|-|--a|var(|url(|color|red|1em|é|🎨|\0|p-4|md:|\\u{"
        .split('|')
        .collect();
    let mut editor = Editor::new("scraps", &TOKENS);
    let mut state = 1_u64;
    let mut below = |bound: usize| {
        state =
            state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (state >> 33) as usize % bound
    };
    let rounds = std::env::var("PROPTEST_CASES").map_or(100, |count| count.parse().unwrap());
    for _ in 0..rounds {
        let (opening, closing) =
            [("css!{", "}"), ("css!(\"", "\")"), ("tw!(\"", "\")"), ("css!{a:", "")][below(4)];
        let mut parts: Vec<&str> = (0..below(12)).map(|_| scraps[below(scraps.len())]).collect();
        parts.insert(below(parts.len() + 1), "‸");
        ask_all(editor.show(&format!("{opening}{}{closing}", parts.concat())));
    }
}

#[test]
fn deep_and_long_text_gets_its_answers() {
    let mut editor = Editor::new("deep", &[]);
    for piece in ["a{", "(", "${", "\"\n", "css!{", "@apply a:(", "r#\""] {
        editor.show(&format!("css! {{ top: {}‸", piece.repeat(300)));
        for request in ["completion", "hover", "documentColor", "codeAction", "semanticTokens/full"]
        {
            editor.ask(request);
        }
        assert_ne!(editor.diagnostics().len(), 0);
    }
}

fn rust_files(folder: &Path, files: &mut Vec<PathBuf>) {
    for path in folder.read_dir().unwrap().map(|entry| entry.unwrap().path()) {
        if path.is_dir() && !path.ends_with("target") {
            rust_files(&path, files);
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            files.push(path);
        }
    }
}

/// The two shortest, or with `ISTF_TYPE_ALL` all of them, which takes minutes.
#[test]
fn the_calls_of_the_examples_can_be_typed() {
    let mut files = Vec::new();
    rust_files(&Path::new(env!("CARGO_MANIFEST_DIR")).join("../examples"), &mut files);
    let mut calls = Vec::new();
    for text in files.iter().map(|file| std::fs::read_to_string(file).unwrap()) {
        let found = istf_build::__private::scan(&text, Default::default()).calls;
        calls.extend(found.iter().map(|call| text[call.name.start..=call.body.end].to_owned()));
    }
    calls.sort_by_key(|call| (call.len(), call.clone()));
    calls.dedup();
    assert!(calls.len() > 50);
    if std::env::var_os("ISTF_TYPE_ALL").is_none() {
        calls.truncate(2);
    }
    eprintln!("{} calls, {} characters", calls.len(), calls.concat().chars().count());
    let mut editor = Editor::new("examples", &TOKENS);
    for call in &calls {
        type_in(&mut editor, call, false);
        type_in(&mut editor, call, true);
    }
}
