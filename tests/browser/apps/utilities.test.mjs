// Looks at the page that is styled with `tw!`: at two widths, in light and dark, inserted and extracted.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "../chromium.mjs";
import { EXAMPLES, computed, everything, rules, serveFiles, watchedPage } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

// Tailwind's grays and the colours of the example's istf.toml, as Chromium writes them.
const SCHEMES = {
  light: { page: "rgb(243, 244, 246)", card: "rgb(255, 255, 255)", text: "rgb(17, 24, 39)", ring: "rgb(91, 61, 245)" },
  dark: { page: "rgb(17, 24, 39)", card: "rgb(31, 41, 55)", text: "rgb(249, 250, 251)", ring: "rgb(169, 150, 255)" },
};
const WIDTHS = { 400: { columns: 1, padding: "16px", title: "24px" }, 1100: { columns: 3, padding: "32px", title: "48px" } };

async function open(context, mode) {
  const folder = `utilities/${mode}`;
  const html = () => readFile(join(EXAMPLES, "target/site", folder, "index.html"));
  const watched = await watchedPage(context, browser);
  await watched.page.goto(await serveFiles(context, folder, html));
  await watched.page.getByText("Choose a plan").waitFor();
  return watched;
}

async function assertLook(page, scheme, width) {
  assert.equal(await computed(page, "main", "background-color"), scheme.page);
  assert.equal(await computed(page, "section", "background-color"), scheme.card);
  assert.equal(await computed(page, "h1", "color"), scheme.text);
  assert.equal(await computed(page, "h1", "font-size"), width.title);
  assert.equal(await computed(page, "section", "padding-top"), width.padding);
  assert.equal((await computed(page, "#plans", "grid-template-columns")).split(" ").length, width.columns);
  const shadows = await Promise.all([1, 2].map((nth) => computed(page, `section:nth-child(${nth})`, "box-shadow")));
  assert.deepEqual(shadows.map((shadow) => shadow.includes(`${scheme.ring} 0px 0px 0px 2px`)), [false, true]);
  assert.ok(shadows.every((shadow) => shadow.includes("0px 4px 6px -1px")));
  assert.equal(await computed(page, "body", "margin-top"), "0px");
  assert.equal(await computed(page, "h2 + p", "font-variant-numeric"), "tabular-nums");
  assert.equal(await computed(page, "h2 + p", "font-size", "::after"), "14px");
}

test("the page looks the same with its rules inserted and extracted", async (context) => {
  const [inserted, extracted] = [await open(context, "inserted"), await open(context, "extracted")];
  for (const [colorScheme, scheme] of Object.entries(SCHEMES)) {
    for (const [width, expected] of Object.entries(WIDTHS)) {
      for (const { page } of [inserted, extracted]) {
        await page.emulateMedia({ colorScheme });
        await page.setViewportSize({ width: Number(width), height: 800 });
        await assertLook(page, scheme, expected);
      }
      assert.deepEqual(await everything(extracted.page), await everything(inserted.page));
    }
  }
  for (const { page, problems } of [inserted, extracted]) {
    const before = await rules(page);
    assert.equal(new Set(before).size, before.length);
    await page.getByRole("button").first().click();
    await page.locator("section:first-child.ring-2").waitFor();
    assert.equal(await computed(page, "h2", "text-decoration-line"), "underline");
    assert.deepEqual(await rules(page), before);
    assert.deepEqual(problems, []);
  }
  assert.equal(await extracted.page.locator("style").count(), 0);
});
