//! Values in brackets. The expected CSS is what Tailwind's manual gives for arbitrary values.

use crate::{Outcome, compile, config, css};
use istf_compiler::read::macro_source;
use istf_compiler::{Kind, text::site::Site};
use proc_macro2::{Literal, TokenTree};

const WORKING: [(&str, &str); 27] = [
    ("grid-cols-[auto_1fr]", "grid-template-columns:auto 1fr"),
    (
        "grid-cols-[repeat(2,_minmax(0,_1fr))_4rem]",
        "grid-template-columns:repeat(2, minmax(0, 1fr)) 4rem",
    ),
    ("m-[0_auto]", "margin:0 auto"),
    ("p-[var(--a_b)_var(--c,_1px)]", "padding:var(--a_b) var(--c, 1px)"),
    ("w-[calc(100%_-_2rem)]", "width:calc(100% - 2rem)"),
    ("shadow-[0_0_2px_#000]", "box-shadow:0 0 2px #000"),
    ("col-[span_2_/_span_2]", "grid-column:span 2 / span 2"),
    ("col-[main_start_/_-1]", "grid-column:main_start / -1"),
    ("animate-[wiggle_1s_ease-in-out]", "animation:wiggle 1s ease-in-out"),
    ("transition-[top,_left]", "transition-property:top, left"),
    ("bg-[center_top]", "background-position:center top"),
    ("bg-[url(a_b.png),_url(c.png)]", "background-image:url(a_b.png), url(c.png)"),
    ("bg-[length:8px]", "background-size:8px"),
    ("bg-[size:8px_4px]", "background-size:8px 4px"),
    ("bg-[position:8px]", "background-position:8px"),
    ("bg-[image:var(--a)]", "background-image:var(--a)"),
    ("bg-[color:var(--a)]", "background-color:var(--a)"),
    ("text-[color:var(--a)]", "color:var(--a)"),
    ("text-[length:var(--a)]", "font-size:var(--a)"),
    ("border-[color:var(--a)]", "border-color:var(--a)"),
    ("stroke-[length:var(--a)]", "stroke-width:var(--a)"),
    ("font-[number:var(--a)]", "font-weight:var(--a)"),
    ("w-[theme(spacing.4)]", "width:1rem"),
    ("-m-[theme(spacing.4)]", "margin:calc(1rem * -1)"),
    ("w-[calc(100%-theme(spacing.4))]", "width:calc(100% - 1rem)"),
    ("p-[theme(spacing.4)_theme(spacing[1.5])]", "padding:1rem 0.375rem"),
    ("text-[theme(colors.blue.500)]", "color:#3b82f6"),
];

/// Here `_` is part of a name.
const NAMES: [(&str, &str); 12] = [
    ("bg-[url(/a_b.png)]", "background-image:url(/a_b.png)"),
    ("bg-[image-set('a_b.png'1x)]", "background-image:image-set('a_b.png'1x)"),
    ("bg-[url('a(1)_b.png')]", "background-image:url('a(1)_b.png')"),
    ("w-[var(--a_b)]", "width:var(--a_b)"),
    ("w-[env(a_b,1px)]", "width:env(a_b,1px)"),
    ("grid-cols-[[full_start]_1fr]", "grid-template-columns:[full_start] 1fr"),
    ("col-start-[col_2]", "grid-column-start:col_2"),
    ("animate-[fade_in]", "animation:fade_in"),
    ("animate-[fade\\_in_1s]", "animation:fade\\_in 1s"),
    ("list-[my_style]", "list-style-type:my_style"),
    ("transition-[--a_b]", "transition-property:--a_b"),
    ("font-[Open_Sans,serif]", "font-family:Open_Sans,'Open Sans',serif"),
];

#[track_caller]
fn assert_declares(css: &str, declaration: &str) {
    assert!(css.split(['{', ';', '}']).any(|found| found == declaration), "{declaration} in {css}");
}

