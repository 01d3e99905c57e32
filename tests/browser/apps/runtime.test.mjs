// The runtime as WebAssembly with no framework: in a document, in a shadow root and with no DOM.
import assert from "node:assert/strict";
import { readFile, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { launch } from "./browser.mjs";
import { EXAMPLES, computed, output, rules, serveFiles, watchedPage } from "./site.mjs";

const browser = await launch();
after(() => browser.close());

const folder = join(EXAMPLES, "target/site/checks");
await writeFile(join(folder, "package.json"), '{"type":"module"}');
const server = await import(pathToFileURL(join(folder, "checks.js")));
server.initSync({ module: await readFile(join(folder, "checks_bg.wasm")) });

const START = `<script type="module">
  import * as istf from "/checks.js";
  window.istf = istf.default().then(() => (window.wasm = istf));
</script>`;

async function open(t, { head = "", policy } = {}) {
  const watched = await watchedPage(t, browser);
  const html = `<!doctype html><link rel="icon" href="data:,">${head}${START}<p></p>`;
  await watched.page.goto(await serveFiles(t, "checks", () => html, policy));
  await watched.page.evaluate(() => window.istf.then(() => {}));
  return watched;
}

const tops = async (page) => (await rules(page)).map((rule) => parseInt(rule.split("top:")[1]));

test("rules have one order, whichever came first and whichever the server sent", async (t) => {
  for (const served of [[], [2], [1, 3], [4]]) {
    for (const used of [[1, 2, 3, 4], [4, 3, 2, 1], [3, 1, 4, 2]]) {
      const head = server.style_tag(`<p class="${served.map(server.ranked).join(" ")}">`);
      const { page, problems } = await open(t, { head });
      await page.evaluate((used) => (used.forEach(wasm.ranked), wasm.inject()), used);
      assert.deepEqual(await tops(page), [99, 1, 2, 0, 3, 4], `${served} then ${used}`);
      assert.deepEqual(problems, []);
    }
  }
});

test("a style that is streamed after the app has started takes its place, once", async (t) => {
  const [mover] = output("streams").streams.join().match(/\(d=>\{.*?\}\)\(document\)/);
  const late = server.style_tag(`<p class="${server.ranked(2)} ${server.ranked(3)}">`);
  const { page, problems } = await open(t);
  await page.evaluate(() => [1, 3, 4].forEach(wasm.ranked));
  const streamed = late.replaceAll("data-istf", "data-istf-streamed");
  const counts = new Set();
  for (const _ of [1, 2, 3]) {
    await page.evaluate((html) => document.body.insertAdjacentHTML("beforeend", html), streamed);
    await page.addScriptTag({ content: mover });
    counts.add(await page.locator("style").count());
  }
  assert.equal(counts.size, 1, "a style that comes again adds no element");
  await page.evaluate(() => wasm.ranked(2));
  assert.deepEqual(await tops(page), [1, 2, 0, 3, 4]);
  assert.deepEqual(problems, []);
});

test("a rule that the browser rejects costs no other rule", async (t) => {
  const { page, problems } = await open(t);
  await page.evaluate(() => {
    document.querySelector("p").className = [wasm.partly_rejected(), ...[4, 1].map(wasm.ranked)].join(" ");
  });
  assert.equal(await computed(page, "p", "left"), "7px");
  assert.equal(await computed(page, "p", "top"), "4px");
  assert.deepEqual(problems, []);
});

test("keyframes, @property and @font-face take effect", async (t) => {
  const { page } = await open(t);
  await page.evaluate(() => (document.querySelector("p").className = wasm.lifted()));
  assert.equal(await computed(page, "p", "left"), "5px");
  assert.equal(await computed(page, "p", "top"), "6px");
  assert.deepEqual(await page.evaluate(() => [...document.fonts].map((font) => font.family)), ["Lifted"]);
});

test("a shadow root keeps its rules wherever its host goes, with the nonce of setup", async (t) => {
  const { page, problems } = await open(t, { policy: "style-src 'nonce-abc'" });
  await page.evaluate(() => {
    const host = document.createElement("div");
    const root = host.attachShadow({ mode: "open" });
    wasm.use_shadow_root(root, "abc");
    root.innerHTML = "<b></b>";
    root.querySelector("b").className = `global ${wasm.ranked(3)} ${wasm.ranked(1)}`;
    document.body.append(host);
    wasm.inject();
    document.querySelector("p").append(host);
  });
  assert.equal(await computed(page, "b", "top"), "3px");
  assert.equal(await computed(page, "b", "left"), "99px");
  assert.deepEqual(await rules(page), []);
  assert.deepEqual(problems, []);
});

test("100,000 values of css_vars! make one rule", async (t) => {
  const { page, problems } = await open(t);
  await page.evaluate(() => {
    const element = document.querySelector("p");
    for (let pixels = 1; pixels < 100_000; pixels++) wasm.slider(pixels);
    [element.className, element.style.cssText] = wasm.slider(100_000);
  });
  assert.equal(await computed(page, "p", "width"), "100000px");
  assert.equal((await rules(page)).length, 1);
  assert.deepEqual(problems, []);
});

test("a policy without style-src-attr blocks the attribute of css_vars!, but not cssText", async (t) => {
  const head = '<meta nonce="abc">';
  const { page, problems } = await open(t, { head, policy: "style-src 'nonce-abc'" });
  await page.evaluate(() => {
    const element = document.querySelector("p");
    [element.className, element.style.cssText] = wasm.slider(5);
  });
  assert.equal(await computed(page, "p", "width"), "5px");
  assert.deepEqual(problems, []);
  await page.evaluate(() => document.querySelector("p").setAttribute("style", wasm.slider(6)[1]));
  assert.notEqual(await computed(page, "p", "width"), "6px");
});

test("the console gets one warning at 200 variants, and one for a late setup", async (t) => {
  const { page, problems } = await open(t);
  await page.evaluate(() => {
    for (let pixels = 4; pixels < 600; pixels++) wasm.ranked(pixels);
    wasm.use_shadow_root(document, "");
  });
  assert.equal((await rules(page)).length, 596);
  assert.equal(problems.length, 2);
  assert.match(problems[0], /^istf: src\/exports.rs:\d+: .*200 variants.*`css_vars!`/);
  assert.match(problems[1], /`setup` was called after/);
});

test("a browser injects a global style with values", async (t) => {
  const { page, problems } = await open(t);
  await page.evaluate(() => wasm.inject_color("rgb(1, 2, 3)"));
  assert.equal(await computed(page, "body", "color"), "rgb(1, 2, 3)");
  assert.deepEqual(problems, []);
});

test("a host with no DOM is a server", (t) => {
  const warn = t.mock.method(console, "warn", () => {});
  server.inject_color("red");
  assert.match(warn.mock.calls[0].arguments[1], /`Global`/);
  server.inject();
  const [used] = [server.ranked(5), server.ranked(6)];
  const css = server.style_tag(`<p class="${used}">`).replace(/<.*?>/g, "");
  assert.equal(css, `.global{top:99px;left:99px}.${used}{top:5px}`);
});
