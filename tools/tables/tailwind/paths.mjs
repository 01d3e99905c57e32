// Finds what `theme()` gives for the dotted paths of Tailwind 3.
import defaults from "tailwindcss/defaultTheme";
import { design } from "./probe.mjs";

const dashed = (/** @type {string} */ name) => name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/**
 * A row for each section: the namespaces that it reads, the section whose values it shares, and its own values.
 * A value with `!` wins over the default theme's.
 * @param {string} theme the default theme's CSS
 */
export async function sections(theme) {
  const names = Object.keys(defaults).filter((name) => name !== "keyframes" && name !== "container");
  const namespaces = [...new Set([...names.map(dashed), ...[...theme.matchAll(/--([a-z]+)-/g)].map(([, name]) => name)])];
  const empty = await design("");
  const usual = await design(theme);
  const marked = await design(`@theme { ${namespaces.map((name, number) => `--${name}-q${number}: ${name};`).join("")} }`);
  const keysOf = (/** @type {any} */ section) =>
    Object.keys(typeof section === "function" ? section({ theme: (/** @type {string} */ name) => expanded(name) }) : section);
  /** @type {(name: string) => object} */
  const expanded = (name) => (name === "colors" ? {} : Object.fromEntries(keysOf(Reflect.get(defaults, name)).map((key) => [key, ""])));
  const value = (/** @type {any} */ system, /** @type {string} */ name, /** @type {string} */ key) =>
    key.includes("/") ? undefined : system.resolveThemeValue(`${name}[${key}]`);
  const rows = [];
  for (const name of names) {
    const read = namespaces.filter((namespace, number) => value(marked, name, `q${number}`) === namespace);
    const all = await design(`@theme { ${read.map((namespace) => `--${namespace}-q: ${namespace};`).join("")} }`);
    const first = value(all, name, "q");
    const keys = Object.keys(expanded(name));
    const shares = name !== "spacing" && read.includes("spacing") ? "spacing" : "";
    const values = keys.flatMap((key) => {
      const own = value(empty, name, key);
      if (own === undefined || (shares && own === value(empty, shares, key))) return [];
      const variable = usual.theme.get([`--${first}-${key}`.replace("-DEFAULT", "")]);
      return [`${key}=${variable !== null && variable !== own && value(usual, name, key) === own ? "!" : ""}${own}`];
    });
    rows.push([name, [first, ...read.filter((namespace) => namespace !== first)].join(" "), shares, ...values].join("\t"));
  }
  return rows;
}
