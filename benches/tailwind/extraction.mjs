// Times `istf extract` of the public Tailwind project beside Tailwind's command, and beside its compiler in this process.
// Usage: node extraction.mjs ISTF FOLDER ROUNDS
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { compile } from "@tailwindcss/node";

const [istf, folder, rounds] = process.argv.slice(2);
const corpus = join(process.env.ISTF_CORPORA ?? "", "tailwind");
const modules = fileURLToPath(new URL("node_modules", import.meta.url));
/** @type {string[]} */
const texts = JSON.parse(readFileSync(join(corpus, "classes.json"), "utf8"));
const FILES = 100;

rmSync(folder, { recursive: true, force: true });
for (const name of ["src", ".git"]) mkdirSync(join(folder, name), { recursive: true });
cpSync(join(corpus, "style"), join(folder, "style"), { recursive: true });
symlinkSync(modules, join(folder, "node_modules"));
/** @type {(path: string, text: string) => void} */
const write = (path, text) => writeFileSync(join(folder, path), text);
write("Cargo.toml", '[package]\nname = "app"\n[workspace]\n');
write("istf.toml", 'tailwind = "style/tailwind.css"\n');
write(".gitignore", "out\n");
write("src/lib.rs", Array.from({ length: FILES }, (_, file) => `mod part_${file};\n`).join(""));
for (let file = 0; file < FILES; file++) {
  const own = texts.filter((_, index) => index % FILES == file);
  write(`src/part_${file}.rs`, `fn page() { view! {\n${own.map((text) => `<p class=r#"${text}"# />\n`).join("")}} }\n`);
}

// A shell times each command. To start one from this large process takes milliseconds of its own.
const TIMER = 'start=${EPOCHREALTIME/[.,]/}; "$@" >/dev/null 2>&1 && echo $((${EPOCHREALTIME/[.,]/} - start))';
/** @typedef {() => Promise<{milliseconds: number, sheet: string}>} Case */
/** @type {(...words: string[]) => Case} */
const command = (...words) => async () => {
  const microseconds = execFileSync("bash", ["-c", TIMER, "timer", ...words, "-o", "out/app.css"], { cwd: folder, encoding: "utf8" });
  return { milliseconds: Number(microseconds) / 1000, sheet: readFileSync(join(folder, "out/app.css"), "utf8") };
};
const css = readFileSync(join(folder, "style/tailwind.css"), "utf8");
const names = [...new Set(texts.flatMap((text) => text.split(/\s+/)))];
/** @type {Case} */
const compiler = async () => {
  const start = performance.now();
  const sheet = (await compile(css, { base: join(folder, "style"), onDependency() {} })).build(names);
  return { milliseconds: performance.now() - start, sheet };
};
/** @type {Record<string, Case>} */
const cases = {
  "istf extract": command(istf, "extract"),
  "the Tailwind CLI": command(process.execPath, join(modules, "@tailwindcss/cli/dist/index.mjs"), "-i", "style/tailwind.css"),
  "its compiler, warm, with no scan": compiler,
};

const WARM_UP = Math.min(5, Number(rounds) >> 1);
const times = Object.values(cases).map(() => /** @type {number[]} */ ([]));
for (let round = -WARM_UP; round < Number(rounds); round++) {
  for (const [index, run] of Object.values(cases).entries()) {
    rmSync(join(folder, "out"), { recursive: true, force: true });
    // Node's own threads go on collecting and compiling for a while, on a core that the next case needs.
    await sleep(100);
    const { milliseconds, sheet } = await run();
    if (round >= 0) times[index].push(milliseconds);
    assert.ok(sheet.includes(".md\\:pt-24"));
  }
}
const medians = times.map((all) => all.sort((one, other) => one - other)[all.length >> 1]);
for (const [index, name] of Object.keys(cases).entries()) {
  console.log(`${name.padEnd(34)} ${medians[index].toFixed(1).padStart(7)} ms  ${(medians[index] / medians[0]).toFixed(1)} times`);
}
