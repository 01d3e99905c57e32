//! `istf extract`: what it finds in a package, and what it writes.

mod cache;
#[cfg(feature = "minify")]
mod minify;
mod run;
mod tailwind;

use run::{Outcome, folder, istf_in};
use std::fs;
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

const MANIFEST: &str = "[package]\nname = \"app\"\nedition = \"2024\"\n[workspace]\n";

fn package(name: &str, files: &[(&str, &str)]) -> PathBuf {
    folder(&format!("extract/{name}"), &[&[("Cargo.toml", MANIFEST)], files].concat())
}

fn extract(folder: &Path, arguments: &[&str]) -> Outcome {
    istf_in(folder, &[&["extract"], arguments].concat(), "")
}

/// The value of each `order` in the sheet, by which the tests tell their styles apart.
fn orders(css: &str) -> Vec<u32> {
    let values = css.split("order:").skip(1).filter_map(|rest| rest.split(['}', ';']).next());
    values.map(|value| value.parse().unwrap()).collect()
}

fn orders_of(name: &str, files: &[(&str, &str)]) -> Vec<u32> {
    orders(extract(&package(name, files), &[]).result())
}

fn read(folder: &Path, path: &str) -> String {
    fs::read_to_string(folder.join(path)).unwrap()
}

#[test]
fn calls_are_found_in_other_macros_by_path_and_under_other_names() {
    let source = r##"
        use istf::{css, css as style};
        fn f() {
            html! { <a class={css! { order: 1 }}>{ "css! { order: 90 }" }</a> };
            view! { <a class=::istf::css!("order: 2") /> };
            rsx! { a { class: style![order: 3], title: r#"css! { order: 91 }"# } };
            // css! { order: 92 }
            /* /* nested */ css! { order: 93 } */
            let _: (&'static str, _) = ("", ['"', '{', '\'']);
            css! { ${css! { order: 4 }}; order: 94 };
            css_vars! { order: 5; width: ${w}px };
            css! { order: ${6} };
        }
        macro_rules! plain { () => { css! { order: 7 } } }
        macro_rules! filled { ($n:expr) => { css! { order: $n } } }
    "##;
    assert_eq!(orders_of("found", &[("src/lib.rs", source)]), [1, 2, 3, 4, 5, 6, 7]);
}

#[test]
fn the_module_tree_decides_which_files_count() {
    let files = [
        (
            "src/main.rs",
            "mod a; mod b { mod c; } #[path = \"../else where/é.rs\"] mod d;\n\
          #[cfg(test)] mod tests; #[cfg(feature = \"x\")] mod missing; include!(\"z.rs\");\n\
          #[cfg(test)] mod inline { css! { order: 90 } } #[test] fn t() { css! { order: 91 } }\n\
          css! { order: 6 }",
        ),
        ("else where/é.rs", "mod beside;"),
        ("else where/beside.rs", "css! { order: 1 }"),
        ("src/a.rs", "mod inner; #[path = \"a.rs\"] mod again; css! { order: 2 }"),
        ("src/a/inner/mod.rs", "css! { order: 3 }"),
        ("src/b/c.rs", "#![cfg(feature = \"x\")] css! { order: 4 }"),
        ("src/bin/tool.rs", "css! { order: 5 }"),
        ("src/z.rs", "css! { order: 7 }"),
        ("src/tests.rs", "css! { order: 92 }"),
        ("src/orphan.rs", "css! { order: 93 }"),
    ];
    assert_eq!(orders_of("tree", &files), [1, 2, 3, 4, 5, 6, 7]);
}

#[test]
fn a_condition_on_a_field_or_an_arm_ends_with_it() {
    let source = "Props { #[cfg(test)] id: css! [order: 90], class: css! { order: 1 } };\n\
        match a { #[cfg(test)] A => 0, B => css! { order: 2 } }\n\
        #[cfg(test)] fn f<A, B>() { css! { order: 91 } }\n\
        #[cfg(test)] fn g() where A: B, C: D { css! { order: 92 } }";
    assert_eq!(orders_of("fields", &[("src/lib.rs", source)]), [1, 2]);
}

#[test]
fn a_certain_error_is_found_after_any_number_that_may_not_be_compiled() {
    let source = "#[cfg(a)] css! { colr: red }\n".repeat(200) + "css! { widht: 0 }";
    let outcome = extract(&package("certain", &[("src/lib.rs", &source)]), &[]);
    assert!(outcome.refusal().contains("src/lib.rs:201:"), "{}", outcome.stderr);
}

#[test]
fn calls_past_the_limit_on_nesting_are_left_to_the_runtime() {
    let within = |depth| "css! { ${".repeat(depth) + "css! { order: 1 }" + &"}; }".repeat(depth);
    assert_eq!(orders_of("within", &[("src/lib.rs", &within(100))]), [1]);
    assert_eq!(orders_of("far-within", &[("src/lib.rs", &within(1000))]), [0; 0]);
}

#[test]
fn another_crates_macro_of_the_same_name_is_left_alone() {
    let files = [
        ("src/lib.rs", "mod a; mod b; stylist::css! { colr: 90 } istf::css! { order: 1 }"),
        ("src/a.rs", "use {std::fmt, stylist::{Style, css}}; css! { colr: 91 }"),
        ("src/b.rs", "macro_rules! css { ($($t:tt)*) => {} } css! { colr: 92 }"),
    ];
    assert_eq!(orders_of("foreign", &files), [1]);
}

#[test]
fn a_global_is_extracted_only_if_it_asks_and_the_report_says_why() {
    let source = "css! { order: 3 }\n\
        global_css! { #![extract] a { order: 1 } }\n\
        global_css! { b { order: 90 } }\n\
        include_css!(\"a.css\", extract);\n\
        include_css!(\"b.css\");\n\
        css! { order: $n }\n\
        #[cfg(feature = \"dark\")] fn dark() { global_css! { #![extract] c { order: 92 } } }\n\
        global_css!(#![extract] \"@namespace url(a); d { order: 93 }\");\n";
    let files = [("src/lib.rs", source), ("a.css", "i { order: 2 }"), ("b.css", "u { order: 91 }")];
    let folder = package("globals", &files);
    let outcome = extract(&folder, &["--explain"]);
    assert_eq!(orders(outcome.result()), [1, 2, 3]);
    let lines: Vec<&str> = outcome.stderr.lines().collect();
    assert_eq!(lines[0], "extracted 3 styles, and left 5 to the runtime");
    let reasons = [(3, "asks"), (5, "asks"), (6, "references"), (7, "#[cfg]"), (8, "@namespace")];
    for (line, (number, reason)) in lines[1..].iter().zip(reasons) {
        assert!(
            line.starts_with(&format!("src/lib.rs:{number}: ")) && line.contains(reason),
            "{line}"
        );
    }
    assert_eq!(extract(&folder, &[]).stderr.lines().count(), 1);
}

#[test]
fn imports_lead_the_sheet_after_the_charset() {
    let source = "global_css! { #![extract] @import \"w.css\"; a { content: \"é\" } }\n\
                  global_css! { #![extract] @layer a, b; @import \"x.css\" layer(b); b { top: 0 } }";
    let outcome = extract(&package("imports", &[("src/lib.rs", source)]), &[]);
    let lines: Vec<&str> = outcome.result().lines().collect();
    assert_eq!(lines[0], "@charset \"UTF-8\";");
    assert_eq!(lines[1..4], ["@layer a, b;", "@import \"w.css\";", "@import \"x.css\" layer(b);"]);
    assert_eq!(lines[4..6], ["a{content:\"é\"}", "b{top:0}"]);
}

#[test]
fn a_shared_module_and_a_repeated_block_are_in_the_sheet_once() {
    let files = [
        (
            "src/lib.rs",
            "css_module!(a, \"a.css\"); css_module!(b, \"b.css\");\ncss! { order: 4 }\ncss! { order: 5 }\ncss! { order: 4 }",
        ),
        ("a.css", ".a { composes: z from \"./z.css\"; order: 2 }"),
        ("b.css", ".b { composes: z from \"./z.css\"; order: 3 }"),
        ("z.css", ".z { order: 1 }"),
    ];
    assert_eq!(orders_of("once", &files), [1, 2, 3, 4, 5]);
}

#[test]
fn bad_input_is_located_and_leaves_the_earlier_output_whole() {
    let folder = package("bad", &[("src/lib.rs", "css! { order: 1 }")]);
    extract(&folder, &["-o", "dist/app.css"]).result();
    let output =
        || ["", ".map", ".manifest"].map(|end| read(&folder, &format!("dist/app.css{end}")));
    let before = output();
    for (source, expected) in [
        (&b"\ncss! { order: 2; colr: red }"[..], "at src/lib.rs:2:18"),
        (b"css!(\"order: 2;\\n\\u{20}\\\n  colr: red\");", "at src/lib.rs:2:3"),
        (b"css! { margin: 1em }", "${1}em"),
        (b"fn f() {\n  css! { order: 2 }", "at src/lib.rs:1:8"),
        (b"include_css!(\"none.css\", extract);", "can't read `none.css`"),
        (b"global_css! { #![extract] a { top: $t } }", "can't have a reference"),
        (b"css! { content: \"\xe9\" }", "UTF-8"),
    ] {
        fs::write(folder.join("src/lib.rs"), source).unwrap();
        let outcome = extract(&folder, &["-o", "dist/app.css"]);
        assert!(outcome.refusal().contains(expected), "{}", outcome.stderr);
        assert_eq!(output(), before);
    }
    assert_eq!(fs::read_dir(folder.join("dist")).unwrap().count(), 3);
}

#[test]
fn an_error_in_code_that_may_not_be_compiled_is_left_to_rustc() {
    let source = "#[cfg(any())] fn f() { css! { colr: red } }\ncss! { order: 1 }";
    assert_eq!(orders_of("unsure", &[("src/lib.rs", source)]), [1]);
}

#[test]
fn a_source_is_never_overwritten() {
    let files = [("src/lib.rs", "include_css!(\"a.css\", extract);"), ("a.css", "a { top: 0 }")];
    let folder = package("overwrite", &files);
    assert!(extract(&folder, &["-o", "src/../a.css"]).refusal().contains("read from"));
    assert_eq!(read(&folder, "a.css"), files[1].1);
    assert!(!folder.join("a.css.map").exists());
}

#[test]
fn output_is_replaced_by_a_rename_and_only_when_it_differs() {
    let folder = package("rename", &[("src/lib.rs", "css! { order: 1 }")]);
    extract(&folder, &["-o", "app.css"]).result();
    // A second name for the old file shows whether that is ever written to.
    fs::hard_link(folder.join("app.css"), folder.join("old.css")).unwrap();
    let modified = || fs::metadata(folder.join("app.css")).unwrap().modified().unwrap();
    let before = modified();
    extract(&folder, &["-o", "app.css"]).result();
    assert_eq!(modified(), before);
    fs::write(folder.join("src/lib.rs"), "css! { order: 2 }").unwrap();
    extract(&folder, &["-o", "app.css"]).result();
    assert_eq!([orders(&read(&folder, "old.css")), orders(&read(&folder, "app.css"))], [[1], [2]]);
}

#[test]
fn output_is_the_same_in_any_folder_and_however_the_source_was_saved() {
    let source = "css! {\n  order: 1;\n  & a { content: \"é\" }\n}\ncss!(r\"\n order: 2\");\n";
    let windows = format!("\u{feff}{}", source.replace('\n', "\r\n"));
    let wide: Vec<u8> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    let saved = [("plain", source.as_bytes()), ("é windows", windows.as_bytes()), ("wide", &wide)];
    let outputs = saved.map(|(name, bytes)| {
        let folder = package(name, &[("src/lib.rs", "")]);
        fs::write(folder.join("src/lib.rs"), bytes).unwrap();
        let name =
            extract(&folder.join("src"), &["-o", "../app.[hash].css"]).result()[3..].to_owned();
        [
            read(&folder, &name),
            read(&folder, &format!("{name}.map")),
            read(&folder, "app.css.manifest"),
            name,
        ]
    });
    assert_eq!(orders(&outputs[0][0]), [1, 2]);
    assert_eq!([&outputs[1], &outputs[2]], [&outputs[0]; 2]);
    let other = package("other", &[("src/lib.rs", "css! { order: 3 }")]);
    assert_ne!(extract(&other, &["-o", "app.[hash].css"]).result(), outputs[0][3]);
}

#[test]
fn a_workspace_gives_its_members_and_the_dependencies_that_use_istf() {
    let manifest = |name: &str, dependencies: &str| {
        format!("[package]\nname = \"{name}\"\nedition = \"2024\"\n[dependencies]\n{dependencies}")
    };
    let app = manifest(
        "app",
        "kit.path = \"../kit\"\nother.path = \"../other\"\n[dev-dependencies]\nmocks.path = \"../mocks\"",
    );
    let with_istf = |name| manifest(name, "styles = { package = \"istf\", path = \"../istf\" }");
    let (kit, mocks, other, istf) =
        (with_istf("kit"), with_istf("mocks"), manifest("other", ""), manifest("istf", ""));
    let files = [
        ("Cargo.toml", "[workspace]\nmembers = [\"app\"]\nresolver = \"3\""),
        ("app/Cargo.toml", &app),
        ("app/src/main.rs", "kit::css! { order: 1 } other::css! { colr: 90 }"),
        ("kit/Cargo.toml", &kit),
        ("kit/src/lib.rs", "styles::css! { order: 2 }"),
        ("kit/src/main.rs", "styles::css! { order: 3 }"),
        ("mocks/Cargo.toml", &mocks),
        ("mocks/src/lib.rs", "css! { order: 4 }"),
        ("other/Cargo.toml", &other),
        ("other/src/lib.rs", ""),
        ("istf/Cargo.toml", &istf),
        ("istf/src/lib.rs", ""),
    ];
    let folder = folder("extract/workspace", &files);
    // The second run has a lock file to go by.
    for _ in 0..2 {
        assert_eq!(orders(extract(&folder, &["app"]).result()), [1, 2]);
    }
    assert_eq!(orders(extract(&folder, &[]).result()), [1, 2, 3, 4]);
}

#[test]
fn a_name_that_the_workspace_gives_istf_is_followed() {
    let root = "[workspace]\nmembers = [\"app\"]\nresolver = \"3\"\n[workspace.dependencies]\n\
                styles = { package = \"istf\", path = \"istf\" }";
    let files = [
        ("Cargo.toml", root),
        ("app/Cargo.toml", "[package]\nname = \"app\"\n[dependencies]\nstyles.workspace = true"),
        ("app/src/lib.rs", "use styles::css; css! { order: 1 }\nstyles::css! { order: 2 }"),
        ("istf/Cargo.toml", "[package]\nname = \"istf\""),
        ("istf/src/lib.rs", ""),
    ];
    assert_eq!(orders(extract(&folder("extract/inherited", &files), &["app"]).result()), [1, 2]);
}

#[test]
fn watching_follows_edits_errors_and_new_modules() {
    let folder = package("watch", &[("src/lib.rs", "css! { order: 1 }")]);
    let mut command = Command::new(env!("CARGO_BIN_EXE_istf"));
    command.current_dir(&folder).args(["extract", "--watch", "-o", "src/app.css"]);
    let mut child = command.stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stderr.take().unwrap()).lines().map(Result::unwrap);
    let mut after = |path: &str, source: &str| {
        fs::create_dir_all(folder.join(path).parent().unwrap()).unwrap();
        fs::write(folder.join("next"), source).unwrap();
        fs::rename(folder.join("next"), folder.join(path)).unwrap();
        lines.find(|line| line.starts_with("watching"));
        orders(&read(&folder, "src/app.css"))
    };
    let seen = [
        after("unrelated.txt", ""),
        after("src/lib.rs", "css! { colr: 2 }"),
        after("src/lib.rs", "mod new; css! { order: 2 }"),
        after("src/new.rs", "css! { order: 3 }"),
    ];
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(seen, [vec![1], vec![1], vec![2], vec![2, 3]]);
}

#[test]
fn minifying_takes_the_feature() {
    let source = "css! { color: #ff0000; margin: 0px; @media (width >= 600px) { inset: 0 } }";
    let folder = package("minify", &[("src/lib.rs", source)]);
    if !cfg!(feature = "minify") {
        return assert!(extract(&folder, &["--minify"]).refusal().contains("--features minify"));
    }
    assert!(extract(&folder, &["--minify"]).result().contains("{color:red;margin:0}"));
    let lowered = extract(&folder, &["--targets", "safari 12"]);
    assert!(lowered.result().contains("(min-width:600px)") && lowered.result().contains("top:0"));
    assert!(extract(&folder, &["--targets", "netscape"]).refusal().contains("`netscape`"));
}

#[test]
fn utilities_are_extracted_once_each_and_in_their_order() {
    let source = r#"
        fn f() { css! { order: 9 }; tw!("sm:order-3 order-2"); tw!("order-2", "order-1" => a, tw!("dark:order-4"), b); }
        fn g() { global_css! { #![extract] a { order: 0 } }; }
    "#;
    let sheet = extract(&package("utilities", &[("src/lib.rs", source)]), &[]);
    assert_eq!(sheet.result().matches("{order:").count(), 6,);
    let places = [
        "box-sizing",
        "a{order:0}",
        ".order-1{",
        ".order-2{",
        r".sm\:order-3{",
        r".dark\:order-4{",
        "{order:9}",
    ];
    let places = places.map(|text| sheet.result().find(text).unwrap());
    assert!(places.is_sorted(), "{}", sheet.result());
}

#[test]
fn the_preflight_is_not_extracted_for_a_call_that_may_not_be_compiled() {
    let source = r#"#[cfg(feature = "x")] fn f() { tw!("flex"); }"#;
    let sheet = extract(&package("preflight", &[("src/lib.rs", source)]), &[]);
    assert!(sheet.result().starts_with(".flex{"), "{}", sheet.result());
}

#[test]
fn two_meanings_of_one_utility_are_reported() {
    let manifest = |name: &str| {
        format!(
            "[package]\nname = {name:?}\nedition = \"2024\"\n[dependencies]\nistf.path = {:?}\n",
            Path::new(env!("CARGO_MANIFEST_DIR")).parent().unwrap()
        )
    };
    let files = [
        ("Cargo.toml", "[workspace]\nmembers = [\"a\", \"b\"]\nresolver = \"3\""),
        ("a/Cargo.toml", &manifest("a")),
        ("a/src/lib.rs", r#"tw!("flex p-4");"#),
        ("b/Cargo.toml", &manifest("b")),
        ("b/src/lib.rs", r#"tw!("flex p-4");"#),
        ("b/istf.toml", "theme.spacing.4 = '5px'"),
    ];
    let Outcome { code, stderr, .. } = extract(&folder("extract/rivals", &files), &[]);
    assert_eq!(code, Some(0), "{stderr}");
    assert!(
        stderr.contains("`a` and `b` give the utility `p-4` different CSS; set `hash = true`"),
        "{stderr}"
    );
}
