//! Class names, and what it costs to get one.

mod on_the_fly;

use istf::__private::{Block, Hasher, Kind, Packed, Plan, StaticText, fixed};
use istf::{Class, Style, css};
use istf_compiler::compile::precompute::seed;
use istf_compiler::text::site::{Site, portable_path};
use std::path::Path;

#[test]
fn a_class_is_the_file_stem_or_the_name_and_twelve_digits() {
    for (class, name) in
        [(css! { top: 0; }.class(), "classes"), (css!("#![name = 'a-b'] top: 0;").class(), "a-b")]
    {
        let (start, hash) = class.rsplit_once('-').unwrap();
        assert_eq!((start, hash.len()), (name, 12));
    }
}

/// Servers and clients are built apart, so the hash must not drift between platforms or releases.
/// The expected value comes from FNV-1a and MurmurHash3's finalizer as published, run in Python.
#[test]
fn the_hash_is_pinned() {
    assert_eq!(&*css! { top: 0; }.class(), "classes-37o74ammuz85");
}

#[test]
fn the_class_depends_on_meaning_and_not_on_layout() {
    let class = css! { top: 0.5px; b > i { left: 0 } }.class();
    assert_eq!(class, css!("/* a */ TOP : .50PX ;\n b>i{left:0;}").class());
    assert_ne!(class, css! { top: 0.5px; b i { left: 0 } }.class());
}

#[test]
fn the_class_depends_on_each_value() {
    let class = |a: &str, b: Option<&str>| css! { --a: $a; --b: $b; }.class();
    assert_eq!(class("x", None), class("x", None));
    assert_ne!(class("x", None), class("x", Some("")));
    assert_ne!(class("x", Some("yz")), class("xy", Some("z")));
}

#[test]
fn the_class_depends_on_the_package_and_the_path_in_it() {
    let of = |package: &str, root: &str, file: &str| {
        let file = portable_path(&Path::new(root).join(file), &[root.into()]);
        seed(&Site { package: package.into(), file, line: 1 }, &[], true)
    };
    assert_eq!(of("a", "/here", "src/card.rs"), of("a", "/else where", "src/x/../card.rs"));
    assert_ne!(of("a", "/here", "src/card.rs"), of("b", "/here", "src/card.rs"));
    assert_ne!(of("a", "/here", "src/card.rs"), of("a", "/here", "src/x/card.rs"));
}

#[test]
fn a_collision_never_serves_the_other_rules() {
    let mut colliding = ["top: $a", "left: $a"].map(|css| on_the_fly::string(css, Kind::Scoped));
    colliding[1].compiled.seed = colliding[0].compiled.seed;
    let [top, left] = colliding.map(|outcome| outcome.style(&[Some("0")]));
    assert_ne!(top.class(), left.class());
    assert_eq!(top.to_css(), format!(".{}{{top:0}}", top.class()));
    assert_eq!(left.to_css(), format!(".{}{{left:0}}", left.class()));
}

#[test]
fn a_collision_of_static_styles_renames_the_later() {
    let first = on_the_fly::string("top: 1px", Kind::Scoped);
    let (seed, class) = (first.compiled.seed, first.style(&[]).class());
    let plan = Plan::Fixed {
        class: class.to_string().leak(),
        css: StaticText::Plain(format!(".{class}{{left:0}}").leak()),
    };
    let block = Block { seed, plan, ..on_the_fly::block(Kind::Scoped, "c") };
    let second = fixed(Box::leak(Box::new(block)), Packed::EMPTY);
    assert_ne!(second.class(), class);
    assert_eq!(second.to_css(), format!(".{}{{left:0}}", second.class()));
}

#[test]
fn no_value_takes_the_class_of_a_static_style() {
    let dynamic = on_the_fly::string("right: $a", Kind::Scoped);
    // The state of the hash after the value `0` and its trailer, as the seed of a static block.
    let mut hasher = Hasher(dynamic.compiled.seed);
    hasher.bytes(b"0D");
    let (made, known) = (hasher.finish().made().digits(), hasher.finish().digits());
    assert!(dynamic.style(&[Some("0")]).class().ends_with(made.as_str()));
    let class: &str = format!("c-{}", known.as_str()).leak();
    let plan = Plan::Fixed { class, css: StaticText::Plain("") };
    let block = Block { seed: hasher.0, plan, ..on_the_fly::block(Kind::Scoped, "c") };
    assert_eq!(&*fixed(Box::leak(Box::new(block)), Packed::EMPTY).class(), class);
}

#[test]
fn styles_and_classes_can_be_props() {
    fn assert_prop<T: Clone + PartialEq + Send + Sync + 'static>() {}
    assert_prop::<Style>();
    assert_prop::<Class>();
    let style = |top: u32| css! { top: ${top}px; };
    assert_eq!(style(1), style(1));
    assert_ne!(style(1), style(2));
}

#[test]
fn values_that_only_differ_in_where_they_part_are_different_styles() {
    let style = |a: &str, b: Option<&str>| css! { --a: "${a}"; --b: "${b}"; };
    let long = "x".repeat(70);
    let values = [
        ("a", Some("")),
        ("", Some("a")),
        ("a", None),
        ("aC", Some("")),
        ("aD", None),
        ("\0", Some("é")),
        (&long, Some("@")),
    ];
    let classes: std::collections::HashSet<_> =
        values.iter().map(|&(a, b)| style(a, b).class().to_string()).collect();
    assert_eq!(classes.len(), values.len());
    // As a partial, a style gives the declarations that it has on its own.
    let declarations = |style: Style| style.to_css().split_once('{').unwrap().1.to_owned();
    for (a, b) in values {
        assert_eq!(declarations(css! { ${style(a, b)}; }), declarations(style(a, b)));
    }
}
