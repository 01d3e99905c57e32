//! What holds for any stylesheet and any name. The fuzzer checks it too.

use crate::outline::outline;
use istf_tw::tailwind::{File, Files, Tailwind, names};
use std::sync::LazyLock;

struct NoFiles;

impl Files for NoFiles {
    fn load(&mut self, _: &str, _: &str) -> Result<File, String> {
        Err("there is no such file".into())
    }
}

fn file(text: &str) -> File {
    File { path: "app.css".into(), text: text.into() }
}

/// No name makes CSS that leaves its rule or its `<style>`.
pub fn of_names(text: &str) {
    static PLAIN: LazyLock<Tailwind> =
        LazyLock::new(|| Tailwind::load(file("@import 'tailwindcss';"), &mut NoFiles).unwrap());
    for name in names(text).0 {
        assert!(text.get(name.range).is_some());
        for rule in PLAIN.utility(&name.name).map_or(Vec::new(), |utility| utility.rules) {
            assert!(rule.order.bytes().all(|byte| matches!(byte, b' '..=b'~')), "{rule:?}");
            let css = rule.css + "end{top:0}";
            assert!(!css.to_ascii_lowercase().contains("</style"), "{css:?}");
            let mut found = Vec::new();
            outline(&mut cssparser::Parser::new(&css), &[], &mut found);
            assert_eq!(found.pop(), Some((vec!["end"], "top:0")), "{css:?}");
        }
    }
}

/// A mistake is at some text of the file, and a project that loads is carried whole.
pub fn of_stylesheet(css: &str, text: &str) {
    let tailwind = match Tailwind::load(file(css), &mut NoFiles) {
        Ok(tailwind) => tailwind,
        Err(failure) => {
            assert!(failure.mistakes.iter().all(|it| css.get(it.place.range.clone()).is_some()));
            return;
        }
    };
    let carried = Tailwind::decode(&tailwind.encode()).expect("it decodes what it encodes");
    let names: Vec<&str> = text.split(' ').collect();
    assert!(tailwind.sheet(&names).starts_with("/*!"));
    assert!(!carried.base().before.is_empty());
    for name in names {
        assert_eq!(carried.utility(name).is_ok(), tailwind.utility(name).is_ok(), "{name}");
        assert_eq!(carried.is_plain_class(name), tailwind.is_plain_class(name), "{name}");
    }
}
