// Joins the page's side of `istf dev` into one module for programs, and one script for servers.
import { rollup } from "rollup";
import { fileURLToPath } from "node:url";
import { minify } from "terser";

/**
 * The path and the text of each.
 * @returns {Promise<[string, string][]>}
 */
export async function scripts() {
  const bundle = await rollup({ input: fileURLToPath(new URL("../../src/live/page.js", import.meta.url)) });
  const [module] = (await bundle.generate({ format: "es" })).output;
  const [script] = (await bundle.generate({ format: "iife", name: "live" })).output;
  // A page may have any encoding. The element goes, since a head that is swapped must keep its number of nodes.
  const format = { ascii_only: true };
  const run = `(() => { ${script.code} live.connect(document.currentScript.dataset.istfLive); document.currentScript.remove(); })()`;
  return [
    ["src/live/generated/module.js", `// Generated from ../page.js.\n${(await minify(module.code, { module: true, format })).code}\n`],
    ["src/live/generated/script.js", (await minify(run, { format })).code ?? ""],
  ];
}
