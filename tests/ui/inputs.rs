//! The files that the cases read.

use std::{fs, path::Path};

/// Writes them to `inputs`, which is called `tmp`, and the settings to the cases' package.
pub fn write(inputs: &Path) -> std::io::Result<()> {
    fs::write(inputs.join("latin1.css"), b"a {\n  content: \"caf\xe9\";\n}\n")?;
    fs::write(inputs.join("mistakes.css"), "a {\n  *zoom: 1;\n  colr: red;\n  top 0;\n}\n")?;
    fs::write(inputs.join("shared.css"), "@value tone: red;\n")?;
    fs::write(inputs.join("unclosed.json"), "[[0, 1], [3, \"a\"]]\n")?;
    fs::write(inputs.join("cycle.css"), "@value tone from './cycle.css';\n")?;
    fs::write(inputs.join("wide.css"), "a\0{\0}\0")?;
    fs::write(inputs.join("declared.css"), b"@charset \"utf-8\"; /* \xe9 */")?;
    fs::File::create(inputs.join("huge.css"))?.set_len((32 << 20) + 1)?;
    fs::write(inputs.join("deep_rules.css"), "a{\n".repeat(129) + &"}".repeat(129))?;
    let functions = ["a{top:", &"calc(\n".repeat(129), "0px", &")".repeat(129), "}"];
    fs::write(inputs.join("deep_functions.css"), functions.concat())?;
    // Few and long selectors reach the limit soonest.
    let doubling = [".", &"a".repeat(1 << 20), &"{&&&&&&&&&".repeat(2), "{top:0}}}"];
    fs::write(inputs.join("multiplying.css"), format!("\n{}", doubling.concat()))?;
    let chain = |link: fn(usize) -> String| (0..130).map(link).collect::<String>();
    let classes = chain(|at| format!(".c{at} {{ composes: c{} }}\n", at + 1));
    fs::write(inputs.join("deep_composes.css"), classes + ".c130 {}")?;
    let aliases = chain(|at| format!("@value v{}: v{at} v{at};\n", at + 1));
    fs::write(inputs.join("doubling_aliases.css"), aliases)?;
    for at in 0..130 {
        fs::write(
            inputs.join(format!("import{at}.css")),
            format!(":import(import{}.css) {{}}", at + 1),
        )?;
    }
    fs::write(
        inputs.join("tokens.css"),
        ":root {\n  --color-accent: teal;\n  --space-6: 6px;\n}\n",
    )?;
    let package = inputs.join("../tests/trybuild/istf");
    fs::create_dir_all(&package)?;
    fs::write(package.join("istf.toml"), "tokens = ['../../../tmp/tokens.css']")
}
