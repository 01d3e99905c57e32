//! The cases that `benches/limits` tries in a running program.
//!
//! With `below` or `past` it lists those cases. With a case and a scale it prints the least seconds
//! of several rounds, and the length of the CSS or the refusal.

use istf::{Config, Mode, Style, css, global_css, keyframes, tw};
use std::fmt::{self, Display};
use std::time::{Duration, Instant};

const VALUE_LIMIT: usize = 4 << 20;

/// Makes a style of a text, which is prepared outside the timing.
type Make = fn(&str) -> Style;

/// The text for a scale and a round. No two rounds share one, so that none is found in the registry.
type Input = fn(usize, usize) -> String;

/// At scale 10 each text has 4 MB.
const BELOW: &[(&str, Input, Make)] = &[
    ("value", |scale, round| filled(scale, round, "f(N) "), in_value),
    ("string", |scale, round| filled(scale, round, "\"N</p>\n"), in_string),
    ("url", |scale, round| filled(scale, round, "(N) "), |text| css! { mask: url($text); }),
    ("selector", |scale, round| filled(scale, round, ".N>b "), in_selector),
    ("selector-list", |scale, round| filled(scale, round, ".N,") + "a", in_selector),
    ("condition", |scale, round| filled(scale, round, "(N),") + "all", in_condition),
    ("property", |scale, round| filled(scale, round, "N-"), |text| css! { $text: 0; }),
    (
        "partials-128-deep",
        |scale, round| words(scale * 2_000, round, "N "),
        |text| nested(in_value(text), 128),
    ),
    (
        "partials-in-a-list",
        |scale, round| filled(scale, round, "N "),
        |text| {
            css! { ${text.split_whitespace().map(in_value).collect::<Vec<_>>()}; }
        },
    ),
    ("animations", |scale, round| words(scale * 5_000, round, "N "), animations),
    ("utilities", |scale, round| words(scale * 10_000, round, "md:w-[N] "), |text| tw!(text)),
    (
        "utilities-partial",
        |scale, round| words(scale * 10_000, round, "md:w-[N] "),
        |text| {
            css! { ${tw!(text)}; }
        },
    ),
    (
        "utility-value",
        |scale, round| format!("w-[{}]", filled(scale, round, "N,")),
        |text| tw!(text),
    ),
];

const PAST: &[(&str, Input, Make)] = &[
    ("value", |_, _| "a".repeat(VALUE_LIMIT + 1), in_value),
    ("string", |_, _| "a".repeat(VALUE_LIMIT + 1), in_string),
    ("selector", |_, _| "a".repeat(VALUE_LIMIT + 1), in_selector),
    ("value-of-1-gb", |_, _| "a".repeat(1 << 30), in_value),
    ("endless-display", |_, _| String::new(), |_| css! { --a: $Endless; }),
    ("brackets", |_, round| format!("a{round}{}", "(".repeat(4_000_000)), in_selector),
    ("partials-129-deep", seed, |text| nested(in_value(text), 129)),
    ("partials-million-deep", seed, |text| nested(in_value(text), 1_000_000)),
    ("partials-that-double", seed, |text| doubled(in_value(text))),
    ("globals-that-double", seed, |text| {
        let first = global_css! { a { --a: $text; } };
        (0..100).fold(first, |inner, _| global_css! { ${inner}; ${inner}; })
    }),
    ("empty-partials-that-double", seed, |text| doubled(css! { --a: $text ${None::<u8>}; })),
    (
        "large-partials-that-double",
        |_, round| filled(10, round, "N "),
        |text| doubled(in_value(text)),
    ),
    ("vectors-that-double", seed, |text| levels(text, |inner| css! { ${vec![inner; 2]}; })),
    ("rules-that-double", seed, |text| {
        levels(text, |inner| css! { .a { ${inner}; } .bc > & { ${inner}; } })
    }),
    ("selectors-that-double", seed, |text| levels(text, |inner| css! { & > & { ${inner}; } })),
    ("conditions-that-double", seed, |text| {
        levels(text, |inner| css! { @media print { ${inner}; } @supports (top: 0) { ${inner}; } })
    }),
    ("keyframes-that-double", seed, |text| {
        levels(text, |inner| {
            css! { ${inner}; ${inner}; animation-name: ${keyframes! { to { ${inner}; } }}; }
        })
    }),
    ("list-partials-that-double", seed, |text| {
        levels(text, |inner| css! { ${tw!(inner)}; ${tw!(inner)}; })
    }),
    ("given-partials-that-double", seed, |text| {
        levels(text, |inner| {
            let give = move || inner.clone();
            css! { ${give}; ${give}; }
        })
    }),
    ("closures-that-double", seed, |text| {
        let text = text.to_owned();
        doubled(css! { --a: ${move || text.clone()}; })
    }),
    ("lists-that-double", seed, |text| {
        (0..100).fold(tw!(format!("w-[{text}]")), |inner, _| tw!(inner, inner))
    }),
    ("utilities", |_, _| "a".repeat(VALUE_LIMIT + 1), |text| tw!(text)),
    ("groups", |_, round| format!("a{round}{}", "(".repeat(4_000_000)), |text| tw!(text)),
    ("variants-that-double", |_, round| group(&"override:".repeat(19), round), |text| tw!(text)),
    (
        "long-variant",
        |_, round| group(&format!("group{}:", "-a".repeat(120)), round),
        |text| tw!(text),
    ),
    ("long-prefix", |_, round| group(&"a-".repeat(120), round), |text| tw!(text)),
];

