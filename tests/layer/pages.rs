//! What a page gets: its head, its shadow roots, and the styles that it was stored with.

use crate::serve::*;
use istf::ssr::Page;
use istf::{css, keyframes};

fn styled(page: &str) -> String {
    text(get(html(), Script::whole(page)))
}

#[test]
fn a_whole_page_has_its_styles_in_the_head_in_order_and_needs_no_script() {
    let first = css! { bottom: 1px; }.class();
    let second = css! { bottom: 2px; }.class();
    let out = styled(&document(&format!("<p class={second}><p class={first}>")));
    let places =
        ["</title>", "{bottom:1px}", "{bottom:2px}", "</head>"].map(|text| out.find(text).unwrap());
    assert!(places.is_sorted() && !out.contains("<script"), "{out}");
}

#[test]
fn the_head_gets_as_many_nodes_whatever_the_styles() {
    let many: String =
        (0..50).map(|n| format!("<p class={}>", css! { z-index: $n; }.class())).collect();
    // An injected global would reach the other tests' pages.
    let plain = "/*istf 2 a 00000000000a*/body{top:0}";
    let importing = "/*istf 2 a 00000000000b*/@layer a;@import \"a.css\";body{left:0}";
    for (globals, body) in
        [("", ""), ("", &many), (plain, ""), (importing, ""), (&[plain, importing].concat(), &many)]
    {
        let out =
            styled(&format!("<head><style data-istf-stored=true>{globals}</style></head>{body}"));
        let starts_its_element = out.contains(&format!(">{importing}"));
        assert_eq!(starts_its_element, globals.contains("@import"), "{out}");
        assert_eq!(out.matches("<style").count(), 3);
        assert!(!out.contains("></style>"), "an empty element has no text node");
    }
}

#[test]
fn no_text_closes_its_element_or_passes_for_a_label() {
    let text = "</style><b>/*istf 1 000000000000*/";
    let class = css! { content: "${text}"; --a: "</STYLE /*istf?"; }.class();
    let out = styled(&document(&format!("<p class={class}>")));
    assert_eq!(out.to_lowercase().matches("</style").count(), 3, "{out}");
    assert_eq!(out.matches("/*istf").count(), 3, "{out}");
}

#[test]
fn a_shadow_root_gets_the_styles_that_are_used_in_it() {
    let spin = keyframes! { to { rotate: 1turn; } };
    let both = css! { width: 1px; }.class();
    let outer = css! { animation: $spin 1s; }.class();
    let inner = css! { @font-face { font-family: A; src: local(A); } width: 3px; }.class();
    let page = document(&format!(
        "<div class={both}><template shadowrootmode=open><p class='{both} {outer}'>\
         <template shadowrootmode=closed><b class={inner}></b>|</template>|</template></div>"
    ));
    for out in [styled(&page), Page::new().chunk(&page)] {
        let has =
            |part: &str| ["{width:1px}", "@keyframes", "@font-face"].map(|css| part.contains(css));
        let found: Vec<_> = out.split('|').map(has).collect();
        assert_eq!(
            found,
            [[true, false, true], [false, false, true], [true, true, false]],
            "{out}"
        );
    }
}

#[test]
fn styles_that_a_handler_wrote_itself_are_not_repeated() {
    let body = format!("<p class={}>", css! { height: 1px; }.class());
    let page = format!("<head>{}</head>{body}", Page::new().style_tag(&body));
    assert_eq!(styled(&page), page);
}

#[test]
fn a_stored_page_has_its_own_styles_placed_like_any_others() {
    let stored = "<style data-istf-stored=true>/*istf 5 app a.rs 00002 00000000000b*/.b{top:2px}\
        /*istf?2 app a.rs 00001 00000000000g*/body{top:3px}\
        /*istf?2 app a.rs 00001 00000000000h*/body{top:4px}</style>\
        <style data-istf-stored=true>/*istf 5 app a.rs 00001 00000000000a*/.a{top:1px}</style>";
    let body = "<template class=istf-global-00000000000g></template>";
    let page = format!("<head>{stored}</head>{body}");
    let response = html().header("content-security-policy", "style-src 'nonce-n'");
    let out = text(get(response, Script::paused([&page[..page.len() - body.len()], body])));
    assert_eq!(without_styles(out.as_bytes()), format!("<head></head>{body}").as_bytes());
    let places =
        ["{top:3px}", "{top:1px}", "{top:2px}", "</head>"].map(|text| out.find(text).unwrap());
    assert!(places.is_sorted() && !out.contains("{top:4px}"), "{out}");
    assert_eq!(out.matches(" nonce=\"n\"").count(), 3);
}

#[test]
fn no_style_of_the_body_is_given_the_nonce() {
    let foreign = "<p><style data-istf-stored=true>/*istf 5 a 00000000000a*/p{top:0}</style>";
    assert_eq!(
        styled(&document(foreign)).split_once("<body>").unwrap().1,
        format!("{foreign}</body></html>")
    );
}
