// Reads a tool's set-up from the code blocks of docs/build-tools.md.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

const MANUAL = readFileSync(new URL("../../../docs/build-tools.md", import.meta.url), "utf8");

/**
 * @typedef {object} SetUp
 * @property {Map<string, string>} files The text at each path.
 * @property {string[]} debug The words of the command that serves while it watches.
 * @property {string[]} release The words of the command for a release.
 */

/**
 * @param {string} heading
 * @param {"inserted" | "extracted"} mode
 * @returns {SetUp}
 */
export function setUp(heading, mode) {
  const section = MANUAL.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  assert.ok(section, `the manual has no section "${heading}"`);
  const text = mode === "extracted" ? section : section.split("### Extracted")[0];
  const files = new Map();
  const commands = [];
  for (const [, language, block] of text.matchAll(/^```(\w+)\n(.*?)^```$/gms)) {
    if (language === "sh") commands.push(...block.trim().split("\n").map(words));
    else if (language === "diff") applyDiff(block, files);
    else files.set(block.match(/^(?:#|\/\/|<!--) (\S+)/)[1], block);
  }
  assert.equal(commands.length, 2, "one command for debug builds and one for a release");
  return { files, debug: commands[0], release: commands[1] };
}

/** @param {string} line */
function words(line) {
  return line.split("#")[0].trim().split(" ");
}

/**
 * A hunk starts with `@@ PATH @@`. One that only adds goes at the end of its file.
 * @param {string} diff
 * @param {Map<string, string>} files
 */
function applyDiff(diff, files) {
  for (const [, path, hunk] of diff.matchAll(/^@@ (\S+) @@\n((?:[-+ ].*\n)+)/gm)) {
    const before = hunk.replace(/^\+.*\n/gm, "").replace(/^./gm, "");
    const after = hunk.replace(/^-.*\n/gm, "").replace(/^./gm, "");
    const text = files.get(path);
    assert.ok(text.includes(before), `${path} lacks:\n${before}`);
    files.set(path, before ? text.replace(before, () => after) : `${text}\n${after}`);
  }
}
