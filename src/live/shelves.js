// Holds the styles of the extracted sheet, a rule for each: in the sheet itself, and if they are many in elements after it.

import { addAfter, cutsIn, mayCut } from "./cuts.js";
import { morph } from "./morph.js";

/** @typedef {import("./notes.js").Rules} Rules */
/**
 * A sheet that starts with the `held` styles, which are those from the rank `start` up to the next shelf's.
 * @typedef {{start: string, sheet: CSSStyleSheet, node?: Element, held: Rules[]}} Shelf
 */

/** What may mean something else in another sheet: a namespace, and a URL that is relative to the sheet's. */
const BOUND = /@namespace|image-set\(|(url|src)\((?!["']?(data:|https?:|[/#]))/i;

/** @type {(rules: Rules) => boolean} The statements that must start a sheet come one by one, with a rank ahead of all tiers. */
const isStatement = ({ rank }) => rank < "1";

/** @type {(rules: Rules) => boolean} A custom property can take a URL to any rule, so one such style binds them all. */
const isBound = (rules) => BOUND.test(rules.css) && !rules.css.startsWith("@import");

export class Shelves {
  /** Whether the page's policy has forbidden an element. */
  isRefused = false;

  /** @param {CSSStyleSheet} sheet */
  constructor(sheet) {
    /** @type {Shelf[]} */
    this.all = [{ start: "", sheet, held: [] }];
  }

  /** An element that was moved or swapped out has lost its rules. */
  areWhole = () => this.all.every(({ sheet }) => sheet.ownerNode);

  removeAdded() {
    for (const { node } of this.all.splice(1)) node?.remove();
  }

  /** @type {(rank: string) => Shelf} */
  shelfOf = (rank) => this.all.findLast(({ start }) => start <= rank) ?? this.all[0];

  /** @type {(rules: Rules) => boolean} Gives a style these rules where it stands, and returns whether it could. */
  change(rules) {
    const { sheet, held } = this.shelfOf(rules.rank);
    const at = held.findIndex(({ rank }) => rank == rules.rank);
    if (at < 0 || held[at].css === rules.css) return at >= 0;
    if (this.all.length > 1 && isBound(rules)) return false;
    const isMorphed = morph(sheet.cssRules[at], held[at].css, rules.css);
    held[at] = isMorphed ? rules : { rank: rules.rank, css: "/*broken off*/" };
    return isMorphed;
  }

  /** @type {(wanted: Rules[], nonce: string) => void} They are in order. */
  fill(wanted, nonce) {
    const owner = /** @type {Element} */ (this.all[0].sheet.ownerNode);
    const canCut = !this.isRefused && mayCut(/** @type {Document} */ (owner.getRootNode())) && !wanted.some(isBound);
    if (!canCut || !this.areWhole()) this.removeAdded();
    const ranksIn = (/** @type {Rules[]} */ share) => share.flatMap((rules) => (isStatement(rules) ? [] : [rules.rank]));
    if (canCut && this.share(wanted).some((share) => cutsIn(ranksIn(share), wanted.length).length)) {
      this.cut(owner, cutsIn(ranksIn(wanted), wanted.length), nonce);
    }
    this.share(wanted).forEach((share, at) => fill(this.all[at], share));
  }

  /** @type {(wanted: Rules[]) => Rules[][]} The styles of each shelf. */
  share(wanted) {
    const shares = this.all.map(() => /** @type {Rules[]} */ ([]));
    let at = 0;
    for (const rules of wanted) {
      while (this.all[at + 1]?.start <= rules.rank) at++;
      shares[at].push(rules);
    }
    return shares;
  }

  /** @type {(owner: Element, starts: string[], nonce: string) => void} */
  cut(owner, starts, nonce) {
    this.removeAdded();
    // To `sheet.js` the extracted sheet has the rank `2~`, and these keep the styles that it inserts after them.
    const ranks = starts.map((_, at) => "2~" + String(at).padStart(6, "0"));
    const pageNonce = /** @type {HTMLElement | null} */ (document.querySelector("[nonce]"))?.nonce;
    const nodes = addAfter(owner, ranks, nonce || pageNonce || "");
    for (const [at, node] of nodes.entries()) {
      const { sheet } = node;
      this.isRefused ||= !sheet;
      if (!sheet) return nodes.forEach((own) => own.remove());
      sheet.media.mediaText = this.all[0].sheet.media.mediaText;
      this.all.push({ start: starts[at], sheet, node, held: [] });
    }
  }
}

/** @type {(shelf: Shelf, wanted: Rules[]) => void} Turns the rules that it holds into the `wanted` ones. */
const fill = (shelf, wanted) => {
  const { sheet, held } = shelf;
  const texts = new Map(wanted.map(({ rank, css }) => [rank, css]));
  /** @type {Set<string>} */
  const kept = new Set();
  for (let at = held.length; at--; ) {
    if (texts.get(held[at].rank) === held[at].css) kept.add(held[at].rank);
    else sheet.deleteRule(at);
  }
  shelf.held = [];
  for (const rules of wanted) {
    try {
      if (!kept.has(rules.rank)) sheet.insertRule(isStatement(rules) ? rules.css : `@media all{${rules.css}}`, shelf.held.length);
      shelf.held.push(rules);
    } catch {}
  }
};
