// The design system of examples/look works in each app, and the manual quotes it as it is.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { EXAMPLES, computed, eventually, serveFiles, startServer, watchedPage } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

const read = (path) => readFileSync(join(EXAMPLES, path), "utf8");

// Each variant's background and text, from examples/look/tokens.css.
const LIGHT = {
  primary: ["rgb(91, 61, 245)", "rgb(255, 255, 255)"],
  quiet: ["rgb(244, 242, 251)", "rgb(29, 26, 47)"],
  danger: ["rgb(209, 39, 91)", "rgb(255, 255, 255)"],
};
const DARK = {
  primary: ["rgb(169, 150, 255)", "rgb(33, 30, 51)"],
  quiet: ["rgb(20, 18, 31)", "rgb(241, 239, 250)"],
  danger: ["rgb(255, 143, 171)", "rgb(33, 30, 51)"],
};

async function assertVariants(page, theme) {
  for (const [id, colours] of Object.entries(theme)) {
    const names = ["background-color", "color", "border-top-left-radius", "padding-left"];
    const values = await Promise.all(names.map((name) => computed(page, `#${id}`, name)));
    assert.deepEqual(values, [...colours, "999px", "32px"], id);
  }
}

/** The address of the element's background, and the size that the browser decodes it to. */
async function background(element) {
  const image = new Image();
  image.src = JSON.parse(getComputedStyle(element).backgroundImage.slice("url(".length, -1));
  await image.decode();
  return { address: image.src, size: [image.naturalWidth, image.naturalHeight] };
}

async function assertDesign(context, url, imageAddress) {
  const { page, problems } = await watchedPage(context, browser);
  await page.goto(url);
  await page.getByText("Running in the browser").waitFor();
  await assertVariants(page, LIGHT);
  await page.getByRole("button", { name: "Dark" }).click();
  await page.getByRole("button", { name: "Light" }).waitFor();
  await assertVariants(page, DARK);

  const { address, size } = await page.locator("#picture").evaluate(background);
  assert.match(address, imageAddress);
  assert.deepEqual(size, [180, 120]);

  await eventually(() => page.evaluate(() => [...document.fonts].map((face) => face.status)), ["loaded"]);
  // The four letters take 19 steps, and a step is an eighth of 64px.
  await eventually(() => page.locator("#wordmark").evaluate((mark) => mark.offsetWidth), 152);
  assert.deepEqual(problems, []);
}

const DATA = /^data:image\/svg\+xml/;
const FILE = /^http:.*\/hills-\w{12}\.svg$/;
const serveSite = (context, folder) => serveFiles(context, folder, () => read(`target/site/${folder}/index.html`));

for (const app of ["yew", "leptos", "dioxus"]) {
  const title = `${app} has its variants, themes, image and font`;
  test(`${title}, rendered on the client`, async (t) => assertDesign(t, await serveSite(t, `${app}/csr`), DATA));
  test(`${title}, hydrated`, async (t) => assertDesign(t, await startServer(t, app), DATA));
  test(`${title}, extracted`, async (t) => assertDesign(t, await serveSite(t, `${app}/extracted`), FILE));
}

test("yew has its variants, themes, image and font, hydrated and extracted", async (t) =>
  assertDesign(t, await startServer(t, "yew-extracted"), FILE));

test("each block of the manual's page is in the file that the page links last before it", () => {
  const parts = read("../docs/design-systems.md").split(/^```\w*\n/m);
  assert.ok(parts.length > 10);
  for (let at = 1; at < parts.length; at += 2) {
    const [, path] = [...parts[at - 1].matchAll(/\]\(\.\.\/examples\/(.*?)\)/g)].at(-1);
    const unindented = (text) => text.replace(/^ +/gm, "");
    assert.ok(unindented(read(path)).includes(unindented(parts[at])), `${path} lacks:\n${parts[at]}`);
  }
});
