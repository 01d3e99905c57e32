// Serves what examples/build made, on loopback, and watches the pages that load it.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { createInterface } from "node:readline";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";

export const EXAMPLES = fileURLToPath(new URL("../../../examples", import.meta.url));
const TYPES = { ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".ttf": "font/ttf", ".wasm": "application/wasm" };

/** The JSON that a program of examples/checks prints. */
export function output(program) {
  return JSON.parse(execFileSync(join(EXAMPLES, "target/debug", program), { maxBuffer: 1 << 26 }));
}

/** Starts an app's own server, until the test ends. */
export async function startServer(test, app) {
  return (await start(test, "serve", [app, "0"])).url;
}

/** Starts a server of examples/checks. examples/checks/src/serve.rs has the settings. */
export function startChecks(test, program, kind, settings) {
  return start(test, `target/debug/${program}`, [kind], settings);
}

/** A folder that lasts until the test ends, with these files. */
export async function folderWith(test, files = {}) {
  const folder = await mkdtemp(join(tmpdir(), "istf-"));
  test.after(() => rm(folder, { recursive: true }));
  for (const [name, text] of Object.entries(files)) await writeFile(join(folder, name), text);
  return folder;
}

async function start(test, program, words, settings) {
  const env = { ...process.env, ...settings };
  const server = spawn(join(EXAMPLES, program), words, { env, stdio: ["ignore", "pipe", "inherit"] });
  test.after(() => server.kill());
  for await (const line of createInterface({ input: server.stdout })) {
    const [url] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
    if (url) return { url, stop: () => (server.kill(), once(server, "exit")) };
  }
  throw new Error(`${program} ${words} ended before it listened`);
}

/** Serves a folder of target/site, or a list of them, until the test ends. `html(path)` gives each page. */
export async function serveFiles(test, folders, html, policy) {
  const server = createServer(async ({ url }, response) => {
    const type = TYPES[extname(url)];
    const paths = [folders].flat().map((folder) => join(EXAMPLES, "target/site", folder, url));
    const body = type ? await readFile(paths.find(existsSync) ?? paths[0]) : await html(url);
    if (policy) response.setHeader("content-security-policy", policy);
    response.setHeader("content-type", type ?? "text/html; charset=utf-8").end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A page, and the list of its errors, warnings and policy violations, which the browser logs. */
export async function watchedPage(test, browser, options) {
  const page = await browser.newPage(options);
  test.after(() => page.close());
  const problems = [];
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) problems.push(message.text());
  });
  return { page, problems };
}

export function computed(page, selector, property, pseudo) {
  const read = (element, [name, part]) => getComputedStyle(element, part).getPropertyValue(name);
  return page.locator(selector).first().evaluate(read, [property, pseudo]);
}

/** The text of each rule in the document, in order, with `@media all` opened up. */
export function rules(page) {
  return page.evaluate(() =>
    [...document.styleSheets]
      .flatMap((sheet) => [...sheet.cssRules])
      .flatMap((rule) => (rule.conditionText === "all" ? [...rule.cssRules] : [rule]))
      .map((rule) => rule.cssText),
  );
}

/**
 * Every computed property of every element, once the fonts have loaded, the transitions have ended and endless
 * animations are reset. An image stands as its content, which is the same in a file and in a `data:` URL.
 */
export function everything(page) {
  return page.evaluate(async () => {
    document.body.getBoundingClientRect();
    await document.fonts.ready;
    const images = new Map();
    for (const element of document.querySelectorAll("body *")) {
      const value = getComputedStyle(element).backgroundImage;
      const [, address] = value.match(/^url\((".*")\)$/) ?? [];
      if (address) images.set(value, await (await fetch(JSON.parse(address))).text());
    }
    for (const animation of document.getAnimations()) {
      if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
      else animation.pause(), (animation.currentTime = 0);
    }
    return [...document.querySelectorAll("html, body, body :not(script, template, template *)")].map((element) => {
      const style = getComputedStyle(element);
      const read = (name) => images.get(style.getPropertyValue(name)) ?? style.getPropertyValue(name);
      return [...style].sort().map((name) => `${name}:${read(name).replace(/\s|\/\*!\*\//g, "")}`);
    });
  });
}

/** Waits until `read()` gives `expected`, and fails with the difference if it doesn't. */
export async function eventually(read, expected, message) {
  for (let tries = 0; tries < 200 && !isDeepStrictEqual(await read(), expected); tries++) await setTimeout(50);
  assert.deepEqual(await read(), expected, message);
}

/** The properties that the servers of examples/checks set, for each element of the content. */
export function look(page) {
  return page.evaluate(() =>
    [...document.querySelectorAll("body, h1, p, td, li")].map((element) => {
      const { top, left, right, color, marginTop, zIndex, order } = getComputedStyle(element);
      return [element.localName, top, left, right, color, marginTop, zIndex, order].join(" ");
    }),
  );
}

/** How many nodes the head has, and how many styles and scripts the page, and how long their text is. */
export function weight(page) {
  return page.evaluate(() => {
    const elements = [...document.querySelectorAll("style, script")];
    return [document.head.childNodes.length, elements.length, elements.map((element) => element.textContent).join("").length];
  });
}
