// Weighs the apps that ./run has built, and times their first render in Chromium.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { launch } from "../../tests/browser/chromium.mjs";

const [, , site] = process.argv;

/** A module without its names and other custom sections, as wasm-opt leaves it.
 * @type {(module: Buffer) => Buffer} */
const stripped = (module) => {
  const kept = [module.subarray(0, 8)];
  for (let start = 8, end; start < module.length; start = end) {
    let size = 0;
    end = start + 1;
    do size += (module[end] & 127) * 128 ** (end - start - 1);
    while (module[end++] & 128);
    end += size;
    if (module[start]) kept.push(module.subarray(start, end));
  }
  return Buffer.concat(kept);
};

/** The bytes of an app's files with this ending: as they are, and gzipped.
 * @type {(app: string, ending: string) => number[]} */
const weigh = (app, ending) => {
  // wasm-bindgen also writes out the snippets that nothing imports.
  const isLoaded = (/** @type {string} */ name) => name.startsWith("app") || readFileSync(join(site, app, "app.js"), "utf8").includes(name);
  const names = readdirSync(join(site, app), { recursive: true }).filter((name) => name.endsWith(ending) && isLoaded(name));
  const files = names.map((name) => readFileSync(join(site, app, name)));
  const bytes = Buffer.concat(ending === ".unoptimized" ? files.map(stripped) : files);
  return [bytes.length, gzipSync(bytes, { level: 9 }).length];
};

const WEIGHED = [
  ...["extracted", "static", "dynamic", "partial", "hundreds", "utilities", "condition", "merged", "engine"].map((name) => `istf_${name}`),
  ...["static", "dynamic", "hundreds"].map((name) => `stylist_${name}`),
];
for (const app of WEIGHED) {
  const plain = app.endsWith("hundreds") ? "plain_hundreds" : "plain";
  const added = (/** @type {string} */ ending) => weigh(app, ending).map((size, at) => size - weigh(plain, ending)[at]);
  const [wasm, unoptimized, script] = [".wasm", ".unoptimized", ".js"].map(added).map(([raw, gzipped]) => `${raw} B (${gzipped} gzipped)`);
  console.log(`${app.padEnd(16)} adds ${wasm} of wasm, ${unoptimized} before wasm-opt, and ${script} of JavaScript`);
}

/** A stand-in for istf's script, which runs `code` for each style's `css`.
 * @type {(code: string) => string} */
const script = (code) =>
  `let sheet, count = 0; export const hasDocument = () => true, addRoot = () => 0, remove = () => {}, insert = (root, rank, css) => { ${code} };`;
// The least that any script must do, if the rules are to apply when `class()` returns.
const BARE = "(sheet ??= document.head.appendChild(document.createElement('style')).sheet).insertRule(`@media all{${css}}`, count++);";

/** The sheet that extraction would make of the page's rules. */
let sheet = "";
/** What the next page has: that sheet, and another script for istf's.
 * @type {{hasSheet?: boolean, script?: string}} */
let setting = {};
const server = createServer(({ url }, response) => {
  const type = url.endsWith(".js") ? "text/javascript" : url.endsWith(".wasm") ? "application/wasm" : "text/html";
  const html = `<!doctype html>${setting.hasSheet ? `<style>${sheet}</style>` : ""}`;
  const standIn = url.endsWith("/sheet.js") ? setting.script : undefined;
  response.setHeader("content-type", type).end(type === "text/html" ? html : (standIn ?? readFileSync(join(site, url))));
});
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await launch();

/** The milliseconds from the start of a compiled module until its elements are laid out, and the
 * sheet that extraction would make of the page's rules. It marks both moments in the trace, under `label`.
 * @type {(app: string, label: string) => Promise<[number, string]>} */
const firstRender = async (app, label) => {
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);
  const { time, order, rules, hashes } = await page.evaluate(async ([app, label]) => {
    const { default: init } = await import(`/${app}/app.js`);
    const module_or_path = await WebAssembly.compileStreaming(fetch(`/${app}/app_bg.wasm`));
    const rendered = new Promise((resolve) => new MutationObserver(resolve).observe(document.body, { childList: true }));
    const start = performance.mark(`${label} start`).startTime;
    await init({ module_or_path });
    await rendered;
    document.body.getBoundingClientRect();
    const time = performance.mark(`${label} end`).startTime - start;
    const elements = [...document.querySelectorAll("p")];
    const inserted = [...document.querySelectorAll("style[data-istf]")].flatMap((node) => [...node.sheet.cssRules]);
    return {
      time,
      order: getComputedStyle(elements[999]).order,
      rules: inserted.flatMap((group) => [...group.cssRules].map((rule) => rule.cssText)),
      hashes: elements.map((element) => element.className.slice(-12)),
    };
  }, [app, label]);
  assert.equal(order, app === "plain_thousand" ? "0" : "9");
  assert.equal(rules.length, app === "istf_thousand" && !setting.hasSheet && !setting.script ? 3000 : 0);
  await page.close();
  return [time, `${rules.join("")}.istf-extracted{--istf:"${hashes.sort().join(" ")}"}`];
};

// The blocks come from a `macro_rules!`, which the extractor can't expand.
[, sheet] = await firstRender("istf_thousand", "");
const cases = [
  ["no styles", "plain_thousand", {}],
  ["istf", "istf_thousand", {}],
  ["istf, found in a sheet", "istf_thousand", { hasSheet: true }],
  ["the CSS in a file", "istf_thousand", { hasSheet: true, script: script("") }],
  ["insertRule alone", "istf_thousand", { script: script(BARE) }],
  ["stylist", "stylist_thousand", {}],
];
const ROUNDS = 15;
const times = cases.map(() => []);
await browser.startTracing(undefined, { categories: ["blink.user_timing"] });
for (let round = 0; round < ROUNDS; round++) {
  for (const [at, [name, app, own]] of cases.entries()) {
    setting = own;
    times[at].push((await firstRender(app, `${name} ${round}`))[0]);
  }
}
// A mark also has the processor time of the page's thread, which other programs don't add to.
const { traceEvents } = JSON.parse(String(await browser.stopTracing()));
const spent = new Map(traceEvents.map(({ name, tts }) => [name, tts / 1000]));
const median = (/** @type {number[]} */ all) => all.sort((a, b) => a - b)[ROUNDS >> 1].toFixed(0);
for (const [at, [name]] of cases.entries()) {
  const own = times[at].map((_, round) => spent.get(`${name} ${round} end`) - spent.get(`${name} ${round} start`));
  console.log(`${name.padEnd(22)} first renders in ${median(times[at])} ms (${median(own)} ms of its thread)`);
}
await browser.close();
server.close();
