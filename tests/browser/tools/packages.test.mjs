// What users get who have no checkout: the packages of a registry, and a Git repository.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { AS_BUILT, colour } from "../live/edits.mjs";
import { PORT, STYLES, assertShows, open, save, serve, server } from "../live/shop.mjs";
import { TARGET } from "./app.mjs";

const CHECKOUT = join(import.meta.dirname, "../../..");
const UNPACKED = join(TARGET, "unpacked");
const CRATES = ["istf", ...readdirSync(CHECKOUT).filter((name) => name.startsWith("istf-"))];
const ISTF = join(UNPACKED, "istf-command");

const run = (cwd, program, ...words) => execFileSync(program, words, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] }).trim();
const patch = `[patch.crates-io]\n${CRATES.map((name) => `${name}.path = "${join(UNPACKED, name)}"\n`).join("")}`;

test("each package has all its sources and licences, and the command builds from them", () => {
  // What follows builds them all, which is Cargo's own check.
  run(CHECKOUT, "cargo", "package", "--quiet", "--workspace", "--allow-dirty", "--no-verify");
  rmSync(UNPACKED, { recursive: true, force: true });
  const version = run(CHECKOUT, "cargo", "pkgid").split(/[@#]/).at(-1);
  for (const name of CRATES) {
    const folder = join(UNPACKED, name);
    mkdirSync(folder, { recursive: true });
    // With the archive's own times, Cargo would take an earlier build to be current.
    run(folder, "tar", "-xzmf", join(TARGET, `package/${name}-${version}.crate`), "--strip-components=1");
    const own = run(join(CHECKOUT, name === "istf" ? "" : name), "git", "ls-files", "src", "docs", "LICENSE-*").split("\n");
    assert.deepEqual([...own, "README.md"].filter((path) => !existsSync(join(folder, path))), [], name);
  }
  writeFileSync(join(UNPACKED, "Cargo.toml"), `[workspace]\nmembers = ["istf-cli"]\nresolver = "3"\n${patch}`);
  run(UNPACKED, "cp", "istf-cli/Cargo.lock", ".");
  run(UNPACKED, "cargo", "build", "--quiet", "--package", "istf-cli");
  run(UNPACKED, "cp", join(TARGET, "debug/istf"), ISTF);
});

const SOURCES = {
  "the packages": { dependency: 'version = "0.1"', rest: patch, place: UNPACKED },
  // It has what is committed.
  "a Git URL": { dependency: `git = "${pathToFileURL(CHECKOUT)}"`, rest: "", place: "file://" },
};

for (const [name, { dependency, rest, place }] of Object.entries(SOURCES)) {
  test(`an app with istf from ${name} builds, extracts and takes a live edit`, async (t) => {
    const app = await server(t);
    for (const path of ["Cargo.toml", "kit/Cargo.toml"]) app.write(path, app.read(path).replace(/path = "\/.*?"/g, dependency));
    app.write("Cargo.toml", `${app.read("Cargo.toml")}\n${rest}`);
    const used = run(app.folder, "cargo", "tree", "--quiet").match(/ istf\S* v.*/g);
    assert.deepEqual(used.filter((line) => !line.includes(`(${place}`)), []);

    await app.run([ISTF, "extract", "-o", "dist/app.css"]);
    const { url } = await serve(app, [ISTF, "dev", "--port", PORT, "--", "cargo", "run", "--quiet"]);
    const sheet = await (await fetch(`${url}/app.css`)).text();
    assert.ok(sheet.includes(colour(3)) && app.read("dist/app.css").includes(colour(3)), sheet);
    const page = await open(t, `${url}/extracted`);
    await assertShows(page, AS_BUILT);
    await save(app, STYLES, colour(3), colour(3, 2));
    await assertShows(page, { first: colour(3, 2) });
  });
}
