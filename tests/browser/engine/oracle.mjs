// Builds a sheet with Tailwind and with istf, and lists each as lines that can be compared.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import postcss from "postcss";
import { __unstable__loadDesignSystem, compile, compileAst } from "tailwindcss";

const packages = fileURLToPath(new URL("../node_modules", import.meta.url));

function read(request, base, files) {
  const relative = join(base, request);
  if (relative in files) return { path: relative, content: files[relative] };
  const inPackage = join(packages, request);
  const manifest = join(inPackage, "package.json");
  const style = existsSync(manifest) && JSON.parse(readFileSync(manifest, "utf8")).exports["."].style;
  const path = style ? join(inPackage, style) : [relative, inPackage, `${inPackage}.css`].find(existsSync);
  return { path, content: readFileSync(path, "utf8") };
}

/** Tailwind's options for a project, which note its imports for our engine. A file's path is its `base`. */
function options({ path = "/app.css", files = {} }, imports = {}) {
  const loadStylesheet = async (request, from) => {
    const file = read(request, dirname(from), files);
    (imports[from] ??= {})[request] = file;
    return { ...file, base: file.path };
  };
  return { base: path, loadStylesheet };
}

export const designSystem = (css) => __unstable__loadDesignSystem(css, options({}));

/** Tailwind's sheet for a project, or its error, and the request that asks istf the same. */
export async function theirs(project) {
  const { css, names = [], path = "/app.css", parts = true, offers } = project;
  const request = { tailwind: { path, content: css }, imports: {}, names, parts, offers };
  try {
    return { request, sheet: (await compile(css, options(project, request.imports))).build(names) };
  } catch (error) {
    return { request, mistake: error.message };
  }
}

const ELEMENT = /(?<!\\)(::|:(before|after)\b)(?![^(]*\))/;
const GROUPS = /^(container|layer|media|scope|starting-style|supports)$/;

/** With `flattens`, each declaration of a style rule is put in `& {}`, which makes Tailwind flatten that rule too. */
const tree = (nodes, flattens, inRule = false, inElement = false) =>
  nodes.flatMap((node) => {
    if (node.type === "rule") {
      // A browser's `&` is an `:is()`, which can't hold a pseudo-element. Tailwind's own flattening forgets that.
      const selectors = node.selectors.map((own) => (inElement && own[0] !== "&" ? own.replace(/(?<![\\'])&/g, ":is(&)") : own));
      const isElement = node.selectors.length === 1 && (ELEMENT.test(node.selector) || (inElement && node.selector[0] === "&"));
      return { kind: "rule", selector: selectors.join(), nodes: tree(node.nodes, flattens, true, flattens && isElement) };
    }
    if (node.type === "comment") return [];
    if (node.type === "atrule") {
      const nodes = tree(node.nodes ?? [], flattens && GROUPS.test(node.name), inRule, inElement);
      if (node.name === "property") nodes.sort((left, right) => left.property.localeCompare(right.property));
      return { kind: "at-rule", name: `@${node.name}`, params: node.params, nodes };
    }
    const declaration = { kind: "declaration", property: node.prop, value: node.value, important: node.important };
    return flattens && inRule ? { kind: "rule", selector: "&", nodes: [declaration] } : declaration;
  });

/** Text without the spaces and the `*` that mean nothing. Strings get double quotes. */
const tight = (text, around) =>
  text.replace(new RegExp(String.raw`(\\.|"(?:\\.|[^"])*"|'(?:\\.|[^'])*')|\s*([${around}])\s*|(\()\s+|\s+(\))|(\s)+`, "gs"),
    (_, kept, mark, open, close) => kept?.replace(/^'([^"]*)'$/, '"$1"') ?? mark ?? open ?? close ?? " ").trim();

function list(nodes, context, out) {
  for (const node of nodes) {
    if (node.kind === "declaration") {
      const value = tight(node.value.replace(/\/\*.*?\*\//gs, " "), ",");
      out.push([context, `${node.property}: ${value}${node.important ? " !" : ""}`]);
    } else if (node.kind !== "comment") {
      const head = node.kind === "rule" ? tight(node.selector, ",>+~").replace(/(?<=^|[ ,>+~(])\*(?=[:.[#])/g, "")
        : tight(`${node.name} ${node.params}`, ",:");
      if (node.nodes.length === 0) out.push([context, `${head};`]);
      list(node.nodes, `${context}${head} { `, out);
    }
  }
  return out;
}

/** Each declaration or statement, after all that stands around it. One that its rule repeats later is left out. */
function lines(nodes) {
  const all = list(nodes, "", []);
  const isRepeated = ([context, text], at) => {
    for (let later = at + 1; all[later]?.[0] === context; later++) if (all[later][1] === text) return true;
    return false;
  };
  return all.filter((line, at) => !isRepeated(line, at)).map((line) => line.join(""));
}

export const ourLines = (css) => lines(tree(postcss.parse(css).nodes, false));

export async function theirLines(css) {
  const nodes = [...tree(postcss.parse(css).nodes, true), { kind: "at-rule", name: "@tailwind", params: "utilities", nodes: [] }];
  return lines((await compileAst(nodes, { polyfills: 0 })).build([]));
}

/** What only one side has, or else where their orders part. It is empty if they are equal. */
export function differences(ours, expected) {
  const only = (own, other, side) => {
    const others = new Set(other);
    return own.filter((line) => !others.has(line)).slice(0, 12).map((line) => `only ${side}: ${line}`);
  };
  const found = [...only(ours, expected, "ours"), ...only(expected, ours, "theirs")];
  const at = (ours.length > expected.length ? ours : expected).findIndex((_, at) => ours[at] !== expected[at]);
  return found.length > 0 || at < 0 ? found : [`ours has ${ours[at]}`, `where theirs has ${expected[at]}`];
}

/** The same for a sheet that was put together from parts, where only the order of rules that cascade is fixed. */
export function partDifferences({ ordered, shared }, expected) {
  const isShared = (line) => /^@(property|keyframes|layer properties)|:root,:host \{ --/.test(line);
  // Parts declare their layers ahead of their rules, and repeat no keyframes.
  const last = (line) => /^@keyframes/.test(line) ? line.replace(/ \{.*/, "") : line;
  const arranged = (all) => {
    const rules = all.filter((line) => !/@layer[^{]*;$/.test(line)).map((line) => line.replace("@media all { ", ""));
    return [...rules.filter((line) => !isShared(line)), ...[...new Set(rules.filter(isShared).map(last))].sort()];
  };
  return differences(arranged(ourLines(ordered + shared)), arranged(expected));
}
