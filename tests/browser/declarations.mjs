// Takes declarations from style sheets, mutates them, and asks Chromium and the checks about them.
import * as csstree from "css-tree";
import { compile } from "./compile.mjs";

/** @typedef {[property: string, value: string]} Declaration */

/**
 * The distinct declarations of a sheet's style rules, custom properties aside, and its selectors.
 * @param {string} css
 * @returns {{declarations: Declaration[], selectors: string[]}}
 */
export function contents(css) {
  const [declarations, selectors] = [new Map(), new Set()];
  csstree.walk(csstree.parse(css, { parseValue: false, parseRulePrelude: false }), function (node) {
    if (node.type === "Rule" && !this.atrule?.name.endsWith("keyframes")) selectors.add(node.prelude.value);
    if (node.type !== "Declaration" || !this.rule || node.property.startsWith("--")) return;
    const declaration = [node.property, node.value.value.trim()];
    declarations.set(declaration.join(":"), declaration);
  });
  return { declarations: [...declarations.values()], selectors: [...selectors] };
}

/**
 * A seeded source of whole numbers below a bound.
 * @param {number} seed
 */
export const random = (seed) => (/** @type {number} */ bound) => (seed = (seed * 48271) % 2147483647) % bound;

/**
 * The declarations that Chromium takes, or those that it drops.
 * @param {import("playwright-core").Page} page
 * @param {Declaration[]} declarations
 * @param {boolean} supported
 */
export async function filterByChromium(page, declarations, supported) {
  const verdicts = await page.evaluate(
    (json) => JSON.parse(json).map(([property, value]) => Number(CSS.supports(property, value))).join(""),
    JSON.stringify(declarations),
  );
  return declarations.filter((_, index) => (verdicts[index] === "1") === supported);
}

/**
 * The messages that each rule gets.
 * @param {string[]} rules
 */
export const messages = (rules) =>
  compile(rules.map((css) => ({ css }))).map(({ errors, warnings }) => [...errors, ...warnings]);

/** @param {Declaration} declaration */
export const asRule = ([property, value]) => `a{${property}:${value}}`;

/**
 * A few slips of each declaration, by kind.
 * @param {Declaration[]} declarations
 * @param {(bound: number) => number} below
 * @returns {Record<string, Declaration[]>}
 */
export function mutants(declarations, below) {
  /** Edits `text` at one of the places that `pattern` matches. */
  const edit = (/** @type {string} */ text, /** @type {RegExp} */ pattern, /** @type {(found: string) => string} */ change) => {
    const places = [...text.matchAll(pattern)];
    if (places.length === 0) return text;
    const { index, 1: found } = places[below(places.length)];
    return text.slice(0, index) + change(found) + text.slice(index + found.length);
  };
  const drop = (/** @type {string} */ text) => edit(text, /([a-z])/gi, () => "");
  const swap = (/** @type {string} */ text) => edit(text, /(?=([a-z]{2}))/gi, ([a, b]) => b + a);
  /** @type {Record<string, (declaration: Declaration) => Declaration>} */
  const kinds = {
    "letter dropped from the name": ([property, value]) => [drop(property), value],
    "letters swapped in the name": ([property, value]) => [swap(property), value],
    "letter dropped from the value": ([property, value]) => [property, drop(value)],
    "letters swapped in the value": ([property, value]) => [property, swap(value)],
    "unit removed": ([property, value]) => [property, edit(value, /(?<=(?<![#\w])\d+)([a-z]+\b|%)/gi, () => "")],
    "another property's value": ([property]) => [property, declarations[below(declarations.length)][1]],
  };
  const distinct = (/** @type {Declaration[]} */ all) => [...new Map(all.map((one) => [one.join(":"), one])).values()];
  return Object.fromEntries(Object.entries(kinds).map(([kind, mutate]) => [kind, distinct(declarations.map(mutate))]));
}
