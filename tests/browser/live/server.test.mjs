// Live edits under `cargo run`, in the pages of a server with no wasm.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { TARGET } from "../tools/app.mjs";
import { AS_BUILT, colour, editEverything } from "./edits.mjs";
import { LIVE, PORT, STYLES, assertShows, eventually, open, save, serve, server, watch } from "./shop.mjs";

const MODES = ["inserted", "extracted", "streamed"];

test("each kind of style is edited in an open page, and a later page catches up", async (t) => {
  const app = await server(t);
  const { url } = await serve(app, ["istf", "dev", "--port", PORT, "--", "cargo", "run", "--quiet"]);
  const pages = [];
  for (const mode of MODES) pages.push(await open(t, `${url}/${mode}`));
  const expected = await editEverything(app, pages);
  assert.match(await save(app, "styles/linked.css", "1px", "2px"), /the linked sheet changed/);
  Object.assign(expected, { shadow: colour(14, 2), "run-time": colour(16, 2), "vars margin-left": "2px" });
  for (const mode of MODES) pages.push(await open(t, `${url}/${mode}`));
  for (const page of pages) await assertShows(page, expected);

  await t.test("a strict policy needs the manual's line and no more", async () => {
    const manual = readFileSync(new URL("../../../docs/live-edits.md", import.meta.url), "utf8");
    const line = manual.match(/^connect-src .*/m)[0].replaceAll("4783", PORT);
    const under = async (policy) => {
      const { url } = await serve(app, [join(TARGET, "debug/shop")], { MORE_POLICY: `default-src 'self'; img-src 'self' data:; ${policy}` });
      return open(t, `${url}/extracted`);
    };
    const without = await under("");
    const page = await under(line);
    await save(app, STYLES, colour(11, 2), colour(11, 3));
    await assertShows(page, { ...expected, inline: colour(11, 3) });
    assert.deepEqual(page.problems, []);
    await assertShows(without, AS_BUILT);
  });
});

test("a page lives without the watcher, and with one that starts after the build", async (t) => {
  const app = await server(t);
  const { url } = await serve(app, ["cargo", "run", "--quiet"], LIVE);
  const page = await open(t, `${url}/extracted`);
  await assertShows(page, AS_BUILT);
  await sleep(5000);
  assert.ok(page.problems.length <= 4, page.problems.join("\n"));

  await t.test("it catches up with edits that no watcher saw", async () => {
    app.write(STYLES, "\n\n" + app.read(STYLES).replace(colour(3), colour(3, 2)).replace("top: ${clicks}", "top: ${other}"));
    const stop = await watch(app);
    await eventually(() => assertShows(page, { ...AS_BUILT, first: colour(3, 2) }));
    assert.match(app.log, /rustc is needed for the open page: src\/app\/styles.rs:\d+: a new expression/);
    await stop();
    app.write(STYLES, app.read(STYLES).replace(colour(3, 2), colour(3)));
    await watch(app);
    await eventually(() => assertShows(page, AS_BUILT));
  });

  await t.test("a mistake shows as text, with its place, and the last good styles stay", async () => {
    const markup = `<img src=x onerror="document.title='run'">`;
    await save(app, STYLES, colour(10), colour(10, 2));
    const line = await save(app, STYLES, "margin: 1em;", `colr: url('${markup}');`);
    assert.match(line, /error at src\/app\/styles.rs:\d+:\d+: unknown property `colr` \(did you mean `color`/);
    const place = line.match(/at (\S+):/)[1];
    for (const own of [page, await open(t, `${url}/inserted`)]) {
      const box = own.locator("istf-mistakes");
      await box.waitFor();
      assert.ok((await box.textContent()).includes(place));
      assert.ok((await box.textContent()).includes("<img src=x onerror="));
      assert.equal(await box.locator("img").count(), 0);
      await assertShows(own, { string: colour(10, 2), "string margin-top": "16px" });
    }
    assert.match(await save(app, STYLES, `colr: url('${markup}');`, "margin: 2em;"), /1 style changed$/);
    await page.locator("istf-mistakes").waitFor({ state: "detached" });
    await assertShows(page, { "string margin-top": "32px" });
  });

  await t.test("an edit that needs a new expression leaves the style as it was", async () => {
    assert.match(await save(app, STYLES, "$clicks, 2,", "$clicks, ${clicks + 1},"), /rustc is needed: line \d+: a new expression/);
    await save(app, STYLES, colour(4), colour(4, 2));
    await assertShows(page, { second: colour(4, 2), dynamic: AS_BUILT.dynamic });
  });
});
