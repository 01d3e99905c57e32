//! Utilities in sheets and in a server's pages.

use crate::alone::alone;
use istf::ssr::Page;
use istf::{Config, MemorySheet, Style, css, global_css, setup, tw};

/// The CSS that a page with this `class` attribute gets, style by style.
fn page_css(class: &str) -> Vec<String> {
    let head = Page::new().style_tag(&format!("<p class=\"{class}\">"));
    head.split_terminator("</style>")
        .map(|element| element.split_once("\">").unwrap().1.into())
        .collect()
}

#[test]
fn a_sheet_has_each_rule_once_and_in_one_order() {
    alone(&[], || {
        let sheet = MemorySheet::new();
        setup(Config::new().sheet(sheet.clone()));
        let (own, global) = (css! { top: 0; }, global_css! { body { top: 0; } });
        let text = String::from("p-1 shadow-sm container");
        let styles =
            [own.clone(), tw!("md:p-2 shadow"), tw!(text), tw!("container p-1", "md:p-2" => true)];
        styles.iter().for_each(|style| drop(style.class()));
        global.inject();
        let rest = [global, tw!("container md:p-2 p-1 shadow shadow-sm"), own]
            .map(|style| style.to_css())
            .concat();
        let preflight = sheet.to_css().strip_suffix(&rest).map(String::from).unwrap();
        assert_eq!(preflight.matches("box-sizing:border-box").count(), 1);
    });
}

#[test]
fn a_page_has_the_utilities_that_it_names_and_no_others() {
    alone(&[], || {
        drop(tw!("sm:flex p-1 animate-spin").class());
        let css = page_css("sm:flex unknown\n p-1 sm:flex");
        assert!(css[0].contains("box-sizing"));
        assert_eq!(css[1..].concat(), tw!("p-1 sm:flex").to_css());
        assert_eq!(page_css("animate-spin")[1..].concat(), tw!("animate-spin").to_css());
        assert_eq!(page_css("unknown"), [""; 0]);
    });
}

#[test]
fn a_page_reads_a_class_however_it_is_escaped() {
    let style = tw!("[a='b&c']:w-1/2");
    for class in [&*style.class(), "[a=&#39;b&amp;c&apos;]:w-1&#x2F;2"] {
        assert_eq!(page_css(class).last(), Some(&style.to_css()));
    }
}

#[test]
fn run_time_rules_are_let_go_unless_a_class_holds_them() {
    alone(&[], || {
        setup(Config::new().registry_limit(20_000));
        let width = |pixels: u32| tw!(format!("w-[{pixels}px]")).class();
        let held = width(0);
        (1..5_000).for_each(|pixels| drop(width(pixels)));
        assert_eq!(page_css(&held).len(), 2);
        assert_eq!(page_css("w-[1px]"), [""; 0]);
    });
}

#[test]
fn two_meanings_of_one_utility_are_reported() {
    alone(&["`themed` and `istf` give the utility `p-4` different CSS; set `hash = true`"], || {
        let styles: [&Style; 4] =
            [&tw!("p-4 flex"), &themed::compile("flex"), &themed::PADDED, &themed::PADDED];
        styles.into_iter().for_each(|style| drop(style.class()));
    });
}
