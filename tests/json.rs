//! ISTF JSON at run time and through `include_istf!`.

use istf::ssr::Page;
use istf::{Keyframes, Style, css, global_css, include_istf, keyframes};
use serde_json::{Value, json};

fn load(array: Value) -> Style {
    Style::from_json(&array.to_string()).unwrap()
}

fn exported(style: &Style) -> Value {
    serde_json::from_str(&style.to_json().unwrap()).unwrap()
}

/// Checks that the style comes back from JSON with the same CSS, but for its own class.
#[track_caller]
fn assert_survives(style: &Style) {
    let loaded = load(exported(style));
    let anonymous = |style: &Style| match &*style.class() {
        "" => style.to_css(),
        class => style.to_css().replace(class, "c"),
    };
    assert_eq!(anonymous(&loaded), anonymous(style));
    assert!(
        exported(style)
            .as_array()
            .unwrap()
            .iter()
            .all(|marker| { matches!(marker[0].as_u64(), Some(0..=20 | 64 | 65)) })
    );
}

#[test]
fn a_scoped_style_is_a_named_rule() {
    let style = css! { #![name = "note"] color: red; };
    assert_eq!(exported(&style), json!([[0, 1], [2, "note"], [13, "color"], [14, "red"], [1]]));
}

#[test]
fn references_of_every_kind_are_evaluated_on_export() {
    static FADE: Keyframes = keyframes! { from { opacity: 0; } };
    let (side, width, text, absent) = ("top", 3, "a \"b\" </style>", None::<&str>);
    let (other, base) = (css! { left: 1px; }, css! { right: ${width}px; &:hover { top: 1px; } });
    assert_survives(&css! {
        ${base};
        margin-${side}: calc(${width}px + 1px) !important;
        color: $absent;
        content: "${text}!";
        background: url(${text});
        animation: $FADE 1s;
        order: ${move || width};
        ${other}:hover &, &:nth-child(${width}), &[title="${text}"], & .col-${width} { top: 2px; }
        @media (min-width: ${width}px) { top: 3px; }
        @scope (.a) to (.b) { ${base}; }
    });
    assert_survives(&global_css! { @layer a { ${base}; } body { ${base}; } });
}

#[test]
fn a_scoped_animation_is_exported_under_its_generated_name() {
    let style = css! { @keyframes pulse { to { opacity: 0; } } animation: pulse 1s; };
    let name = format!("pulse-{}", style.class().rsplit('-').next().unwrap());
    let loaded = load(exported(&style)).to_css();
    assert!(loaded.starts_with(&format!("@keyframes {name}{{")), "{loaded}");
    assert_eq!(loaded.matches(&name).count(), 2);
}

#[test]
fn a_style_with_a_refused_reference_is_not_exported() {
    let color = "red; } main { display: none";
    assert!(css! { color: $color; }.to_json().is_err());
}

#[test]
fn a_nested_list_of_values_keeps_its_commas_inside_a_compound() {
    let style = load(json!([
        [0, 1],
        [3, "a"],
        [13, "font"],
        [15],
        [14, "9px"],
        [23, [[14, "A"], [14, "B"]]],
        [16],
        [1]
    ]));
    assert_eq!(style.to_css(), "a{font:9px A, B}");
}

#[test]
fn references_are_read_in_selectors_conditions_strings_and_urls() {
    let style = load(json!([
        [0, 4],
        [17, "print and "],
        [34, "(color)"],
        [0, 1],
        [6],
        [3, "a"],
        [21, [[6], [10], [3, "b"], [7]]],
        [7],
        [21, ".c, .d"],
        [24, [[13, "content"], [25, "'"], [14, "\\a "], [23, "it's"], [26]]],
        [13, "src"],
        [18, "url"],
        [14, "/img/"],
        [23, "a).png"],
        [19],
        [1],
        [1]
    ]));
    let css = r#"@media print and (color){a>b,.c, .d{content:'\a it\'s';src:url("/img/a).png")}}"#;
    assert_eq!(style.to_css(), css);
}

#[test]
fn named_rules_are_looked_up_by_name_whenever_they_were_read() {
    static INCLUDED: Style = include_istf!("examples/badges.json");
    let loaded = Style::from_json(include_str!("../examples/badges.json")).unwrap();
    for sheet in [&INCLUDED, &loaded] {
        let page = Page::new();
        let [badge, alert] = ["badge", "alert"].map(|name| sheet.named(name).unwrap());
        let css = format!(".{}{{padding:2px 6px}}.{}{{color:red}}", badge.class(), alert.class());
        assert_eq!((sheet.to_css(), alert.to_css()), (css.clone(), css.clone()));
        assert_eq!(sheet.named("other"), None);
        assert_eq!(badge.named("alert").as_ref(), Some(&alert));
        let html = format!("<b class=\"{} {}\"></b>", badge.class(), alert.class());
        assert_eq!(page.style_tag(&html).matches(&css).count(), 1);
        let composed = css! { ${alert}; top: 1px; ${badge} > & { top: 2px; } };
        let (own, badge) = (composed.class(), badge.class());
        let rules = format!(".{own}{{color:red}}.{own}{{top:1px}}.{badge}>.{own}{{top:2px}}");
        assert_eq!(composed.to_css(), css + &rules);
    }
}

#[test]
fn equal_arrays_are_one_style_however_they_are_spaced() {
    let array = json!([[0, 1], [2, "a"], [13, "top"], [14, "1px"], [1]]);
    assert_eq!(Style::from_json(&format!("\u{feff}{array:#}")).unwrap(), load(array));
}

#[test]
fn json_escapes_are_decoded() {
    let style =
        Style::from_json(r#"[[0,1],[3,"a"],[13,"x"],[14,"\"\u00e9\ud83d\ude00\/\\\\\""],[1]]"#);
    assert_eq!(style.unwrap().to_css(), "a{x:\"é😀/\\\\\"}");
}

#[test]
fn a_partial_from_an_array_is_exported_with_that_arrays_keyframes() {
    let keyframes = r#"[0,7],[20,"up"],[0,8],[2,"to"],[13,"top"],[14,0],[1],[1]"#;
    let rule = r#"[0,1],[2,"a"],[13,"animation-name"],[14,"up"],[1]"#;
    let partial = Style::from_json(&format!("[{keyframes},{rule}]")).unwrap();
    let style = css! { $partial; };
    let loaded = Style::from_json(&style.to_json().unwrap()).unwrap();
    assert!(loaded.to_css().starts_with("@keyframes up{to{top:0}}"));
    assert_eq!(loaded.to_css().replace(&*loaded.class(), &style.class()), style.to_css());
}
