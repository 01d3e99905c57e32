//! What `tw!` and the directives of `css!` take and refuse. The CSS is that of Tailwind 4.3.5.

use super::{assert_has, folder, load, with};
use crate::alone::alone;
use crate::compile;
use istf_compiler::Kind;
use istf_compiler::compile::precompute::Precomputed;
use istf_compiler::config::Config;
use istf_compiler::read::file_source;
use istf_compiler::text::site::Site;

/// The CSS of a scoped block with `&` for its class, and its messages.
fn block(css: &str, config: &Config) -> (String, String) {
    let source = file_source(css, "input.css", proc_macro2::Span::call_site());
    let mut found = Vec::new();
    let compiled =
        istf_compiler::compile(&source, Kind::Scoped, &Site::default(), config, &mut found);
    let Precomputed::Fixed { class, css } = compiled.precomputed else { panic!("no references") };
    let messages = found.iter().map(|found| source.locate(found).to_string()).collect();
    (css.replace(&format!(".{class}"), "&"), messages)
}

#[test]
fn groups_conditions_and_other_styles_give_their_classes() {
    alone(&[], || {
        let outcome = compile(
            "grow md:(p-4 hover:(flex bg-(--x))) group peer/a own",
            &with(".own { top: 0 }"),
        );
        assert_eq!((outcome.errors, outcome.warnings), (vec![], vec![]));
        assert_eq!(outcome.class, "grow md:p-4 md:hover:flex md:hover:bg-(--x) group peer/a own");
        assert_eq!(&*tailwinded::button(false, None).class(), "px-4");
        let extra = Some(tailwinded::PLAIN);
        assert_eq!(&*tailwinded::button(true, extra).class(), "px-4 font-bold group/row roomy");
    });
}

#[test]
fn a_name_that_gives_no_css_is_an_error_with_a_remedy() {
    let config = with(".own { top: 0 } @source not inline('underline');");
    for (text, parts) in [
        ("md:grids-col-2", ["unknown utility `grids-col-2`", "did you mean `grid-cols-2`?"]),
        ("hovr:flex", ["unknown variant `hovr:`", "did you mean `hover:`?"]),
        ("md:(p-4 flx)", ["unknown utility `flx`", "did you mean `flex`?"]),
        ("zzzzzz:flex", ["unknown variant", "`@custom-variant`"]),
        ("sidebar-wrapper", ["unknown utility", "has a rule for it"]),
        ("md:own", ["unknown utility `own`", "`@utility`"]),
        ("underline", ["unknown utility", "`@source not inline"]),
        ("md:(flex", ["never closed", "add `)`"]),
    ] {
        assert_has(&compile(text, &config).errors.concat(), &parts);
    }
}

#[test]
fn a_prefix_is_asked_for() {
    let config = load(&folder(&[("app.css", "@import 'tailwindcss' prefix(ui);")])).unwrap();
    assert_eq!(compile("ui:(flex md:p-4) ui:group", &config).errors, [""; 0]);
    assert_has(&compile("md:flex", &config).errors.concat(), &["did you mean `ui:md:flex`?"]);
    assert_has(&compile("ui:flx", &config).errors.concat(), &["did you mean `flex`?"]);
}

#[test]
fn a_value_in_brackets_that_browsers_drop_is_a_warning() {
    let config = with("");
    assert_has(
        &compile("w-[10]", &config).warnings.concat(),
        &["browsers drop the CSS of `w-[10]`"],
    );
    assert_has(&compile("bg-(--color-red-50O)", &config).warnings.concat(), &["--color-red-50"]);
}

#[test]
fn directives_and_functions_mean_tailwinds() {
    let config = with("@custom-variant hocus (&:hover, &:focus);");
    for (css, expected) in [
        (
            "@apply grow hover:underline;",
            "&{flex-grow:1}@media (hover:hover){&:hover{text-decoration-line:underline}}",
        ),
        ("@apply flex !important;", "&{display:flex !important}"),
        ("top: theme(spacing.4); left: theme(--breakpoint-md);", "&{top:1rem;left:48rem}"),
        ("top: --spacing(2);", "&{top:calc(var(--spacing) * 2)}"),
        ("@variant hocus { top: 0; @apply flex; }", "&:hover,&:focus{top:0;display:flex}"),
        ("@reference 'app.css'; @screen md { top: 0 }", "@media (width >= 48rem){&{top:0}}"),
    ] {
        let plain = |css: &str| css.replace(' ', "").replace("0px", "0");
        let (given, messages) = block(css, &config);
        assert_eq!((plain(&given), messages), (plain(expected), String::new()));
    }
    for (css, part) in [
        ("@apply flx;", "did you mean `flex`?"),
        ("@variant hocs { top: 0 }", "did you mean `hocus"),
        ("top: theme(spacing.nope);", "unknown theme key"),
        ("color: var(--color-rde-500);", "did you mean `--color-red-500`?"),
        ("width: var(--color-red-500);", "no value of `--color-red-500` fits"),
    ] {
        assert_has(&block(css, &config).1, &[part]);
    }
}

#[test]
fn a_partial_leaves_its_layer_as_apply_does() {
    alone(&[], || {
        let css = crate::nested(&tailwinded::with_partial());
        assert!(!css.contains("@layer") && css.ends_with("display:flex}"), "{css}");
    });
}

#[test]
fn text_at_run_time_gives_the_same_rules_and_stays_in_them() {
    alone(&["a utility was refused"], || {
        let made = tailwinded::compile(tailwinded::CARD_TEXT);
        assert_eq!(made.class(), tailwinded::CARD.class());
        assert_eq!(made.to_css(), tailwinded::CARD.to_css());
        for hostile in
            ["w-[0;}body{top:0]", "w-[/*]", "content-['</style>']", "[&{]:flex", "w-[\"]"]
        {
            let style = tailwinded::compile(&format!("flex {hostile}"));
            assert!(style.try_to_css().is_err(), "{hostile}");
            assert_eq!(style.to_css(), "@layer utilities{.flex{display:flex}}");
        }
    });
}
