//! Each file under `ui/` fails to compile with the messages in the `.stderr` file beside it.

#[path = "ui/inputs.rs"]
mod inputs;

use std::path::Path;

#[test]
fn messages() -> std::io::Result<()> {
    // The cases are built in a package of their own, from which this folder is `../../../tmp`.
    inputs::write(Path::new(env!("CARGO_TARGET_TMPDIR")))?;
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
    Ok(())
}
