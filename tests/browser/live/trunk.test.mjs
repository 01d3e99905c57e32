// Live edits in Yew, and under Trunk.
import assert from "node:assert/strict";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { freePort, staticHost } from "../tools/loopback.mjs";
import { setUp } from "../tools/manual.mjs";
import { DEV, MODES, assertEverythingIsLive, assertRustIsBuilt, assertSavesKeepState } from "./frameworks.mjs";
import { LIVE, eventually, shop } from "./shop.mjs";

for (const mode of MODES) {
  test(`Yew takes every kind of edit to ${mode} styles`, async (t) => {
    const app = await shop(t, "yew", setUp("Trunk", mode).files);
    await app.run(["trunk", "build"], LIVE);
    await assertEverythingIsLive(t, app, await staticHost(t, join(app.folder, "dist")));
  });

  test(`trunk serve builds for Rust and other files, and not for ${mode} styles`, async (t) => {
    const { files, debug } = setUp("Trunk", mode);
    const app = await shop(t, "yew", files);
    const port = await freePort();
    mkdirSync(join(app.folder, "target"));
    app.start([...DEV, ...debug, "--disable-address-lookup", "--address", "127.0.0.1", "--port", port]);
    await app.until(() => app.log.includes("server listening"));
    const page = await assertSavesKeepState(t, app, `http://127.0.0.1:${port}`, () => {});
    assert.equal(app.log.split("starting build").length - 1, 1, app.log);
    await assertRustIsBuilt(app, page);
    app.write("index.html", app.read("index.html").replace("<head>", "<head><title>New</title>"));
    await eventually(async () => assert.equal(await page.title(), "New"), 300);
  });
}
