//! On many blocks: twice equals once, no class or CSS changes, and rustfmt leaves the result alone.

#[path = "../../../tests/generators/mod.rs"]
mod generators;

use crate::filtered;
use crate::run::{corpus, folder, istf_in};
use generators::{STRING_ONLY_VALUES, VALUE_REFERENCES, VALUES, config, contents};
use istf_build::__private::{Condition, Macro, files_in, scan};
use istf_compiler::config::Config;
use istf_compiler::read::{file_source, macro_source};
use istf_compiler::text::site::Site;
use istf_compiler::text::source::Source;
use istf_compiler::{Kind, compile};
use proptest::strategy::{Strategy, ValueTree};
use proptest::test_runner::TestRunner;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

/// The hash of the class, and the markers that the CSS is written from.
fn compiled(source: &Source, kind: Kind) -> (u64, String) {
    let style = compile(source, kind, &Site::default(), &Config::default(), &mut Vec::new());
    (style.seed, style.lowered.markers.packed().into())
}

fn styles(rust: &str) -> Vec<(u64, String)> {
    let style = |call: istf_build::__private::Call| {
        let kind = match call.which {
            Macro::Css | Macro::CssVars => Kind::Scoped,
            Macro::GlobalCss => Kind::Global,
            Macro::Keyframes => Kind::Keyframes,
            _ => return None,
        };
        Some(compiled(&macro_source(rust[call.body].parse().ok()?, &mut Vec::new()), kind))
    };
    scan(rust, Condition::Always).calls.into_iter().filter_map(style).collect()
}

fn generated(values: &'static [&'static [&'static str]], count: u32) -> Vec<String> {
    let mut runner = TestRunner::new(config(count));
    let blocks = contents(values);
    let generated = std::iter::repeat_with(|| blocks.new_tree(&mut runner).unwrap().current());
    // The escape takes the space, so what follows is no URL and opens a comment.
    generated
        .filter(|css| !css.replace('\n', " ").contains(r"\31 url(/"))
        .take(count as usize)
        .collect()
}

/// Formats copies of the `files`, and returns the warnings.
fn assert_meaning_stays(name: &str, files: &[PathBuf]) -> String {
    let root = folder(name, &[("Cargo.toml", "[workspace]")]);
    let copy = |at: usize| root.join(format!("{at}-{}", files[at].file_name().unwrap().display()));
    (0..files.len()).for_each(|at| fs::write(copy(at), fs::read(&files[at]).unwrap()).unwrap());
    let warnings = istf_in(&root, &["fmt"], "").stderr;
    assert!(!warnings.contains("would change") && !warnings.contains("lasting"), "{warnings}");
    assert_eq!(istf_in(&root, &["fmt", "--check"], "").result(), "");
    let meaning = |path: &Path| {
        let text = fs::read_to_string(path).unwrap();
        match path.extension().unwrap() == "rs" {
            true => styles(&text),
            false => vec![compiled(
                &file_source(&text, "", proc_macro2::Span::call_site()),
                Kind::Global,
            )],
        }
    };
    for (at, file) in files.iter().enumerate() {
        assert!(meaning(file) == meaning(&copy(at)), "{}", file.display());
    }
    warnings
}

#[test]
fn generated_blocks_keep_their_meaning_and_rustfmt_leaves_them_alone() {
    let inline = generated(&[VALUES, VALUE_REFERENCES], 150);
    let strings = generated(&[VALUES, VALUE_REFERENCES, STRING_ONLY_VALUES], 150);
    let calls = inline.iter().map(|css| format!("css! {{ {css} }}"));
    let calls = calls.chain(strings.iter().map(|css| format!("css!(r##\"{css}\"##)")));
    let statements: String = calls.map(|call| format!("    let style = {call};\n")).collect();
    let path =
        folder("fmt-generated", &[("a.rs", &format!("fn a() {{\n{statements}}}\n"))]).join("a.rs");
    let rustfmt =
        |options: &[&str]| Command::new("rustfmt").args(options).arg(&path).output().unwrap();
    // rustup's minimal profile lacks it.
    let version = Command::new("rustfmt").arg("--version").output();
    let has_rustfmt = version.is_ok_and(|output| output.status.success());
    let before = styles(&fs::read_to_string(&path).unwrap());
    assert!(!has_rustfmt || rustfmt(&[]).status.success());
    let formatted = filtered(&fs::read_to_string(&path).unwrap());
    assert!(before.len() == 300 && styles(&formatted) == before);
    fs::write(&path, formatted).unwrap();
    if has_rustfmt {
        assert_eq!(String::from_utf8_lossy(&rustfmt(&["--check"]).stdout), "");
    }
}

#[test]
fn generated_strings_with_escapes_keep_their_meaning() {
    let strings = generated(&[VALUES, VALUE_REFERENCES, STRING_ONLY_VALUES], 50);
    let calls: String = strings.iter().map(|css| format!("css!({css:?});\n")).collect();
    assert!(styles(&filtered(&calls)) == styles(&calls));
}

#[test]
fn the_blocks_of_this_repository_keep_their_meaning() {
    let mut files = files_in(&[Path::new(env!("CARGO_MANIFEST_DIR")).join("..")]).0;
    files.retain(|file| {
        fs::read_to_string(file)
            .is_ok_and(|text| text.contains("css!") || file.extension().unwrap() == "css")
    });
    assert!(files.len() > 50);
    assert_meaning_stays("fmt-repository", &files);
}

#[test]
#[ignore = "needs ISTF_CORPORA"]
fn published_sheets_keep_their_meaning_as_files_and_as_strings() {
    let sheets = files_in(&[corpus("stylesheets")]).0;
    assert_eq!(assert_meaning_stays("fmt-sheets", &sheets), "");
    let others = files_in(&["nesting", "parser", "css-modules", "tailwind"].map(corpus)).0;
    assert_meaning_stays("fmt-awkward", &others);
    let css = fs::read_to_string(corpus("stylesheets/bootstrap.css")).unwrap();
    let call = format!("global_css!(r##\"{css}\"##);");
    assert!(styles(&filtered(&call)) == styles(&call));
}
