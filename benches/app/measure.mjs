// Builds the app with each library, checks that all look the same, and measures them: `node measure.mjs FOLDER [PART]…`.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "../../tests/browser/chromium.mjs";
import { App, TARGET } from "../../tests/browser/tools/app.mjs";
import { freePort, staticHost } from "../../tests/browser/tools/loopback.mjs";
import { setUp } from "../../tests/browser/tools/manual.mjs";
import { timeEdits } from "../live/edits.mjs";
import { generate } from "./generate.mjs";
import { libraries } from "./libraries.mjs";
import { computedStyles, firstRender, weigh } from "./page.mjs";

const RENDERS = 21;
const EDITS = 31;
const REBUILDS = 5;
const STYLANCE = ["stylance", "--output-file", "bundle.css", "."];

const [, , folder, ...parts] = process.argv;
const median = (times) => times.sort((one, other) => one - other)[times.length >> 1];
const say = (name, text) => console.log(`${name.padEnd(10)} ${text}`);

/** A file that is as it should be stays, so that a second run builds only what has changed. */
function write(name, library) {
  const app = new App(join(folder, name));
  for (const [path, text] of Object.entries(generate(name, library))) {
    if (!existsSync(join(app.folder, path)) || app.read(path) !== text) app.write(path, text);
  }
  mkdirSync(join(app.folder, "target"), { recursive: true });
  return app;
}

async function releases() {
  const urls = new Map();
  for (const [name, app] of apps) {
    if (name === "stylance") await app.run(STYLANCE);
    // Trunk would give the page the scripts that an earlier app has left there.
    rmSync(join(TARGET, "wasm-bindgen/release"), { recursive: true, force: true });
    await app.run(["trunk", "build", "--release", "--minify", "--dist", "target/site"]);
    urls.set(name, await staticHost(scope, join(app.folder, "target/site")));
    const sizes = Object.entries(await weigh(browser, urls.get(name)));
    sizes.push(["all", [0, 1, 2].map((at) => sizes.reduce((sum, [, own]) => sum + own[at], 0))]);
    say(name, sizes.map(([kind, [raw, gzipped, brotli]]) => `${kind} ${raw} B (${gzipped} gzipped, ${brotli} Brotli)`).join(", "));
  }
  // stylance hands Chromium the design's CSS as it is written.
  const expected = await computedStyles(browser, urls.get("stylance"));
  for (const name of ["inserted", "extracted", "stylist", "unstyled"]) {
    const found = await computedStyles(browser, urls.get(name));
    assert.equal(found.length, expected.length);
    const compare = name === "unstyled" ? assert.notEqual : assert.equal;
    found.forEach((style, index) => compare(style, expected[index]));
  }
  console.log(`all compute the same styles for ${expected.length / 2} elements`);
  const times = new Map([...urls.keys()].map((name) => [name, []]));
  for (let round = 0; round < RENDERS; round++) {
    for (const [name, url] of urls) times.get(name).push(await firstRender(browser, url));
  }
  for (const [name, own] of times) say(name, `first renders in ${median(own).toFixed(0)} ms`);
}

/** The milliseconds until stylance's watcher has written an edit, which is the least that any server could take. */
async function timeBundles(app, path) {
  const times = [];
  for (let edit = 0; edit <= EDITS; edit++) {
    await sleep(500);
    const colour = `rgb(0, 0, ${edit + 1})`;
    const saved = performance.now();
    app.write(path, app.read(path).replace(/rgb\(.*?\)/, colour));
    while (!app.read("bundle.css").includes(colour)) await sleep(1);
    if (edit) times.push(performance.now() - saved);
  }
  return median(times);
}

async function edits() {
  for (const name of ["inserted", "extracted", "stylist", "stylance"]) {
    const app = apps.get(name);
    const port = await freePort();
    const isLive = !name.startsWith("styl");
    const command = ["trunk", "serve", "--ignore", "target", "--disable-address-lookup", "--address", "127.0.0.1", "--port", port];
    const path = name === "stylance" ? "src/part0.module.css" : "src/part0.rs";
    if (isLive) command.unshift("istf", "dev", "--port", await freePort(), "--");
    if (name === "stylance") {
      rmSync(join(app.folder, "bundle.css"), { force: true });
      app.start([...STYLANCE, "--watch"]);
      await app.until(() => existsSync(join(app.folder, "bundle.css")));
      say(name, `writes its bundle in ${(await timeBundles(app, path)).toFixed(0)} ms`);
      // Otherwise Trunk builds twice: for the module, and then for the bundle.
      command.push("--watch", "bundle.css");
    }
    // A rebuild gets all the help that Cargo has.
    app.start(command, { CARGO_INCREMENTAL: "1" });
    await app.until(() => app.log.includes("server listening"));
    say(name, `shows an edit in ${await timeEdits(browser, app, `http://127.0.0.1:${port}`, path, isLive ? EDITS : REBUILDS)}`);
  }
}

const all = libraries(join(import.meta.dirname, "../.."), setUp("Trunk", "extracted").files);
const apps = new Map(Object.entries(all).map(([name, library]) => [name, write(name, library)]));
const cleanUps = [];
const scope = { after: (cleanUp) => cleanUps.push(cleanUp) };
const browser = await launch();
for (const part of parts) await { releases, edits }[part]();
await browser.close();
for (const cleanUp of cleanUps) cleanUp();
