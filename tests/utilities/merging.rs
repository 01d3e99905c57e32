//! `merge!`. `browser/merge.test.mjs` has Chromium judge it, beside tailwind-merge.

use crate::alone::alone;
use crate::nested;
use istf::ssr::Page;
use istf::{Config, MemorySheet, Style, css, css_module, global_css, keyframes, merge, setup, tw};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

/// Each case is the earlier utilities, the later ones, and what is left of the earlier.
#[track_caller]
fn assert_left(cases: &[[&str; 3]]) {
    for [earlier, later, left] in cases {
        let merged = merge!(tw!(earlier), tw!(later));
        merged.try_to_css().unwrap();
        assert_eq!(&*merged.class(), &*tw!(left, later).class(), "{earlier} + {later}");
    }
}

/// The CSS of the last class of `style`, with `&` for it.
fn last_rules(style: &Style) -> String {
    let classes = style.class();
    let last = classes.rsplit(' ').next().unwrap();
    let head = Page::new().style_tag(&format!("<p class=\"{last}\">"));
    let css = head.split_once("\">").unwrap().1.strip_suffix("</style>").unwrap();
    css.replace(&format!(".{last}"), "&")
}

#[test]
fn a_utility_goes_when_a_later_one_sets_all_that_it_sets() {
    assert_eq!(&*merge!(tw!("px-2 py-1 flex"), tw!("p-4")).class(), "flex p-4");
    assert_eq!(&*merge!(tw!("p-2 flex p-4 flex")).class(), "p-4 flex");
    assert_left(&[
        ["block w-1/2 group", "hidden w-[3px]", "group"],
        ["top-0 left-0 z-10", "inset-4", "z-10"],
        ["rounded-tl rounded-b", "rounded-none", ""],
        ["overflow-x-auto whitespace-pre", "truncate", ""],
        ["gap-x-2", "gap-4", ""],
        ["leading-4 text-sm text-black", "text-lg", "text-black"],
        ["animate-spin select-none", "animate-none select-all", ""],
        ["p-4", "pl-2", "p-4"],
        ["border border-black", "border-4", "border-black"],
    ]);
}

#[test]
fn only_the_same_variants_and_importance_replace_a_utility() {
    assert_left(&[
        [
            "md:p-2 hover:p-2 before::p-2 children:p-2 override:p-2",
            "p-4",
            "md:p-2 hover:p-2 before::p-2 children:p-2 override:p-2",
        ],
        ["p-2 sm:p-2 2xl:p-2", "2xl:p-4", "p-2 sm:p-2"],
        ["hover:focus:p-2", "focus:hover:p-4", ""],
        ["md:dark:hover:p-2", "hover:dark:md:p-4", ""],
        ["group-hover:focus:p-2", "focus:group-hover:p-4", ""],
        ["hover:children:p-2", "children:hover:p-4", "hover:children:p-2"],
        ["hover:before::p-2", "before::hover:p-4", "hover:before::p-2"],
        ["!p-2 m-2 !top-0", "p-4 !m-4 top-4!", "!p-2 m-2"],
        ["space-x-2 ml-2", "space-x-4", "ml-2"],
    ]);
}

#[test]
fn utilities_that_work_together_both_stay() {
    let pairs = [
        ["shadow", "ring-2"],
        ["rotate-3", "scale-50"],
        ["rotate-3", "transform"],
        ["blur-md", "filter"],
        ["bg-opacity-50", "bg-black"],
        ["space-x-reverse", "space-x-4"],
        ["via-black", "from-white"],
        ["ordinal", "tabular-nums"],
    ];
    for [one, other] in pairs {
        assert_left(&[[one, other, one], [other, one, other]]);
    }
}

#[test]
fn an_engines_own_properties_do_not_keep_a_utility() {
    assert_left(&[
        ["bg-black", "bg-transparent", ""],
        ["ring-black", "ring-current", ""],
        ["shadow-lg", "shadow-none", ""],
        ["rotate-3 transform", "transform-none", ""],
        ["transform", "transform-gpu", ""],
        ["scale-x-50", "scale-75", ""],
        ["tabular-nums", "normal-nums", ""],
    ]);
}

#[test]
fn within_an_argument_a_utility_stays_that_changes_part_of_a_later_one() {
    for text in ["col-start-2 col-span-3", "leading-4 text-lg", "overflow-x-auto truncate"] {
        assert_eq!(&*merge!(tw!(text)).class(), text);
    }
    assert_eq!(&*merge!(tw!("pl-2 border-t-2 p-4 border-4")).class(), "p-4 border-4");
}

#[test]
fn a_later_utility_wins_against_the_order_of_rules() {
    let style = merge!(tw!("p-4 md:p-8 flex"), tw!("px-2"));
    assert!(style.class().starts_with("p-4 md:p-8 flex px-2 later-"));
    let expected = "&{padding:1rem}&{padding-left:0.5rem}&{padding-right:0.5rem}\
                    @media (min-width:768px){&{padding:2rem}}";
    assert_eq!(last_rules(&style), expected);
    assert!(style.to_css().find(".later-") > style.to_css().find(r".md\:p-8"));
    assert_left(&[["p-4", "px-2 py-1", ""]]);
    assert_eq!(&*merge!(tw!("p-4 px-2")).class(), "p-4 px-2");
}

