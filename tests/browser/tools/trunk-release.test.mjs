// The manual's set-up for Trunk, in release builds, which take wasm-opt and too long for .ci/run.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { App } from "./app.mjs";
import { MODES, assertRunning, linkedSheet } from "./look.mjs";
import { staticHost } from "./loopback.mjs";
import { setUp } from "./manual.mjs";

for (const mode of MODES) {
  test(`a release by Trunk has the ${mode} styles`, async (t) => {
    const { files, release } = setUp("Trunk", mode);
    const app = await App.create(t, files, "yew");
    await app.run(release);
    const url = await staticHost(t, join(app.folder, "dist"));
    await assertRunning(t, url, mode);
    if (mode === "extracted") assert.equal(await linkedSheet(url), app.read("target/istf/app.css"));
  });
}
