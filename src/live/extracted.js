// Keeps the extracted sheet up to date. Its text doesn't say where a style ends, so at the first edit
// all its rules give way to the same ones, a style at a time. Their place and their base URL stay.

import { listIn } from "./notes.js";
import { Shelves } from "./shelves.js";

/** @typedef {import("./notes.js").Rules} Rules */

/** @type {(rule: CSSRule) => boolean} Whether it is the one that lists the styles of the sheet. */
const isList = (rule) => /** @type {CSSStyleRule} */ (rule).selectorText == ".istf-extracted";

/**
 * What the sheet would now hold for the whole page, such as globals and utilities. The watcher gives
 * it once that differs from the build, or a style of the sheet does.
 * @type {{version: string, packages: string[], rules?: Rules[], ranks?: Set<string>}}
 */
export const ambient = { version: "", packages: [] };

/** @param {{version: string, packages: string[], rules: Rules[]}} given */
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
  /** @type {Shelves | undefined} Where its rules are, once they were replaced. */
  shelves;
  /** The version of the ambient rules among those. */
  version = "";
  /** How many of the mirror's styles it has seen. */
  seen = 0;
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
    this.shelves?.removeAdded();
    this.sheet = this.shelves = undefined;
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
    const { sheet, listed, shelves } = this;
    if (!sheet || !ambient.rules) return;
    /** @type {(hash: string) => Rules[]} */
    const rulesFor = (hash) => {
      const style = mirror.styles.get(hash);
      return style && isScoped(style) && listed.has(hash) ? [mirror.changes.get(hash) ?? style] : [];
    };
    const unseen = this.seen < mirror.styles.size ? [...mirror.styles.keys()].slice(this.seen) : [];
    this.seen = mirror.styles.size;
    const isCurrent = shelves?.areWhole() && this.version == ambient.version;
    if (isCurrent && [...unseen, ...changed].flatMap(rulesFor).every((rules) => shelves?.change(rules))) return;
    this.version = ambient.version;
    const all = [...ambient.rules, ...[...mirror.styles.keys()].flatMap(rulesFor)];
    const wanted = new Map(all.map((rules) => [rules.rank, rules]));
    if (!shelves) {
      for (let at = sheet.cssRules.length; at--; ) if (!isList(sheet.cssRules[at])) sheet.deleteRule(at);
    }
    this.shelves ??= new Shelves(sheet);
    this.shelves.fill([...wanted.values()].sort(byRank), mirror.nonce);
  }
}
