// After each of a seeded series of edits, the open page computes what a fresh build's does, or the watcher
// has said that rustc is needed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Series } from "./series.mjs";
import { LIVE, STYLES, eventually, open, save, serve, server, watch } from "./shop.mjs";

const EDITS = 40;
const MODES = ["inserted", "extracted"];

/** All that each element computes. The names of animations and variables hold hashes, which a build may choose. */
const computed = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("body > div, main > div")].flatMap((element) =>
      [null, "::after"].flatMap((part) => {
        const style = getComputedStyle(element, part);
        const names = [...style].filter((name) => name !== "animation-name");
        return names.map((name) => `${element.id}${part ?? ""} ${name}: ${style.getPropertyValue(name)}`);
      }),
    ),
  );

/** Builds the app, and opens its pages. */
async function run(t, app, environment) {
  const { url, stop } = await serve(app, ["cargo", "run", "--quiet"], environment);
  const pages = [];
  for (const mode of MODES) pages.push(await open(t, `${url}/${mode}`));
  return { pages, close: () => Promise.all([stop(), ...pages.map((page) => page.close())]) };
}

for (const seed of (process.env.ISTF_SEEDS ?? "1").split(",").map(Number)) {
  test(`a live page follows the edits of seed ${seed} as fresh builds do`, async (t) => {
    const app = await server(t);
    const series = new Series(seed);
    app.write(STYLES, series.source());
    await watch(app);
    let live = await run(t, app, LIVE);
    let compared = 0;
    for (let step = 0; step < EDITS; step++) {
      const { name, needsRustc } = series.edit();
      const line = await save(app, STYLES, app.read(STYLES), series.source());
      const context = `step ${step} (${name}): ${line}\n${series.source()}`;
      assert.doesNotMatch(line, /error/, context);
      if (line.includes("rustc is needed")) {
        assert.ok(needsRustc, context);
        await live.close();
        live = await run(t, app, LIVE);
        continue;
      }
      const fresh = await run(t, app, {});
      for (const [index, page] of live.pages.entries()) {
        const expected = new Set(await computed(fresh.pages[index]));
        const differences = async () => (await computed(page)).filter((own) => !expected.has(own));
        await eventually(async () => assert.equal((await differences()).join("\n"), ""), 5).catch((error) => {
          assert.fail(`${MODES[index]}: ${error.actual}\n${context}`);
        });
      }
      await fresh.close();
      compared++;
    }
    assert.ok(compared > EDITS / 2, `only ${compared} edits were live`);
  });
}
