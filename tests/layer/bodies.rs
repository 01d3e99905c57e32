//! No byte of a body is lost or changed, however it comes and however it ends.

use crate::serve::*;
use http::HeaderMap;
use istf::css;
use proptest::prelude::*;
use std::iter;
use std::rc::Rc;
use std::task::Poll;

fn count(bytes: &[u8], wanted: &str) -> usize {
    String::from_utf8_lossy(bytes).matches(wanted).count()
}

#[test]
fn a_page_cut_at_any_byte_keeps_every_byte_and_has_each_style_once() {
    let [a, b, c] = [1, 2, 3].map(|pixels| css! { top: ${pixels}px; }.class());
    let page = document(&format!(
        "é€😀<p title='a>b' class={a}><svg><g class=\"{b}\"/></svg><!-- <p class={a}> -->\
         <script>1<2</script><table><colgroup><col class={c}></colgroup></table>"
    ));
    let bytes = page.as_bytes();
    let halves = (0..=bytes.len()).map(|cut| Script::paused([&bytes[..cut], &bytes[cut..]]));
    for script in halves.chain([Script::paused(bytes.chunks(1))]) {
        let out = receive(get(html(), script)).bytes;
        assert_eq!(String::from_utf8(without_styles(&out)).unwrap(), page);
        for (class, rule) in [(&a, "{top:1px}"), (&b, "{top:2px}"), (&c, "{top:3px}")] {
            assert_eq!(count(&out, rule), 1);
            assert!(find(&out, rule) < find(&out, &format!("{class}>")).or(Some(usize::MAX)));
        }
    }
}

#[test]
fn a_response_that_ends_unfinished_is_whole() {
    let class = css! { left: 1px; }.class();
    for end in ["<colgroup><col></colgroup>", "<col>", "<svg><g>", "<a href='", "<!-- a", "<", "é"]
    {
        for page in [end.to_owned(), format!("<p class={class}>{end}")] {
            let out = receive(get(html(), Script::paused([&page]))).bytes;
            assert_eq!(String::from_utf8(without_styles(&out)).unwrap(), page);
        }
    }
}

#[test]
fn what_has_come_goes_out_while_the_rest_is_awaited() {
    let class = css! { left: 2px; }.class();
    let pieces = ["<html><head></head>".into(), format!("<p class={class}>"), "<p>".into()];
    let mut body = get(html(), Script::paused(&pieces)).into_body();
    for piece in pieces {
        let Poll::Ready(Some(Ok(frame))) = poll(&mut body) else { panic!("{piece} was held") };
        assert_eq!(without_styles(frame.data_ref().unwrap()), piece.as_bytes());
    }
}

#[test]
fn trailers_follow_the_last_byte_without_a_digest_of_the_old_ones() {
    let mut fields = HeaderMap::new();
    fields.insert("server-timing", "db;dur=5".parse().unwrap());
    let expected = fields.clone();
    fields.insert("content-digest", "sha-256=:AA==:".parse().unwrap());
    let steps = [Step::Data(b"<p><svg>".into()), Step::Wait, Step::Trailers(fields)];
    let received = receive(get(html(), Script::new(steps)));
    assert_eq!(received.bytes, b"<p><svg>");
    assert_eq!(received.trailers, Some(expected));
}

#[test]
fn a_body_that_fails_gives_all_that_came_and_then_its_error() {
    let page = format!("<p class={}><svg><g", css! { left: 3px; }.class());
    let received = receive(get(html(), Script::new([Step::Data(page.clone().into()), Step::Fail])));
    assert_eq!(without_styles(&received.bytes), page.as_bytes());
    assert_eq!(count(&received.bytes, "{left:3px}"), 1);
    assert_eq!(received.error, Some("broken"));
}

#[test]
fn a_client_that_leaves_ends_the_render() {
    let alive = Rc::new(());
    let held = Rc::clone(&alive);
    let steps = iter::repeat_with(move || (Rc::clone(&held), Step::Data(b"<p>a".into())).1);
    let mut body = get(html(), Script::new(steps)).into_body();
    assert!(poll(&mut body).is_ready());
    assert_eq!(Rc::strong_count(&alive), 2);
    drop(body);
    assert_eq!(Rc::strong_count(&alive), 1);
}

