//! The line that each save gets.

use crate::watcher::{MANIFEST, Watcher};

const LIB: &str = "src/lib.rs";

/// Saves each of the `edits` in turn, as all that a function holds, and checks what is said.
#[track_caller]
fn assert_said(name: &str, first: &str, edits: &[(&str, &str)]) {
    let source = |body: &str| format!("use istf::*;\nfn view(a: u8, b: u8) {{\n{body}\n}}\n");
    let watcher = Watcher::start(name, &[(LIB, &source(first))], &[]);
    for (body, expected) in edits {
        assert_eq!(watcher.save(LIB, source(body)), *expected, "{body}");
    }
}

#[test]
fn only_styles_whose_css_differs_are_counted() {
    assert_said(
        "counts",
        "css! { top: 0; }; css! { left: 0; };",
        &[
            ("css! { top: 1px; }; css! { left: 1px; };", "2 styles changed"),
            ("css! { top: 1px; }; css! { left: 2px; };", "1 style changed"),
            (
                "// A remark.\ncss!{top:1px}; css! { left: 2px; /* Another. */ };",
                "no style changed",
            ),
            (
                "css!(\"top: 1px\"); css! { left: 2px; };",
                "rustc is needed: the Rust code has changed",
            ),
        ],
    );
}

#[test]
fn references_may_move_go_and_come_back_but_not_be_new() {
    assert_said(
        "references",
        "css! { top: ${a}px; left: ${b}px; };",
        &[
            ("css! { top: ${b}px; left: ${a}px; };", "1 style changed"),
            ("css! { top: ${b}px; };", "1 style changed"),
            ("css! { top: ${a}px; content: \"${b}\"; left: ${a}px; };", "1 style changed"),
            (
                "css! { top: ${a + 1}px; };",
                "1 style changed; rustc is needed: line 3: a new expression",
            ),
            ("css! { top: ${a + 1}%; };", "1 style changed"),
            ("css! { ${a + 1}; };", "1 style changed; rustc is needed: line 3: a new expression"),
        ],
    );
}

#[test]
fn what_the_program_itself_works_out_needs_rustc() {
    let shape = "a change to the call's name, arguments or inner calls";
    for (first, second, reason) in [
        ("css_vars! { top: ${a}px; };", "css_vars! { top: ${a}%; };", "a new value in `css_vars!`"),
        ("css! { top: 0; };", "css! { #![name = \"x\"] top: 0; };", shape),
        ("tw!(\"p-4\" => a > 1);", "tw!(\"p-4\" => a > 2);", shape),
        ("css! {};", "css! { top: 0; };", "a change to the empty block"),
        (
            "css_module!(m { @value a: 1px; });",
            "css_module!(m { @value a: 2px; });",
            "a change to the export `a`",
        ),
        (
            "css_module!(m { .a { top: 0; } });",
            "css_module!(m { .b { top: 0; } });",
            "a change to the export `a`",
        ),
        (
            "global_css! { a { top: 0; } };",
            "global_css! { #![extract] a { top: 0; } };",
            "a change to the absence of `extract`",
        ),
        // The two have one class, though they aren't written alike.
        (
            "css! { top: 0.5px; };\ncss! { top: .5px; };",
            "css! { top: 1px; };\ncss! { top: .5px; };",
            "its class is also that of line 4",
        ),
    ] {
        let source = |body| format!("use istf::*;\nfn view(a: u8) {{\n{body}\n}}\n");
        let watcher = Watcher::start("needs", &[(LIB, &source(first))], &[]);
        let line = watcher.save(LIB, source(second));
        assert!(line.ends_with(&format!("rustc is needed: line 3: {reason}")), "{second}: {line}");
    }
}

#[test]
fn calls_that_cant_be_followed_count_as_rust() {
    let needed = "rustc is needed: the Rust code has changed";
    let defined = |top| format!("macro_rules! own {{ () => {{ css! {{ top: {top}px; }} }} }}");
    assert_said("defined", &defined(1), &[(&defined(2), needed)]);
    let foreign = "rustc is needed: line 3 is another library's";
    assert_said("foreign", "stylist::css!(top: 0;);", &[("stylist::css!(top: 1px;);", foreign)]);
}

