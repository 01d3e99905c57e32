// Weighs the apps that ./run has built, and times their first render in Chromium.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { launch } from "../../tests/browser/chromium.mjs";

const [, , site] = process.argv;

/** The bytes of an app's files with this ending: as they are, and gzipped.
 * @type {(app: string, ending: string) => number[]} */
const weigh = (app, ending) => {
  // wasm-bindgen also writes out the snippets that nothing imports.
  const isLoaded = (/** @type {string} */ name) => name.startsWith("app") || readFileSync(join(site, app, "app.js"), "utf8").includes(name);
  const names = readdirSync(join(site, app), { recursive: true }).filter((name) => name.endsWith(ending) && isLoaded(name));
  const bytes = Buffer.concat(names.map((name) => readFileSync(join(site, app, name))));
  return [bytes.length, gzipSync(bytes, { level: 9 }).length];
};

for (const app of ["istf_static", "istf_dynamic", "istf_extracted", "stylist_static", "stylist_dynamic"]) {
  const [wasm, script] = [".wasm", ".js"].map((ending) => weigh(app, ending).map((size, at) => size - weigh("plain", ending)[at]));
  console.log(`${app.padEnd(16)} adds ${wasm[0]} B of wasm (${wasm[1]} gzipped), and ${script[0]} B of JavaScript (${script[1]})`);
}

/** The extracted sheet that the page at `/extracted` has. */
let sheet = "";
const server = createServer(({ url }, response) => {
  const type = url.endsWith(".js") ? "text/javascript" : url.endsWith(".wasm") ? "application/wasm" : "text/html";
  const html = `<!doctype html>${url === "/extracted" ? `<style>${sheet}</style>` : ""}`;
  response.setHeader("content-type", type).end(type === "text/html" ? html : readFileSync(join(site, url)));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await launch();

/** The milliseconds from the start of a compiled module until its elements are laid out, and the
 * sheet that extraction would make of the page's rules.
 * @type {(app: string, path: string) => Promise<[number, string]>} */
const firstRender = async (app, path) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
  const { time, order, rules, hashes } = await page.evaluate(async (app) => {
    const { default: init } = await import(`/${app}/app.js`);
    const module_or_path = await WebAssembly.compileStreaming(fetch(`/${app}/app_bg.wasm`));
    const rendered = new Promise((resolve) => new MutationObserver(resolve).observe(document.body, { childList: true }));
    const start = performance.now();
    await init({ module_or_path });
    await rendered;
    document.body.getBoundingClientRect();
    const time = performance.now() - start;
    const elements = [...document.querySelectorAll("p")];
    const inserted = [...document.querySelectorAll("style[data-istf]")].flatMap((node) => [...node.sheet.cssRules]);
    return {
      time,
      order: getComputedStyle(elements[999]).order,
      rules: inserted.flatMap((group) => [...group.cssRules].map((rule) => rule.cssText)),
      hashes: elements.map((element) => element.className.slice(-12)),
    };
  }, app);
  assert.equal(order, app === "plain_thousand" ? "0" : "9");
  assert.equal(rules.length, app === "istf_thousand" && path === "/" ? 3000 : 0);
  await page.close();
  return [time, `${rules.join("")}.istf-extracted{--istf:"${hashes.sort().join(" ")}"}`];
};

// The blocks come from a `macro_rules!`, which the extractor can't expand.
[, sheet] = await firstRender("istf_thousand", "/");
const cases = [
  ["no styles", "plain_thousand", "/"],
  ["istf", "istf_thousand", "/"],
  ["istf, extracted", "istf_thousand", "/extracted"],
  ["stylist", "stylist_thousand", "/"],
];
const times = cases.map(() => []);
for (let round = 0; round < 15; round++) {
  for (const [at, [, app, path]] of cases.entries()) times[at].push((await firstRender(app, path))[0]);
}
for (const [at, [name]] of cases.entries()) {
  console.log(`${name.padEnd(16)} first renders in ${times[at].sort((a, b) => a - b)[7].toFixed(0)} ms`);
}
await browser.close();
server.close();
