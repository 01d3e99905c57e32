// Prints a program with 1,000 `tw!` calls, which have the class strings of the public Tailwind project.
// Usage: node calls.mjs VALUE, which is in the first.
import { readFileSync } from "node:fs";
import { join } from "node:path";

/** @type {string[]} */
const texts = JSON.parse(readFileSync(join(process.env.ISTF_CORPORA ?? "", "tailwind/classes.json"), "utf8")).slice(0, 1000);
texts[0] += ` z-${process.argv[2]}`;
const functions = texts.map((text, index) => `fn style_${index}() -> istf::Style {\n    istf::tw!(r#"${text}"#)\n}\n`);
const uses = texts.map((_, index) => `    println!("{}", style_${index}().class());\n`);
console.log(`${functions.join("")}fn main() {\n${uses.join("")}}`);
