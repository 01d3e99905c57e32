//! Each file under `ui/` fails to compile with the messages in the `.stderr` file beside it.

use std::{fs, path::Path};

#[test]
fn messages() -> std::io::Result<()> {
    // The cases are built in a package of their own, from which this folder is `../../../tmp`.
    let inputs = Path::new(env!("CARGO_TARGET_TMPDIR"));
    fs::write(inputs.join("latin1.css"), b"a {\n  content: \"caf\xe9\";\n}\n")?;
    fs::write(inputs.join("mistakes.css"), "a {\n  *zoom: 1;\n  colr: red;\n  top 0;\n}\n")?;
    fs::write(inputs.join("shared.css"), "@value tone: red;\n")?;
    fs::write(inputs.join("unclosed.json"), "[[0, 1], [3, \"a\"]]\n")?;
    trybuild::TestCases::new().compile_fail("tests/ui/*/*.rs");
    Ok(())
}
