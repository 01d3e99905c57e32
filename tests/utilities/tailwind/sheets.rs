//! What a sheet and a server's page get of Tailwind's sheet, and in which order.

use super::assert_has;
use crate::alone::alone;
use istf::ssr::Page;
use istf::{Config, MemorySheet, Style, merge, setup};
use tailwinded::{APPLIED, CARD, CARD_TEXT, INKED, PLAIN, compile};

const PREFLIGHT: &str = "box-sizing:border-box";

fn page_css(style: &Style) -> String {
    let head = Page::new().style_tag(&format!("<p class=\"{}\">", style.class()));
    head.split_terminator("</style>").map(|element| element.split_once("\">").unwrap().1).collect()
}

#[track_caller]
fn assert_once_in_order(css: &str, parts: &[&str]) {
    let places: Vec<usize> = parts.iter().map(|part| css.find(part).expect(part)).collect();
    assert!(places.is_sorted(), "{parts:?} are at {places:?}");
    parts.iter().for_each(|part| assert_eq!(css.matches(part).count(), 1, "{part}"));
}

/// As Tailwind orders them.
const CARD_PARTS: [&str; 10] = [
    "@layer properties;",
    "list-style:none",
    "--spacing:",
    ".animate-spin{",
    ".p-4{",
    ".px-2{",
    r".md\:p-8{",
    ".roomy{",
    "@property --tw-shadow{",
    "@keyframes spin",
];

#[test]
fn a_sheet_has_tailwinds_order_whatever_is_used_first() {
    alone(&[], || {
        let sheet = MemorySheet::new();
        setup(Config::new().sheet(sheet.clone()));
        drop(CARD.to_css());
        assert_eq!(sheet.to_css(), "");
        for style in [APPLIED.clone(), compile("md:p-8 px-2"), CARD.clone(), compile(CARD_TEXT)] {
            drop(style.class());
        }
        assert_once_in_order(&sheet.to_css(), &CARD_PARTS);
    });
}

#[test]
fn a_page_has_only_what_its_classes_need() {
    alone(&[], || {
        let css = page_css(&CARD);
        assert_once_in_order(&css, &CARD_PARTS);
        assert_has(&css, &["--color-brand:#5b3df5", PREFLIGHT]);
        assert_eq!(page_css(&compile(CARD_TEXT)), css);
        let css = page_css(&compile("px-2"));
        assert_has(&css, &["--spacing:", ".roomy{"]);
        assert!(
            !["--color-brand", "@property", "@keyframes"].iter().any(|part| css.contains(part))
        );
    });
}

#[test]
fn a_class_of_the_file_brings_the_file() {
    alone(&[], || {
        assert_has(&page_css(&PLAIN), &[".roomy{", PREFLIGHT]);
        assert_eq!(PLAIN.to_css(), "");
    });
}

#[test]
fn a_block_brings_what_it_needs_of_the_theme() {
    alone(&[], || {
        let css = page_css(&APPLIED);
        assert_has(&css, &["--color-brand:#5b3df5", "@property --tw-shadow{"]);
        assert!(!css.contains(PREFLIGHT));
        assert_has(&page_css(&INKED), &["--ink:#111"]);
        assert_has(
            &page_css(&tailwinded::sized(3)),
            &["--color-sky-500:", "@keyframes", "width:3px"],
        );
        assert_has(&page_css(&tailwinded::module::TITLE), &["--color-red-500:"]);
    });
}

#[test]
fn merging_reads_the_rules() {
    alone(&[], || {
        let merged = merge!(tailwinded::button(true, Some(PLAIN)), compile("p-2"));
        assert_eq!(&*merged.class(), "font-bold group/row roomy p-2");
    });
}
