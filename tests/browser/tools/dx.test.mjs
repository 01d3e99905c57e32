// The manual's set-up for dx, on the client.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { App } from "./app.mjs";
import { assertOneBuildForEachSave, build, serve } from "./dx.mjs";
import { MODES, assertLinkedLate, assertRunning, computed, linkedSheet } from "./look.mjs";
import { staticHost } from "./loopback.mjs";
import { setUp } from "./manual.mjs";

for (const mode of MODES) {
  test(`dx serve shows the ${mode} styles, and builds once for each save`, async (t) => {
    const { files, debug } = setUp("dx", mode);
    const app = await App.create(t, files, "dioxus");
    const page = await assertRunning(t, await serve(app, debug), mode);
    await assertOneBuildForEachSave(app, page, mode);
  });
}

test("a release by dx has the inserted styles", async (t) => {
  const { files, release } = setUp("dx", "inserted");
  const folder = await build(await App.create(t, files, "dioxus"), release);
  await assertRunning(t, await staticHost(t, join(folder, "public")), "inserted");
});

test("a release by dx links the sheet in index.html, just as it was extracted", async (t) => {
  const { files, release } = setUp("dx", "extracted");
  const app = await App.create(t, files, "dioxus");
  const url = await staticHost(t, join(await build(app, release), "public"));
  assert.equal(await linkedSheet(url), app.read("dist/app.css"));
  assert.equal(await computed(await assertRunning(t, url, "extracted"), "h1", "translate"), "40px");
});

const LINKED_BY_THE_APP = `
mod app;

use dioxus::prelude::*;

istf::dx_assets!("/assets");

fn main() {
    launch(|| rsx! { document::Stylesheet { href: asset!("/assets/app.css") } app::App {} });
}`;

test("a sheet in assets, which the app links when it runs, styles it too", async (t) => {
  const { files, debug, release } = setUp("dx", "extracted");
  files.set("build.rs", files.get("build.rs").replace("dist/", "assets/"));
  files.set("src/main.rs", LINKED_BY_THE_APP);
  const app = await App.create(t, files, "dioxus");
  await assertLinkedLate(t, await staticHost(t, join(await build(app, release), "public")));
  await assertLinkedLate(t, await serve(app, debug));
});