#[test]
fn memory_stays_bounded_on_an_endless_stream() {
    const PIECE: usize = 1 << 16;
    const PIECES: usize = 320;
    let text = "a".repeat(PIECE);
    let element = format!("<p class={}>", css! { left: 4px; }.class());
    let tags = format!("{element}{}", &text[element.len()..]);
    let roots = format!("{}{text}", "<template shadowrootmode=open>".repeat(20));
    for (start, piece) in [
        ("<body>", &tags),
        ("<head>", &text),
        ("<svg>", &tags),
        ("<!--", &text),
        ("<p title='", &text),
        ("<p class='", &text),
        ("<p", &text),
        ("<head><style data-istf-stored=true>", &text),
        ("", &roots),
    ] {
        for client in ["accept", "islands-router"] {
            let pieces = iter::repeat_n(piece.clone().into_bytes(), PIECES);
            let steps = iter::once(start.into()).chain(pieces).map(Step::Data);
            let request = http::Request::get("/").header(client, "true");
            let mut body =
                send(&Default::default(), request, html(), Script::new(steps)).into_body();
            let mut length = 0;
            let memory = allocation_counter::measure(|| {
                while let Poll::Ready(Some(frame)) = poll(&mut body) {
                    length += frame.unwrap().data_ref().unwrap().len();
                }
            });
            assert!(length >= start.len() + PIECES * piece.len(), "{start}");
            assert!(memory.bytes_max < 10 << 20, "{start}: {} bytes", memory.bytes_max);
        }
    }
}

#[test]
fn what_is_too_long_to_hold_back_is_still_styled() {
    let [a, b] = [5, 6].map(|pixels| css! { left: ${pixels}px; }.class());
    let filler = "a".repeat(3 << 20);
    for page in [
        format!("<img class={a} src='data:,{filler}'><p class={b}>"),
        format!("<img src='data:,{filler}' class={a}><p class={b}>"),
        format!("<svg class={a}><text>{filler}</text><g class={b} /></svg>"),
        format!("<textarea class={a} title='{filler}'><p class=x></textarea><p class={b}>"),
    ] {
        let out = receive(get(html(), Script::paused(page.as_bytes().chunks(1 << 16)))).bytes;
        assert!(without_styles(&out) == page.as_bytes());
        assert_eq!([count(&out, "{left:5px}"), count(&out, "{left:6px}")], [1, 1]);
        assert_eq!(count(&out, "'><p class=x></textarea>"), count(page.as_bytes(), "<textarea"));
    }
}

#[test]
fn another_encoding_keeps_its_bytes_and_gets_css_in_ascii() {
    let class = css!(r#"&::after { content: "é\é😀"; }"#).class();
    let page = [b"<head></head><p class=", class.as_bytes(), b">caf\xe9 \x93\xfa\x96\x7b"].concat();
    for kind in ["text/html; charset=windows-1252", "text/html;charset=\"Shift_JIS\"", "text/html"]
    {
        let response = http::Response::builder().header("content-type", kind);
        let out = receive(get(response, Script::whole(page.clone()))).bytes;
        assert_eq!(without_styles(&out), page);
        assert_eq!(count(&out, r#"content:"\e9 \e9 \1f600 ""#), 1, "{kind}");
    }
}

#[test]
fn utf_16_passes_untouched() {
    let page = format!("\u{feff}<p class={}>\u{703c}\u{3e20}", css! { left: 7px; }.class());
    for to_bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let bytes: Vec<u8> = page.encode_utf16().flat_map(to_bytes).collect();
        for size in [1, 1000] {
            assert_eq!(receive(get(html(), Script::paused(bytes.chunks(size)))).bytes, bytes);
        }
    }
}

const PIECES: &str = "< > </ <!-- --> = \" é <p CLS <!doctype> <html> <head> </head> <body> </body> \
    <script> </script> <svg> </svg> <col> <colgroup> </colgroup> <template> </template> <style>";

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: prop::test_runner::RngSeed::Fixed(12), ..ProptestConfig::default() })]

    #[test]
    fn any_text_cut_anywhere_passes_through(
        pieces in prop::collection::vec(
            prop::sample::select(
                PIECES.split(' ').chain([" ", "<b class=CLS>", "<template shadowrootmode=open>"]).collect::<Vec<_>>(),
            ),
            0..24,
        ),
        size in 1..40_usize,
    ) {
        let page = pieces.concat().replace("CLS", &css! { color: blue; }.class());
        let out = receive(get(html(), Script::paused(page.as_bytes().chunks(size)))).bytes;
        prop_assert_eq!(String::from_utf8(without_styles(&out)).unwrap(), page);
    }
}
