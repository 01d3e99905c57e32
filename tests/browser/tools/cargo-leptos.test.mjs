// The manual's set-up for cargo-leptos.
import { test } from "node:test";
import { App } from "./app.mjs";
import { serve } from "./cargo-leptos.mjs";
import { MODES, assertEditShows, assertRendered, assertRunning } from "./look.mjs";
import { setUp } from "./manual.mjs";

for (const mode of MODES) {
  test(`cargo leptos watch renders and hydrates the ${mode} styles, and then shows an edit`, async (t) => {
    const { files, debug } = setUp("cargo-leptos", mode);
    const app = await App.create(t, files, "leptos");
    const url = await serve(app, debug);
    await assertRendered(t, url);
    await assertEditShows(app, await assertRunning(t, url, mode), mode);
  });
}

for (const mode of MODES) {
  test(`a release by cargo-leptos renders and hydrates the ${mode} styles`, async (t) => {
    const { files, release } = setUp("cargo-leptos", mode);
    const url = await serve(await App.create(t, files, "leptos"), release);
    await assertRendered(t, url);
    await assertRunning(t, url, mode);
  });
}
