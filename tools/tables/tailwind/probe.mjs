// Runs Tailwind's utilities against a theme that records what it is asked, and answers with holes.
import { __unstable__loadDesignSystem as load } from "tailwindcss";

/** @typedef {{kind: "named" | "arbitrary", value: string, dataType?: string | null, fraction?: string | null}} Value */
/** @typedef {{value?: Value | null, modifier?: Value | null, answer?: string, kind?: string}} Question */
/** @typedef {{namespaces: string[], key: string | null}} Lookup */

/** A design system without the hooks' answers, as the package's internals have no published types. */
export const design = async (/** @type {string} */ css) => /** @type {any} */ (await load(css));

/** Gives each distinct line of a table a number. */
export class Numbered {
  /** @type {string[]} */
  lines = [];

  /** @param {string} line */
  of(line) {
    if (!this.lines.includes(line)) this.lines.push(line);
    return this.lines.indexOf(line);
  }
}

/** The sets of `@property` rules that come together. */
export const registrations = new Numbered();

/** @param {any} rule */
function registration({ params, nodes }) {
  const descriptors = Object.fromEntries(nodes.map((/** @type {any} */ node) => [node.property, node.value]));
  if (descriptors.inherits !== "false") throw new Error(`${params} inherits`);
  return [params, descriptors.syntax, descriptors["initial-value"] ?? ""].join("|");
}

/** @type {(nodes: any[]) => string} */
export const print = (nodes) =>
  nodes.map((node) => {
    if (node.kind === "declaration") return node.value === undefined ? "" : `${node.property}:${node.value};`;
    if (node.kind === "at-root") return `@uses ${registrations.of(node.nodes.map(registration).join("\t"))};`;
    const prelude = node.kind === "rule" ? node.selector : `${node.name} ${node.params}`.trim();
    return node.nodes.length > 0 ? `${prelude}{${print(node.nodes)}}` : `${prelude};`;
  }).join("");

/** What stands in `text` for each of the `holes` of `template`, if the rest is equal. */
export function filling(/** @type {string} */ template, /** @type {RegExp} */ holes, /** @type {string} */ text) {
  const pieces = template.split(holes).map((piece) => piece.replace(/[^\w]/g, "\\$&"));
  return new RegExp(`^${pieces.join("([^;]*?)")}$`).exec(text)?.slice(1);
}

/** @type {Lookup[]} */
let lookups = [];
/** @type {string | undefined} */
let answered;
let hasDefaults = false;

/** @type {(key: string | null, namespaces: string[]) => boolean} */
function isAnswered(key, namespaces) {
  if (namespaces.length > 0 && !lookups.some((known) => known.namespaces[0] === namespaces[0])) lookups.push({ namespaces, key });
  return answered !== undefined && namespaces[0] === answered;
}

const hooks = {
  /** @type {(names: string[]) => string | null} */
  get([name]) {
    if (name.startsWith("--default-")) return hasDefaults ? `$(=${name})` : null;
    if (name === "--spacing") return "1px";
    const [, namespace, key] = /** @type {string[]} */ (/^(.*?shadow)(?:-(.*))?$/.exec(name));
    return isAnswered(key ?? null, [namespace]) ? "$s" : null;
  },
  /** @type {(key: string | null, namespaces: string[]) => string | null} */
  resolve(key, namespaces) {
    if (namespaces[0]?.startsWith("--default-")) return hasDefaults ? `$(~${namespaces[0]})` : null;
    if (key === null && namespaces[0] === "--spacing") return "$(~--spacing)";
    return isAnswered(key, namespaces) ? "$v" : null;
  },
  /** @type {(key: string, namespaces: string[], companions: string[]) => unknown} */
  resolveWith: (key, namespaces, companions) =>
    isAnswered(key, namespaces) ? ["$v", Object.fromEntries(companions.map((name) => [name, `$(+${name})`]))] : null,
  keysInNamespaces: () => [],
};

// Some defaults are read as the utilities are made, so the hooks must be in place by then.
const shared = Object.getPrototypeOf((await design("")).theme);
const own = Object.fromEntries(Object.keys(hooks).map((name) => [name, shared[name]]));
Object.assign(shared, hooks);
export const bare = await design("");
hasDefaults = true;
const configured = await design("");
Object.assign(shared, own);
for (const { theme } of [bare, configured]) Object.assign(theme, hooks);

/** @type {(system: any, root: string, question: Question) => string | null} */
function ask(system, root, { value = null, modifier = null, answer, kind = "functional" }) {
  lookups = [];
  answered = answer;
  hasDefaults = system === configured;
  const fraction = value?.kind === "named" && modifier?.kind === "named" ? `${value.value}/${modifier.value}` : null;
  const [utility, ...others] = system.utilities.get(root).filter((/** @type {any} */ each) => each.kind === kind);
  if (others.length > 0) throw new Error(`${root} is defined twice`);
  const nodes = utility.compileFn({ kind, root, modifier, value: value && { dataType: null, ...value, fraction } });
  return nodes ? print(nodes) : null;
}

/**
 * The CSS of a utility, with holes, and what it looked for in the theme.
 * @type {(root: string, question: Question) => {css: string | null, lookups: Lookup[]}}
 */
export function probe(root, question) {
  const css = ask(configured, root, question);
  const holes = /\$\([=~]--default-[\w-]+\)/g;
  if (!css?.match(holes)) return { css, lookups };
  const fallbacks = filling(css, holes, ask(bare, root, question) ?? "") ?? [];
  return { css: css.replace(holes, (hole) => `${hole.slice(0, -1)} ${fallbacks.shift()})`), lookups };
}

/** @type {(value: string) => Value} */
export const named = (value) => ({ kind: "named", value });

/** @type {(value: string, dataType?: string | null) => Value} */
export const bracketed = (value, dataType = null) => ({ kind: "arbitrary", value, dataType });
