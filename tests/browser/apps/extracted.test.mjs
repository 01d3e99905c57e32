// Each example app looks the same with its styles extracted, inserted at run time, and from a server.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { EXAMPLES, everything, rules, serveFiles, startServer, watchedPage } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

const read = (path, encoding = "utf8") => readFileSync(join(EXAMPLES, "target/site", path), encoding);

/** The computed styles of the app at `url`, narrow and then wide in the other theme. */
async function looks(context, url) {
  const { page, problems } = await watchedPage(context, browser, { viewport: { width: 400, height: 700 } });
  await page.goto(url);
  await page.getByText("Running in the browser").waitFor();
  if (await page.locator("footer").count()) await page.locator("#note").waitFor();
  const narrow = await everything(page);
  await page.setViewportSize({ width: 1000, height: 700 });
  await page.getByRole("button", { name: "Dark" }).dispatchEvent("click");
  await page.getByRole("button", { name: "Light" }).waitFor();
  const all = await rules(page);
  assert.deepEqual(all, [...new Set(all)], "no rule is there twice");
  assert.deepEqual(problems, []);
  return [narrow, await everything(page), all.some((rule) => rule.startsWith(".istf-extracted"))];
}

for (const app of ["yew", "leptos", "dioxus"]) {
  test(`${app} with its styles extracted`, async (t) => {
    const [plain, linking] = ["csr", "extracted"].map((mode) => read(`${app}/${mode}/index.html`));
    const [narrow, wide] = await looks(t, await serveFiles(t, `${app}/csr`, () => plain));
    assert.notDeepEqual(narrow, wide);
    assert.deepEqual(await looks(t, await startServer(t, app)), [narrow, wide, false]);
    assert.deepEqual(await looks(t, await serveFiles(t, `${app}/extracted`, () => linking)), [narrow, wide, true]);

    // A program that didn't see the manifest, as a dependency doesn't from a build script.
    const sheet = `<style>${read(`${app}/extracted/app.css`)}</style></head>`;
    const unaware = await serveFiles(t, [`${app}/csr`, `${app}/extracted`], () => plain.replace("</head>", sheet));
    assert.deepEqual(await looks(t, unaware), [narrow, wide, true]);

    if (app === "yew") assert.deepEqual(await looks(t, await startServer(t, "yew-extracted")), [narrow, wide, true]);
  });
}

test("a release build for the browser has the classes of extracted styles and none of their CSS", () => {
  const [wasm, sheet] = [read("classes.wasm", "latin1"), read("yew-extracted/hydrate/app.css")];
  const classes = [...new Set(sheet.match(/(?<=\.)[a-z]+-\w{12}\b/g))].filter((name) => wasm.includes(name));
  const folded = classes.filter((name) => /^(button|spinner)-/.test(name));
  assert.equal(classes.length - folded.length, 4);
  assert.deepEqual(folded.map((name) => name.split("-")[0]).sort(), ["button", "button", "button", "spinner"]);
  // `css_vars!` keeps the name of a property that it sets, for its messages.
  const words = new Set(sheet.match(/(?<=[{;])[a-z]+-[a-z-]+(?=:)/g).map((name) => (name === "border-radius" ? `${name}:` : name)));
  assert.ok(words.size > 5);
  assert.deepEqual([...words].filter((property) => wasm.includes(property)), []);
});

test("a release build whose styles all fold has none of their values or assets, and no evaluator", () => {
  const [release, plain] = ["classes.wasm", "yew/csr/example-yew_bg.wasm"].map((path) => read(path, "latin1"));
  // Only the evaluator has the last, in a message.
  for (const text of ["var(--danger)", "brightness(", "1turn", "color-mix(", "light-dark(", "data:font", "a property name"]) {
    assert.ok(plain.includes(text), `a build with no extraction lacks ${text}`);
    assert.ok(!release.includes(text), `the release build has ${text}`);
  }
});

const ACCENTS = { yew: "theme.accent()", leptos: "move || theme.get().accent()", dioxus: "theme().accent()" };

for (const [app, accent] of Object.entries(ACCENTS)) {
  test(`${app} leaves to the runtime only the two styles that read the current theme`, () => {
    const [summary, ...left] = read(`${app}/extracted/explained.txt`).trimEnd().split("\n");
    assert.match(summary, /^extracted \d+ styles, and left 2 to the runtime$/);
    const references = left.map((line) => line.match(/`\$\{(.*)\}`/)?.[1] ?? line);
    assert.deepEqual(references.sort(), [accent, "self.name().to_lowercase()"].sort());
  });
}
