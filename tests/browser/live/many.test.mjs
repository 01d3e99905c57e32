// Live edits in a page with so many styles that their rules are cut into several sheets.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { App } from "../tools/app.mjs";
import { staticHost } from "../tools/loopback.mjs";
import { setUp } from "../tools/manual.mjs";
import { MODES } from "./frameworks.mjs";
import { LIVE, assertShows, eventually, open, save, watch } from "./shop.mjs";

const COUNT = 2100;
const NUMBERS = Array.from({ length: COUNT }, (_, index) => index);

// Each element has the classes of two neighbours, so it shows which of their rules comes later.
const SOURCE = `
static ALL: [istf::Style; ${COUNT}] = [
${NUMBERS.map((n) => `istf::css! { order: ${n}; z-index: ${n}; },`).join("\n")}
];

#[yew::component]
pub fn App() -> yew::Html {
    let late = yew::use_state(|| None::<i32>);
    let onclick = { let late = late.clone(); move |_| late.set(Some(-1)) };
    let dynamic = late.map(|order| istf::css! { order: $order; });
    let pair = |(at, pair): (usize, &[istf::Style])| yew::html! { <i id={format!("i{}", at + 1)} class={yew::classes!(&pair[1], &pair[0])} /> };
    yew::html! {
        <main>
            <button id="ready" {onclick} class={yew::classes!(dynamic, &ALL[${COUNT - 1}])}>{"late"}</button>
            {for ALL.windows(2).enumerate().map(pair)}
        </main>
    }
}`;

for (const mode of MODES) {
  test(`many ${mode} styles keep their order and their place through edits`, async (t) => {
    const app = await App.withSources(t, setUp("Trunk", mode).files, new Map([["src/app.rs", SOURCE], ["kit/src/lib.rs", ""]]));
    await app.run(["trunk", "build"], LIVE);
    await watch(app);
    const page = await open(t, await staticHost(t, join(app.folder, "dist")));
    const lengths = () => page.evaluate(() => [...document.styleSheets].map((sheet) => sheet.cssRules.length));
    const assertOrder = () =>
      eventually(async () => {
        const orders = await page.evaluate(() => [...document.querySelectorAll("i")].map((element) => +getComputedStyle(element).order));
        assert.deepEqual(orders, NUMBERS.slice(1));
      });
    const assertCut = () => eventually(async () => assert.ok(Math.max(...(await lengths())) < COUNT / 4, `${await lengths()}`));
    await assertCut();
    await assertOrder();

    await page.addStyleTag({ content: "[class] { flex-grow: 7; }" });
    for (const n of [1, 199, 200, 201, COUNT - 1]) {
      await save(app, "src/app.rs", `z-index: ${n};`, `z-index: ${-n}; flex-grow: 1;`);
      await assertShows(page, { [`i${n} z-index`]: `${-n}`, [`i${n} flex-grow`]: "7" });
    }
    await page.locator("#ready").click();
    await assertShows(page, { "ready order": "-1" });
    await assertOrder();

    await page.evaluate(() => document.querySelectorAll("style[data-istf]")[3].remove());
    await assertOrder();
    await assertCut();
    await assertShows(page, { "i201 z-index": "-201", "ready order": "-1" });

    // Such a URL starts at the sheet, or at the page, and here both are in one folder.
    await page.route("**/dot.png", (route) => route.fulfill({ body: "" }));
    await save(app, "src/app.rs", "z-index: 900;", 'z-index: 9; list-style-image: url("dot.png");');
    await assertShows(page, { "i900 z-index": "9", "i900 list-style-image": `url("${new URL("dot.png", page.url())}")` });
    if (mode == "extracted") assert.ok((await lengths())[0] > COUNT);
    await assertOrder();
    assert.deepEqual(page.problems, []);
  });
}
