//! Input at and past the limits of the compiler, and bad input of any shape.

mod on_the_fly;

use istf::css;
use istf_compiler::Kind;
use istf_compiler::read::{decode, read_file};
use on_the_fly::{file, inline, string};

fn nested(open: &str, inside: &str, close: &str, depth: usize) -> String {
    [open.repeat(depth), inside.into(), close.repeat(depth)].concat()
}

#[test]
fn rules_and_functions_nest_128_deep() {
    let value = nested("calc(", "1px", ")", 128);
    let css = string(&nested("a{", &format!("top:{value}"), "}", 128), Kind::Scoped).css();
    assert!(css.ends_with(&format!("{}{{top:{value}}}", " a".repeat(128))));
    let selector = nested(":is(", "a", ")", 128);
    assert_eq!(file(&format!("{selector}{{top:0}}")).css(), format!("{selector}{{top:0}}"));
}

#[test]
fn deeper_nesting_is_one_error_that_names_the_limit() {
    for depth in [129, 100_000] {
        for css in
            [nested("a{", "", "}", depth), format!("a{{top:{}}}", nested("(", "", ")", depth))]
        {
            let errors = file(&css).errors;
            assert!(matches!(&errors[..], [only] if only.contains("limit of 128")), "{errors:?}");
        }
    }
}

#[test]
fn selectors_that_multiply_meet_the_output_limit() {
    let name = "a".repeat(1 << 16);
    let errors = file(&format!(
        ".{name}{{{}}}",
        nested(
            "& & & & & & & & & & & & & & & & & & & & & & & & & & & & & & & & &{",
            "top:0",
            "}",
            100
        )
    ))
    .errors;
    assert!(matches!(&errors[..], [only] if only.contains("64 MiB")), "{errors:?}");
}

#[test]
fn partials_that_multiply_meet_the_output_limit() {
    let large = string(&format!("--a: {}", "a".repeat(1 << 18)), Kind::Scoped).style(&[]);
    let style = (0..100).fold(large, |inner, _| css! { ${vec![inner; 9]}; });
    assert!(style.try_to_css().unwrap_err().to_string().contains("64 MiB"));
}

#[test]
fn partials_with_closures_that_multiply_meet_the_output_limit() {
    let large = "a".repeat(1 << 20);
    let first = css! { --a: ${|| None::<u8>} $large; };
    let style = (0..100).fold(first, |inner, _| css! { ${inner}; ${inner}; });
    assert!(style.try_to_css().unwrap_err().to_string().contains("64 MiB"));
}

#[test]
fn a_file_past_32_mib_is_refused() {
    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("large.css");
    std::fs::File::create(&path).unwrap().set_len((32 << 20) + 1).unwrap();
    assert!(read_file(&path).unwrap_err().to_string().contains("32 MiB"));
}

#[test]
fn a_file_reads_the_same_however_it_was_saved() {
    let text = "a {\n  content: \"é\";\n  --b: 1\n    2;\n}\n";
    let utf16 = |order: fn(u16) -> [u8; 2]| {
        format!("\u{feff}{text}").encode_utf16().flat_map(order).collect()
    };
    let latin = format!("@charset \"ISO-8859-1\";\n{text}")
        .chars()
        .map(|character| character as u8)
        .collect();
    let saved: [Vec<u8>; 7] = [
        format!("\u{feff}{text}").into(),
        text.replace('\n', "\r\n").into(),
        text.replace('\n', "\r").into(),
        format!("@charset \"utf-16\";{text}").into(),
        utf16(u16::to_le_bytes),
        utf16(u16::to_be_bytes),
        latin,
    ];
    for bytes in saved {
        assert_eq!(file(&decode(&bytes).unwrap()).css(), "a{content:\"é\";--b:1\n    2}");
    }
    assert_eq!(
        file("@MEDIA print{a:HOVER{TOP:1PX!IMPORTANT}}").css(),
        "@media print{a:hover{top:1px !important}}"
    );
}

#[test]
fn only_the_exact_bytes_of_a_charset_rule_change_how_utf_8_is_read() {
    let read = |start: &str| {
        let css = file(&decode(format!("{start}a{{--b:é}}").as_bytes()).unwrap()).css();
        css.trim_start_matches("a{--b:").trim_end_matches('}').to_owned()
    };
    let padded = |length: usize| format!("@charset \"{:>1$}\";", "latin1", length - 12);
    for start in [r#"@charset "windows-1252";"#, r#"@charset "LATIN1";"#, &padded(1024)] {
        assert_eq!(read(start), "Ã©", "after {start}");
    }
    for start in [
        r#"@CHARSET "windows-1252";"#,
        r#"@Charset "windows-1252";"#,
        "@charset 'windows-1252';",
        r#"@charset  "windows-1252";"#,
        r#"@charset"windows-1252";"#,
        r#"@charset "windows-1252" ;"#,
        "@charset \"windows-1252\"\r\n;",
        r#" @charset "windows-1252";"#,
        r#"/**/@charset "windows-1252";"#,
        "\u{feff}@charset \"windows-1252\";",
        r#"@charset "utf-16le";"#,
        r#"@charset "UTF-16BE";"#,
        r#"@charset "made-up";"#,
        &padded(1025),
    ] {
        assert_eq!(read(start), "é", "after {start}");
    }
}

#[test]
fn a_misspelt_charset_rule_loses_no_character_of_a_file_that_is_not_utf_8() {
    assert!(decode(b"@CHARSET \"latin1\"; a{--b:\xe9}").unwrap().ends_with("é}"));
    assert!(
        decode(b"@charset 'latin1'; a{--b:\xe9}")
            .unwrap_err()
            .to_string()
            .contains("spelt exactly as in")
    );
}

#[test]
fn undecodable_bytes_get_their_cause() {
    assert!(
        decode(b"a {\n content: \"\xe9\" }")
            .unwrap_err()
            .to_string()
            .contains("line 2, column 12 are not UTF-8")
    );
    assert!(
        decode(b"a\0{\0}\0").unwrap_err().to_string().contains("UTF-16 without a byte-order mark")
    );
    assert!(decode(b"\xff\xfea\0\0\xd8").unwrap_err().to_string().contains("not UTF-16LE"));
}

#[test]
fn rust_that_nests_deeply_in_a_reference_is_left_to_rustc() {
    let css = format!("top: ${{{}}}", nested("(", "1", ")", 30_000));
    assert_eq!(string(&css, Kind::Scoped).errors, [""; 0]);
    assert_eq!(inline(&css, Kind::Scoped).unwrap().errors, [""; 0]);
    let arrays = nested("[", "a", "]", 30_000).parse().unwrap();
    let call = istf_compiler::calls::tw::tw(arrays, &Default::default(), &Default::default());
    assert_eq!(call.arguments.len(), 1);
}

#[test]
fn an_unclosed_reference_ends_with_its_declaration() {
    let errors = inline("top: $<a; & > b { left: $<c>; }", Kind::Scoped).unwrap().errors;
    assert!(matches!(&errors[..], [only] if only.contains("never closed")), "{errors:?}");
}
