// Leptos's islands router goes between pages with different numbers of styles. examples/islands builds the app.
import assert from "node:assert/strict";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "../apps/browser.mjs";
import { EXAMPLES, computed, eventually, look, startChecks, watchedPage, weight } from "../apps/site.mjs";

const browser = await launch();
after(() => browser.close());

const PAGES = ["few", "many", "slow", "none"];
const SET_UPS = {
  plain: {},
  "under a new nonce for each response": { POLICY: "style-src 'nonce-NONCE'; script-src 'self' 'nonce-NONCE' 'wasm-unsafe-eval'" },
  "with an extracted sheet": { SHEET: 'h1{top:2px}.istf-extracted{--istf:""}' },
};

for (const [how, settings] of Object.entries(SET_UPS)) {
  for (const first of ["few", "slow"]) {
    test(`from ${first}, ${how}: each page looks as on a direct load, and the island keeps its styles`, async (t) => {
      const { url } = await startChecks(t, "islands", "", { ROOT: join(EXAMPLES, "target/site/islands"), ...settings });
      const { page, problems } = await watchedPage(t, browser);
      const load = async (name) => {
        await page.goto(`${url}/${name}`);
        await page.locator("button[data-live]").waitFor();
      };
      const direct = {};
      for (const name of PAGES) await load(name), (direct[name] = await look(page));
      assert.equal(new Set(Object.values(direct).map(String)).size, PAGES.length);

      await load(first);
      const [nodes] = await weight(page);
      const orders = async () => [await computed(page, "button", "order"), await computed(page, "html", "order")];
      for (const [index, name] of ["many", "none", "slow", "few", "many", "few"].entries()) {
        await page.getByRole("button").dispatchEvent("click");
        await page.getByRole("link", { name }).dispatchEvent("click");
        await page.getByRole("heading", { name }).waitFor();
        await eventually(() => look(page), direct[name], name);
        await eventually(orders, [`${index + 1}`, `${index + 1}`]);
        assert.equal((await weight(page))[0], nodes);
      }
      // The router parses each page apart, where no style can have the nonce of the first.
      assert.deepEqual(problems.filter((problem) => !(settings.POLICY && /style-src/.test(problem))), []);
    });
  }
}
