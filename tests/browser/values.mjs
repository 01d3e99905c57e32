// Makes random values from css-tree's grammars, which are MDN's and so independent of our tables.
import * as csstree from "css-tree";

/** Samples of the types that have no grammar. Few, so that neighbours are often equal or initial. */
const SAMPLES = {
  angle: ["0deg", "45deg", "180deg", "calc(1turn / 3)"],
  "custom-ident": ["a", "Fade"],
  "custom-property-name": ["--a"],
  "dashed-ident": ["--a", "--B"],
  flex: ["1fr", "2.5fr"],
  "hex-color": ["#fff", "#A0b1C2"],
  ident: ["a", "Fade"],
  integer: ["0", "1", "2", "-1"],
  length: ["0", "0px", "1px", "1px", "2.50em", "-1px", "calc(1px + 1em)"],
  "named-color": ["red", "Teal"],
  number: ["0", "1", "1", "2", ".5"],
  percentage: ["0%", "50%", "100%"],
  resolution: ["2x"],
  string: ['"abcd"', "'a'"],
  time: ["0s", "1s", "200ms"],
  url: ["url(a.png)"],
  zero: ["0"],
};

const MOST_DEPTH = 24;

/**
 * `count` tries at a value of each property. Some break rules that only prose gives.
 * @param {number} count
 * @param {(bound: number) => number} below
 * @param {(property: string) => boolean} isChosen
 * @returns {import("./declarations.mjs").Declaration[]}
 */
export function randomDeclarations(count, below, isChosen = (name) => !name.startsWith("--")) {
  /** @type {<T>(items: T[]) => T} */
  const pick = (items) => items[below(items.length)];
  /** @type {<T>(items: T[]) => T[]} */
  const shuffled = (items) => items.map((item) => ({ item, key: below(1000) })).sort((a, b) => a.key - b.key).map(({ item }) => item);
  /** @type {(node: any, depth: number) => string} */
  const text = (node, depth) => {
    if (!node || depth > MOST_DEPTH) return "?";
    const all = (/** @type {any[]} */ nodes, separator = " ") => nodes.map((inner) => text(inner, depth + 1)).join(separator);
    switch (node.type) {
      case "Group":
        if (node.combinator === "|") return text(pick(node.terms), depth);
        if (node.combinator === "||") return all(shuffled(node.terms).slice(below(node.terms.length)));
        return all(node.combinator === "&&" ? shuffled(node.terms) : node.terms);
      case "Multiplier": {
        const most = node.max || node.min + (node.comma ? 1 : 2);
        return all(Array(node.min + below(Math.min(most - node.min, 4) + 1)).fill(node.term), node.comma ? ", " : " ");
      }
      case "Type":
        if (node.name === "color" && below(4) > 0) return pick(["red", "currentColor", "transparent", "#FFF"]);
        return node.name in SAMPLES ? pick(SAMPLES[node.name]) : text(csstree.lexer.getType(node.name)?.syntax, depth + 1);
      case "Property":
        return text(csstree.lexer.getProperty(node.name)?.syntax, depth + 1);
      case "Function":
        return `${node.name}(`;
      case "Comma":
        return ",";
      default:
        return node.name ?? node.value.replace(/^'(.*)'$/, "$1");
    }
  };
  // A grammar's comma is left out where it would separate nothing.
  const tidy = (/** @type {string} */ value) => value.replace(/(^|[(,])(\s*,)+/g, "$1").replace(/,\s*(\)|$)/g, "$1").replace(/\s+/g, " ").trim();
  return Object.keys(csstree.lexer.properties).filter(isChosen).flatMap((name) => {
    const values = new Set(Array.from({ length: count }, () => tidy(text({ type: "Property", name }, 0))));
    return [...values].filter((value) => value && !value.includes("?")).map((value) => [name, value]);
  });
}
