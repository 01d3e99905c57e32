// Keeps the extracted sheet up to date. Its text doesn't say where a style ends, so at the first edit
// all its rules give way to the same ones, a style at a time. Their place and their base URL stay.

import { morph } from "./morph.js";
import { listIn } from "./notes.js";

/** @typedef {import("./notes.js").Rules} Rules */

/** @type {(rule: CSSRule) => boolean} Whether it is the one that lists the styles of the sheet. */
const isList = (rule) => /** @type {CSSStyleRule} */ (rule).selectorText == ".istf-extracted";

/**
 * What the sheet would now hold for the whole page, such as globals and utilities. The watcher gives
 * it once that differs from the build, or a style of the sheet does.
 * @type {{version: string, rules?: Rules[], ranks?: Set<string>}}
 */
export const ambient = { version: "" };

/** @param {{version: string, rules: Rules[]}} given */
export const setAmbient = (given) => Object.assign(ambient, given, { ranks: new Set(given.rules.map(({ rank }) => rank)) });

/** @type {(sheet: CSSStyleSheet) => CSSRule[]} A sheet from another origin refuses to show its rules. */
export const rulesOf = (sheet) => {
  try {
    return [...sheet.cssRules];
  } catch {
    return [];
  }
};

/** @type {(rules: Rules) => boolean} The watcher knows better which globals and utilities there are. */
const isScoped = ({ rank }) => rank > "5" || rank.startsWith("3");

/** @type {(one: Rules, other: Rules) => number} */
const byRank = (one, other) => +(one.rank > other.rank) - +(one.rank < other.rank);

export class Extracted {
  /** @type {CSSStyleSheet | undefined} */
  sheet;
  /** @type {Set<string>} The hashes of the styles that it was built with. */
  listed = new Set();
  /** @type {Rules[] | undefined} One for each of its rules but the last, once they were replaced. */
  held;
  /** Changes whenever the sheet must hold other styles, and not only other rules for them. */
  makeUp = "";
  /** @type {WeakSet<CSSStyleSheet>} */
  others = new WeakSet();

  /** @param {Document | ShadowRoot} root */
  constructor(root) {
    this.root = root;
  }

  /** Looks for the sheet, and returns whether it has found a new one. */
  find() {
    const sheets = [...this.root.styleSheets];
    if (this.sheet && sheets.includes(this.sheet)) return false;
    this.sheet = this.held = undefined;
    for (const sheet of sheets.reverse()) {
      if (this.others.has(sheet) || /** @type {Element} */ (sheet.ownerNode).matches("style[data-istf]")) continue;
      const list = rulesOf(sheet).findLast(isList);
      if (list) {
        this.sheet = sheet;
        this.listed = new Set(listIn(list.cssText.split('"')[1], " "));
        return true;
      }
      this.others.add(sheet);
    }
    return false;
  }

  /** @type {(rank: string) => boolean} Whether the watcher has given the sheet these rules, in their right place. */
  has = (rank) => !!this.sheet && !!ambient.ranks?.has(rank);

  /**
   * @param {import("./mirror.js").Mirror} mirror
   * @param {string[]} changed The hashes of the styles that may differ from the last time.
   */
  update(mirror, changed) {
    const { sheet, listed, held } = this;
    if (!sheet || !ambient.rules) return;
    const makeUp = `${ambient.version} ${mirror.styles.size}`;
    const isInPlace = (/** @type {string} */ hash) => {
      const style = mirror.styles.get(hash);
      if (!held || !style || !isScoped(style) || !listed.has(hash)) return true;
      const rules = mirror.changes.get(hash) ?? style;
      const at = held.findIndex(({ rank }) => rank == rules.rank);
      if (at < 0 || held[at].css === rules.css) return at >= 0;
      const isMorphed = morph(sheet.cssRules[at], held[at].css, rules.css);
      held[at] = isMorphed ? rules : { rank: rules.rank, css: "/*broken off*/" };
      return isMorphed;
    };
    if (held && makeUp == this.makeUp && changed.every(isInPlace)) return;
    this.makeUp = makeUp;
    const wanted = new Map(ambient.rules.map((rules) => [rules.rank, rules]));
    for (const [hash, style] of mirror.styles) {
      if (isScoped(style) && listed.has(hash)) wanted.set(style.rank, mirror.changes.get(hash) ?? style);
    }
    if (!held) {
      for (let at = sheet.cssRules.length; at--; ) if (!isList(sheet.cssRules[at])) sheet.deleteRule(at);
    }
    this.held = fill(sheet, held ?? [], [...wanted.values()].sort(byRank));
  }
}

/**
 * Turns the rules that `sheet` starts with, which are `held`, into the `wanted` ones, and returns those it took.
 * @type {(sheet: CSSStyleSheet, held: Rules[], wanted: Rules[]) => Rules[]}
 */
const fill = (sheet, held, wanted) => {
  const texts = new Map(wanted.map(({ rank, css }) => [rank, css]));
  /** @type {Set<string>} */
  const kept = new Set();
  for (let at = held.length; at--; ) {
    if (texts.get(held[at].rank) === held[at].css) kept.add(held[at].rank);
    else sheet.deleteRule(at);
  }
  /** @type {Rules[]} */
  const taken = [];
  for (const rules of wanted) {
    try {
      // The statements that must start a sheet come one by one, with a rank ahead of all tiers.
      if (!kept.has(rules.rank)) sheet.insertRule(rules.rank < "1" ? rules.css : `@media all{${rules.css}}`, taken.length);
      taken.push(rules);
    } catch {}
  }
  return taken;
};
