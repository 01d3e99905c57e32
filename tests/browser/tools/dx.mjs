// Runs dx, and counts its builds.
import assert from "node:assert/strict";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { TARGET } from "./app.mjs";
import { assertEditShows } from "./look.mjs";
import { answers, freePort } from "./loopback.mjs";

/** @typedef {import("./app.mjs").App} App */

const OUTPUT = join(TARGET, "dx/shop");

/**
 * Starts `dx serve`, and returns its address once it has built the app.
 * @param {App} app
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} [environment]
 */
export async function serve(app, command, environment) {
  rmSync(OUTPUT, { recursive: true, force: true });
  const port = await freePort();
  const quietly = ["--open", "false", "--interactive", "false"];
  app.start([...command, ...quietly, "--addr", "127.0.0.1", "--port", port], environment);
  const url = `http://127.0.0.1:${port}`;
  await app.until(async () => builds(app) > 0 && (await answers(url)));
  return url;
}

/**
 * Builds a release, and returns its folder.
 * @param {App} app
 * @param {string[]} command
 */
export async function build(app, command) {
  rmSync(OUTPUT, { recursive: true, force: true });
  await app.run(command);
  return join(OUTPUT, "release/web");
}

/**
 * Saves two edits, and checks that dx built once at the start and once for each.
 * @param {App} app
 * @param {import("playwright-core").Page} page
 * @param {import("./look.mjs").Mode} mode
 */
export async function assertOneBuildForEachSave(app, page, mode) {
  for (const expected of [2, 3]) {
    await assertEditShows(app, page, mode);
    // Time for a needless build to show. A slow machine can only hide one.
    await sleep(10_000);
    assert.equal(builds(app), expected, app.log);
  }
}

/** @param {App} app */
function builds(app) {
  return app.log.split("Build completed").length - 1;
}