fn in_value(text: &str) -> Style {
    css! { --a: $text; }
}

fn in_string(text: &str) -> Style {
    css! { content: "${text}"; }
}

fn in_selector(text: &str) -> Style {
    css! { &:is($text) { top: 0; } }
}

fn in_condition(text: &str) -> Style {
    css! { @media $text { top: 0; } }
}

fn nested(innermost: Style, depth: usize) -> Style {
    (0..depth).fold(innermost, |inner, _| css! { top: 0; ${inner}; })
}

fn doubled(innermost: Style) -> Style {
    (0..100).fold(innermost, |inner, _| css! { ${inner}; ${inner}; })
}

/// A value within a hundred levels, each of which `wrap` makes of the one below.
fn levels(text: &str, wrap: fn(Style) -> Style) -> Style {
    (0..100).fold(in_value(text), |inner, _| wrap(inner))
}

/// A partial for each word, with keyframes of its own.
fn animations(text: &str) -> Style {
    let partial = |word| css! { animation-name: ${keyframes! { to { --a: $word; } }}; };
    css! { ${text.split_whitespace().map(partial).collect::<Vec<_>>()}; }
}

/// Copies of `pattern`, each with a name of its own, of 8 bytes, for the `N`.
fn words(count: usize, round: usize, pattern: &str) -> String {
    (0..count).map(|index| pattern.replace('N', &format!("a{round:02}{index:05x}"))).collect()
}

fn filled(scale: usize, round: usize, pattern: &str) -> String {
    words(scale * 400_000 / (pattern.len() + 7), round, pattern)
}

fn seed(_: usize, round: usize) -> String {
    format!("a{round}")
}

/// Two million utilities, each of which gets `head`.
fn group(head: &str, round: usize) -> String {
    format!("{head}(a{round} {})", "a ".repeat(2_000_000))
}

struct Endless;

impl Display for Endless {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        loop {
            formatter.write_str("a")?;
        }
    }
}

fn main() {
    istf::setup(Config::new().mode(Mode::Silent));
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let cases = if arguments[0] == "below" { BELOW } else { PAST };
    let Some(name) = arguments.get(1) else {
        return cases.iter().for_each(|case| println!("{}", case.0));
    };
    let (_, input, make) = cases.iter().find(|case| case.0 == name).expect("a case");
    let scale = arguments.get(2).map_or(1, |scale| scale.parse().expect("a scale"));
    let (mut least, mut outcome) = (Duration::MAX, String::new());
    for round in 0..if arguments[0] == "below" { 7 } else { 1 } {
        let text = input(scale, round);
        let start = Instant::now();
        let css = make(&text).try_to_css();
        least = least.min(start.elapsed());
        assert_eq!(css.is_ok(), arguments[0] == "below", "{:?}", css.map(|css| css.len()));
        outcome = css.map_or_else(|error| error.to_string(), |css| format!("{} bytes", css.len()));
    }
    println!("{:.6} {outcome}", least.as_secs_f64());
}
