//! What would multiply or nest without end is refused.

use crate::project::{TAILWIND, mistakes, with};
use istf_tw::tailwind::{Refusal, names};

/// Definitions from `a1` on, each of which has the one before in place of `BEFORE`.
fn chain(count: usize, definition: &str) -> String {
    let link = |at: usize| {
        definition.replace("BEFORE", &format!("a{at}")).replace("OWN", &format!("a{}", at + 1))
    };
    (0..count).map(link).collect()
}

#[test]
fn a_stylesheet_past_a_limit_is_a_mistake() {
    for css in [
        "a{".repeat(100_000),
        format!("a{{b:{}}}", "(".repeat(100_000)),
        format!("a{{{}top:0{}}}", "&&&&{".repeat(60), "}".repeat(60)),
        "@utility a0{top:0}".to_owned() + &chain(60, "@utility OWN{@apply BEFORE hover:BEFORE;}"),
        "@utility a0{top:0}".to_owned() + &chain(300, "@utility OWN{@apply focus:BEFORE;}"),
        format!("a{{@variant {}hover{{top:0}}}}", "marker:".repeat(40)),
        "@theme{--a:--theme(--a inline)}".into(),
        format!(
            "@theme inline{{--a0:0;{}}}",
            chain(60, "--OWN:--theme(--BEFORE) --theme(--BEFORE);")
        ),
        "@source inline('p-{0..2000000000}');".into(),
        format!("@source inline('{}');", "{a,b}".repeat(60)),
    ] {
        let found = mistakes(&[("app.css", &format!("{TAILWIND}{css}"))]);
        let is_limit = ["limit", "too many", "never come", "too long"]
            .iter()
            .any(|it| found[0][2].contains(it));
        assert!(is_limit, "{found:?}");
    }
}

#[test]
fn imports_that_multiply_or_nest_are_a_mistake() {
    for (count, imports) in [(40, 2), (200, 1)] {
        let file = |at: usize| (at.to_string(), format!("@import '{}';", at + 1).repeat(imports));
        let mut files: Vec<_> = (0..count).map(file).collect();
        files.push((count.to_string(), String::new()));
        let files: Vec<_> = files.iter().map(|(path, text)| (&**path, &**text)).collect();
        assert!(mistakes(&files)[0][2].contains("limit"));
    }
}

#[test]
fn a_name_past_a_limit_or_out_of_its_rule_is_refused() {
    let tailwind = with("");
    for name in [
        "marker:".repeat(40) + "flex",
        "focus:".repeat(200) + "flex",
        "[&&&&]:".repeat(40) + "flex",
        format!("w-[{}{}]", "(".repeat(1000), ")".repeat(1000)),
        format!("w-[{}]", "a".repeat(70_000)),
        "w-[a{b]".into(),
        "w-[/*]".into(),
        "content-['</style>']".into(),
    ] {
        assert!(matches!(tailwind.utility(&name), Err(Refusal::Refused(_))), "{name:.40}");
    }
    assert!(tailwind.utility(&("not-".repeat(10_000) + "focus:flex")).is_err());
    assert_eq!(names(&"md:(".repeat(100_000)).1.len(), 1);
}
