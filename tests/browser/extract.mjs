// Runs `istf extract`, with the feature `minify`, on a package that it writes.
import { execFile, execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { promisify } from "node:util";
import { root } from "./compile.mjs";

const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");

/** ISTF_CLI names another build to test. */
function executable() {
  if (process.env.ISTF_CLI) return process.env.ISTF_CLI;
  execFileSync("cargo", ["build", "-q", "-p", "istf-cli", "--features", "minify"], { cwd: root });
  return join(target, "debug", "istf");
}

export const istf = executable();

/**
 * The sheet, its source map and their folder under each list of flags. With `-o -` there is only the sheet.
 * @param {string} name
 * @param {Record<string, string | Buffer>} files
 * @param {string[][]} flagLists
 * @returns {Promise<{css: string, map?: any, folder?: string}[]>}
 */
export function extract(name, files, flagLists) {
  const folder = join(target, "tmp", `browser-${name}`);
  rmSync(folder, { recursive: true, force: true });
  for (const [path, text] of Object.entries({ "Cargo.toml": '[package]\nname = "app"\n[workspace]\n', ...files })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return Promise.all(flagLists.map(async (flags, index) => {
    if (flags.includes("-o")) return { css: (await promisify(execFile)(istf, ["extract", folder, ...flags])).stdout };
    const sheet = join(folder, `out/${index}.css`);
    await promisify(execFile)(istf, ["extract", folder, "-o", sheet, ...flags]);
    const map = JSON.parse(readFileSync(`${sheet}.map`, "utf8"));
    return { css: readFileSync(sheet, "utf8"), map, folder: dirname(sheet) };
  }));
}
