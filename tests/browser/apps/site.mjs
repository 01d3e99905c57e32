// Serves what examples/build made, on loopback, and watches the pages that load it.
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const EXAMPLES = fileURLToPath(new URL("../../../examples", import.meta.url));
const TYPES = { ".css": "text/css", ".js": "text/javascript", ".wasm": "application/wasm" };

/** The JSON that a program of examples/checks prints. */
export function output(program) {
  return JSON.parse(execFileSync(join(EXAMPLES, "target/debug", program), { maxBuffer: 1 << 26 }));
}

/** Starts an app's own server, until the test ends. */
export async function startServer(test, app) {
  const server = spawn(join(EXAMPLES, "serve"), [app, "0"], { stdio: ["ignore", "pipe", "inherit"] });
  test.after(() => server.kill());
  for await (const line of createInterface({ input: server.stdout })) {
    const [url] = line.match(/http:\/\/127\.0\.0\.1:\d+/) ?? [];
    if (url) return url;
  }
  throw new Error(`the ${app} server ended before it listened`);
}

/** Serves a folder of target/site until the test ends. `html(path)` gives each page. */
export async function serveFiles(test, folder, html, policy) {
  const server = createServer(async ({ url }, response) => {
    const type = TYPES[extname(url)];
    const body = type ? await readFile(join(EXAMPLES, "target/site", folder, url)) : await html(url);
    if (policy) response.setHeader("content-security-policy", policy);
    response.setHeader("content-type", type ?? "text/html; charset=utf-8").end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/** A page, and the list of its errors, warnings and policy violations, which Chromium logs. */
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

/** Every computed property of every element, once the transitions have ended and endless animations are reset. */
export function everything(page) {
  return page.evaluate(() => {
    for (const animation of document.getAnimations()) {
      if (animation.effect.getComputedTiming().endTime < Infinity) animation.finish();
      else animation.pause(), (animation.currentTime = 0);
    }
    return [...document.querySelectorAll("html, body, body :not(script, template)")].map((element) => {
      const style = getComputedStyle(element);
      return [...style].sort().map((name) => `${name}:${style.getPropertyValue(name).replace(/\s|\/\*!\*\//g, "")}`);
    });
  });
}
