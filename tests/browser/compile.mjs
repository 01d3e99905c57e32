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

/** The options of a test that reads the public data. */
export const onCorpus = { skip: process.env.ISTF_CORPORA ? false : "needs ISTF_CORPORA" };

/** @param {string} folder @returns {{name: string, css: string}[]} its files, or none without the public data */
export function corpus(folder) {
  if (!process.env.ISTF_CORPORA) return [];
  const path = join(process.env.ISTF_CORPORA, folder);
  return readdirSync(path).map((name) => ({ name, css: readFileSync(join(path, name), "utf8") }));
}