#[test]
fn blocks_are_joined_as_partials() {
    let fade = keyframes! { from { opacity: 0; } };
    let base = css! { color: red; &:hover { animation: $fade 1s; } };
    let own = css! { color: teal; };
    let merged = merge!(base, own);
    assert_eq!(nested(&merged), nested(&css! { ${base}; ${own}; }));
    assert_eq!(merge!(own, None).class(), own.class());
    assert_eq!(*merge!(base, tw!("flex"), own).class(), format!("flex {}", merged.class()));
}

#[test]
fn a_class_of_a_module_stays_and_the_later_one_wins() {
    css_module!(styles { .early { top: 1px; } .late { top: 2px; } });
    let style = merge!(styles::LATE, styles::EARLY);
    assert!(style.class().starts_with(&format!(
        "{} {} ",
        styles::LATE.class(),
        styles::EARLY.class()
    )));
    assert!(last_rules(&style).ends_with("&{top:2px}&{top:1px}"));
}

#[test]
fn a_utility_wins_over_an_earlier_block() {
    let block = css! { padding: 1px; color: red; };
    let style = merge!(tw!("pt-1"), block, tw!("pl-2"));
    assert_eq!(last_rules(&style), "&{padding-top:0.25rem}&{padding:1px}&{padding-left:0.5rem}");
    assert!(style.to_css().ends_with("{padding-left:0.5rem}"));
    assert_eq!(last_rules(&merge!(css! { all: unset; }, tw!("flex"))), "&{display:flex}");
    assert_eq!(*merge!(tw!("p-4"), block).class(), format!("p-4 {}", block.class()));
}

#[test]
fn arguments_may_be_optional_listed_nested_or_closures() {
    static IS_WIDE: AtomicBool = AtomicBool::new(false);
    let absent: Option<Style> = None;
    let base = tw!("p-1 m-1", "top-1" => true);
    let style =
        merge!(&base, absent.as_ref(), None, vec![tw!("m-2"), tw!("m-3")], Some(tw!("top-2")),);
    assert_eq!(&*style.class(), "p-1 m-3 top-2");
    assert_eq!(&*merge!().class(), "");
    assert_eq!(&*merge!(merge!(tw!("p-4"), tw!("px-2")), tw!("p-1")).class(), "p-1");
    let asked = merge!(base, || IS_WIDE.load(Relaxed).then(|| tw!("p-8")));
    let outer = merge!(tw!("top-4", "m-8" => || IS_WIDE.load(Relaxed)), asked);
    assert_eq!(&*outer.class(), "p-1 m-1 top-1");
    IS_WIDE.store(true, Relaxed);
    assert_eq!(&*outer.class(), "m-1 top-1 p-8");
}

#[test]
fn a_merged_style_is_a_partial_and_equals_its_repeat() {
    let merged = || merge!(tw!("p-1 hover:flex"), tw!("p-2"));
    assert_eq!(nested(&css! { ${merged()}; }), "&{padding:0.5rem}&:hover{display:flex}");
    assert_eq!(merged(), merged());
}

#[test]
fn another_packages_utilities_are_merged_by_their_own_css() {
    let style = merge!(themed::ADDED, tw!("sm:p-1 [aria-expanded=true]:flex"));
    let expected = "dark:fill-current expanded:text-shadow-soft sm:hover:text-brand own-class \
                    sm:p-1 [aria-expanded=true]:flex";
    assert_eq!(&*style.class(), expected);
}

#[test]
fn a_sheet_gets_only_the_rules_that_are_left() {
    alone(&[], || {
        let sheet = MemorySheet::new();
        setup(Config::new().sheet(sheet.clone()));
        drop(merge!(tw!("px-2 flex"), global_css! { main { top: 0; } }, tw!("p-4")).class());
        let css = sheet.to_css();
        assert!(css.contains("box-sizing") && css.contains("main{top:0}"));
        assert!(css.ends_with(&tw!("flex p-4").to_css()) && !css.contains("px-2"));
    });
}

#[test]
fn refusals_and_limits_are_reported() {
    let hostile = "red}";
    assert!(merge!(css! { color: $hostile; }, css! { top: 0; }).try_to_css().is_err());
    let widths =
        |count: usize| tw!((0..count).map(|at| format!("w-[{at}px] ")).collect::<String>());
    assert_eq!(merge!(widths(1000)).try_to_css().unwrap(), tw!("w-[999px]").to_css());
    assert!(merge!(widths(1001)).try_to_css().unwrap_err().to_string().contains("1,000 classes"));
    let doubled = (0..100).fold(tw!("flex"), |style, _| merge!(style, style));
    assert_eq!(&*doubled.class(), "flex");
}
