//! The warnings for CSS that Chromium has only in a prefixed form.

use super::{culprits, in_file};

#[test]
fn a_property_that_a_prefix_is_not_enough_for_gets_a_warning_with_the_remedy() {
    for (declaration, remedy) in [
        ("line-clamp: 2", "`-webkit-line-clamp` ahead of it, with `display: -webkit-box;"),
        ("LINE-CLAMP: var(--lines)", "-webkit-box-orient: vertical"),
        ("mask-border: url(a.png) 25", "`-webkit-mask-box-image`"),
        ("mask-border-slice: 25", "`-webkit-mask-box-image-slice`"),
        ("text-align: match-parent", "`text-align: -webkit-match-parent;`"),
    ] {
        let found = in_file(&format!("@media print {{ a {{ {declaration} }} }}"));
        let [warning] = &found[..] else { panic!("{declaration}: {found:?}") };
        assert!(!warning.is_error());
        assert!(warning.help_text().unwrap().contains(remedy), "{warning:?}");
    }
    assert_eq!(culprits("-webkit-line-clamp: 2; &:hover { line-clamp: 3 }"), ["line-clamp"]);
}

#[test]
fn an_author_who_has_seen_to_it_gets_no_warning() {
    for css in [
        "display: -webkit-box; -webkit-line-clamp: 2; line-clamp: 2",
        "line-clamp: 2; -webkit-line-clamp: 2",
        "-webkit-mask-box-image: url(a.png) 25; mask-border-slice: 25",
        "text-align: -webkit-match-parent; text-align: match-parent",
        "@supports (line-clamp: 2) { line-clamp: 2 }",
        "${clamped}; line-clamp: 2",
        "line-clamp: none; mask-border: unset; text-align: center",
        "#![allow(unknown)] line-clamp: 2",
    ] {
        assert_eq!(culprits(css), [""; 0], "{css}");
    }
}
