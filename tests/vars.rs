//! `css_vars!`

use istf::{css, css_vars};
use std::collections::HashSet;
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

/// The rules as they would be with each variable's value in place of its `var()`.
fn substituted(vars: &istf::StyleVars) -> String {
    let style = vars.style();
    let rules = vars.to_css().replace(&*vars.class(), "c");
    style.split(";--").fold(rules, |rules, declaration| {
        let (name, value) = declaration.trim_start_matches("--").split_once(':').unwrap();
        assert!(rules.contains(name), "{name} is unused in {rules}");
        rules.replace(&format!("var(--{name})"), &format!("<{value}>"))
    })
}

#[test]
fn a_unit_or_a_sign_goes_into_the_variable() {
    let (n, hex) = (12, "ff0");
    let vars = css_vars! { width: ${n}px; margin: 0 -${n}px ${n}% ${n}.5rem; color: #$hex; };
    assert_eq!(
        substituted(&vars),
        ".c{width:<12px>;margin:0 <-12px> <12%> <12.5rem>;color:<#ff0>}"
    );
}

#[test]
fn functions_stay_in_the_rule_unless_a_reference_names_them() {
    let (n, function, name) = (2, "scale", "gap");
    let vars =
        css_vars! { width: calc(100% - ${n}px*$n); transform: ${function}(2); gap: var(--$name); };
    assert_eq!(
        substituted(&vars),
        ".c{width:calc(100% - <2px>*<2>);transform:<scale(2)>;gap:<var(--gap)>}"
    );
}

#[test]
fn rules_within_the_element_take_variables() {
    let color = "red";
    let vars = css_vars! {
        .dark & { color: $color; }
        li { & + li { color: $color; } }
        @media print { &::before { color: $color !important; } }
        & + p { color: blue; }
    };
    assert_eq!(
        substituted(&vars),
        ".dark .c{color:<red>}.c li+li{color:<red>}@media print{.c::before{color:<red> !important}}.c+p{color:blue}"
    );
}

#[test]
fn a_slider_with_100_000_values_has_one_rule() {
    let classes: HashSet<_> =
        (0..100_000).map(|width| css_vars! { width: ${width}px; }.class().to_string()).collect();
    assert_eq!(classes.len(), 1);
}

#[test]
fn text_that_a_custom_property_would_not_carry_is_refused() {
    for text in
        ["inherit", " UNSET ", "\\69nherit", "red !important", "red; top: 0", "\"open", "{a:b}"]
    {
        let vars = css_vars! { color: $text; };
        assert!(vars.try_style().unwrap_err().to_string().contains("`color`"), "{text}");
        assert_eq!(substituted(&vars), ".c{color:<initial>}", "{text}");
    }
}

#[test]
fn partials_are_part_of_the_rules() {
    let (base, color) = (css! { top: 0; }, "red");
    assert_eq!(
        substituted(&css_vars! { left: ${1}px; color: $color; $base; }),
        ".c{left:1px;color:<red>;top:0}"
    );
}

#[test]
fn a_closure_is_called_for_each_style_attribute() {
    let size = Arc::new(AtomicU32::new(1));
    let seen = Arc::clone(&size);
    let vars = css_vars! { width: ${move || seen.load(Ordering::Relaxed)}px; };
    assert_eq!(substituted(&vars), ".c{width:<1px>}");
    size.store(2, Ordering::Relaxed);
    assert_eq!(substituted(&vars), ".c{width:<2px>}");
}

#[test]
fn a_sign_merges_with_that_of_the_variable() {
    let n = -4;
    let vars = css_vars! { right: -${n}px; left: +${n}px; top: calc(1px - ${n}px * -$n); grid-area: a-$n; };
    assert_eq!(
        substituted(&vars),
        ".c{right:<4px>;left:<-4px>;top:calc(1px - <-4px> * <4>);grid-area:<a--4>}"
    );
}
