//! The grammar, with every example of twind's architecture document, and what is refused.

use crate::{compile, config, css};
use istf::tw;
use istf_compiler::config::Config;

fn error(text: &str) -> String {
    let errors = compile(text, &Config::default()).errors;
    assert_eq!(errors.len(), 1, "{text}: {errors:?}");
    errors.concat()
}

#[test]
fn the_examples_of_the_grammar_expand() {
    let config = config("theme.extend.colors.ping = { 200 = '#fbc', 700 = '#b15' }");
    for (text, class) in [
        ("h-full bg-purple-500 rotate-3 scale-95", "h-full bg-purple-500 rotate-3 scale-95"),
        ("w(1/2 sm:1/3 lg:1/6) p-2", "w-1/2 sm:w-1/3 lg:w-1/6 p-2"),
        (
            "divide(y-2 blue-500 opacity(75 md:50))",
            "divide-y-2 divide-blue-500 divide-opacity-75 md:divide-opacity-50",
        ),
        (
            "ring(& ping-700 offset(4 ping-200))",
            "ring ring-ping-700 ring-offset-4 ring-offset-ping-200",
        ),
        (
            "rotate(-3 hover:6 md:(3 hover:-6))",
            "-rotate-3 hover:rotate-6 md:rotate-3 md:hover:-rotate-6",
        ),
        ("sm:dark:hover:(text-sm -rotate-45)", "sm:dark:hover:text-sm sm:dark:hover:-rotate-45"),
        ("max-w-md mx-auto bg-white", "max-w-md mx-auto bg-white"),
        (" \t\r\n p-0.5\r\n\tflex ", "p-0.5 flex"),
        ("-m(2 sm:4)", "-m-2 sm:-m-4"),
    ] {
        let outcome = compile(text, &config);
        assert_eq!(outcome.class, class);
        assert_eq!(outcome.errors, [""; 0]);
    }
}

#[test]
fn a_plugin_is_found_by_its_longest_prefix() {
    let names = ["bg-gradient-to-t", "bg-gradient-to", "bg-gradient", "bg"];
    for first in 0..names.len() {
        let mut toml = String::from(
            "theme.own = { DEFAULT = 0, t = 1, to-t = 2, gradient-to-t = 3 }\n[plugins]\n",
        );
        names[first..]
            .iter()
            .for_each(|name| toml += &format!("{name}.--{name} = 'theme(own.*)'\n"));
        // The preset has `bg-gradient-to` too, and the user's comes first.
        let expected = match first {
            0 | 1 => format!("--{}:{first}", names[first]),
            _ => "background-image:linear-gradient(to top,var(--tw-gradient-stops))".into(),
        };
        assert_eq!(css("bg-gradient-to-t", &toml), format!(".bg-gradient-to-t{{{expected}}}"));
    }
}

#[test]
fn rules_are_ordered_as_the_document_says() {
    let in_order = [
        "sr-only",
        "p-4",
        "pt-2",
        "first:p-1",
        "last:p-1",
        "link:p-1",
        "visited:p-1",
        "empty:p-1",
        "checked:p-1",
        "focus-within:p-1",
        "hover:p-1",
        "focus:p-1",
        "focus-visible:p-1",
        "active:p-1",
        "disabled:p-1",
        "invalid:p-1",
        "motion-safe:p-1",
        "sm:p-1",
        "md:p-1",
        "2xl:p-1",
        "dark:p-1",
    ];
    let expected: String = in_order.iter().map(|class| css(class, "")).collect();
    let reversed: Vec<&str> = in_order.into_iter().rev().collect();
    assert_eq!(css(&reversed.join(" "), ""), expected);
    let gradient = tw!("via-red-500 from-blue-500").to_css();
    assert!(gradient.find(".from-") < gradient.find(".via-"));
}

#[test]
fn ties_are_settled_by_width_and_name_but_hidden_comes_last() {
    assert_eq!(
        tw!("hidden table block").to_css(),
        ".block{display:block}.table{display:table}.hidden{display:none}"
    );
    let screens = "theme.screens = { b = '610px', a = '620px' }";
    assert!(css("a:flex b:flex", screens).starts_with("@media (min-width:610px)"));
}

