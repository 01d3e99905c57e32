// Live edits in Dioxus, and under dx.
import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "../tools/dx.mjs";
import { setUp } from "../tools/manual.mjs";
import { colour, giveState } from "./edits.mjs";
import { DEV, MODES, assertEverythingIsLive, assertRustIsBuilt, assertSavesKeepState } from "./frameworks.mjs";
import { LIVE, STYLES, assertShows, eventually, open, save, shop } from "./shop.mjs";

for (const mode of MODES) {
  test(`Dioxus takes every kind of edit to ${mode} styles`, async (t) => {
    const { files, debug } = setUp("dx", mode);
    const app = await shop(t, "dioxus", files);
    await assertEverythingIsLive(t, app, await serve(app, [...debug, "--watch", "false"], LIVE));
  });

  test(`under dx serve a page keeps its state for ${mode} styles, and rsx! is still patched`, async (t) => {
    const { files, debug } = setUp("dx", mode);
    const app = await shop(t, "dioxus", files);
    const url = await serve(app, [...DEV, ...debug]);
    const built = (from) => app.until(() => app.log.includes("Build completed", from));
    const page = await assertSavesKeepState(t, app, url, built);
    const retitle = async (own, old, title) => {
      await save(app, "src/app.rs", `"${old}"`, `"${title}"`);
      await eventually(async () => assert.equal(await own.locator("h1").textContent(), title));
    };
    await retitle(page, "Shop", "Store");

    const fresh = await open(t, url);
    const assertState = await giveState(fresh);
    const from = app.log.length;
    await retitle(fresh, "Store", "Stall");
    await assertState();
    assert.ok(app.log.includes("Hotreloading", from) && !app.log.includes("Build completed", from), app.log);
    await save(app, STYLES, colour(7), colour(7, 2));
    await assertShows(fresh, { partial: colour(7, 2) });
    await built(from);
    await assertRustIsBuilt(app, fresh);
  });
}
