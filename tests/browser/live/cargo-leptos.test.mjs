// Live edits in Leptos, rendered on a server and hydrated, and under cargo-leptos.
import { test } from "node:test";
import { serve } from "../tools/cargo-leptos.mjs";
import { answers } from "../tools/loopback.mjs";
import { setUp } from "../tools/manual.mjs";
import { DEV, MODES, assertEverythingIsLive, assertRustIsBuilt, assertSavesKeepState } from "./frameworks.mjs";
import { LIVE, shop } from "./shop.mjs";

for (const mode of MODES) {
  test(`Leptos takes every kind of edit to ${mode} styles`, async (t) => {
    const app = await shop(t, "leptos", setUp("cargo-leptos", mode).files);
    await assertEverythingIsLive(t, app, await serve(app, ["cargo", "leptos", "serve"], LIVE));
  });

  test(`under cargo leptos watch a page keeps its state for ${mode} styles`, async (t) => {
    const { files, debug } = setUp("cargo-leptos", mode);
    const app = await shop(t, "leptos", files);
    const url = await serve(app, [...DEV, ...debug]);
    const restarted = (from) => app.until(async () => app.log.includes("Serving at", from) && (await answers(url)));
    await assertRustIsBuilt(app, await assertSavesKeepState(t, app, url, restarted));
  });
}
