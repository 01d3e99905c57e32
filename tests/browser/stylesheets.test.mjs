// Real style sheets and awkward syntax give the same rules through the compiler as without it.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { launch } from "./chromium.mjs";
import { compile, corpus, onCorpus, root } from "./compile.mjs";
import { rulesOf } from "./cssom.mjs";

const browser = await launch();
const page = await browser.newPage();
await page.route("**", (route) => route.abort());
after(() => browser.close());

async function assertSameRules(ours, original, name) {
  const [actual, expected] = [await page.evaluate(rulesOf, ours), await page.evaluate(rulesOf, original)];
  expected.forEach((rule, index) => assert.equal(actual[index], rule, `${name}, rule ${index}:\n${actual[index]}\n${rule}`));
  assert.equal(actual.length, expected.length, name);
}

test("published style sheets pass through include_css!", onCorpus, async () => {
  const sheets = corpus("stylesheets");
  const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
  const folder = join(target, "tmp", "stylesheets");
  const calls = sheets.map(({ name }) => `istf::include_css!(${JSON.stringify(resolve(process.env.ISTF_CORPORA, "stylesheets", name))})`);
  mkdirSync(join(folder, "src"), { recursive: true });
  writeFileSync(join(folder, "Cargo.toml"), `[package]\nname = "sheets"\nedition = "2024"\n[dependencies]\nistf.path = ${JSON.stringify(root)}\n[workspace]\n[profile.dev]\ndebug = "line-tables-only"\n`);
  writeFileSync(join(folder, "src/main.rs"), `fn main() { for sheet in [${calls}] { print!("{}\\0", sheet.to_css()); } }`);
  const options = { cwd: folder, maxBuffer: 1 << 30 };
  const outputs = execFileSync("cargo", ["run", "-q", "--target-dir", target], options).toString().split("\0");
  assert.equal(sheets.length, 3);
  for (const [index, { name, css }] of sheets.entries()) await assertSameRules(outputs[index], css, name);
});

// Each of these holds something that Chromium drops as malformed.
const MALFORMED = ["atrule-decls.css", "comments.css", "escape.css", "extends.css", "inside.css", "no-selector.css", "selector.css", "semicolons.css"];

test("awkward syntax keeps its meaning, or gets a located error", onCorpus, async () => {
  const cases = corpus("parser");
  const results = compile(cases);
  assert.deepEqual(cases.filter((_, index) => results[index].errors.length).map(({ name }) => name), MALFORMED);
  for (const [index, { name, css }] of cases.entries()) {
    for (const error of results[index].errors) assert.match(error, /at input\.css:\d+:\d+/);
    if (!MALFORMED.includes(name)) await assertSameRules(results[index].css, css, name);
  }
});
