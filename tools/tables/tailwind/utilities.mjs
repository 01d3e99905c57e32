// Describes each utility that takes a value as clauses, which istf-tw's `utilities/clause.rs` reads.
import { bare, bracketed, filling, named, Numbered, probe } from "./probe.mjs";
import { inferredTypes, TYPES } from "./types.mjs";

/** @typedef {import("./probe.mjs").Question} Question */
/** @typedef {{test: string, words?: string[], css: string | null, modifier?: string, modified?: string, place?: number}} Clause */

export const templates = new Numbered();
export const offers = new Numbered();

/** @type {string[]} */
const roots = bare.utilities.keys("functional");

/** @type {(root: string) => string[]} */
const offered = (root) =>
  bare.utilities.completions.get(root.replace(/^-/, ""))?.().flatMap((/** @type {any} */ group) => group.values).filter(Boolean) ?? [];

const KEYWORDS = [...new Set(["0", "1", "size", "none", "inherit", ...roots.flatMap(offered).filter((word) => !/^\d/.test(word))])];

/** @type {(text: string, from: string, to: string) => string} */
const swap = (text, from, to) => text.split(from).join(to);

/**
 * The clause for one way of asking, with what a modifier does to it.
 * @type {(root: string, test: string, question: Question, hole?: (css: string) => string) => Clause}
 */
function clause(root, test, question, hole = (/** @type {string} */ css) => css) {
  const { css, lookups } = probe(root, question);
  if (css === null) return { test, css };
  const found = { test, css: hole(css), place: lookups.length };
  const modified = probe(root, { ...question, modifier: bracketed("$m") }).css;
  const withName = (/** @type {string} */ name) => probe(root, { ...question, modifier: named(name) });
  if (modified === null) return found;
  if (modified === css) return { ...found, modifier: withName("50").css === css ? "ignored" : "bracketed" };
  if (modified.includes("color-mix(in oklab, $v $m")) return { ...found, modifier: "opacity" };
  if (modified.includes("color-mix(in oklab, inherit $m")) return { ...found, modifier: "later" };
  let modifier = withName("50").css?.includes("50%") ? "alpha" : "name";
  if (withName("longer").css?.includes("hue")) modifier = "interpolation";
  if (withName("50").lookups.some(({ namespaces }) => namespaces[0] === "--leading")) modifier = "leading";
  return { ...found, modifier, modified: hole(modified) };
}

/** @type {(root: string) => Clause[]} */
function inBrackets(root) {
  const isShadow = probe(root, { value: bracketed("1px 1px red") }).css?.includes("-color, red)");
  const hole = (/** @type {string} */ css) => (isShadow && !css.includes("-color:") ? swap(css, "$v", "$s") : css);
  const ofType = (/** @type {string} */ type) => clause(root, "typed", { value: bracketed("$v", type) }, hole);
  const other = ofType("other");
  /** @type {Clause[]} */
  const clauses = [];
  for (const type of [...TYPES, "size"]) {
    const own = ofType(type);
    const whole = clause(root, "whole", { value: bracketed("77%", type) }, (css) => swap(css, "77%", "$v"));
    if (own.css === null && whole.css !== null) clauses.push({ ...whole, words: [type] });
    if (own.css === other.css) continue;
    const same = clauses.find(({ test, css }) => test === "typed" && css === own.css);
    if (same) same.words?.push(type);
    else clauses.push({ ...own, words: [type] });
  }
  const inferred = clauses.length > 0 ? [{ test: "infer", words: inferredTypes(root), css: null }] : [];
  return [...inferred, ...clauses, ...(other.css === null ? [] : [other])];
}

/** @type {(root: string, value: string | null) => Clause[]} */
function fromTheme(root, value) {
  const question = { value: value === null ? null : named(value) };
  const withFraction = value === null ? [] : probe(root, { ...question, modifier: named("9") }).lookups;
  return probe(root, question).lookups.map(({ namespaces }, place) => {
    const isFraction = withFraction.some((lookup) => lookup.namespaces[0] === namespaces[0] && lookup.key?.includes("/"));
    const test = value === null ? "default" : isFraction ? "theme/" : "theme";
    return { ...clause(root, test, { ...question, answer: namespaces[0] }), words: namespaces, place: place + 0.5 };
  });
}

