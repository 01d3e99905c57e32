//! `istf module`.

mod run;

use run::{Outcome, corpus, folder, istf, istf_in};
use serde_json::{Value, json};
use std::path::Path;

/// `text` with each generated name `name-0123456789ab` as `name-H`.
fn unhashed(text: &str) -> String {
    words(text, |word| match word.rsplit_once('-') {
        Some((name, hash)) if hash.len() == 12 && !name.is_empty() => format!("{name}-H"),
        _ => word.into(),
    })
}

/// `text` with each of the corpus's generated names, `_path__name`, as `name-H`.
fn unprefixed(text: &str) -> String {
    words(text, |word| match word.strip_prefix('_').and_then(|word| word.split_once("__")) {
        Some((_, name)) => format!("{name}-H"),
        None => word.into(),
    })
}

fn words(text: &str, convert: impl Fn(&str) -> String) -> String {
    let ends_word = |character: char| !character.is_alphanumeric() && !"-_".contains(character);
    let piece = |piece: &str| {
        let word = piece.trim_end_matches(ends_word);
        convert(word) + &piece[word.len()..]
    };
    text.split_inclusive(ends_word).map(piece).collect()
}

/// Plain CSS in the form that `istf module` writes.
fn flat(css: &str) -> String {
    istf(&["decode", "-"], istf(&["encode", "-"], css).result()).result().into()
}

/// The CSS of an interchange file, and the sorted lines of its import and export blocks.
fn split_interchange(mut text: &str) -> (String, Vec<String>) {
    let (mut css, mut lines) = (String::new(), Vec::new());
    while let Some(start) = [":import(", ":export"].iter().filter_map(|head| text.find(head)).min()
    {
        let (block, rest) = text[start..].split_once('}').unwrap();
        let (head, pairs) = block.split_once('{').unwrap();
        let pairs = pairs.split(';').map(str::trim).filter(|pair| !pair.is_empty());
        lines.extend(pairs.map(|pair| format!("{} {pair}", head.trim())));
        css.push_str(&text[..start]);
        text = rest;
    }
    lines.sort();
    (flat(&(css + text)), lines)
}