/// The CSS of a scoped style, and the message of each error and of each warning.
fn applied(utilities: &str) -> (String, Vec<String>, Vec<String>) {
    let text = Literal::string(&format!("@apply \"{utilities}\";"));
    let mut found = Vec::new();
    let source = macro_source(TokenTree::from(text).into(), &mut found);
    let compiled =
        istf_compiler::compile(&source, Kind::Scoped, &Site::default(), &config(""), &mut found);
    let istf_compiler::compile::precompute::Precomputed::Fixed { css, .. } = compiled.precomputed
    else {
        panic!("it has no references")
    };
    let messages = |is_error| {
        let own = found.iter().filter(|found| found.is_error() == is_error);
        own.map(|found| found.message.clone()).collect()
    };
    (css, messages(true), messages(false))
}

#[test]
fn spaces_hints_and_the_theme_work_in_brackets_and_names_keep_their_underscores() {
    for (utility, declaration) in WORKING.into_iter().chain(NAMES) {
        let Outcome { rules, errors, warnings, .. } = compile(utility, &config(""));
        assert_eq!((errors, warnings), (vec![], vec![]), "{utility}");
        assert_declares(&rules.concat(), declaration);
        assert_declares(&istf::tw!(utility).try_to_css().unwrap(), declaration);
        let (css, errors, warnings) = applied(utility);
        assert_eq!((errors, warnings), (vec![], vec![]), "{utility}");
        assert!(css.contains(declaration.split(':').next().unwrap()), "{css}");
    }
    assert_declares(&applied("grid-cols-[auto_1fr]").0, "grid-template-columns:auto 1fr");
    assert_declares(&applied("w-[theme(spacing.4)]").0, "width:1rem");
}

#[test]
fn a_plugin_keeps_the_names_in_its_values() {
    let toml = "[theme.own]\na = \"a\"\n[plugins.area]\ngrid-area = \"theme(own.*)\"";
    assert_declares(&css("area-[main_nav]", toml), "grid-area:main_nav");
    assert_declares(&css("area-[1_/_2]", toml), "grid-area:1 / 2");
}

#[test]
fn a_value_that_browsers_drop_gets_one_warning() {
    for (utility, says) in [
        ("grid-cols-[auto,12rem]", "write `_` for a space"),
        ("w-[12]", "12px"),
        ("p-[red]", "red"),
        ("w-[--wide]", "var(--wide)"),
        ("w-[lenght:1px]", "lenght"),
        ("bg-[#12345]", "#12345"),
        ("w-[theme(spacing.444)]", "unknown theme key"),
        ("hover:rotate-[45]", "45"),
        ("blur-[red]", "red"),
        ("backdrop-opacity-[red]", "red"),
        ("bg-opacity-[1px]", "1px"),
        ("from-[12px]", "linear-gradient"),
        ("via-[#12345]", "#12345"),
        ("ring-[#12345]", "#12345"),
        ("ring-offset-[2]", "2px"),
    ] {
        let Outcome { rules, errors, warnings, .. } = compile(utility, &config(""));
        assert_eq!(errors, [""; 0]);
        assert!(!rules.is_empty());
        assert!(matches!(&warnings[..], [only] if only.contains(says)), "{utility}: {warnings:?}");
        assert_eq!(compile(utility, &config("unknown = \"allow\"")).warnings, [""; 0]);
        let (_, errors, warnings) = applied(utility);
        assert_eq!(errors.len() + warnings.len(), 1, "{utility}: {errors:?} {warnings:?}");
    }
}

#[test]
fn every_value_of_the_theme_passes_in_brackets() {
    let config = config("");
    let engine = istf_tw::Twind::new(&config.utilities);
    let mut count = 0;
    for name in engine.utilities() {
        let Some((plugin, sections)) = engine.plugin_for(&name) else { continue };
        let key = name[plugin.len()..].trim_start_matches('-');
        let Some(value) = sections.iter().find_map(|section| engine.theme().get(section, key))
        else {
            continue;
        };
        // These go to another of the utility's meanings, or have more to them than one value.
        if value.contains(['\n', '"']) || plugin == "bg" && !value.starts_with('#') {
            continue;
        }
        let utility = format!("{plugin}-[{}]", value.replace(' ', "_"));
        let outcome = compile(&utility, &config);
        assert_eq!((outcome.errors, outcome.warnings), (vec![], vec![]));
        count += 1;
    }
    assert!(count > 1000, "{count}");
}