/** @type {(root: string) => Clause[]} */
function numbers(root) {
  const takes = (/** @type {string} */ value, below = "") =>
    probe(root, { value: named(value), modifier: below ? named(below) : null });
  const hole = (/** @type {string} */ sample) => (/** @type {string} */ css) => swap(css, sample, "$v");
  const whole = clause(root, "integer", { value: named("77") }, hole("77"));
  if (takes("0").css === null) whole.test = "positive";
  if (takes("1.25").css !== null) whole.test = whole.css?.includes("--spacing") ? "steps" : "quarters";
  const percent = clause(root, takes("7%").css === null ? "stretch" : "percent", { value: named("77%") }, hole("77%"));
  const { css, lookups } = takes("77", "99");
  const isFraction = !whole.modified && /77 ?\/ ?99/.test(css ?? "");
  const fraction = {
    test: takes("1.25", "2.5").css === null ? "fraction" : "ratio",
    css: isFraction && css ? swap(swap(css, "77", "$v"), "99", "$d") : null,
    place: lookups.length,
  };
  return [fraction, whole, percent].filter((each) => each.css !== null);
}

/** The words with CSS of their own, which none of the `known` clauses explains. */
function keywords(/** @type {string} */ root, /** @type {Clause[]} */ known) {
  const color = known.find(({ modifier }) => modifier === "opacity");
  const number = known.find(({ test }) => ["integer", "positive", "quarters", "steps"].includes(test));
  return KEYWORDS.flatMap((word) => {
    const own = { ...clause(root, "word", { value: named(word) }), words: [word] };
    const general = /\d/.test(word) ? number : color;
    const isGeneral = own.css === swap(general?.css ?? "", "$v", word === "current" ? "currentcolor" : word);
    const isMixed = general === color && own.modifier !== undefined && own.modifier !== "later" && general !== undefined;
    return own.css === null || isGeneral || isMixed || (general === number && number?.test === "steps") ? [] : [own];
  });
}

/**
 * A clause's CSS as one of the `bases`, with a form for its value, which keeps the templates few.
 * @type {(clause: Clause, bases: string[]) => [string, string]}
 */
function factored({ css, modified, modifier }, bases) {
  for (const base of modified || modifier === "opacity" ? [] : bases) {
    const forms = filling(base, /\$v/, css ?? "");
    if (forms?.length && forms.every((form) => form === forms[0])) return [base, forms[0] === "$v" ? "" : forms[0]];
  }
  return [css ?? "", ""];
}

/** @param {string} root */
function row(root) {
  const known = [...fromTheme(root, "zz"), ...numbers(root)];
  const byName = [...keywords(root, known), ...known].sort((left, right) => (left.place ?? 0) - (right.place ?? 0));
  const alone = [...fromTheme(root, null), clause(root, "alone", {})].filter(({ css }) => css !== null);
  const bases = inBrackets(root.replace(/^-/, "")).flatMap(({ css }) => css ?? []);
  const spacesSums = probe(root, { value: bracketed("1+1") }).css?.includes("1 + 1");
  const clauses = [...byName, ...alone, ...inBrackets(root)].map((each) => {
    const [css, form] = factored(each, bases);
    const numbered = (/** @type {string=} */ text) => (text ? templates.of(text) : "");
    const negated = spacesSums && form === "calc($v * -1)" ? "$n" : form;
    return [each.test, each.words?.join(" "), numbered(css), negated, each.modifier, numbered(each.modified)].join("|").replace(/\|+$/, "");
  });
  const isBare = (/** @type {string} */ text) => {
    const [value, below] = text.split("/");
    return /^\d/.test(text) && probe(root, { value: named(value), modifier: below ? named(below) : null }).css !== null;
  };
  const examples = [...new Set(offered(root).filter(isBare))];
  return [root, ...clauses, ...(examples.length > 0 ? [`offer||${offers.of(examples.join(" "))}`] : [])].join("\t");
}

export const functional = roots.map(row);

/** Each utility that takes no value. One that only old projects use ends in a mark. */
export const fixed = bare.utilities.keys("static").map((/** @type {string} */ name) =>
  `${name}\t${probe(name, { kind: "static" }).css}${bare.utilities.getCompletions(name).length > 0 ? "" : "\told"}`);
