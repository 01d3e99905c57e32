// Only a debug build that is made with ISTF_LIVE has any of it.
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { TARGET } from "../tools/app.mjs";
import { LIVE, server } from "./shop.mjs";

/** Texts of the page's script, of the notes, and of the address. */
const TRACES = ["istf-mistakes", "/*live", LIVE.ISTF_LIVE];

/** The program of a build in which istf's own crate and all that uses it are compiled anew. */
async function program(app, options, path, environment) {
  await app.run(["cargo", "clean", "--quiet", ...options, "-p", "istf", "-p", "kit", "-p", "shop"]);
  await app.run(["cargo", "build", "--quiet", ...options], environment);
  return readFileSync(join(TARGET, path));
}

const tracesIn = (bytes) => TRACES.filter((text) => bytes.includes(text));
const digest = (bytes) => createHash("sha256").update(bytes).digest("hex");

for (const [name, target, path] of [
  ["native", [], "PROFILE/shop"],
  ["wasm", ["--target", "wasm32-unknown-unknown"], "wasm32-unknown-unknown/PROFILE/shop.wasm"],
]) {
  test(`a ${name} release is the same with and without ISTF_LIVE`, async (t) => {
    const app = await server(t);
    const build = (environment) => program(app, ["--release", ...target], path.replace("PROFILE", "release"), environment);
    const live = await build(LIVE);
    assert.deepEqual(tracesIn(live), []);
    assert.equal(digest(live), digest(await build({})));
  });
}

test("a debug build has the code only with ISTF_LIVE", async (t) => {
  const app = await server(t);
  assert.deepEqual(tracesIn(await program(app, [], "debug/shop", LIVE)), TRACES);
  await app.run(["cargo", "build", "--quiet"]);
  assert.deepEqual(tracesIn(readFileSync(join(TARGET, "debug/shop"))), []);
});
