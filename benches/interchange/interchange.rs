//! Encoding and decoding Bootstrap, beside lightningcss's parse and print.
//!
//! The tasks take turns and each reports its best time, so that a busy machine treats them alike.
//! Every time includes freeing the result.

use istf_compiler::compile::interchange::{self, Numbering};
use istf_compiler::read::file_source;
use istf_runtime::__private::json;
use lightningcss::stylesheet::{ParserOptions, PrinterOptions, StyleSheet};
use proc_macro2::Span;
use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 300;

fn encode(css: &str) -> String {
    let source = file_source(css, "bootstrap.css", Span::call_site());
    interchange::encode(&source, Numbering::Current, &mut Vec::new())
}

fn parse(css: &str) -> StyleSheet<'_> {
    StyleSheet::parse(css, ParserOptions::default()).expect("Bootstrap parses")
}

fn print(sheet: &StyleSheet<'_>) -> String {
    let options = PrinterOptions { minify: true, ..PrinterOptions::default() };
    sheet.to_css(options).expect("Bootstrap prints").code
}

fn main() {
    let corpora = std::env::var("ISTF_CORPORA").expect("set ISTF_CORPORA to the test data");
    let css = &std::fs::read_to_string(corpora + "/stylesheets/bootstrap.css").expect("Bootstrap");
    let (array, sheet) = (&encode(css), &parse(css));
    let read = || json::read(array, Numbering::Current).expect("our own array is valid");
    let decode = || interchange::decode(array, Numbering::Current).expect("it is valid");
    let tasks: [(&str, &dyn Fn()); 6] = [
        ("lightningcss: parse", &|| drop(black_box(parse(css)))),
        ("lightningcss: print", &|| drop(black_box(print(sheet)))),
        ("lightningcss: parse and print", &|| drop(black_box(print(&parse(css))))),
        ("istf: encode (CSS to JSON)", &|| drop(black_box(encode(css)))),
        ("istf: read (JSON to checked markers)", &|| drop(black_box(read()))),
        ("istf: decode (JSON to flat CSS)", &|| drop(black_box(decode()))),
    ];
    let mut best = [Duration::MAX; 6];
    for _ in 0..ROUNDS {
        for ((_, task), best) in tasks.iter().zip(&mut best) {
            let start = Instant::now();
            task();
            *best = start.elapsed().min(*best);
        }
    }
    println!("Bootstrap: {} bytes of CSS, {} of JSON; best of {ROUNDS}", css.len(), array.len());
    for ((name, _), time) in tasks.iter().zip(best) {
        let (milliseconds, ratio) = (time.as_secs_f64() * 1e3, best[0].div_duration_f64(time));
        println!("{name:<38}{milliseconds:>7.2} ms {ratio:>6.2} times the speed of the parse");
    }
}
