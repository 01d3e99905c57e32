// Parses the value definition syntax: https://drafts.csswg.org/css-values-4/#value-defs

/**
 * @typedef {{kind: "keyword", name: string}
 *   | {kind: "literal", text: string}
 *   | {kind: "type", name: string, min: number, max: number}
 *   | {kind: "function", name: string, term: Term}
 *   | {kind: "Brackets" | "NonEmpty", term: Term}
 *   | {kind: "Repeat" | "List", term: Term, min: number, max: number}
 *   | {kind: "Sequence" | "AllOf" | "AnyOf" | "OneOf", terms: Term[]}} Term
 */

const TOKEN = /<[^<>]+>|'[^']+'|\{\d+(?:,\d*)?\}|[\w-]+\(?|\|\||&&|\S/g;

/** The combinators, loosest first. */
const COMBINATORS = /** @type {const} */ ([["|", "OneOf"], ["||", "AnyOf"], ["&&", "AllOf"]]);
const ENDS_SEQUENCE = new Set(["|", "||", "&&", "]", ")", "']'", undefined]);
const COUNTS = { "?": [0, 1], "*": [0, Infinity], "+": [1, Infinity] };

/**
 * @param {string} syntax
 * @returns {Term}
 */
export function parse(syntax) {
  const tokens = [...(syntax.match(TOKEN) ?? [])];

  /** @returns {Term} */
  function combination(level = 0) {
    if (level === COMBINATORS.length) return sequence();
    const [separator, kind] = COMBINATORS[level];
    const terms = [combination(level + 1)];
    while (tokens[0] === separator) {
      tokens.shift();
      terms.push(combination(level + 1));
    }
    return terms.length === 1 ? terms[0] : { kind, terms };
  }

  /** @returns {Term} */
  function sequence() {
    const terms = [];
    while (!ENDS_SEQUENCE.has(tokens[0])) terms.push(multiplied(single()));
    return terms.length === 1 ? terms[0] : { kind: "Sequence", terms };
  }

  /** @param {string | undefined} closer */
  function until(closer) {
    const term = combination();
    if (tokens.shift() !== closer) throw new Error(`expected ${closer} in: ${syntax}`);
    return term;
  }

  /** @returns {Term} */
  function single() {
    const token = tokens.shift() ?? "";
    if (token === "[") return until("]");
    if (token === "'['") return { kind: "Brackets", term: until("']'") };
    const name = token.toLowerCase();
    if (/^[\w-]+\($/.test(token)) return { kind: "function", name: name.slice(0, -1), term: until(")") };
    if (/^[\w-]+$/.test(token)) return { kind: "keyword", name };
    const type = token.match(/^<([^ ]+?)(?: ?\[(.+),(.+)\])?>$/);
    if (!type) return { kind: "literal", text: token.replaceAll("'", "") };
    const bound = (/** @type {string} */ text) => parseFloat(text.replace("∞", "Infinity"));
    return { kind: "type", name: type[1], min: bound(type[2] ?? "-∞"), max: bound(type[3] ?? "∞") };
  }

  /** Takes `{1,4}` or the like, if it is next. */
  function braces() {
    const found = tokens[0]?.match(/^\{(\d+)(,?)(\d*)\}$/);
    if (!found) return undefined;
    tokens.shift();
    return [Number(found[1]), found[2] ? Number(found[3] || Infinity) : Number(found[1])];
  }

  /**
   * @param {Term} term
   * @returns {Term}
   */
  function multiplied(term) {
    const take = (/** @type {string} */ token) => tokens[0] === token && tokens.shift();
    if (take("!")) return multiplied({ kind: "NonEmpty", term });
    if (take("#")) {
      const [min, max] = braces() ?? [1, Infinity];
      return multiplied({ kind: "List", term, min, max });
    }
    const counts = braces() ?? Object.entries(COUNTS).find(([sign]) => take(sign))?.[1];
    return counts ? multiplied({ kind: "Repeat", term, min: counts[0], max: counts[1] }) : term;
  }

  return until(undefined);
}
