// The manual's set-up for Trunk, in debug builds.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { App } from "./app.mjs";
import { MODES, assertEditShows, assertRunning, linkedSheet } from "./look.mjs";
import { freePort } from "./loopback.mjs";
import { setUp } from "./manual.mjs";

for (const mode of MODES) {
  test(`trunk serve shows the ${mode} styles, and then an edit`, async (t) => {
    const { files, debug } = setUp("Trunk", mode);
    const app = await App.create(t, files, "yew");
    const port = await freePort();
    // Trunk ignores the folder by itself only where Cargo builds in it.
    mkdirSync(join(app.folder, "target"));
    app.start([...debug, "--ignore", "target", "--disable-address-lookup", "--address", "127.0.0.1", "--port", port]);
    await app.until(() => app.log.includes("server listening"));
    const url = `http://127.0.0.1:${port}`;
    await assertEditShows(app, await assertRunning(t, url, mode), mode);
    if (mode === "extracted") assert.equal(await linkedSheet(url), app.read("target/istf/app.css"));
  });
}
