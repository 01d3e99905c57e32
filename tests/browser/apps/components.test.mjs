// Leptos components in a browser: the classes that they get from outside, and `Global` within `Suspense`.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { computed, eventually, folderWith, serveFiles, startChecks, watchedPage } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

async function open(t, mount, argument) {
  const watched = await watchedPage(t, browser);
  await watched.page.goto(await serveFiles(t, "checks", () => '<!doctype html><link rel="icon" href="data:,"><body>'));
  await watched.page.evaluate(async ([mount, argument]) => {
    const wasm = await import("/checks.js");
    await wasm.default();
    wasm[mount](argument);
  }, [mount, argument]);
  return watched;
}

test("a Global applies only while its side of a Suspense is shown", async (t) => {
  const { page, problems } = await open(t, "mount_suspense");
  const read = async () => [await computed(page, "html", "cursor"), await computed(page, "html", "order")];
  await eventually(read, ["wait", "0"]);
  await page.locator("button").dispatchEvent("click");
  await eventually(read, ["auto", "1"]);
  assert.deepEqual(problems, []);
});

for (const hydrates of [false, true]) {
  test(`attr:class and a component's own classes both stay, ${hydrates ? "hydrated" : "on the client"}`, async (t) => {
    const { url } = await startChecks(t, "servers", "leptos", { ROOT: await folderWith(t) });
    const served = hydrates ? await (await fetch(`${url}/components`)).text() : "";
    const { page, problems } = await open(t, "mount_classes", served);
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
