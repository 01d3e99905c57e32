// Makes a new app outside the checkout, and runs a tool in it.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { stripVTControlCharacters } from "node:util";
import { font, png } from "../media.mjs";
import { refusingProxy } from "./loopback.mjs";

const CHECKOUT = resolve(fileURLToPath(new URL("../../..", import.meta.url)));

/** The folder that all the apps build in, so that a framework is compiled once. */
export const TARGET = process.env.CARGO_TARGET_DIR;
assert.ok(TARGET, "run these tests with .ci/live, .ci/trunk or .ci/tools");

// The frameworks take far longer to optimize than to build, and they aren't what is tested.
const CARGO_CONFIG = `
[profile.release.package]
"*".opt-level = 0
istf-runtime.opt-level = "s"
`;

const KIT = `
[package]
name = "kit"
edition = "2024"

[dependencies]
istf.path = "../istf"
`;

// The tools don't get the terminal's signals, and are stopped on exit.
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(1));

/** @param {string} name */
function page(name) {
  return readFileSync(new URL(`pages/${name}.rs`, import.meta.url), "utf8");
}

export class App {
  /** All that the tools have printed. */
  log = "";
  /** @type {import("node:child_process").ChildProcess[]} */
  #running = [];
  /** @type {NodeJS.ProcessEnv} */
  #environment = {};

  /**
   * An app that lasts until the test ends, with `files` from the manual and the framework's page.
   * @param {import("node:test").TestContext} test
   * @param {Map<string, string>} files
   * @param {"yew" | "leptos" | "dioxus"} framework
   */
  static async create(test, files, framework) {
    const sources = new Map([
      ["src/app.rs", page(framework)],
      ["src/app/styles.rs", page("styles")],
      ["kit/src/lib.rs", page("kit")],
    ]);
    const app = await App.withSources(test, files, sources);
    app.write("fonts/très large.ttf", font(3));
    app.write("kit/images/mon été.png", png(7));
    return app;
  }

  /**
   * The same with other `sources`, among which is the library in `kit`.
   * @param {import("node:test").TestContext} test
   * @param {Map<string, string>} files
   * @param {Map<string, string>} sources
   */
  static async withSources(test, files, sources) {
    const parent = mkdtempSync(join(tmpdir(), "istf-"));
    const app = new App(join(parent, "shop"));
    test.after(async () => {
      await app.stop();
      rmSync(parent, { recursive: true });
    });
    const all = new Map([
      ...files,
      ["Cargo.toml", `${files.get("Cargo.toml")}\n[dependencies.kit]\npath = "kit"\n`],
      ["Cargo.lock", readFileSync(join(CHECKOUT, "examples/Cargo.lock"), "utf8")],
      ...sources,
      ["kit/Cargo.toml", KIT],
      ["../.cargo/config.toml", CARGO_CONFIG],
    ]);
    for (const [path, text] of all) app.write(path, text.replaceAll('"../istf', `"${CHECKOUT}`));

    // After this no tool needs the network, though some would look for their own updates.
    execFileSync("cargo", ["fetch", "--quiet"], { cwd: app.folder, stdio: "inherit" });
    const proxy = await refusingProxy(test);
    app.#environment = { CARGO_NET_OFFLINE: "true", HTTPS_PROXY: proxy, https_proxy: proxy };
    return app;
  }

  /** @param {string} folder */
  constructor(folder) {
    this.folder = folder;
  }

  /** @param {string} path */
  read(path) {
    return readFileSync(resolve(this.folder, path), "utf8");
  }

  /**
   * @param {string} path
   * @param {string | Buffer} text
   */
  write(path, text) {
    mkdirSync(dirname(join(this.folder, path)), { recursive: true });
    writeFileSync(join(this.folder, path), text);
  }

  /**
   * Starts a program, which runs until the test ends.
   * @param {string[]} words
   * @param {NodeJS.ProcessEnv} [environment]
   */
  start([program, ...rest], environment) {
    const env = { ...process.env, PWD: this.folder, ...this.#environment, ...environment };
    // In a group of its own, so that its servers and builds can be stopped with it.
    const child = spawn(program, rest, { cwd: this.folder, env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text) => {
        this.log += stripVTControlCharacters(text);
        if (process.env.ISTF_VERBOSE) process.stderr.write(text);
      });
    }
    const interrupt = () => process.kill(-child.pid, "SIGINT");
    process.on("exit", interrupt);
    child.on("exit", () => process.off("exit", interrupt));
    this.#running.push(child);
    return child;
  }

  /**
   * Runs a program that must succeed.
   * @param {string[]} words
   * @param {NodeJS.ProcessEnv} [environment]
   */
  async run(words, environment) {
    const [code] = await once(this.start(words, environment), "close");
    this.#running.pop();
    assert.equal(code, 0, this.log);
  }

  /**
   * Waits for `condition`, for as long as the programs run and their builds succeed.
   * @param {() => unknown} condition
   */
  async until(condition) {
    while (!(await condition())) {
      assert.ok(this.#running.every((child) => child.exitCode === null), this.log);
      assert.ok(!/could not compile|failed to run custom build|build failed|error from build/i.test(this.log), this.log);
      await sleep(200);
    }
  }

  /** @param {import("node:child_process").ChildProcess} [only] */
  async stop(only) {
    const chosen = only ? [only] : this.#running;
    this.#running = this.#running.filter((child) => !chosen.includes(child));
    for (const child of chosen) {
      if (child.exitCode !== null || child.signalCode !== null) continue;
      // cargo-leptos gives its server a group of its own, and stops it only when it is interrupted.
      process.kill(-child.pid, "SIGINT");
      await once(child, "exit");
    }
  }
}
