//! What a server's page takes from the registry, and how it writes it.

use istf::ssr::Page;
use istf::{Style, css, keyframes};
use std::sync::Barrier;
use std::thread;

/// The text of each `<style>` element.
fn sheets(html: &str) -> Vec<&str> {
    let elements = html.split_terminator("</style>");
    elements.map(|element| element.split_once('>').unwrap().1).collect()
}

fn element(style: &Style) -> String {
    format!("<p class=\"{}\"></p>", style.class())
}

fn indent(pixels: usize) -> Style {
    css! { text-indent: ${pixels}px; }
}

#[test]
fn the_same_page_rendered_twice_has_its_styles_both_times() {
    for _ in 0..2 {
        let page = Page::new();
        let style = css! { color: red; };
        let head = page.style_tag(&element(&style).repeat(3));
        assert_eq!(sheets(&head), [format!(".{}{{color:red}}", style.class())]);
    }
}

#[test]
fn requests_at_once_have_none_of_each_others_rules() {
    let all_rendered = Barrier::new(16);
    thread::scope(|scope| {
        for request in 1..=16 {
            let all_rendered = &all_rendered;
            scope.spawn(move || {
                let page = Page::new();
                let html = thread::spawn(move || element(&indent(request))).join().unwrap();
                all_rendered.wait();
                let expected = format!(".{}{{text-indent:{request}px}}", indent(request).class());
                assert_eq!(sheets(&page.style_tag(&html)), [expected]);
            });
        }
    });
}

#[test]
fn the_order_is_keyframes_then_static_then_dynamic_styles_each_by_line() {
    let page = Page::new();
    let fade = keyframes! { to { opacity: 0; } };
    let dynamic = css! { animation: $fade 1s; };
    let first = css! { top: 1px; };
    let second = css! { top: 2px; };
    let html = [&dynamic, &second, &first].map(element).concat();
    let own_rule = dynamic.to_css().replace(&fade.to_css(), "");
    let expected = [fade.to_css(), first.to_css(), second.to_css(), own_rule];
    assert_eq!(sheets(&page.style_tag(&html)), expected);
}

#[test]
fn variants_of_one_block_have_one_order() {
    let head = |pixels: [usize; 3]| {
        Page::new().style_tag(&pixels.map(|pixels| element(&indent(pixels))).concat())
    };
    assert_eq!(head([101, 102, 103]), head([103, 101, 102]));
}

#[test]
fn keyframes_that_two_styles_share_are_served_once() {
    let page = Page::new();
    let spin = keyframes! { to { rotate: 1turn; } };
    let html = element(&css! { animation: $spin 1s; }) + &element(&css! { animation: $spin 2s; });
    assert_eq!(page.style_tag(&html).matches("@keyframes").count(), 1);
}

#[test]
fn a_class_attribute_counts_in_every_spelling() {
    let class = css! { left: 1px; }.class();
    for html in [
        "<p class=CLS>",
        "<p class='a CLS'>",
        "<P CLASS = \"\tCLS\nb\">",
        "<p title='>' class=\"CLS\"/>",
        "<p hidden class=CLS>",
        "<p title=\"a\"class=\"CLS\">",
        "<p/class=CLS>",
        "1 < 2 <p class=CLS>",
        "<!--><p class=CLS>",
        "<!-- a --!><p class=CLS>",
        "<svg><title/><g class=CLS></g></svg>",
        "<script><!-- </script><p class=CLS>",
        "<textarea class=CLS></textarea>",
    ] {
        let head = Page::new().style_tag(&html.replace("CLS", &class));
        assert_eq!(sheets(&head), [format!(".{class}{{left:1px}}")], "{html}");
    }
}

#[test]
fn a_class_name_anywhere_else_does_not_count() {
    let class = css! { left: 2px; }.class();
    for html in [
        "<p>CLS class=\"CLS\"</p>",
        "<p data-class=CLS title=\"class='CLS'\">",
        "<p class=xCLS>",
        "<p class=CLSx>",
        "<p class=a class=CLS>",
        "</p class=CLS>",
        "<!-- > <p class=CLS> -->",
        "<textarea></textareas><p class=CLS></textarea>",
        "<TITLE><p class=CLS></title>",
        "<script>'<p class=CLS>'</script>",
        "<script><!--<script></script><p class=CLS>--></script>",
        "<svg><![CDATA[ > <g class=CLS> ]]></svg>",
        "<plaintext></plaintext><p class=CLS>",
        "<p class=\"CLS",
    ] {
        assert_eq!(Page::new().style_tag(&html.replace("CLS", &class)), "", "{html}");
    }
}

#[test]
fn a_nonce_stays_in_its_attribute() {
    let page = Page::new().with_nonce("a\"><b>&");
    let head = page.style_tag(&element(&indent(1)));
    assert!(head.contains(" nonce=\"a&quot;>&lt;b>&amp;\">"), "{head}");
}

#[test]
fn no_css_closes_its_element() {
    let page = Page::new();
    let text = "</style><b>";
    let html = element(&css!(r#"--a: "</style>"; --b: </STYLE >;"#));
    let head = page.style_tag(&(html + &element(&css! { content: "${text}"; })));
    assert_eq!(head.to_lowercase().matches("</style").count(), 2, "{head}");
}
