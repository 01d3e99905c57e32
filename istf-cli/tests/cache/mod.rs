//! The cache of `istf extract`: a run with it gives what one without it does.

use super::package;
use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

const OUTPUTS: [&str; 3] = ["out/app.css", "out/app.css.map", "out/app.css.manifest"];

/// A package with enough calls to get a cache, and with each thing that a call may depend on.
fn large(name: &str) -> PathBuf {
    let call = |number| format!("fn f() {{ css! {{ order: {number}; user-select: none }} }}\n");
    let many: String = (0..120).map(call).collect();
    let files = [
        ("istf.toml", "tokens = [\"tokens.css\"]\n"),
        ("tokens.css", ":root { --gap: 1px }"),
        ("plain.css", "a { top: 1px }"),
        ("a.svg", "<svg/>"),
        ("src/lib.rs", "mod many; mod mixed; mod asset; mod included; mod folded; mod theme;"),
        ("src/many.rs", &many),
        (
            "src/mixed.rs",
            "fn f() { tw!(\"p-4 sm:flex\"); css! { top: var(--gap) }; css! { top: $y } }",
        ),
        ("src/asset.rs", "fn f() { css! { background: asset(\"a.svg\") } }"),
        ("src/included.rs", "fn f() { include_css!(\"plain.css\", extract) }"),
        ("src/folded.rs", "fn f() { css! { color: ${crate::theme::INK} } }"),
        (
            "src/theme.rs",
            "pub const INK: &str = \"red\"; fn f() { global_css! { #![extract] b { top: 0 } } }",
        ),
    ];
    package(&format!("cache-{name}"), &files)
}

/// The exit code, the messages and the files of a run whose builds are in `target`, if that is set.
fn run(folder: &Path, target: Option<&Path>) -> (Option<i32>, String, [Option<String>; 3]) {
    let _ = fs::remove_dir_all(folder.join("out"));
    let mut command = Command::new(env!("CARGO_BIN_EXE_istf"));
    command.current_dir(folder).args(["extract", "-o", OUTPUTS[0]]);
    command.env("CARGO_TARGET_DIR", target.unwrap_or("".as_ref()));
    command.env_remove("CARGO_BUILD_TARGET_DIR").env("CARGO_HOME", folder);
    let output = command.output().unwrap();
    let files = OUTPUTS.map(|path| fs::read_to_string(folder.join(path)).ok());
    (output.status.code(), String::from_utf8(output.stderr).unwrap(), files)
}

/// The same with the cache, after checking it against a run whose cache can't be written.
#[track_caller]
fn compared(folder: &Path) -> (Option<i32>, String, [Option<String>; 3]) {
    let outcome = run(folder, Some(&folder.join("target")));
    assert!(outcome == run(folder, Some(&folder.join("Cargo.toml"))));
    outcome
}

fn cache_in(target: &Path) -> PathBuf {
    fs::read_dir(target.join("istf")).unwrap().next().unwrap().unwrap().path()
}

#[test]
fn each_edit_that_matters_is_seen() {
    let folder = large("edits");
    let mut before = compared(&folder);
    assert_eq!(before.0, Some(0), "{}", before.1);
    assert!(compared(&folder) == before);
    let edits = [
        ("src/many.rs", "order: 7;", "order: 8;"),
        ("src/many.rs", "fn f", "\nfn f"),
        ("plain.css", "1px", "2px"),
        ("a.svg", "svg/", "svg /"),
        ("istf.toml", "\n", "\nprefix = false\n"),
        ("istf.toml", "\n", "\nfold = true\n"),
        ("src/theme.rs", "red", "tan"),
        ("src/lib.rs", "mod theme", "#[cfg(unix)] mod theme"),
        ("Cargo.toml", "app", "site"),
        ("istf.toml", "fold = true", ""),
        ("tokens.css", "1px", "red"),
        ("tokens.css", "red", "2px"),
        (
            "Cargo.toml",
            "[workspace]",
            "[dependencies]\nistf = \"0.1\"\n[workspace]\n[lib]\npath = \"src/many.rs\"",
        ),
    ];
    for (path, old, new) in edits {
        let text = fs::read_to_string(folder.join(path)).unwrap();
        fs::write(folder.join(path), text.replacen(old, new, 1)).unwrap();
        let after = compared(&folder);
        assert!(after != before, "{path}: {new}");
        before = after;
    }
}

#[test]
fn it_is_used_and_stays_small() {
    let folder = large("size");
    let target = folder.join("target");
    run(&folder, Some(&target));
    let stamp =
        || cache_in(&target).metadata().map(|file| (file.len(), file.modified().unwrap())).unwrap();
    let first = stamp();
    run(&folder, Some(&target));
    assert_eq!(stamp(), first);
    for _ in 0..4 {
        let text = fs::read_to_string(folder.join("src/many.rs")).unwrap();
        fs::write(folder.join("src/many.rs"), text + " ").unwrap();
        run(&folder, Some(&target));
        assert!(stamp().0 <= 2 * first.0);
    }
}

#[test]
fn a_damaged_one_is_ignored() {
    let folder = large("damage");
    let expected = compared(&folder);
    let target = folder.join("target");
    let path = cache_in(&target);
    let whole = fs::read(&path).unwrap();
    let flipped = |at: usize| [&whole[..at], &[whole[at] ^ 1], &whole[at + 1..]].concat();
    let flips = [0, 8, 15, 16, 24, whole.len() / 2].map(flipped);
    let cuts = [0, 23, whole.len() - 1].map(|length| whole[..length].to_vec());
    for damaged in flips.into_iter().chain(cuts).chain([vec![0xff; 999], vec![0; 999]]) {
        fs::write(&path, damaged).unwrap();
        assert!(run(&folder, Some(&target)) == expected);
    }
}

#[test]
fn it_is_in_the_target_folder_that_cargo_is_told_of() {
    let folder = large("place");
    fs::create_dir(folder.join(".cargo")).unwrap();
    fs::write(folder.join(".cargo/config.toml"), "build.target-dir = \"built\"").unwrap();
    run(&folder, None);
    assert!(cache_in(&folder.join("built")).is_file());
    assert!(folder.join("built/CACHEDIR.TAG").is_file());
    assert!(!folder.join("target").exists());
}
