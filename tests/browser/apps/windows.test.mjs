// Runs the scripts that a Dioxus web view is sent, as Dioxus desktop runs them.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { computed, output, rules, watchedPage } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

async function replay({ html, scripts }) {
  const AsyncFunction = (async () => {}).constructor;
  // A script gets no `dioxus` object, since LiveView's `dioxus.recv()` can hang the page.
  for (const script of scripts) await new AsyncFunction(script)();
  document.body.innerHTML = html;
}

for (const [number, [mounted, unmounted]] of output("windows").entries()) {
  test(`window ${number + 1} gets its own rules, and loses those of an unmounted Global`, async (t) => {
    const { page, problems } = await watchedPage(t, browser);
    await page.evaluate(replay, mounted);
    assert.equal(await computed(page, "body", "margin-top"), "3px");
    assert.equal(await computed(page, "body", "color"), "rgb(1, 2, 3)");
    assert.equal(await computed(page, "#plain", "top"), "1px");
    const content = await computed(page, "#quoted", "content", "::before");
    assert.equal(content, '"\\"); throw 1; // \\\\ \u2028😀</script>"');
    assert.equal((await rules(page)).length, 4);

    await page.evaluate(replay, unmounted);
    assert.equal(await computed(page, "body", "color"), "rgb(0, 0, 0)");
    assert.equal(unmounted.scripts.length, 1, "nothing is sent again");
    assert.equal((await rules(page)).length, 3);
    assert.deepEqual(problems, []);
  });
}
