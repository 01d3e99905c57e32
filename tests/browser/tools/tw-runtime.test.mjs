// Makes Tailwind's utilities in a browser, from text that is known only there.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { assertShows, open } from "../live/shop.mjs";
import { App } from "./app.mjs";
import { staticHost } from "./loopback.mjs";
import { setUp } from "./manual.mjs";

const TAILWIND = `@import "tailwindcss";
@theme { --color-brand: rgb(1, 2, 3); }
@custom-variant open (&[data-open]);
@utility tab-* { tab-size: --value(integer); }
`;

const SOURCE = `
#[yew::component]
pub fn App() -> yew::Html {
    let clicks = yew::use_state(|| 0);
    let onclick = { let clicks = clicks.clone(); move |_| clicks.set(*clicks + 1) };
    let step = 2 + *clicks;
    yew::html! {
        <main>
            <button id="ready" {onclick} class={istf::tw!("p-8", format!("px-{step} text-brand tab-{step}"))}>{"more"}</button>
            <p id="order" class={istf::tw!("pl-1 md:m-4", format!("p-{step} m-{step}"))} />
            <p id="others" data-open="" class={istf::tw!(format!("open:(w-[{step}px] ring-{step}) animate-spin bg-brand/50"))} />
        </main>
    }
}`;

for (const mode of ["inserted", "extracted"]) {
  test(`run-time utilities of Tailwind take their place among ${mode} ones`, async (t) => {
    const { files } = setUp("Trunk", mode);
    files.set("Cargo.toml", files.get("Cargo.toml").replace('["yew"]', '["yew", "tw-runtime"]'));
    const sources = [["src/app.rs", SOURCE], ["tailwind.css", TAILWIND], ["istf.toml", 'tailwind = "tailwind.css"'], ["kit/src/lib.rs", ""]];
    const app = await App.withSources(t, files, new Map(sources));
    await app.run(["trunk", "build"]);
    const page = await open(t, await staticHost(t, join(app.folder, "dist")));
    for (const step of [2, 3]) {
      // A step of Tailwind's spacing is 4px, and of two utilities the narrower one or the one with a variant wins.
      await assertShows(page, {
        ready: "rgb(1, 2, 3)",
        "ready padding-top": "32px",
        "ready padding-left": `${4 * step}px`,
        "ready tab-size": `${step}`,
        "order padding-top": `${4 * step}px`,
        "order padding-left": "4px",
        "order margin-top": "16px",
        "others width": `${step}px`,
        "others margin-top": "0px",
      });
      const read = (element) => [getComputedStyle(element).boxShadow, getComputedStyle(element).backgroundColor, element.getAnimations().length];
      const [shadow, background, animations] = await page.locator("#others").evaluate(read);
      assert.match(shadow, new RegExp(`0px 0px 0px ${step}px`));
      assert.match(background, /^oklab\(.* \/ 0\.5\)$/);
      assert.equal(animations, 1);
      await page.locator("#ready").click();
    }
    assert.deepEqual(page.problems, []);
  });
}