#[test]
fn a_mistake_is_placed_and_the_edit_that_mends_it_is_live() {
    let unknown = "error at src/lib.rs:3:8: unknown property `colr` (did you mean `color`?)";
    let unclosed = "error at src/lib.rs:2:23: this bracket is never closed";
    assert_said(
        "mistakes",
        "css! { color: red; };",
        &[
            ("css! { colr: red; };", unknown),
            ("css! { color: red; };", "no style changed"),
            ("css! { &:hover { color: red; };", unclosed),
            ("css! { &:hover { color: red; } };", "1 style changed"),
        ],
    );
}

#[test]
fn new_modules_and_missing_files_are_found_when_they_come() {
    let watcher = Watcher::start("modules", &[(LIB, "")], &[]);
    let needed = "rustc is needed: the Rust code has changed";
    assert_eq!(watcher.save(LIB, "mod parts { mod card; }"), needed);
    let line =
        watcher.save("src/parts/card.rs", "static A: S = istf::include_css!(\"css/a.css\");");
    assert!(line.contains("rustc is needed") && line.contains("can't read"), "{line}");
    let line = watcher.save("css/a.css", "a { top: 0 }");
    assert!(line.contains("rustc is needed"), "{line}");
    assert_eq!(watcher.save("css/a.css", "a { top: 1px }"), "1 style changed");
}

#[test]
fn a_file_is_the_same_in_another_encoding_and_line_ending() {
    let source = "static A: S = istf::include_css!(\"a.css\");\nstatic B: S = istf::css!(\"top: 0;\nleft: 0\");\n";
    let watcher =
        Watcher::start("encodings", &[(LIB, source), ("a.css", "a {\n content: 'é' }")], &[]);
    assert_eq!(
        watcher.save(LIB, format!("\u{feff}{}", source.replace('\n', "\r\n"))),
        "no style changed"
    );
    let wide: Vec<u8> =
        "\u{feff}a {\r\n content: 'é' }".encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(watcher.save("a.css", wide), "no style changed");
    assert!(watcher.save(LIB, b"// \xff").starts_with("error in src/lib.rs: can't read"));
    assert_eq!(watcher.save(LIB, source.replace("top: 0", "top: 1px")), "1 style changed");
}

#[test]
fn settings_are_followed_and_bad_ones_leave_the_last_good() {
    let theme = |colour| format!("[theme.extend.colors]\nbrand = '{colour}'\n");
    let source = "static A: S = istf::tw!(\"text-brand\");\nstatic B: S = istf::tw!(\"p-4\");";
    let watcher = Watcher::start("settings", &[(LIB, source), ("istf.toml", &theme("red"))], &[]);
    assert!(watcher.save("istf.toml", "[theme").starts_with("error at istf.toml:1:"));
    assert_eq!(watcher.save("istf.toml", theme("blue")), "1 style changed");
    let line = watcher.save("istf.toml", format!("fold = true\n{}", theme("blue")));
    assert!(line.contains("rustc is needed"), "{line}");
    let line = watcher.save("Cargo.toml", format!("{MANIFEST}[features]\nssr = []\n"));
    assert_eq!(line, "rustc is needed: the manifest has changed");
}

#[test]
fn settings_that_are_bad_from_the_start_are_read_once_they_are_mended() {
    let files = [
        (LIB, "static A: S = istf::tw!(\"p-4\");"),
        ("istf.toml", "tailwind = 'app.css'"),
        ("app.css", "@import 'tailwindcss'; @plugin 'x';"),
    ];
    let watcher = Watcher::start("bad-start", &files, &[]);
    let line = watcher.save("app.css", "@import 'tailwindcss';");
    assert_eq!(line, "rustc is needed: the Rust code has changed");
    let line = watcher.save("app.css", "@import 'tailwindcss'; @theme { --spacing: 1px; }");
    assert_eq!(line, "1 style changed");
}
