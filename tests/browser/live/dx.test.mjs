// Live edits in Dioxus, and under dx.
import assert from "node:assert/strict";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { serve } from "../tools/dx.mjs";
import { setUp } from "../tools/manual.mjs";
import { colour, giveState } from "./edits.mjs";
import { DEV, MODES, assertEverythingIsLive, assertRustIsBuilt, assertSavesKeepState } from "./frameworks.mjs";
import { LIVE, assertShows, eventually, save, shop } from "./shop.mjs";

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
    const retitle = async (old, title, count) => {
      const from = app.log.length;
      await save(app, "src/app.rs", `"${old}"`, `"${title}"`);
      const shown = () => page.locator("h1, #more").allTextContents();
      await eventually(async () => assert.deepEqual(await shown(), [title, count]), 300);
      assert.ok(app.log.includes("Hotreloading", from), app.log);
    };
    assert.equal(await page.locator("#__dx-toast").getAttribute("aria-hidden"), "true");
    await retitle("Shop", "Store", "1");

    // A style within `rsx!` moves the lines by which dx knows what it patches, so the page must load again.
    await page.reload();
    // dx sends its patch again, which makes the elements anew.
    await page.locator("h1", { hasText: "Store" }).waitFor();
    const assertState = await giveState(page);
    const from = app.log.length;
    await save(app, "src/app.rs", colour(24), `\n${colour(24, 2)}`);
    await assertShows(page, { view: colour(24, 2) });
    await built(from);
    await sleep(4000);
    await assertState();
    await retitle("Store", "Stall", "0");
    await assertRustIsBuilt(app, page);
  });
}
