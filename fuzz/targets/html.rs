//! A streamed page: however it is cut, its own bytes all come out, in order.
#![no_main]

use istf::ssr::Page;

/// `html` without what the page added, all of which has the nonce.
fn without_additions(mut html: String) -> String {
    while let Some(nonce) = html.find(" nonce=\"5f0c9e77d1\"") {
        let start = html[..nonce].rfind('<').expect("a tag");
        let end = if html[start..].starts_with("<style") { "</style>" } else { "</script>" };
        let length = html[start..].find(end).expect("an end tag") + end.len();
        html.replace_range(start..start + length, "");
    }
    html
}

libfuzzer_sys::fuzz_target!(|text: &str| {
    let html = text.replace('^', &istf::css! { top: 0 }.class());
    if html.contains("5f0c9e77d1") {
        return;
    }
    // A stream takes those out, and places them like any others.
    let has_stored_styles = html.to_ascii_lowercase().contains("data-istf-stored");
    for size in [1, 7, usize::MAX] {
        let page = Page::new().with_nonce("5f0c9e77d1");
        let bytes =
            html.as_bytes().chunks(size).flat_map(|chunk| page.chunk_bytes(chunk)).collect();
        let streamed = String::from_utf8(bytes).expect("UTF-8") + &page.finish();
        assert!(has_stored_styles || without_additions(streamed) == html);
    }
    assert!(Page::new().style_tag(&html).matches("<style").count() <= 1);
});
