//! Each file under `ui/` fails to compile with the messages in the `.stderr` file beside it.

#[test]
fn messages() {
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
}
