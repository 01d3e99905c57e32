//! The options of `istf.toml` that are about utilities.

use crate::{compile, config, css};

#[test]
fn a_packages_file_reaches_its_macros_and_its_run_time_strings() {
    assert_eq!(
        &*themed::ADDED.class(),
        "dark:fill-current expanded:text-shadow-soft sm:px-2 sm:hover:text-brand own-class"
    );
    let css = themed::ADDED.to_css();
    for rule in [
        r".dark .dark\:fill-current{fill:currentColor}",
        r".expanded\:text-shadow-soft[aria-expanded=true]{text-shadow:0 1px 2px gray}",
        r".sm\:hover\:text-brand:hover{--tw-text-opacity:1;color:#0a7;",
    ] {
        assert!(css.contains(rule), "{css}");
    }
    assert_eq!(
        themed::compile("dark:fill-current expanded:text-shadow-soft sm:button").to_css(),
        css
    );
}

#[test]
fn the_manuals_examples_are_valid() {
    let blocks = include_str!("../../docs/configuration.md").split("```toml").skip(1);
    let toml: String = blocks.filter_map(|rest| rest.split("```").next()).collect();
    let classes = "tablet:container phone:bg-brand-dark print:w-4.5 font-display text-huge animate-wiggle \
                   hocus:button rtl:-indent-2 can-hover:link";
    assert!(css(classes, &toml).contains("background-color:#312e81"));
}

#[test]
fn a_section_is_replaced_unless_it_is_extended() {
    let replaced = config("theme.spacing = { wide = '3rem' }");
    assert_eq!(compile("m-wide m-auto w-wide gap-wide", &replaced).errors, [""; 0]);
    assert_eq!(compile("m-4", &replaced).errors.len(), 1);
    let extended = "theme.extend.colors.blue.950 = 'navy'";
    assert_eq!(
        css("to-blue-950 to-blue-900", extended),
        ".to-blue-900{--tw-gradient-to:#1e3a8a}.to-blue-950{--tw-gradient-to:navy}"
    );
}

#[test]
fn the_preflight_is_on_off_changed_or_replaced() {
    let preflight = |toml| compile("flex", &config(toml)).preflight;
    assert!(preflight("").contains("border:0 solid #e5e7eb"));
    assert!(
        preflight("theme.fontFamily.sans = ['Inter', 'serif']").contains("font-family:Inter,serif")
    );
    assert_eq!(preflight("preflight = false"), "");
    let changed = preflight("[preflight]\nimg.display = 'inline'\nh1.'@apply' = 'italic'");
    assert!(changed.contains("img{display:inline}") && changed.contains("h1{font-style:italic}"));
    assert!(changed.contains("textarea{") && !changed.contains("img{border-style"));
    assert!(preflight("preflight = 'examples/reset.css'").contains("box-sizing:border-box"));
    assert!(!preflight("preflight = 'examples/reset.css'").contains("textarea{"));
}

#[test]
fn prefixes_can_be_turned_off() {
    assert_eq!(css("select-all", ""), ".select-all{-webkit-user-select:all;user-select:all}");
    assert_eq!(css("select-all", "prefix = false"), ".select-all{user-select:all}");
}

#[test]
fn a_hash_follows_the_css() {
    let class = |toml: &str| compile("p-4", &config(&format!("hash = true\n{toml}"))).class;
    assert!(class("").starts_with("tw-"));
    assert_eq!(class(""), class("theme.extend.spacing.5 = '1px'"));
    assert_ne!(class(""), class("theme.extend.spacing.4 = '1px'"));
}

#[test]
fn a_plugin_takes_theme_keys_brackets_and_a_sign() {
    let toml = "plugins.indent.textIndent = 'theme(spacing.*)'";
    assert_eq!(css("-indent-2", toml), ".-indent-2{text-indent:calc(0.5rem * -1)}");
    assert_eq!(css("indent-[1ch]", toml), r".indent-\[1ch\]{text-indent:1ch}");
    assert!(compile("indent-pxx", &config(toml)).errors[0].contains("did you mean `indent-px`?"));
}

