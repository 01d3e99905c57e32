//! Valid CSS passes, and each mistake is found where it is.

use crate::{culprits, in_file};

fn assert_all_pass(blocks: &[&str]) {
    for css in blocks {
        assert_eq!(culprits(css), [""; 0], "in {css}");
    }
}

#[test]
fn current_css_passes() {
    assert_eq!(in_file(include_str!("current.css")), []);
}

#[test]
fn css_that_chromium_lacks_passes() {
    assert_all_pass(&[
        "hanging-punctuation: first last",
        "mix-blend-mode: plus-darker",
        "background: paint(ripple, 1px), element(#a), cross-fade(url(a) 50%, red)",
        "width: random(1px, 2px)",
        "display: inline grid-lanes; flow-tolerance: 1em",
        "@media (inverted-colors), speech { top: 0 }",
    ]);
}

#[test]
fn what_only_prose_allows_passes() {
    assert_all_pass(&[
        "grid-template-areas: 'a a ... b' 'a a.b' '. c c .'",
        "grid-template-areas: 'a ${a}' 'b'; grid-row: span var(--a); grid-row: span $a / a span",
        "grid-template-columns: repeat(auto-fit, minmax(1px, 1fr)) repeat(2, 1px)",
        "@property --a { syntax: '*'; inherits: true; initial-value: ; }",
        "@property --a { syntax: '*'; inherits: true }",
        "@property --a { syntax: '<length># | auto'; inherits: true; initial-value: auto }",
    ]);
}

#[test]
fn in_a_file_a_selector_that_browsers_forgive_only_warns() {
    let found = in_file("a:is(b, > c, ), :where(d >>> e) { top: 0 }");
    assert_eq!(found.iter().map(|found| found.is_error()).collect::<Vec<_>>(), [false; 3]);
}

#[test]
fn an_import_or_a_namespace_out_of_order_is_found() {
    for (css, late) in [
        ("@layer a; @import 'a'; @import 'b'; @namespace 'c'; @namespace d 'd'; @layer b;", None),
        ("@import 'a'; @layer a; @import 'b';", Some(23)),
        ("@namespace 'a'; @import 'b';", Some(16)),
        ("@import 'a'; @layer a; @namespace 'b';", Some(23)),
    ] {
        assert_eq!(in_file(css).first().map(|found| found.place.start), late, "in {css}");
    }
}

#[test]
fn vendor_and_custom_names_are_not_checked() {
    assert_all_pass(&[
        "-webkit-made-up: 1zz; -ms-flex: a b c; --own: 1zz #12",
        "display: -webkit-box; background: -moz-linear-gradient(top, red, blue)",
        "width: --double(1px)",
        "&::-moz-made-up, &:-webkit-any(a), &:--own { top: 0 }",
        "@media (--narrow), (min--moz-device-pixel-ratio: 2), (-ms-high-contrast: none) { top: 0 }",
        "@-ms-viewport { made-up: 1 }",
    ]);
}

#[test]
fn a_reference_or_a_variable_may_be_any_components() {
    assert_all_pass(&[
        "margin: $a; margin: ${a}px -${a}px; width: ${a}%; top: 1.${a}px; top: .${a}em; top: 1${a}",
        "color: #${a}; color: ${a}80; color: ${a}cc; color: rgb($a); color: rgba($a, 0.5)",
        "color: rgb(from $a r g b / calc(alpha * $b)); color: hsl(var(--h) 50% calc(var(--l) + 5%))",
        "flex-direction: ${a}-reverse; white-space: ${a}wrap; animation-name: ${a}pxx",
        "width: calc(100% - ${a}px); width: calc(1px $a 2px); width: calc(-${a}px * -1); width: clamp($a)",
        "width: calc(var(--a)*-1); transform: ${f}(1px) scale(2); aspect-ratio: ${a}/${b}",
        "transition: $a, color 1s; content: \"${a}\" url(${b}); color: var(--${a}); color: var($a)",
        "margin-${side}: 0; ${name}: anything",
        "&:${state}, &:nth-child(${n}n + 1), &::${part} { top: 0 }",
        "@media $a and (min-width: ${b}px) and (${c}: 1) and (${d} < width) and ($e) { top: 0 }",
        "@container $name (width > ${a}px) { top: 0 } @layer $a { top: 0 } @supports $a { top: 0 }",
        "@keyframes a { ${p}% { top: 0 } $a $b { top: 0 } }",
    ]);
}

#[test]
fn each_mistake_is_found_on_its_own_tokens() {
    for (css, expected) in [
        ("colr: rde; top: 1; &:hovr { left: 1pz }", &["colr", "1", ":hovr", "1pz"][..]),
        ("background: linear-gradient(to rigth, red, bleu)", &["rigth", "bleu"]),
        ("color: color-mix(in srgb, rgb(0 0 0 0), red)", &["0"]),
        ("color: rgb(r g b)", &["r"]),
        ("color: rgb(from red h g b)", &["h"]),
        ("color: rgb(1, 2, 3,)", &[","]),
        ("color: rgb(1, 2%, 3)", &["2%"]),
        ("border: 1px soldi $color", &["soldi"]),
        ("border: 1px solid rgba($a, 0.5) dotted", &["dotted"]),
        ("width: calc(100%-${gap}px)", &["-$px"]),
        ("width: calc(var(--a)+1px)", &["+1px"]),
        ("width: calc(var(--a) * 1pz)", &["1pz"]),
        ("width: var(--a, 1pz)", &["1pz"]),
        ("border-width: calc(1px + 1%)", &["1%"]),
        ("grid-template-columns: repeat(0, 1fr)", &["0"]),
        ("&:is(a, :not(:hovr)) { top: 0 }", &[":hovr"]),
        ("&:nth-child(2x of a) { top: 0 }", &["2x"]),
        ("@scope (a:hovr) { top: 0 }", &[":hovr"]),
        ("@media (1px < widht < 2px) { top: 0 }", &["widht"]),
        ("@container scroll-state(stuck: tpo) { top: 0 }", &["tpo"]),
        ("@font-fac { src: url(a) }", &["@font-fac"]),
        ("@keyframe a { from { top: 0 } 50% { top: 1px } }", &["@keyframe"]),
        ("grid-template-areas: 'a a' 'b'", &["'b'"]),
        ("grid-template-areas: 'a a' 'a b'", &["'a b'"]),
        ("grid-template-areas: 'a b' 'a a'", &["'a a'"]),
        ("grid: 'a' 'b' 'a' / 1fr", &["'a'"]),
        ("grid-template-areas: 'a b a'", &["'a b a'"]),
        ("grid-row: 1 / span -1", &["span"]),
        ("&:is(a, > b) { top: 0 }", &[">"]),
        ("color: red\n  margin: 0;", &["margin"]),
        ("color: var(--a)\n  margin: 0;", &["margin"]),
    ] {
        assert_eq!(culprits(css), expected, "in {css}");
    }
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn published_style_sheets_get_no_false_message() {
    let folder =
        std::path::PathBuf::from(std::env::var("ISTF_CORPORA").unwrap()).join("stylesheets");
    // Bulma has nine declarations such as `padding: auto`, which Chromium drops.
    for (name, dropped) in [("bootstrap.css", 0), ("bulma.css", 9), ("normalize.css", 0)] {
        let found = in_file(&std::fs::read_to_string(folder.join(name)).unwrap());
        assert_eq!(found.len(), dropped, "{found:?}");
        assert!(
            found
                .iter()
                .all(|found| found.message.starts_with("invalid value `auto` for `padding"))
        );
    }
}