#[test]
fn a_slip_gets_a_suggestion() {
    for (written, meant) in [
        ("flx", "flex"),
        ("flex-colum", "flex-col"),
        ("justify-centre", "justify-center"),
        ("items-centr", "items-center"),
        ("cursor-pointr", "cursor-pointer"),
        ("overflow-hiden", "overflow-hidden"),
        ("inline-blok", "inline-block"),
        ("grid-col-3", "grid-cols-3"),
        ("list-dsic", "list-disc"),
        ("text(bleu-500)", "text-blue-500"),
        ("bg-grey-100", "bg-gray-100"),
        ("txet-[2px]", "text-[2px]"),
        ("text-grey", "text-gray-500"),
        ("shrink-0", "flex-shrink-0"),
        ("hovr:(flex p-2)", "hover:"),
        ("group-hovr:flex", "group-hover:"),
        ("placeholder:italic", "placeholder::"),
        ("befor::block", "before::"),
    ] {
        assert!(error(written).contains(&format!("did you mean `{meant}`?")), "{}", error(written));
    }
    assert!(error("bg-black/50").contains("`bg-black bg-opacity-50`"));
    assert!(error("p-1000").contains("the theme (`padding`)"));
    assert!(error("bg-slate-500").contains("the theme has no `slate`"));
}

#[test]
fn malformed_text_is_an_error_at_its_column() {
    for (text, message, column) in [
        ("flex sm:(p-4", "never closed", 9),
        ("flex) p-4", "closes no group", 5),
        ("w-[1px p-4", "bracket is never closed", 3),
        ("hover: flex", "no utility follows", 1),
        ("flex !", "no utility follows", 6),
        ("not-before:flex", "unknown variant", 1),
        (":flex", "unknown variant", 1),
        ("p-", "unknown utility", 1),
        ("& flex", "unknown utility", 1),
        ("font-[é] -text-red-500", "no number to negate", 10),
        ("-m-auto", "no number to negate", 1),
        ("-flex", "no number to negate", 1),
        ("w-[1px + 2px]", "white space", 1),
        ("w-[1px;top:0]", "would end its declaration", 1),
        ("w-[1px!important]", "can't hold `!`", 1),
        ("[a],body:flex", "attribute selector", 1),
    ] {
        let error = error(text);
        assert!(error.contains(message) && error.contains(&format!("column {column} ")), "{error}");
    }
}

#[test]
fn an_unknown_name_can_pass_as_a_plain_class() {
    for (level, warnings) in [("warn", 3), ("allow", 0)] {
        let outcome =
            compile("card md:(flex wide) peer:flex)", &config(&format!("unknown = '{level}'")));
        assert_eq!(outcome.class, "card md:flex md:wide peer:flex");
        assert_eq!(outcome.rules.len(), 1);
        assert_eq!(outcome.warnings.len(), warnings);
        assert!(matches!(&outcome.errors[..], [only] if only.contains("closes no group")));
    }
}

#[test]
fn values_in_brackets_go_to_the_property_that_takes_them() {
    for (text, declaration) in [
        ("bg-[url(/a-1+b.png)]", "background-image:url(/a-1+b.png)"),
        ("bg-[light-dark(#000,#fff)]", "background-color:light-dark(#000,#fff)"),
        ("font-[650]", "font-weight:650"),
        ("stroke-[3px]", "stroke-width:3px"),
        ("stroke-[#f00]", "stroke:#f00"),
        ("w-[auto]", "width:auto"),
        ("w-[min(100%-2rem,1e+3px)]", "width:min(100% - 2rem,1e+3px)"),
        ("grid-cols-[[a]1fr[b]]", "grid-template-columns:[a]1fr[b]"),
    ] {
        assert!(css(text, "").ends_with(&format!("{{{declaration}}}")), "{}", css(text, ""));
    }
}

#[test]
fn variants_that_twind_garbles_work() {
    assert!(css("group-a-read-only:flex", "").starts_with(".group-a:read-only ."));
    assert!(css("group-odd:flex", "").starts_with(".group:nth-child(odd) ."));
    assert!(css("not-first:flex", "").contains(":not(:first-child){"));
    let screen = "theme.screens.a = [{ min = '1px', max = '2px' }, '3px']";
    assert!(
        css("a:flex", screen)
            .starts_with("@media (min-width:1px) and (max-width:2px),(min-width:3px){")
    );
    assert!(css("!animate-ping", "").contains("0%{transform:scale(1);opacity:1}"));
}

#[test]
fn text_past_a_limit_is_refused() {
    assert!(error(&"(".repeat(100_000)).contains("limit of 128"));
    assert!(error(&format!("{}flex", "override:".repeat(100))).contains("limit"));
    assert!(error(&"a-".repeat(100_000)).contains("limit"));
}
