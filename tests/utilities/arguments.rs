//! The arguments of `tw!`, and what its style can be used for.

use crate::nested;
use istf::{Marker, RuleType, Style, css, global_css, tw};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

#[test]
fn strings_alone_are_a_constant() {
    static CARD: Style = tw!("sm:(p-4 flex)", ["italic", "group"],);
    const NOTHING: Style = tw!();
    assert_eq!(&*CARD.class(), "sm:p-4 sm:flex italic group");
    assert_eq!(
        CARD.to_css(),
        r".italic{font-style:italic}@media (min-width:640px){.sm\:flex{display:flex}}@media (min-width:640px){.sm\:p-4{padding:1rem}}"
    );
    assert_eq!((&*NOTHING.class(), &*NOTHING.to_css()), ("", ""));
    assert_eq!(tw!("p(1)"), tw!("p-1"));
    assert_ne!(tw!("p-1"), tw!("p-2"));
}

#[test]
fn conditions_and_other_styles_join_the_list() {
    let own = css! { top: 0; };
    let style = |count: u8| tw!("md:p-4", "pt-1" => count > 0, own, tw!("flex") => count == 2, None::<Style>);
    assert_eq!(*style(0).class(), format!("md:p-4 {}", own.class()));
    assert_eq!(*style(2).class(), format!("md:p-4 pt-1 {} flex", own.class()));
    assert_eq!(style(2).to_css(), tw!("flex pt-1 md:p-4").to_css() + &own.to_css());
    assert_eq!(style(1), style(1));
    assert_ne!(style(1), style(2));
}

#[test]
fn a_value_is_evaluated_only_if_its_condition_holds() {
    fn pair<A, B>(_: A, _: B) -> Vec<Style> {
        vec![tw!("flex"), tw!("flex p-1")]
    }
    let missing = None::<Style>;
    let style = tw!(missing.clone().unwrap() => missing.is_some(), pair::<u8, u8>(1, 2));
    assert_eq!(style.to_css(), ".flex{display:flex}.p-1{padding:0.25rem}");
}

#[test]
fn closures_are_called_at_each_use() {
    static IS_ON: AtomicBool = AtomicBool::new(false);
    let style = tw!("flex", "italic" => || IS_ON.load(Relaxed), || (!IS_ON.load(Relaxed)).then_some(tw!("p-1")));
    assert_eq!(&*style.class(), "flex p-1");
    IS_ON.store(true, Relaxed);
    assert_eq!(&*style.class(), "flex italic");
}

#[test]
fn a_macro_can_forward_its_arguments() {
    macro_rules! padded {
        ($more:literal, $style:expr, $condition:expr) => { tw!("p-1", $more, $style => $condition) };
    }
    assert_eq!(&*padded!("flex", tw!("italic"), 1 + 1 == 2).class(), "p-1 flex italic");
}

#[test]
fn as_a_partial_it_gives_its_rules_in_order() {
    let own = css! { &:not(:has(&)) { top: 0; } };
    let list = tw!("2xl:p-4 group group-hover:italic", "p-1" => true, own);
    assert_eq!(
        nested(&css! { ${list}; left: 0; }),
        "&{padding:0.25rem}.group:hover &{font-style:italic}@media (min-width:1536px){&{padding:1rem}}\
         &:not(:has(&)){top:0}&{left:0}"
    );
    let spinning = nested(&css! { ${tw!("animate-spin shadow-none")}; });
    assert!(
        spinning.contains("@keyframes spin{from{") && spinning.contains("animation:spin 1s"),
        "{spinning}"
    );
    assert!(spinning.contains(":where(*,&:not(*)){--tw-shadow:0 0 transparent}"), "{spinning}");
    assert_eq!(global_css! { ${list}; }.to_css(), list.to_css());
    assert_eq!(global_css! { a { ${tw!("after::block")}; } }.to_css(), "a::after{display:block}");
}

#[test]
fn one_plain_class_can_stand_in_a_selector() {
    assert_eq!(nested(&css! { ${tw!("group")}:hover & { top: 0; } }), ".group:hover &{top:0}");
    assert!(css! { ${tw!("sm:flex")} & { top: 0; } }.try_to_css().is_err());
}

#[test]
fn it_has_markers_and_survives_json() {
    use Marker::*;
    assert_eq!(
        tw!("hover:flex").markers(),
        [
            RuleStart(RuleType::Style),
            CompoundSelectorStart,
            Selector(r".hover\:flex"),
            Selector(":hover"),
            CompoundSelectorEnd,
            Property("display"),
            Value("flex"),
            RuleEnd
        ]
    );
    let style =
        tw!("2xl:(space-x-2 ring) animate-ping sticky:ordinal [lang='en']:placeholder-black");
    assert_eq!(Style::from_json(&style.to_json().unwrap()).unwrap().to_css(), style.to_css());
}
