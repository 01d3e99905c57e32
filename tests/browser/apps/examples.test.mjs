// Clicks through each example app: rendered on the client, hydrated, and with scripts off.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { EXAMPLES, computed, rules, serveFiles, startServer, watchedPage } from "./site.mjs";

const browser = await launch();
const scriptless = await launch({ runsScripts: false });
after(() => Promise.all([browser.close(), scriptless.close()]));

// The colours of examples/look, as Chromium writes them.
const LIGHT = { page: "rgb(244, 242, 251)", card: "rgb(255, 255, 255)", accent: "rgb(91, 61, 245)" };
const DARK = { page: "rgb(20, 18, 31)", card: "rgb(33, 30, 51)", accent: "rgb(169, 150, 255)" };
const SOFT = "rgb(98, 93, 122)";

async function assertTheme(page, theme) {
  assert.equal(await computed(page, "body", "background-color"), theme.page);
  assert.equal(await computed(page, "section.card", "background-color"), theme.card);
  assert.equal(await computed(page, "button", "background-color"), theme.accent);
}

async function assertFirstPaint(page) {
  await assertTheme(page, LIGHT);
  assert.equal(await computed(page, "body", "margin-top"), "0px");
  assert.equal(await computed(page, "button", "border-top-left-radius"), "999px");
  assert.equal(await computed(page, "#tile", "border-top-left-radius"), "24px");
  assert.equal(await computed(page, "section > :nth-child(2)", "justify-self"), "center");
  assert.equal(await page.locator("#spinner").evaluate((ring) => ring.getAnimations().length), 1);

  assert.equal(await computed(page, "li.new", "border-top-color"), LIGHT.accent);
  assert.equal(await computed(page, "li.new", "font-weight"), "400");
  assert.equal(await computed(page, "li:not(.new)", "border-top-color"), SOFT);
  assert.equal(await computed(page, "span.new", "font-weight"), "700");

  for (const [width, columns] of [[400, 1], [1000, 3]]) {
    await page.setViewportSize({ width, height: 700 });
    assert.equal((await computed(page, "main", "grid-template-columns")).split(" ").length, columns);
  }
}

/** Returns the rules that the page had before the first click. */
async function clickThrough(page, app) {
  await page.getByText("Running in the browser").waitFor();
  if (app === "leptos") assert.equal(await computed(page, "footer #note", "text-align"), "center");
  await assertFirstPaint(page);
  const first = await rules(page);

  for (const value of [0, 7, 33, 60]) {
    await page.getByRole("slider").fill(String(value));
    await page.locator(`#tile[style*="${value}px"]`).waitFor();
    assert.equal(await computed(page, "#tile", "border-top-left-radius"), `${value}px`);
  }
  assert.deepEqual(await rules(page), first, "the slider adds no rule");

  for (const [label, theme, next] of [["Dark", DARK, "Light"], ["Light", LIGHT, "Dark"]]) {
    await page.getByRole("button", { name: label }).click();
    await page.getByRole("button", { name: next }).waitFor();
    await assertTheme(page, theme);
    const all = await rules(page);
    assert.equal(all.filter((rule) => rule.startsWith(":root")).length, 1, "the old theme is gone");
    assert.deepEqual(all, [...new Set(all)], "no rule is there twice");
  }
  if (app === "leptos") assert.equal(await page.locator("button.switch").count(), 1);
  assert.equal(await page.locator("body style").count(), 0);
  return first;
}

for (const app of ["yew", "leptos", "dioxus"]) {
  let clientRules;

  test(`${app} rendered on the client, under a nonce`, async (t) => {
    const html = await readFile(join(EXAMPLES, "target/site", app, "csr/index.html"), "utf8");
    const policy = "style-src 'nonce-abc'; style-src-attr 'unsafe-inline'";
    const withNonce = () => html.replace("<script", '<script nonce="abc"');
    const { page, problems } = await watchedPage(t, browser);
    await page.goto(await serveFiles(t, `${app}/csr`, withNonce, policy));
    clientRules = await clickThrough(page, app);
    assert.deepEqual(problems, []);
  });

  test(`${app} hydrated, under a nonce`, async (t) => {
    const { page, problems } = await watchedPage(t, browser);
    // Marks the server's elements, before any module can replace them.
    await page.addInitScript(() =>
      document.addEventListener("readystatechange", () => (window.served ??= document.querySelector("#tile"))),
    );
    const response = await page.goto(await startServer(t, app));
    assert.match(response.headers()["content-security-policy"], /style-src 'nonce-[\w-]+';/);
    await page.getByText("Running in the browser").waitFor();
    assert.ok(await page.evaluate(() => window.served.isConnected), "the server's DOM is kept");
    assert.equal(await page.locator("style").count(), 3, "the client needs no element beside the layer's");
    assert.deepEqual(await clickThrough(page, app), clientRules, "both have one order of rules");
    assert.deepEqual(problems, []);
  });

  test(`${app} with scripts off, twice`, async (t) => {
    const url = await startServer(t, app);
    const { page, problems } = await watchedPage(t, scriptless, { javaScriptEnabled: false });
    for (const _ of [1, 2]) {
      await page.goto(url);
      assert.equal(await page.locator("#status").textContent(), "Rendered on the server");
      await assertFirstPaint(page);
    }
    assert.deepEqual(problems, []);
  });
}

test("leptos replaces the server's class where the browser has other values", async (t) => {
  const { page } = await watchedPage(t, browser);
  await page.addInitScript(() =>
    document.addEventListener("readystatechange", () => {
      if (window.served) return;
      const button = document.querySelector("button");
      window.served = [...button.classList].sort();
      button.className = button.className.replace(/-\w{12}/, "-000000000000");
    }),
  );
  await page.goto(await startServer(t, "leptos"));
  await page.getByText("Running in the browser").waitFor();
  const classes = await page.getByRole("button", { name: "Dark" }).evaluate((button) => [...button.classList].sort());
  assert.deepEqual(classes, await page.evaluate(() => window.served));
});