#[test]
fn a_bad_file_gets_an_error_at_the_fault() {
    for (toml, at, message) in [
        ("darkMode = 'class'", "darkMode", "did you mean `dark-mode`?"),
        ("dark-mode = 'auto'", "'auto'", "must be \"media\" or \"class\""),
        ("hash = 1", "1", "true or false"),
        ("hash = yes", "yes", "invalid TOML"),
        ("minify = true", "minify", "the keys are `mode`, `unknown`"),
        ("mode = 'loud'", "'loud'", "must be \"warn\", \"strict\" or \"silent\""),
        ("unknown = false", "false", "must be \"deny\", \"warn\" or \"allow\""),
        ("theme.colors.a = ' '", "' '", "must be a value, and is empty"),
        ("theme.colors.a = []", "[]", "must be a value, and is empty"),
        ("theme.spacing.a = nan", "nan", "a string or a number"),
        (r#"theme.colors."a\n" = 'red'"#, r#""a\n""#, "can't hold a control character"),
        ("theme.fontSize.a = ['1px', 2, 3]", "['1px', 2, 3]", "a size and its line height"),
        ("plugins.own = 1", "1", "a string of utilities, or a table of CSS"),
        ("plugins.own.'&:hover' = 'red'", "'&:hover'", "is not a property"),
        ("plugins.own.'a{'.top = 0", "'a{'", "this CSS is refused"),
        ("preflight = 1", "1", "the path of a CSS file, or a table of rules"),
        ("preflight = 'Cargo.toml'", "'Cargo.toml'", "\nat Cargo.toml:"),
        ("theme.colours.a = 'red'", "colours", "did you mean `colors`?"),
        ("theme.extends.colors.a = 'red'", "extends", "did you mean `extend`?"),
        ("theme.border-radius.a = '1px'", "border-radius", "did you mean `borderRadius`?"),
        ("theme.colors = 'red'", "'red'", "must be a table"),
        ("theme.colors.a = true", "true", "a string or a number"),
        ("theme.colors.a = 'red;}b{'", "'red;}b{'", "refused"),
        ("theme.colors.a = 'theme(colors.a)'", "colors", "leads back to itself"),
        ("theme.extend.colors.a = 'theme(colors.blak)'", "colors", "did you mean `colors.black`?"),
        ("theme.screens.a = 600", "600", "with its unit"),
        ("theme.screens.a.mni = '1px'", "mni", "`min`, `max` and `raw`"),
        ("theme.container.centre = true", "centre", "`center`"),
        ("variants.a = ':hover'", "':hover'", "with `&`"),
        ("plugins.'a b' = 'flex'", "'a b'", "can't be part of a class"),
        ("plugins.own = 'flx'", "own", "did you mean `flex`?"),
        ("plugins.own.colr = 'red'", "own", "did you mean `color`?"),
        ("plugins = { one = 'two', two.'@apply' = 'one' }", "one", "`one` -> `two` -> `one`"),
        ("preflight = 'missing.css'", "'missing.css'", "can't read"),
        ("preflight.a.color = 'theme(colors.none)'", "preflight", "unknown theme key"),
    ] {
        let error = istf_compiler::loader::parse(toml, ".".as_ref()).unwrap_err();
        let whole = format!("{} {}", error.message, error.help_text().unwrap_or_default());
        assert!(whole.contains(message), "{toml}: {whole}");
        assert_eq!(&toml[error.place], at);
    }
}

#[test]
fn the_message_for_a_bad_file_has_its_place_and_a_snippet() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("bad.toml");
    let message = |bytes: &[u8]| {
        std::fs::write(&path, bytes).unwrap();
        istf_compiler::loader::load(&path).unwrap_err().to_string()
    };
    assert_eq!(
        message(b"hash = true\r\nprefx = true\r\n"),
        "unknown key `prefx`\nat istf.toml:2:1\n2 | prefx = true\n  | ^^^^^\nhelp: did you mean `prefix`?"
    );
    assert!(message(b"# \xe9").ends_with("column 3 are not UTF-8\nhelp: save it as UTF-8"));
}
