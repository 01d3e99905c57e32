//! `css_module!`: its constants, and its rules in a page and in other styles.

use istf::ssr::Page;
use istf::{Style, css, css_module};

css_module!(card, "tests/module_files/card.css");
css_module!(shared, "tests/module_files/shared.css");
css_module!(
    /// Attributes and a visibility are kept.
    pub(crate) inline {
        .link { composes: base from "tests/module_files/shared.css"; composes: plain from global; }
        @media print { :global(.dark) .link, .other { top: 1px; } }
    }
);
css_module!(names { r#".XMLHttp2Go, .\32 col, .größe, #main-id { top: 1em }"# });

fn shared_css() -> String {
    let base = shared::BASE.class();
    format!(".{base}{{padding:4px}}.{base}:hover{{opacity:0.5}}")
}

fn own_class(style: &Style) -> String {
    style.class().split(' ').next().unwrap().into()
}

#[test]
fn exports_are_typed_constants() {
    static CARD: Style = card::CARD;
    assert_eq!(*CARD.class(), format!("{} {}", own_class(&CARD), shared::BASE.class()));
    assert!(inline::LINK.class().ends_with(&format!(" {} plain", shared::BASE.class())));
    assert_eq!(card::TONE, "teal");
    let styles = [card::NAV_ITEM, names::XML_HTTP2_GO, names::_2COL, names::GRÖSSE];
    for (style, name) in styles.iter().zip(["navItem-", "XMLHttp2Go-", "2col-", "größe-"]) {
        assert!(style.class().starts_with(name));
    }
    assert!(names::MAIN_ID.starts_with("main-id-") && card::FADE.starts_with("fade-"));
}

#[test]
fn a_class_has_the_rules_of_its_module_after_those_that_it_imports() {
    let (own, item, fade) = (own_class(&card::CARD), card::NAV_ITEM.class(), card::FADE);
    let expected = format!(
        "@import \"fonts.css\";{}.{own}{{color:teal}}.{item}{{animation-name:{fade}}}\
         @keyframes {fade}{{to{{opacity:0}}}}",
        shared_css()
    );
    assert_eq!(card::CARD.to_css(), expected);
    assert_eq!(card::stylesheet().to_css(), expected);
    assert_eq!(Style::from_json(&card::CARD.to_json().unwrap()).unwrap().to_css(), expected);
}

#[test]
fn a_page_gets_a_shared_dependency_once_and_ahead_of_its_dependents() {
    let page = Page::new();
    let html = format!(
        "<a class='{}'></a><p class='{}'></p>",
        inline::LINK.class(),
        card::NAV_ITEM.class()
    );
    let head = page.style_tag(&html);
    assert_eq!(head.matches(&shared_css()).count(), 1);
    let at = |text: &str| head.find(text).unwrap();
    assert!(at(">@import \"fonts.css\";</style>") < at(&shared_css()));
    assert!(at(&shared_css()) < at("color:teal") && at(&shared_css()) < at("top:1px"));
    let only_shared = page.style_tag(&format!("<a class='{}'></a>", shared::BASE.class()));
    assert!(only_shared.contains(&shared_css()) && !only_shared.contains("teal"));
}

#[test]
fn a_class_is_a_selector_and_a_partial_in_other_styles() {
    let selecting = css! { ${card::CARD} > & { color: ${card::TONE}; } };
    let rule = format!(".{}>.{}{{color:teal}}", own_class(&card::CARD), selecting.class());
    assert_eq!(selecting.to_css(), rule);

    let extending = css! { ${inline::LINK}; left: 1px; };
    let c = extending.class();
    let rules = format!(
        ".{c}{{padding:4px}}.{c}:hover{{opacity:0.5}}@media print{{.dark .{c}{{top:1px}}}}.{c}{{left:1px}}"
    );
    assert_eq!(extending.to_css(), inline::LINK.to_css() + &rules);
}

#[test]
fn a_namespace_starts_the_element_that_has_its_rules() {
    istf::css_module!(vector { @layer a; @namespace s "S"; s|a.link { top: 0; } });
    let class = vector::LINK.class();
    let head = Page::new().style_tag(&format!("<a class='{class}'></a>"));
    assert!(head.contains(&format!(">@namespace s \"S\";s|a.{class}{{top:0}}</style>")), "{head}");
}

#[test]
fn the_json_of_a_style_has_the_module_that_its_partials_are_from_once() {
    let style = css! { ${card::NAV_ITEM}; &:hover { ${card::CARD}; } };
    let loaded = Style::from_json(&style.to_json().unwrap()).unwrap();
    assert!(loaded.to_css().contains(&format!("@keyframes {}", card::FADE)));
    assert_eq!(loaded.to_css().replace(&*loaded.class(), &style.class()), style.to_css());
}

#[test]
fn exports_that_would_be_one_constant_are_each_reachable_in_any_order() {
    macro_rules! holds {
        ($css:literal) => {{
            css_module!(clash { $css });
            for (style, name) in [
                (clash::BTN__ICON, "btn--icon"),
                (clash::btn__icon, "btn__icon"),
                (clash::FADE_IN, "fade-in"),
                (clash::SLIDE_UP, "slideUp"),
                (clash::TYPE, "Type"),
                (clash::type_2, "type"),
                (clash::STYLESHEET, "Stylesheet"),
                (clash::stylesheet_2, "stylesheet"),
                (clash::W_1_2, "w-1.2"),
                (clash::w_1_2_2, "w-1/2"),
                (clash::w_1_2, "w_1_2"),
            ] {
                assert_eq!(style.class().rsplit_once('-').unwrap().0, name);
            }
            assert!(
                clash::fadeIn.starts_with("fadeIn-") && clash::slide_up.starts_with("slide-up-")
            );
        }};
    }
    holds!(
        r".btn--icon, .btn__icon, .fade-in, .slideUp, .Type, .type, .Stylesheet, .stylesheet,
          .w-1\.2, .w-1\/2, .w_1_2 {} @keyframes fadeIn {} @keyframes slide-up {}"
    );
    holds!(
        r"@keyframes slide-up {} @keyframes fadeIn {} .w_1_2, .w-1\/2, .w-1\.2,
          .stylesheet, .Stylesheet, .type, .Type, .slideUp, .fade-in, .btn__icon, .btn--icon {}"
    );
}

#[test]
fn a_class_of_a_view_transition_takes_no_other_export_s_constant() {
    css_module!(moving { #main {} @value fadeIn: 1s; ::view-transition-group(.card.main.fade-in) {} });
    let (main, duration): (&str, &str) = (moving::MAIN, moving::FADE_IN);
    assert_eq!(duration, "1s");
    let local = format!("(.{}.{main}.{})", moving::CARD.class(), moving::fade_in.class());
    assert!(moving::CARD.to_css().contains(&local));
}
