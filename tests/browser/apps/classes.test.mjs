// A style that a Leptos component is given from outside leaves its own classes, and they leave it.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { eventually, serveFiles, watchedPage } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

for (const hydrates of [false, true]) {
  test(`attr:class and a component's own classes both stay, ${hydrates ? "hydrated" : "on the client"}`, async (t) => {
    const { page, problems } = await watchedPage(t, browser);
    await page.goto(await serveFiles(t, "checks", () => '<!doctype html><link rel="icon" href="data:,"><body>'));
    await page.evaluate(async (hydrates) => {
      const wasm = await import("/checks.js");
      await wasm.default();
      wasm.mount_classes(hydrates);
    }, hydrates);
    const classes = () => page.evaluate(() => [...document.querySelectorAll("p")].map((p) => [...p.classList].sort().join(" ")));
    await eventually(classes, ["flex m-2 own", "flex m-2 p-1", "flex m-2 own", "flex m-2"]);
    for (const [button, expected] of [
      ["#wide", ["flex m-4 own", "flex m-4 p-1", "flex m-4 own", "m-4"]],
      ["#lit", ["flex m-4 own", "flex m-4 p-1", "flex lit m-4", "m-4"]],
      ["#wide", ["flex m-2 own", "flex m-2 p-1", "flex lit m-2", "flex m-2"]],
      ["#lit", ["flex m-2 own", "flex m-2 p-1", "flex m-2 own", "flex m-2"]],
      ["#wide", ["flex m-4 own", "flex m-4 p-1", "flex m-4 own", "m-4"]],
    ]) {
      await page.locator(button).dispatchEvent("click");
      await eventually(classes, expected, button);
    }
    assert.deepEqual(problems, []);
  });
}
