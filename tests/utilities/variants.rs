//! Variants that ask about other elements, and those of later versions of Tailwind.

use crate::{compile, config, css};

fn selector(utility: &str, toml: &str) -> String {
    let class = utility.replace(':', "\\:");
    css(utility, toml).replace(&class, "x").split('{').next().unwrap().into()
}

#[test]
fn the_dark_class_is_outside_groups_and_peers_in_either_order() {
    let toml = "dark-mode = \"class\"\n[variants]\npeer-checked = \".peer:checked ~ &\"\n\
                menu = \".group[open] &\"\nrtl = \"[dir=rtl] &\"";
    for (utility, expected) in [
        ("dark:group-hover:underline", ".dark .group:hover .x"),
        ("group-hover:dark:underline", ".dark .group:hover .x"),
        ("dark:focus:group-a-hover:underline", ".dark .group-a:hover .x:focus"),
        ("dark:group-hover:group-a-focus:underline", ".dark .group-a:focus .group:hover .x"),
        ("dark:peer-checked:underline", ".dark .peer:checked ~ .x"),
        ("dark:menu:underline", ".dark .group[open] .x"),
        ("dark:rtl:underline", "[dir=rtl] .dark .x"),
    ] {
        assert_eq!(selector(utility, toml), expected);
    }
}

#[test]
fn a_later_variant_that_reads_as_a_named_group_gets_a_warning() {
    for (variant, own) in [
        ("group-data-[state=open]", Some("group-[data-state=open]")),
        ("group-data-active", Some("group-[data-active]")),
        ("group-not-data-[open]", Some("group-not-[data-open]")),
        ("group-aria-[sort=ascending]", Some("group-[aria-sort=ascending]")),
        ("group-aria-checked", Some("group-[aria-checked=true]")),
        ("group-has-[img]", None),
        ("group-has-checked", None),
        ("group-has-data-[open]", None),
    ] {
        let outcome = compile(&format!("{variant}:(hidden flex)"), &config(""));
        assert_eq!(outcome.errors, [""; 0]);
        let [warning] = &outcome.warnings[..] else { panic!("{variant}: {:?}", outcome.warnings) };
        for words in ["Tailwind 4 syntax", "`tailwind = \"…\"`", "`[variants]`"] {
            assert!(warning.contains(words), "{warning}");
        }
        let Some(own) = own else { continue };
        assert!(warning.contains(&format!("`{own}:`")), "{warning}");
        let mended = compile(&format!("{own}:hidden"), &config(""));
        assert_eq!(mended.warnings, [""; 0]);
        assert!(
            mended.rules[0].starts_with(".group[") || mended.rules[0].starts_with(".group:not([")
        );
    }
}

#[test]
fn a_later_variant_that_is_refused_is_named_as_such() {
    let variants = "peer-checked peer-data-[a] data-[state=open] aria-expanded has-[:checked] \
                    group-has-[:checked] group-aria-expanded group-hover/item group-[.open] max-md \
                    min-[30rem] supports-[display:grid] [&>p] * @md print";
    for variant in variants.split(' ') {
        let errors = compile(&format!("{variant}:hidden"), &config("")).errors;
        assert!(
            matches!(&errors[..], [only] if only.contains("Tailwind 4")),
            "{variant}: {errors:?}"
        );
    }
}

#[test]
fn groups_and_variants_of_the_users_own_get_no_warning() {
    let text = "group-hover:flex group-not-hover:flex group-[open]:flex group-data-table-hover:flex \
                group-menu-[open]:flex group-aria-checked:flex";
    let toml = "[variants]\ngroup-aria-checked = \".group[aria-checked=true] &\"";
    let outcome = compile(text, &config(toml));
    assert_eq!((outcome.errors, outcome.warnings), (vec![], vec![]));
}
