// The app of the live tests, its watcher, and its page.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { after } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { launch } from "../apps/browser.mjs";
import { App } from "../tools/app.mjs";
import { freePort } from "../tools/loopback.mjs";

const SHOP = fileURLToPath(new URL("shop", import.meta.url));
export const STYLES = "src/app/styles.rs";
/** One for all the tests of a file, since another port would build istf again. */
export const PORT = process.env.ISTF_TEST_PORT ?? (await freePort());
export const LIVE = { ISTF_LIVE: `127.0.0.1:${PORT}` };

const SERVER = new Map([
  ["Cargo.toml", `[package]\nname = "shop"\nedition = "2024"\n
[dependencies]\nistf = { path = "../istf", features = ["tw-runtime"] }\n
[build-dependencies]\nistf-build.path = "../istf/istf-build"\n`],
  ["src/main.rs", "mod app;\n\nfn main() -> std::io::Result<()> {\n    app::main()\n}\n"],
  ["build.rs", "fn main() -> Result<(), istf_build::Error> { istf_build::Extract::new().run().map(drop) }"],
  ["styles/linked.css", ":root { --linked: 1px; }\n#vars { margin-left: var(--linked); }\n"],
]);

const browser = await launch();
after(() => browser.close());

/** The app with a framework's page and the `files` of its set-up. */
export function shop(test, framework, files) {
  const entries = readdirSync(SHOP, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath, entry.name));
  const sources = new Map(paths.map((path) => [relative(SHOP, path), readFileSync(path, "utf8")]));
  const page = readFileSync(new URL(`pages/${framework}.rs`, import.meta.url), "utf8");
  sources.set("src/app.rs", page);
  return App.withSources(test, files, sources);
}

/** The app as a server with no wasm. */
export async function server(test) {
  const app = await shop(test, "server", SERVER);
  app.write("istf.toml", app.read("istf.toml").replace('.css"', '.css", "styles/linked.css"'));
  return app;
}

/** Starts `command`, and returns the address of the server that it runs. */
export async function serve(app, command, environment) {
  const from = app.log.length;
  const child = app.start(command, environment);
  const address = () => app.log.slice(from).match(/serving (\S+)\n/)?.[1];
  await app.until(address);
  return { url: address(), stop: () => app.stop(child) };
}

/** Starts `istf dev` with no command, and returns what stops it. */
export async function watch(app) {
  const from = app.log.length;
  const child = app.start(["istf", "dev", "--port", PORT]);
  await app.until(() => app.log.includes(`ISTF_LIVE=${LIVE.ISTF_LIVE}\n`, from));
  return () => app.stop(child);
}

/** The page at `url`, once its app runs. Its `problems` are what it has logged. */
export async function open(test, url) {
  const page = await browser.newPage();
  test.after(() => page.close());
  page.problems = [];
  page.on("pageerror", (error) => page.problems.push(error.stack));
  page.on("console", (message) => {
    // The tools' own pages ask for a font and an icon, and Firefox remarks on each request that a page waits for.
    const isNoise = /`integrity` attribute|fonts\.googleapis|favicon|Synchronous XMLHttpRequest/.test(message.text() + message.location().url);
    if (["error", "warning"].includes(message.type()) && !isNoise) page.problems.push(message.text());
  });
  await page.route(/fonts\.googleapis/, (route) => route.fulfill({ contentType: "text/css", body: "" }));
  await page.goto(url);
  await page.locator("#ready").waitFor().catch((error) => assert.fail([error, ...page.problems].join("\n")));
  return page;
}

/** Replaces text in a file, and returns the line that the watcher prints for that. */
export async function save(app, path, old, text, write = (path, text) => app.write(path, text)) {
  const before = app.read(path);
  assert.ok(before.includes(old), `${path} lacks ${old}`);
  const from = app.log.length;
  await write(path, before.replace(old, () => text));
  const line = () => app.log.slice(from).match(new RegExp(`istf: (${path}: .*)\n`))?.[1];
  await eventually(() => assert.ok(line(), app.log.slice(from)));
  return line();
}

/** Waits for `check` to pass, and fails as it does if it never will. */
export async function eventually(check, seconds = 30) {
  for (const end = Date.now() + seconds * 1000; Date.now() < end; await sleep(10)) {
    try {
      return await check();
    } catch {}
  }
  return check();
}

/** `expected` has a value for each `"ID PROPERTY"`, or for each `"ID"`, whose property is `color`. */
export function assertShows(page, expected) {
  const read = (keys) =>
    keys.map((key) => {
      const [id, property = "color"] = key.split(" ");
      const element = document.getElementById(id) ?? document.querySelector("p").shadowRoot.getElementById(id);
      return [key, getComputedStyle(element).getPropertyValue(property)];
    });
  return eventually(async () => assert.deepEqual(Object.fromEntries(await page.evaluate(read, Object.keys(expected))), expected), 10);
}
