// Runs the compiler, and finds the public test data.
import { execFileSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/**
 * @typedef {{css: string, as?: "css" | "global_css" | "file", values?: (string | null)[]}} Request
 * @typedef {{css: string, class: string, refused: boolean, errors: string[], warnings: string[]}} Result
 */

/** @param {Request[]} requests @returns {Result[]} */
export function compile(requests) {
  const options = { cwd: root, input: JSON.stringify(requests), maxBuffer: 1 << 30 };
  return JSON.parse(execFileSync("cargo", ["run", "-q", "--example", "browser-driver"], options).toString());
}

/** @param {string} folder @returns {{name: string, css: string}[]} */
export function corpus(folder) {
  if (!process.env.ISTF_CORPORA) throw new Error("set ISTF_CORPORA to the folder of the test data");
  const path = join(process.env.ISTF_CORPORA, folder);
  return readdirSync(path).map((name) => ({ name, css: readFileSync(join(path, name), "utf8") }));
}
