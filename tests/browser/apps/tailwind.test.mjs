// Looks at the page that has a Tailwind file: narrow and light, then wide and dark, inserted and extracted.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "../chromium.mjs";
import { EXAMPLES, computed, everything, serveFiles, watchedPage } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

// The values are those of Tailwind's default theme.
const LOOKS = [
  { colorScheme: "light", width: 400, paper: "rgb(255, 255, 255)", title: "24px", padding: "12px" },
  { colorScheme: "dark", width: 1100, paper: "oklch(0.208 0.042 265.755)", title: "36px", padding: "24px" },
];

async function open(context, mode) {
  const folder = `tailwind/${mode}`;
  const html = () => readFile(join(EXAMPLES, "target/site", folder, "index.html"));
  const watched = await watchedPage(context, browser);
  await watched.page.goto(await serveFiles(context, folder, html));
  await watched.page.getByText("Uninstall Node").click();
  await watched.page.getByText("Open").first().waitFor({ state: "detached" });
  await watched.page.mouse.move(0, 0);
  return watched;
}

test("the page looks the same with its rules inserted and extracted", async (context) => {
  const both = [await open(context, "inserted"), await open(context, "extracted")];
  for (const { colorScheme, width, paper, title, padding } of LOOKS) {
    for (const { page, problems } of both) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      assert.equal(await computed(page, "body", "background-color"), paper);
      assert.equal(await computed(page, "h1", "font-size"), title);
      assert.equal(await computed(page, "li", "padding-left"), padding);
      assert.equal(await computed(page, "li span", "background-color"), "oklch(0.52 0.24 283)");
      assert.match(await computed(page, "ul", "box-shadow"), /0px 0px 0px 1px.*0px 4px 6px -1px/);
      assert.match(await computed(page, "h1 + div", "background-image"), /oklch\(0.746 0.16 232.661\)/);
      assert.deepEqual(problems, []);
    }
    assert.deepEqual(await everything(both[1].page), await everything(both[0].page));
  }
  assert.equal(await both[1].page.locator("style").count(), 0);
});
