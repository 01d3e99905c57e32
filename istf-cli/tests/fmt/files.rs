//! Which files the command takes, and how it writes them.

use crate::filtered;
use crate::run::{folder, istf, istf_in};
use std::fs;

const MESSY: &str = "a{top:0}";
const TIDY: &str = "a {\n    top: 0;\n}\n";

#[test]
fn check_lists_what_would_change_and_changes_nothing() {
    let files = [
        ("a.css", MESSY),
        ("b.css", TIDY),
        ("src/c.rs", "css!{top:0}"),
        ("target/d.css", MESSY),
        ("e.min.css", MESSY),
    ];
    let root = folder("fmt-check", &files);
    let outcome = istf_in(&root, &["fmt", "--check"], "");
    assert_eq!((outcome.code, &*outcome.stdout), (Some(1), "a.css\nsrc/c.rs\n"));
    assert_eq!(fs::read_to_string(root.join("a.css")).unwrap(), MESSY);
    assert_eq!(istf_in(&root, &["fmt"], "").result(), "");
    assert_eq!(fs::read_to_string(root.join("a.css")).unwrap(), TIDY);
    assert_eq!(istf_in(&root, &["fmt", "--check", "."], "").result(), "");
    assert_eq!(istf(&["fmt", "--check", "-"], "css!{top:0}").code, Some(1));
}

#[test]
fn a_file_that_is_no_good_does_not_stop_the_others() {
    let root = folder(
        "fmt-faults",
        &[("a.txt", MESSY), ("b.css", "a{top:0}\r\nb{top 0}"), ("c.css", MESSY)],
    );
    let outcome = istf_in(&root, &["fmt", "missing.rs", "a.txt", "b.css", "c.css"], "");
    for part in ["can't read `missing.rs`", "can't format `a.txt`", "b.css:2:3"] {
        assert!(outcome.refusal().contains(part), "{}", outcome.stderr);
    }
    assert_eq!(fs::read_to_string(root.join("b.css")).unwrap(), "a{top:0}\r\nb{top 0}");
    assert_eq!(fs::read_to_string(root.join("c.css")).unwrap(), TIDY);
}

#[test]
fn encodings_and_line_ends_stay() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| text.replace('\n', "\r").into(),
        |text| format!("\u{feff}{text}").into(),
        |text| format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| format!("@charset \"latin1\";\n{text}").chars().map(|letter| letter as u8).collect(),
    ];
    let root = folder("fmt-encodings", &[("a.css", "")]);
    for encode in encodings {
        fs::write(root.join("a.css"), encode("é{top:0}\n")).unwrap();
        istf_in(&root, &["fmt"], "").result();
        assert_eq!(fs::read(root.join("a.css")).unwrap(), encode("é {\n    top: 0;\n}\n"));
    }
    let expected = "\u{feff}//\n\r\ncss! {\r\n    top: 0; // é\r\n}\r\n";
    assert_eq!(filtered("\u{feff}//\n\r\ncss! {top:0;// é\r\n}\r\n"), expected);
}

#[test]
fn a_module_keeps_its_classes_whatever_its_file_is_called() {
    let files = [
        ("Cargo.toml", "[package]\nname = \"app\"\n[workspace]"),
        ("src/lib.rs", "css_module!(card, \"src/card.css\"); include_css!(\"src/plain.css\");"),
        ("src/card.css", ".card{composes: a from './base.css';   top:0}"),
        ("src/base.css", ".a{top:0}  .a--b   {  --c :  1; }"),
        ("src/plain.css", MESSY),
    ];
    let root = folder("fmt-modules", &files);
    let linked = || istf_in(&root, &["module", "src/card.css"], "").result().to_owned();
    let before = linked();
    assert_eq!(istf_in(&root, &["fmt"], "").stderr, "");
    assert_eq!(linked(), before);
    let read = |name| fs::read_to_string(root.join(name)).unwrap();
    assert_eq!(read("src/base.css"), ".a{\n    top:0\n}\n.a--b   {\n    --c :  1;\n}\n");
    assert_eq!(read("src/plain.css"), TIDY);
}

#[cfg(unix)]
#[test]
fn a_link_and_the_permissions_stay() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let root = folder("fmt-links", &[("real.css", MESSY)]);
    symlink("real.css", root.join("link.css")).unwrap();
    fs::set_permissions(root.join("real.css"), fs::Permissions::from_mode(0o640)).unwrap();
    istf_in(&root, &["fmt", "link.css"], "").result();
    assert!(root.join("link.css").is_symlink());
    assert_eq!(fs::read_to_string(root.join("real.css")).unwrap(), TIDY);
    assert_eq!(root.join("real.css").metadata().unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(root.read_dir().unwrap().count(), 2);
}
