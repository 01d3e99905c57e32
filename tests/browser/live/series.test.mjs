// After each of a seeded series of edits, the open page computes what a fresh build's does, or the watcher
// has said that rustc is needed.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Series } from "./series.mjs";
import { LIVE, STYLES, eventually, open, save, serve, server, watch } from "./shop.mjs";

const EDITS = 24;
const SEED = Number(process.env.ISTF_SEED ?? 1);

/** All that each element computes. The names of animations and variables hold hashes, which a build may choose. */
const computed = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("body > div, main > div")].flatMap((element) =>
      [null, "::after"].flatMap((part) => {
        const style = getComputedStyle(element, part);
        const names = [...style].filter((name) => name !== "animation-name");
        return names.map((name) => `${element.id}${part ?? ""} ${name}: ${style.getPropertyValue(name)}`);
      }),
    ).join("\n"),
  ).then((text) => text.split("\n"));

/** Builds the app, and opens its page. */
async function run(t, app, mode, environment) {
  const { url, stop } = await serve(app, ["cargo", "run", "--quiet"], environment);
  const page = await open(t, `${url}/${mode}`);
  return { page, close: () => Promise.all([stop(), page.close()]) };
}

for (const [seed, mode] of [[SEED, "inserted"], [SEED + 1, "extracted"]]) {
  test(`a live page with ${mode} styles follows the edits of seed ${seed} as fresh builds do`, async (t) => {
    const app = await server(t);
    if (mode === "inserted") {
      app.write("build.rs", "fn main() {}");
      app.write("src/app.rs", app.read("src/app.rs").replaceAll("istf::extracted_css!()", '""'));
    }
    const series = new Series(seed);
    app.write(STYLES, series.source());
    await watch(app);
    let live = await run(t, app, mode, LIVE);
    let compared = 0;
    for (let step = 0; step < EDITS; step++) {
      const { name, needsRustc } = series.edit();
      const line = await save(app, STYLES, app.read(STYLES), series.source());
      const context = `step ${step} (${name}): ${line}\n${series.source()}`;
      assert.doesNotMatch(line, /error/, context);
      if (line.includes("rustc is needed")) {
        assert.ok(needsRustc, context);
        await live.close();
        live = await run(t, app, mode, LIVE);
        continue;
      }
      const fresh = await run(t, app, mode, {});
      const expected = new Set(await computed(fresh.page));
      const differences = async () => (await computed(live.page)).filter((own) => !expected.has(own)).slice(0, 10);
      await eventually(async () => {
        const found = await differences();
        assert.deepEqual(found, [], `${found.join("\n")}\n${context}`);
      }, 5);
      await fresh.close();
      compared++;
    }
    assert.ok(compared > EDITS / 2, `only ${compared} edits were live`);
    t.diagnostic(`${compared} of ${EDITS} edits were live`);
  });
}
