fn main() {
    let _ = istf::global_css!(
        r#"@import theme;
        a {
            margin: 1em 2emm;
        }"#
    );
}
