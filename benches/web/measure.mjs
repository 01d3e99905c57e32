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

const server = createServer(({ url }, response) => {
  const type = url.endsWith(".js") ? "text/javascript" : url.endsWith(".wasm") ? "application/wasm" : "text/html";
  response.setHeader("content-type", type).end(type === "text/html" ? "<!doctype html>" : readFileSync(join(site, url)));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await launch();

/** The milliseconds from the start of a compiled module until its elements are laid out.
 * @type {(app: string) => Promise<number>} */
const firstRender = async (app) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const [time, order] = await page.evaluate(async (app) => {
    const { default: init } = await import(`/${app}/app.js`);
    const module_or_path = await WebAssembly.compileStreaming(fetch(`/${app}/app_bg.wasm`));
    const rendered = new Promise((resolve) => new MutationObserver(resolve).observe(document.body, { childList: true }));
    const start = performance.now();
    await init({ module_or_path });
    await rendered;
    document.body.getBoundingClientRect();
    return [performance.now() - start, getComputedStyle(document.querySelectorAll("p")[999]).order];
  }, app);
  assert.equal(order, app === "plain_thousand" ? "0" : "9");
  await page.close();
  return time;
};

const times = { plain_thousand: [], istf_thousand: [], stylist_thousand: [] };
for (let round = 0; round < 15; round++) {
  for (const app in times) times[app].push(await firstRender(app));
}
for (const app in times) {
  console.log(`${app.padEnd(16)} first renders in ${times[app].sort((a, b) => a - b)[7].toFixed(0)} ms`);
}
await browser.close();
server.close();
