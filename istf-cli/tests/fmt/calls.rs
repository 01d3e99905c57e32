//! The look of macro calls.

use crate::filtered;
use crate::run::{folder, istf, istf_in};

#[test]
fn a_short_call_stays_on_one_line() {
    let written = "let  a = css!{COLOR:red;margin:0  .50PX!important;&>a,b:HOVER{top:$x}};";
    let expected =
        "let  a = css!{ color: red; margin: 0 0.5px !important; & > a, b:hover { top: $x; } };";
    assert_eq!(filtered(written), expected);
    assert_eq!(filtered("css!( top:0 ); css! {\n}"), "css!(top: 0;); css! {}");
    assert_eq!(
        filtered(r#"css!("top:1em;content:\"\u{f101}\\a\"")"#),
        r#"css!("top: 1em; content: \"\u{f101}\\a\";")"#
    );
}

#[test]
fn a_block_has_a_statement_on_each_line_and_keeps_its_comments() {
    let written = r#"
fn card() {
    css! { #![name="card"] ${BASE};top:0; // near
  /* far
   * away */


  transition:top 1s,left 2s;;
  a,b{}  @media (min-width:1px){left:0 /* last */}
  /// Said so.
  color : /* inner */ red;
  // prettier-ignore
  right  :0;
  }
}"#;
    let expected = r#"
fn card() {
    css! {
        #![name = "card"]
        ${BASE};
        top: 0; // near
        /* far
         * away */

        transition:
            top 1s,
            left 2s;
        a,
        b {
        }
        @media (min-width:1px) {
            left: 0; /* last */
        }
        /// Said so.
        color: /* inner */ red;
        // prettier-ignore
        right  :0;
    }
}"#;
    assert_eq!(filtered(written), expected);
}

#[test]
fn spaces_that_reach_the_class_stay() {
    let written = "css! { --a:1px,.5px;top:var(--a,1px);a:nth-child(2n+1){color:#FFF} }";
    let expected = "css! { --a: 1px,.5px; top: var(--a,1px); a:nth-child(2n+1) { color: #FFF; } }";
    assert_eq!(filtered(written), expected);
    let written = "css_module!(pub styles {\n.a{top:0} .b   {  left:  0; }\n});";
    let expected = "css_module!(pub styles {\n    .a{\n        top:0\n    }\n    .b {\n        left: 0;\n    }\n});";
    assert_eq!(filtered(written), expected);
}

#[test]
fn the_rust_of_a_reference_is_only_indented_and_its_calls_are_formatted() {
    let written = "css! {\n${match  a {\n    true => css!{top:0},\n    _ => f(\"x\n y\"),\n}};left:$<a+1>px }";
    let expected = "css! {\n    ${match  a {\n        true => css!{ top: 0; },\n        _ => f(\"x\n y\"),\n    }};\n    left: $<a+1>px;\n}";
    assert_eq!(filtered(written), expected);
}

#[test]
fn a_string_of_several_lines_stands_where_rustfmt_puts_it() {
    let written = "fn a() {\n    css!(r#\"margin:1em;\ncontent:'a'; --b:'#';\"#)\n}\n";
    let expected = "fn a() {\n    css!(\n        r#\"\n        margin: 1em;\n        content: \"a\";\n        --b: '#';\n        \"#\n    )\n}\n";
    assert_eq!(filtered(written), expected);
}

#[test]
fn rustfmt_toml_gives_the_width_and_the_indentation() {
    let call = "css! { top: 0; mask: linear-gradient(to right, red, blue); }";
    let with =
        |toml| istf_in(&folder("fmt-layout", &[(".rustfmt.toml", toml)]), &["fmt", "-"], call);
    assert_eq!(with("max_width = 60").result(), call);
    let expected =
        "css! {\n\ttop: 0;\n\tmask: linear-gradient(\n\t\tto right,\n\t\tred,\n\t\tblue\n\t);\n}";
    assert_eq!(with("max_width = 40\nhard_tabs = true").result(), expected);
    assert!(with("max_width = 59\ntab_spaces = 2").result().starts_with("css! {\n  top: 0;\n"));
    assert!(
        with("max_width = 'wide'")
            .refusal()
            .contains(".rustfmt.toml`: `max_width` must be a number")
    );
    assert!(with("\nmax_width =").refusal().contains(".rustfmt.toml`: line 2: "));
}

#[test]
fn only_istfs_own_calls_are_touched() {
    let others = "// css!{top:0}\nconst A: &str = \"css!{top:0}\";\nstylist::css!{top:0}\ntw!(\"a  b\");\n\
                  macro_rules! m { ($a:expr) => { css!{top:$a px} }; }\n";
    assert_eq!(filtered(others), others);
    assert_eq!(filtered("use istf::css as c; c!{top:0}"), "use istf::css as c; c!{ top: 0; }");
}

#[test]
fn a_block_that_does_not_parse_is_left_alone_and_reported() {
    let outcome = istf(&["fmt", "-"], "css!{top:0};\n  css!{top  0};\ncss!(\"a{\");\n");
    assert_eq!(outcome.result(), "css!{ top: 0; };\n  css!{top  0};\ncss!(\"a{\");");
    for part in [
        "warning: this is left unformatted: expected `:` after `top`",
        "<stdin>:2:3",
        "<stdin>:3:1",
    ] {
        assert!(outcome.stderr.contains(part), "{}", outcome.stderr);
    }
    let deep = format!("css!{{{}{}}}", "a{".repeat(200), "}".repeat(200));
    for (rust, reason) in [("fn a() { css!{top:0}", "never closed"), (&deep, "limit of 128")] {
        let outcome = istf(&["fmt", "-"], rust);
        assert!(outcome.result() == rust && outcome.stderr.contains(reason), "{}", outcome.stderr);
    }
}
