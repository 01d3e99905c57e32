//! What the engine tells checks, editors and the scanner.

use crate::project::{load, with};
use istf_compiler::text::spelling::closest_of;
use istf_tw::Fault;
use istf_tw::tailwind::{Refusal, Root, names};

#[test]
fn a_group_gives_its_variants_to_each_name() {
    let text = "a md:(p-4 hover:(bg-(--x) [&:is(a)]:flex))\n(w-[calc(1px)] b/(--c))";
    let (found, faults) = names(text);
    let spread: Vec<_> = found.iter().map(|name| &*name.name).collect();
    let expected = "a md:p-4 md:hover:bg-(--x) md:hover:[&:is(a)]:flex w-[calc(1px)] b/(--c)";
    assert_eq!((&*spread.join(" "), faults), (expected, vec![]));
    assert_eq!(&text[found[2].range.clone()], "bg-(--x)");
    for (text, range, fault) in [
        ("md:(a", 3..4, Fault::UnclosedGroup),
        ("a) b", 1..2, Fault::UnopenedGroup),
        ("md: a", 0..3, Fault::Dangling),
    ] {
        let found = names(text).1.remove(0);
        assert_eq!((found.range, found.fault), (range, fault));
    }
}

#[test]
fn a_refusal_says_which_part_is_unknown() {
    let tailwind = with("@source not inline('block');");
    assert_eq!(tailwind.utility("md:no:flex"), Err(Refusal::UnknownVariant(3..5)));
    assert_eq!(tailwind.utility("md:no"), Err(Refusal::UnknownUtility(3..5)));
    assert_eq!(tailwind.utility("block"), Err(Refusal::Excluded));
    assert_eq!(with("@theme prefix(tw) {}").utility("flex"), Err(Refusal::MissingPrefix));
}

#[test]
fn a_slip_gets_the_name_that_was_meant() {
    let tailwind = with("@theme { --color-brand: red; } @utility card { top: 0 }");
    for (slip, meant) in [
        ("md:grids-col-2", Some("md:grid-cols-2")),
        ("itmes-center", Some("items-center")),
        ("bg-barnd/50", Some("bg-brand/50")),
        ("hovr:text-rde-500!", Some("hover:text-red-500!")),
        ("group-hoverr/a:crad", Some("group-hover/a:card")),
        ("dta-[a=b]:flex", Some("data-[a=b]:flex")),
        ("max-ww-[1px]", Some("max-w-[1px]")),
        ("px4", Some("px-4")),
        ("flex-column", Some("flex-col")),
        ("border-box", Some("box-border")),
        ("text-md", Some("text-base")),
        ("bg-blue/50", Some("bg-blue-500/50")),
        ("bg-opacity-50", None),
        ("sidebar__item", None),
        ("flex", None),
    ] {
        assert_eq!(tailwind.suggest(slip, closest_of).as_deref(), meant, "{slip}");
    }
    assert_eq!(with("@theme prefix(tw) {}").suggest("flx", closest_of).unwrap(), "tw:flex");
}

#[test]
fn markers_and_the_files_own_classes_are_plain() {
    let tailwind = with(
        r".a .b\:c:not(.d)[e='.f'] { top: 0.5px } @custom-variant g (.h &); @utility i { .j & { top: 0 } }",
    );
    let all = ["group", "peer/x", "a", "b:c", "d", "h", "j", "group/", "md:group", "f", "5px", "g"];
    assert_eq!(all.map(|name| tailwind.is_plain_class(name)), std::array::from_fn(|at| at < 7));
}

#[test]
fn a_variable_has_its_value_and_its_place() {
    let css = "@import 'tailwindcss' prefix(tw); @theme { --color-*: initial; --color-a: red; }";
    let variables = load(&[("app.css", css)]).unwrap().variables();
    let named = |name: &str| variables.iter().find(|variable| variable.name == name);
    let own = named("--tw-color-a").unwrap();
    assert_eq!((&*own.value, &css[own.place.clone().unwrap().range]), ("red", "--color-a: red"));
    assert_eq!(named("--tw-spacing").unwrap().place, None);
    assert!(!named("--tw-radius").unwrap().is_emitted && named("--tw-color-white").is_none());
}

#[test]
fn a_source_has_the_file_that_its_path_starts_at() {
    let entry = "@import 'tailwindcss' source('../src'); @import 'b.css';";
    let tailwind = load(&[("app.css", entry), ("b.css", "@source not 'old/*';")]).unwrap();
    let sources = tailwind.sources();
    assert!(
        matches!(&sources.root, Root::Folder { path, place } if path == "../src" && place.file == 0)
    );
    let pattern = &sources.patterns[0];
    assert_eq!((&*pattern.glob, pattern.is_negated, pattern.place.file), ("old/*", true, 1));
}