fn read(path: &Path) -> String {
    std::fs::read_to_string(path).unwrap()
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn the_linked_corpus_holds() {
    let cases: Vec<_> = corpus("css-modules/linked").read_dir().unwrap().collect();
    assert!(!cases.is_empty());
    for case in cases.into_iter().map(|case| case.unwrap().path()) {
        let is_compiled =
            case.ends_with("interchange-format") || case.ends_with("pseudo-variables");
        let sources = ["source.css", "source1.css", "source2.css"];
        let sources: Vec<_> = sources.into_iter().filter(|name| case.join(name).exists()).collect();
        let module = |file: &str, emit: &str, stdin: &str| {
            let arguments = ["module", file, "--emit", emit, "--global"];
            istf_in(&case, &arguments[..4 + usize::from(is_compiled)], stdin).result().to_owned()
        };
        // Several sources are one page when a further module imports them all.
        let all: String = sources.iter().map(|name| format!(":import(\"{name}\") {{}}")).collect();
        let css = module(if sources.len() == 1 { sources[0] } else { "-" }, "css", &all);
        let expected = read(&case.join("expected.css"));
        let (imports, rules): (Vec<_>, _) =
            expected.lines().partition(|line| line.starts_with("@import"));
        assert_eq!(
            unhashed(&css),
            flat(&unprefixed(&[imports, rules].concat().join("\n"))),
            "{case:?}"
        );

        let mut exports = serde_json::Map::new();
        for source in sources {
            let own = module(source, "exports", "");
            exports.append(&mut serde_json::from_str(&unhashed(&own)).unwrap());
            // Equal up to the generated names still means that the exports name the rules.
            words(&own, |word| {
                assert!(unhashed(word) == word || css.contains(&format!(".{word}")), "{word}");
                word.into()
            });
        }
        let expected: Value =
            serde_json::from_str(&unprefixed(&read(&case.join("expected.json")))).unwrap();
        assert_eq!(Value::from(exports), expected, "{case:?}");
    }
}

/// The corpus's words for each kind of error, and ours.
const ERRORS: [(&str, &str); 6] = [
    ("Unexpected comma", "with no comma"),
    ("not allowed in nested rule", "can't stand in a nested rule"),
    ("only allowed when selector is single", "whose selector is one local class"),
    ("not found", "has no local class"),
    ("tag ", "an element name can't be made local"),
    ("attribute ", "an attribute selector can't be made local"),
];

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn the_scoped_corpus_holds() {
    let cases: Vec<_> = corpus("css-modules/scoped").read_dir().unwrap().collect();
    assert!(!cases.is_empty());
    for case in cases.into_iter().map(|case| case.unwrap().path()) {
        // The corpus's own runner makes this replacement, since its parser refuses the colon.
        let mut source = read(&case.join("source.css")).replace("_colon_", ":");
        let mut expected = std::fs::read_to_string(case.join("expected.css"));
        // This case expects a second `:local()` in one layer of a value to stay, which is not CSS.
        // We rename each, so the rest of the case is checked without those two.
        if case.ends_with("export-difficult") {
            source = source.replace(" :local(wrong);", ";");
            expected = expected.map(|css| css.replace(" :local(wrong);", ";"));
        }
        let outcome = istf(&["module", "-", "--global", "--emit", "icss"], source);
        if let Ok(expected) = expected {
            let ours = split_interchange(&unhashed(outcome.result()));
            assert_eq!(ours, split_interchange(&unprefixed(&expected)), "{case:?}");
        } else {
            let theirs = read(&case.join("expected.error.txt"));
            let (_, ours) = ERRORS.iter().find(|(words, _)| theirs.contains(words)).unwrap();
            assert!(outcome.refusal().contains(ours), "{case:?}: {}", outcome.stderr);
        }
    }
}

fn link(name: &str, files: &[(&str, &str)], emit: &str) -> Outcome {
    istf_in(&folder(name, files), &["module", files[0].0, "--emit", emit], "")
}

fn css(source: &str) -> String {
    unhashed(istf(&["module", "-"], source).result())
}

fn exports(outcome: &Outcome) -> Value {
    serde_json::from_str(&unhashed(outcome.result())).unwrap()
}

#[test]
fn global_and_local_switch_in_every_form() {
    for (selector, expected) in [
        (".a #b:not(.c)", ".a-H #b-H:not(.c-H)"),
        (":global(.a .b) .c", ".a .b .c-H"),
        (".a :global .b :local .c, .d", ".a-H .b .c-H,.d-H"),
        (".a:global(.b)", ".a-H.b"),
        (":global :is(.a, :local(.b))", ":is(.a,.b-H)"),
        (":nth-child(2 of .a)[href='.b']", ":nth-child(2 of .a-H)[href='.b']"),
        (r".sm\:a", r".sm\:a-H"),
    ] {
        assert_eq!(css(&format!("{selector} {{ top: 1px }}")), format!("{expected}{{top:1px}}"));
    }
    assert_eq!(css(":global { .a { top: 1px } }"), ".a{top:1px}");
    assert_eq!(css(".a :global { .b { top: 1px } }"), ".a-H .b{top:1px}");
    assert_eq!(css(".a { :global { .b { top: 1px } } }"), ".a-H .b{top:1px}");
}

#[test]
fn only_keyframes_that_the_file_defines_are_renamed() {
    assert_eq!(
        css(
            ".a { animation-name: spin, other, global(spin), fade } @keyframes spin {} @keyframes :global(fade) {}"
        ),
        ".a-H{animation-name:spin-H, other, spin, fade}@keyframes spin-H{}@keyframes fade{}"
    );
}

#[test]
fn aliases_are_replaced_as_whole_words_in_values_selectors_and_queries() {
    let files = [
        (
            "a.css",
            r#":imports("b.css") { wide: w; box: b } :import("b.css") { c: tone }
            @media w { .b > .b-x:not(.b) { --x: c c-x f(c) "c" url(c) } }"#,
        ),
        ("b.css", ".box { composes: x from global } :exports { tone: red; wide: (width > 9px) }"),
    ];
    assert_eq!(
        unhashed(link("aliases", &files, "css").result()),
        r#".box-H{}@media (width > 9px){.box-H>.b-x-H:not(.box-H){--x:red c-x f(red) "c" url(c)}}"#
    );
}

#[test]
fn the_last_duplicate_export_wins() {
    let source = "@value a: 1; @value b a a; :export { c: 1; a: 2 } :exports { c: b 3 }";
    let outcome = istf(&["module", "-", "--emit", "exports"], source);
    assert_eq!(exports(&outcome), json!({ "a": "2", "b": "1 1", "c": "1 1 3" }));
}

#[test]
fn composes_is_transitive_in_any_order_and_lists_each_class_once() {
    let source = ".a, .d { composes: b c } .b { composes: c, x from global } .c {}";
    assert_eq!(
        exports(&istf(&["module", "-", "--emit", "exports"], source)),
        json!({ "a": "a-H b-H c-H x", "b": "b-H c-H x", "c": "c-H", "d": "d-H b-H c-H x" })
    );
}

#[test]
fn interchange_output_links_to_the_same_rules() {
    let files = [
        ("a.css", "@value tone as t from 'b.css'; .a { composes: b from 'b.css'; color: t }"),
        ("b.css", "@value tone: red; :local(.b) { top: 1px }"),
    ];
    let interchange = link("relink", &files, "icss").result().to_owned();
    let relink = |emit| {
        let arguments = ["module", "-", "--global", "--emit", emit];
        istf_in(&folder("relink", &files), &arguments, &interchange)
    };
    assert_eq!(unhashed(relink("css").result()), ".b-H{top:1px}.a-H{color:red}");
    assert_eq!(exports(&relink("exports")), json!({ "a": "a-H b-H", "t": "red" }));
}

#[test]
fn layers_imports_and_namespaces_come_first_and_in_that_order() {
    let files = [
        (
            "a.css",
            "@layer a; @import 'y.css'; @namespace s 'S'; :import('b.css') {} s|a { top: 0 }",
        ),
        ("b.css", "@layer b; @import 'x.css'; @namespace t url(T); @layer c; t|b { top: 0 }"),
    ];
    assert_eq!(
        link("preamble", &files, "css").result(),
        "@layer b;@layer a;@import 'x.css';@import 'y.css';@namespace t url(T);@namespace s 'S';\
         @layer c;t|b{top:0}s|a{top:0}"
    );
}

#[test]
fn files_share_a_sheet_only_if_they_agree_on_their_namespaces() {
    let both = |own: &str, imported: &str| {
        let own = format!("{own} :import('b.css') {{}} a {{}}");
        link("namespaces", &[("a.css", &own), ("b.css", imported)], "css")
    };
    assert!(both("@namespace 'A';", "b {}").refusal().contains("their default `@namespace`"));
    assert!(both("", "@namespace 'A'; b {}").refusal().contains("`b.css` and `a.css`"));
    assert!(both("@namespace s 'A';", "@namespace s 'B';").refusal().contains("`@namespace s`"));
    assert!(both("@namespace 'A';", "@namespace url(A); b {}").result().ends_with(";b{}a{}"));
    assert_eq!(both("@namespace 'A';", "@value b: 1;").result(), "@namespace 'A';a{}");
}

#[test]
fn a_block_in_a_descriptor_is_no_rule() {
    assert_eq!(css("@function --a() { result: { .b {} } }"), "@function --a(){result:{ .b {} }}");
}

#[test]
fn a_name_depends_on_the_content_and_the_imported_values_but_not_on_layout() {
    let names = |source: &str, tone: &str| {
        let source = format!("@value tone from 'b.css'; {source}");
        let outcome = link("names", &[("a.css", &source), ("b.css", tone)], "exports");
        serde_json::from_str::<Value>(outcome.result()).unwrap()["a"].clone()
    };
    let (source, red) = (".a { color: tone; }", "@value tone: red;");
    assert_eq!(names(source, red), names("\r\n/* c */ .a  {\r\n\tcolor: tone;\r\n}", red));
    assert_ne!(names(source, red), names(".a { fill: tone; }", red));
    assert_ne!(names(source, red), names(source, "@value tone: blue;"));
}

#[test]
fn each_mistake_is_one_located_error() {
    let b = ("lib/b.css", "@value tone: red;");
    let cycle = ("lib/c.css", "\n@value x from '../a.css';");
    for (source, message) in [
        ("@value x from './lib/c.css';", "a.css -> lib/c.css -> a.css\nat lib/c.css:2:15"),
        (".a { composes: b from 'no.css' }", "\nat a.css:1:23"),
        ("@value hue from 'lib/b.css';", "`lib/b.css` has no export `hue`\nat a.css:1:8"),
        (":import('lib/b.css') { tone: t }", "in `:import` the alias comes first"),
        ("@value t: 1; :import('lib/b.css') { t: tone }", "defined twice\nat a.css:1:37"),
        ("@media print { :export { a: b } }", "top level of a module\nat a.css:1:16"),
        (".a { @value b: c; }", "top level of a module\nat a.css:1:6"),
        (".a { composes: b } .b { composes: a }", "cycle: a -> b -> a\nat a.css:1:35"),
        ("@value a: #fff; .a { top: 0 }", "its value is not a name\nat a.css:1:18"),
        (".long-name:global(.b) {\n  .é { top } }", "after `top`\nat a.css:2:8"),
        (".a:global(div) { top: 0 }", "compound selector\nat a.css:1:11"),
    ] {
        let outcome = link("mistakes", &[("a.css", source), b, cycle], "css");
        assert!(outcome.refusal().contains(message), "{source}: {}", outcome.stderr);
        assert_eq!(outcome.stderr.matches("error: ").count(), 1, "{}", outcome.stderr);
    }
}

#[test]
fn what_multiplies_or_nests_stops_at_a_limit() {
    let chain = |link: fn(usize) -> String| (0..200).map(link).collect::<String>();
    let doubling = chain(|at| format!("@value v{}: v{at} v{at};", at + 1));
    assert!(istf(&["module", "-"], doubling).refusal().contains("32 MiB"));
    let classes = chain(|at| format!(".c{at} {{ composes: c{} }}", at + 1)) + ".c200 {}";
    assert!(istf(&["module", "-"], classes).refusal().contains("128 levels"));
    let file = |at: usize| (format!("{at}.css"), format!(":import('{}.css') {{}}", at + 1));
    let files: Vec<_> = (0..200).map(file).collect();
    let files: Vec<_> = files.iter().map(|(name, text)| (&**name, &**text)).collect();
    assert!(link("deep", &files, "css").refusal().contains("128 levels"));
}

#[test]
fn a_file_that_lacks_a_semicolon_keeps_what_chromium_keeps() {
    let outcome = istf(&["module", "-"], "a { top: 0 left: 0; top: var(--a) left: 0 }");
    assert_eq!(outcome.stdout.trim_end(), "a{top:var(--a) left: 0}");
    assert_eq!(outcome.stderr.matches("warning: ").count(), 2, "{}", outcome.stderr);
}

#[test]
fn composes_under_a_condition_is_warned_of_and_still_composes() {
    let composing = |around: &str| {
        let source =
            format!(".wide {{ top: 0 }} {}", around.replace('?', ".pane { composes: wide }"));
        let outcome = istf(&["module", "-", "--emit", "exports"], &source);
        assert_eq!(exports(&outcome)["pane"], "pane-H wide-H");
        assert!(css(&source).starts_with(".wide-H{top:0}"));
        let checked = istf(&["check", "-"], &source);
        assert_eq!(checked.code, Some(0));
        let checked = checked.stdout + &checked.stderr;
        assert_eq!(checked.contains("`composes` ignores"), !outcome.stderr.is_empty());
        outcome.stderr
    };
    for (around, name) in [
        ("@media (min-width: 40rem) { ? }", "media"),
        ("@SUPPORTS (top: 0) { ? }", "supports"),
        ("@container (width > 1px) { ? }", "container"),
        ("@scope (.a) { ? }", "scope"),
        ("@starting-style { ? }", "starting-style"),
        ("@layer a { @media print { ? } }", "media"),
        ("@media print { @layer a { :local { ? } } }", "media"),
    ] {
        let warnings = composing(around);
        assert_eq!(warnings.matches("warning: ").count(), 1, "{warnings}");
        assert!(warnings.contains(&format!("help: move it out of `@{name}`")), "{warnings}");
    }
    assert_eq!(composing("@layer a { ? }"), "");
    assert_eq!(composing("@media print {} ?"), "");
}

/// The local selectors and the exports are those of postcss-modules 9.1.
#[test]
fn a_class_of_a_view_transition_is_local_and_its_global_name_still_matches() {
    for (selector, expected) in [
        (
            "::view-transition-group(.a)",
            "::view-transition-group(.a),::view-transition-group(.a-H)",
        ),
        (
            "::view-transition-old(*.a), b",
            "::view-transition-old(*.a),::view-transition-old(*.a-H),b",
        ),
        (
            ".b:global(.c)::view-transition-new(hero.a.d)",
            ".b-H.c::view-transition-new(hero.a.d),.b-H.c::view-transition-new(hero.a-H.d-H)",
        ),
        ("::view-transition-image-pair(hero)", "::view-transition-image-pair(hero)"),
        ("::view-transition-group(:local(.a))", "::view-transition-group(.a-H)"),
        ("::view-transition-group(:global(.a))", "::view-transition-group(.a)"),
        (":global ::view-transition-group(.a)", "::view-transition-group(.a)"),
        (":host(.a) ::slotted(.b), ::cue(.c)", ":host(.a-H) ::slotted(.b-H),::cue(.c-H)"),
        ("::part(a), ::highlight(b)", "::part(a),::highlight(b)"),
    ] {
        for source in [
            format!("{selector} {{ top: 1px }}"),
            format!(":local {{ {selector} {{ top: 1px }} }}"),
        ] {
            assert_eq!(css(&source), format!("{expected}{{top:1px}}"));
        }
    }
    assert_eq!(
        css(".a { view-transition-class: b :local(c) }"),
        ".a-H{view-transition-class:b c-H}"
    );
    let source = ":export { b: 1 } ::view-transition-group(hero.a.b) {}";
    let outcome = istf(&["module", "-", "--emit", "exports"], source);
    assert_eq!(exports(&outcome), json!({ "a": "a-H", "b": "1" }));
    let misspelt = istf(&["module", "-"], "::view-transition-old(.a):hovr {}").stderr;
    assert_eq!(misspelt.matches("warning: ").count(), 1, "{misspelt}");
}

#[test]
fn interchange_output_declares_no_encoding_that_it_lacks() {
    let latin = b"@charset \"latin1\"; a { --b: \xe9 }";
    let interchange = istf(&["module", "-", "--emit", "icss"], latin);
    assert_eq!(css(interchange.result()), "a{--b:é}");
}
