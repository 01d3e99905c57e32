//! `asset()` in a program that extracts nothing.

use istf::{Style, css, css_module, css_vars, global_css, include_css, keyframes};

/// `<svg/>` and `foobar`, as `base64` encodes them.
const DOT: &str = "data:image/svg+xml;base64,PHN2Zy8+";
const FONT: &str = "data:font/woff2;base64,Zm9vYmFy";

/// The CSS with a short name for each of those.
fn short(css: &str) -> String {
    css.replace(DOT, "DOT").replace(FONT, "FONT")
}

#[track_caller]
fn assert_has(style: &Style, expected: &str) {
    let css = short(&style.to_css());
    assert!(css.contains(expected), "{css}");
}

#[test]
fn an_asset_is_the_url_of_its_content_and_the_class_follows_that() {
    static NAMED: Style = css! { background: asset("tests/asset_files/dot.svg"); };
    let spelt = css! { background: url("data:image/svg+xml;base64,PHN2Zy8+"); };
    assert_eq!(NAMED.to_css(), spelt.to_css());
    assert_eq!(NAMED.class(), css!("background: ASSET( './tests//asset_files/dot.svg' )").class());
}

#[test]
fn it_stands_wherever_a_url_does() {
    let style = css! {
        background-image: image-set(asset("tests/asset_files/dot.svg") 2x);
        cursor: asset("tests/asset_files/dot.svg") 1 2, auto;
        --icon: asset("tests/asset_files/dot.svg");
        list-style-image: var(--marker, asset("tests/asset_files/dot.svg"));
        filter: asset("tests/asset_files/dot.svg#blur");
    };
    assert_has(&style, r#"image-set(url("DOT") 2x)"#);
    assert_has(&style, r#"cursor:url("DOT") 1 2, auto"#);
    assert_has(&style, r#"--icon:url("DOT")"#);
    assert_has(&style, r#"var(--marker, url("DOT"))"#);
    assert_has(&style, r#"filter:url("DOT#blur")"#);
}

#[test]
fn a_name_may_be_escaped_and_a_query_is_left_out() {
    let fonts = global_css! {
        @font-face {
            font-family: Mono;
            src: asset("tests/asset_files/Mono Bold.WOFF2?v=4.7") format("woff2"),
                asset("tests/asset_files/Mono%20Bold.WOFF2?#iefix");
        }
    };
    assert_has(&fonts, r#"src:url("FONT") format("woff2"), url("FONT#iefix")"#);
}

#[test]
fn each_macro_takes_it() {
    let width = 2;
    let style =
        css! { width: ${width}px; background: asset("tests/asset_files/dot.svg") ${width}px; };
    assert_has(&style, r#"width:2px;background:url("DOT") 2px"#);

    let frames = keyframes! { to { background: asset("tests/asset_files/dot.svg"); } };
    assert_has(&css! { animation: $frames 1s; }, r#"{background:url("DOT")}"#);

    let vars = css_vars! { background: asset("tests/asset_files/dot.svg") ${width}px; };
    let page = istf::ssr::Page::new().style_tag(&format!("<p class='{}'>", vars.class()));
    assert!(short(&page).contains(r#"background:url("DOT") var(--"#), "{page}");

    css_module!(inline { .a { background: asset("tests/asset_files/dot.svg"); } });
    assert_has(&inline::stylesheet(), r#"{background:url("DOT")}"#);

    macro_rules! icon {
        ($path:literal) => {
            css! { background: asset($path); }
        };
    }
    assert_has(&icon!("tests/asset_files/dot.svg"), r#"{background:url("DOT")}"#);
}

#[test]
fn in_a_file_the_path_starts_at_that_file() {
    let page = include_css!("tests/asset_files/styles/page.css");
    assert_eq!(short(&page.to_css()), r#".page{background:url("DOT")}"#);

    css_module!(card, "tests/asset_files/styles/card.css");
    assert_has(&card::stylesheet(), r#"mask-image:url("DOT#a");cursor:url("DOT"), auto"#);
}

#[test]
fn urls_strings_and_longer_names_stay_as_written() {
    let style = css! { background: url("no.png"); content: "asset(no)"; --a: my-asset(${"no"}); };
    assert_has(&style, r#"{background:url("no.png");content:"asset(no)";--a:my-asset(no)}"#);
}
