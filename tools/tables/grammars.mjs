// Turns grammars into Rust expressions of the type `Node`, numbering the definitions that they name.
import { parse } from "./syntax.mjs";

/** The numeric types, which the matcher implements. */
/** @type {Record<string, string>} */
const QUANTITIES = {
  number: "Number", integer: "Integer", percentage: "Percentage", length: "Length", angle: "Angle",
  time: "Time", frequency: "Frequency", resolution: "Resolution", flex: "Flex",
  decibel: "Decibel", semitones: "Semitones",
  "length-percentage": "LengthPercentage", "angle-percentage": "AnglePercentage",
};

/** The other types that the matcher implements. */
/** @type {Record<string, string>} */
const PRIMITIVES = {
  "custom-ident": "CustomIdent", "dashed-ident": "DashedIdent", ident: "Ident", "ident-token": "Ident", string: "String",
  "url-token": "Url", "hex-color": "HexColor", "hash-token": "Hash", zero: "Zero",
  "declaration-value": "Anything",
};

/** @param {Iterable<string>} names */
export const sorted = (names) => [...new Set(names)].sort();

/** @param {Iterable<string>} names */
export const rustNames = (names) => `[${sorted(names).map((name) => `"${name}"`).join(", ")}]`;

/** The definitions reached so far. */
export class Grammars {
  /** @type {{name: string, node: string}[]} */
  definitions = [];
  /** @type {Set<string>} */
  functions = new Set();
  /** @type {Map<string, number>} */
  #numbers = new Map();
  #syntaxes;

  /** @param {Map<string, string>} syntaxes by name: `color`, `rgb()`, or `'color'` for the property */
  constructor(syntaxes) {
    this.#syntaxes = syntaxes;
  }

  /**
   * A node for a grammar.
   * @param {string} syntax
   */
  node(syntax) {
    return this.#rust(parse(syntax));
  }

  /** @param {string} name */
  #term(name) {
    const syntax = this.#syntaxes.get(name);
    if (syntax === undefined) throw new Error(`<${name}> has no grammar: give it one in additions.mjs`);
    return parse(syntax);
  }

  /** @param {string} name */
  #named(name) {
    if (!this.#numbers.has(name)) {
      const definition = { name, node: "" };
      this.#numbers.set(name, this.definitions.push(definition) - 1);
      const term = this.#term(name);
      // `<'property'>` stands for one item of a property that is a list.
      definition.node = this.#rust(name.startsWith("'") && term.kind === "List" ? term.term : term);
    }
    return `Named(${this.#numbers.get(name)})`;
  }

  /**
   * @param {import("./syntax.mjs").Term} term
   * @returns {string}
   */
  #rust(term) {
    const float = (/** @type {number} */ bound) =>
      Number.isFinite(bound) ? bound.toFixed(1) : bound < 0 ? "-INF" : "INF";
    switch (term.kind) {
      case "keyword":
        return `Keywords(&["${term.name}"])`;
      case "literal":
        if (!",/:".includes(term.text)) throw new Error(`the matcher has no literal ${term.text}`);
        return term.text === "," ? "Comma" : `Literal("${term.text}")`;
      case "type":
        if (term.name in PRIMITIVES) return `Token(P::${PRIMITIVES[term.name]})`;
        if (!(term.name in QUANTITIES)) return this.#named(term.name);
        return `Numeric(Q::${QUANTITIES[term.name]}, ${float(term.min)}, ${float(term.max)})`;
      case "function":
        this.functions.add(term.name);
        return `Function("${term.name}", &${this.#rust(term.term)})`;
      case "Brackets":
      case "NonEmpty":
        return `${term.kind}(&${this.#rust(term.term)})`;
      case "Repeat":
      case "List":
        return `${term.kind}(&${this.#rust(term.term)}, ${term.min}, ${term.max === Infinity ? "MANY" : term.max})`;
      case "OneOf":
        return this.#oneOf(term.terms);
      default:
        return `${term.kind}(&[${term.terms.map((inner) => this.#rust(inner)).join(", ")}])`;
    }
  }

  /**
   * Alternatives, with their keywords in one sorted set.
   * @param {import("./syntax.mjs").Term[]} terms
   */
  #oneOf(terms) {
    const flat = terms.flatMap((term) => (term.kind === "OneOf" ? term.terms : [term]));
    const keywords = flat.flatMap((term) => (term.kind === "keyword" ? [term.name] : []));
    const nodes = flat.filter((term) => term.kind !== "keyword").map((term) => this.#rust(term));
    if (keywords.length > 0) nodes.unshift(`Keywords(&${rustNames(keywords)})`);
    return nodes.length === 1 ? nodes[0] : `OneOf(&[${[...new Set(nodes)].join(", ")}])`;
  }
}
