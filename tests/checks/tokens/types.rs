//! Where the values of a token fit.

use super::{culprits, in_block, with_tokens};

const TOKENS: &str = r#"
:root {
    --accent: teal; --space: 4px; --quick: 1s; --half: .5 !important; --rgb: 13, 110, 253;
    --link: var(--accent); --either: var(--accent, 1px); --outside: var(--elsewhere);
    --empty: ; --reset: initial; --mode: 1px; --line: var(--space) solid; --sign: -;
    --themed: theme(colors.red.500); --logo: asset("a.png"); --ping: var(--pong); --pong: var(--ping);
}
@media print { .dark { --mode: red; } }
@property --turn { syntax: "<angle>"; inherits: false; initial-value: 0deg }
@property --lengths { syntax: "<length>+ | none"; inherits: false; initial-value: 1px }
@property --any { syntax: "*"; inherits: false; initial-value: red }
"#;

#[test]
fn a_token_with_no_value_that_fits_is_an_error() {
    let config = with_tokens(TOKENS);
    for (css, culprit) in [
        ("width: var(--accent)", "var(--accent)"),
        ("width: var(--link)", "var(--link)"),
        ("width: var(--turn)", "var(--turn)"),
        ("color: var(--lengths)", "var(--lengths)"),
        ("color: var(--rgb)", "var(--rgb)"),
        ("color: var(--line)", "var(--line)"),
        ("color: rgba(var(--accent), var(--half))", "var(--accent)"),
        ("border: 1px solid var(--space)", "var(--space)"),
        ("margin: var(--space) var(--accent) ${n}px", "var(--accent)"),
        ("width: calc(var(--accent) * 2)", "var(--accent)"),
        ("width: calc(100% - var(--quick))", "var(--quick)"),
        ("top: var(--space) var(--mode)", "var(--space) var(--mode)"),
    ] {
        assert_eq!(culprits(css, &config), [culprit], "{css}");
    }
}

#[test]
fn whatever_may_fit_passes() {
    let config = with_tokens(TOKENS);
    for css in [
        "color: var(--link); opacity: var(--half); rotate: var(--turn); box-shadow: var(--lengths)",
        "color: rgba(var(--rgb), var(--half)); color: rgb(from var(--accent) r g b / 50%)",
        "width: var(--mode); color: var(--mode); border: var(--mode) solid var(--mode)",
        "width: var(--either); width: var(--outside); width: var(--themed); width: var(--any)",
        "background: var(--logo); width: var(--empty); width: var(--reset); width: var(--ping)",
        "width: calc(var(--half) * 1px); width: calc(1px var(--sign) var(--space))",
        "border: var(--line) var(--accent); transition: top var(--quick), left var(--quick)",
        "width: var(--accent, 1px); --own: var(--accent) var(--space); -x-y: var(--accent)",
        "width: var(--accent); width: var(--link); & > a { --accent: 1px }",
    ] {
        assert_eq!(in_block(css, &config), [], "{css}");
    }
}

#[test]
fn the_message_gives_the_value_and_its_place() {
    let found = in_block("width: var(--link)", &with_tokens(TOKENS));
    assert_eq!(found[0].message, "no value of `--link` fits `width`");
    let help = found[0].help_text().unwrap();
    assert!(help.starts_with("`--link` is `teal` (tokens.css:3:5); expected a length"), "{help}");
}

#[test]
fn long_chains_and_many_choices_are_taken_on_trust() {
    let links = (1..=5000).map(|at| format!("--a{at}: var(--a{}, var(--a{0}));", at - 1));
    let choices = (0..200).map(|at| format!("--many: {at}px;"));
    let declarations: String = links.chain(choices).collect();
    let config = with_tokens(&format!(":root {{ --a0: red; {declarations} }}"));
    assert_eq!(culprits("top: var(--a255); top: var(--a5000)", &config), ["var(--a255)"]);
    assert_eq!(in_block(&format!("top: {}", "var(--many) ".repeat(30)), &config), []);
}
