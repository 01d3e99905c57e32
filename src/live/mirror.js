// Stands before the sheet of a document or a shadow root, and has it hold the styles as they now are.
// It adds and releases styles as a program would, so `sheet.js` sees to their order, whoever wrote them first.

import { addRoot } from "../../istf-runtime/src/sheet/sheet.js";
import { cutInserted } from "./cuts.js";
import { Extracted } from "./extracted.js";
import { morph } from "./morph.js";
import { hashIn, notes, patches, takeNote } from "./notes.js";

/** @typedef {import("./notes.js").Rules} Rules */
/** @typedef {{add: (rank: string, css: string, nonce?: string) => void, release: (hash: string) => void, taken: Set<string>}} Sheet */
/**
 * A style as it was built.
 * @typedef {Rules & {uses: number, served?: "always" | "mounted"}} Built
 */

export const SHEET = Symbol.for("istf");
const OWN = "style[data-istf]";
/**
 * Ends the CSS of each change. A sheet keeps no place for a style with no text, and `keeper.js` would put the
 * server's back. It also has the sheet make a group of a single rule, which can then be morphed.
 */
const END = "/**/";

export class Mirror {
  /** @type {Map<string, Built>} */
  styles = new Map();
  /** @type {Map<string, Rules>} What differs from the build, by hash. */
  changes = new Map();
  /** @type {Map<string, string>} The CSS of each style that the sheet has from here. */
  held = new Map();
  /** @type {Map<string, CSSRule | undefined>} The group of each of those whose CSS the sheet doesn't know. */
  morphed = new Map();
  /** @type {WeakSet<CSSStyleSheet>} */
  seen = new WeakSet();
  /** @type {Sheet | undefined} It is opened late, since a server's page may never need one. */
  sheet;
  isOpening = false;
  nonce = "";

  /**
   * @param {Document | ShadowRoot} root
   * @param {() => void} onChange
   */
  constructor(root, onChange) {
    this.root = root;
    this.onChange = onChange;
    this.extracted = new Extracted(root);
  }

  get taken() {
    return this.sheet?.taken;
  }

  /** @type {Sheet["add"]} */
  add(rank, text, nonce) {
    this.nonce = nonce || this.nonce;
    this.record(rank, text).uses++;
    this.hold(hashIn(rank));
    this.onChange();
  }

  /** @param {string} hash */
  release(hash) {
    const style = this.styles.get(hash);
    if (!style?.uses) return;
    style.uses--;
    this.hold(hash);
    this.onChange();
  }

  /** @type {(rank: string, text: string) => Built} */
  record(rank, text) {
    const hash = hashIn(rank);
    const css = takeNote(rank, text) || (notes.get(hash)?.css ?? "");
    const style = this.styles.get(hash) ?? { rank, css, uses: 0 };
    this.styles.set(hash, style);
    return style;
  }

  /** Reads the server's elements that are new or rewritten, which brings back the CSS of the build. */
  read() {
    for (const node of this.unseen()) {
      const own = node.dataset.istf ?? "";
      const text = node.textContent;
      if (text === this.held.get(hashIn(own))) continue;
      const pieces = [node.dataset.istfMounted == null ? " " : "?", own, ...text.split(/\/\*istf(.)(.*?)\*\//)];
      for (let at = 0; at < pieces.length; at += 3) {
        const [flag, rank, css] = pieces.slice(at, at + 3);
        if (!css) continue;
        const style = this.record(rank, css);
        if (style.served != "always") style.served = flag == "?" ? "mounted" : "always";
        if (this.changes.has(hashIn(rank))) this.replace(rank, this.held.get(hashIn(rank)));
      }
    }
  }

  /** The elements of istf that have a sheet. A query would walk the whole page. */
  elements() {
    const nodes = [...this.root.styleSheets].map(({ ownerNode }) => /** @type {HTMLStyleElement & {istf?: any}} */ (ownerNode));
    return nodes.filter((node) => node.matches?.(OWN));
  }

  unseen() {
    return this.elements().filter(({ sheet }) => sheet && !this.seen.has(sheet) && this.seen.add(sheet));
  }

  /** @param {string} hash */
  isShown(hash) {
    const style = this.styles.get(hash);
    if (style?.served == "mounted" && !style.uses) return !!this.root.querySelector(".istf-global-" + hash);
    return !!(style?.uses || style?.served);
  }

  /** Makes edits to many inserted styles quick. Any call has the sheet look at its elements. */
  cut() {
    if (cutInserted(this.root, this.held.size)) this.open().release("");
  }

  /** Brings the sheet in line with the patches. */
  update() {
    const before = this.changes;
    this.changes = this.differences();
    const taken = [...this.held.keys()].filter((hash) => this.styles.get(hash)?.served == "mounted");
    for (const hash of new Set([...before.keys(), ...this.changes.keys(), ...taken])) {
      this.hold(hash, before.get(hash));
    }
    this.extracted.update(this, [...before.keys(), ...this.changes.keys()]);
    this.unseen();
  }

  /** The rules of edited styles, those that they newly bring, and those that no style brings any more. */
  differences() {
    /** @type {Map<string, Rules>} */
    const changes = new Map();
    /** @type {Set<string>} */
    const dropped = new Set();
    for (const [hash, { css, brought, added }] of patches) {
      const style = this.styles.get(hash);
      if (!style || !this.isShown(hash)) continue;
      if (css != style.css) changes.set(hash, { rank: style.rank, css });
      for (const rules of added) {
        if (!this.isShown(hashIn(rules.rank)) && !this.extracted.has(rules.rank)) changes.set(hashIn(rules.rank), rules);
      }
      for (const old of notes.get(hash)?.brought ?? []) if (!brought.includes(old) && !notes.has(old)) dropped.add(old);
    }
    for (const hash of dropped.size ? this.styles.keys() : []) {
      if (this.isShown(hash)) (patches.get(hash) ?? notes.get(hash))?.brought.forEach((own) => dropped.delete(own));
    }
    for (const hash of dropped) {
      const style = this.styles.get(hash);
      if (style) changes.set(hash, { rank: style.rank, css: "" });
    }
    return changes;
  }

  /**
   * Has the sheet hold a style as it should now be. `former` is a change that it may have had.
   * @type {(hash: string, former?: Rules) => void}
   */
  hold(hash, former) {
    const style = this.styles.get(hash);
    const change = this.changes.get(hash);
    const { rank } = change ?? style ?? former ?? { rank: hash };
    // The server's copy of a style is gone once it was changed, so it stays held.
    const isWanted = style?.uses || (this.held.has(hash) && this.isShown(hash));
    const rules = change ?? (isWanted ? style : undefined);
    const css = rules && (change ? rules.css + END : rules.css);
    const old = this.held.get(hash);
    // The sheet has put back what it last knew.
    const isUndone = this.morphed.has(hash) && !this.morphed.get(hash)?.parentStyleSheet?.ownerNode;
    if (css === old && !isUndone) return;
    const group = change && old && css && !isUndone && this.groupOf(rank);
    if (group && morph(group, old, css)) {
      this.morphed.set(hash, group);
      return void this.held.set(hash, css);
    }
    if (change || this.held.has(hash)) return this.replace(rank, css);
    this.open().add(rank, css ?? "", this.nonce);
    this.held.set(hash, css ?? "");
  }

  /** @type {(rank: string, css: string | undefined) => void} */
  replace(rank, css) {
    const hash = hashIn(rank);
    const sheet = this.open();
    this.morphed.delete(hash);
    // A sheet lets go of a server's style only if it was used.
    if (!this.held.delete(hash)) sheet.add(rank, "", this.nonce);
    sheet.release(hash);
    if (css === undefined) return;
    sheet.add(rank, css, this.nonce);
    this.held.set(hash, css);
  }

  /**
   * The group that the sheet has made for a scoped style. Only a global's rules may need more than a group.
   * @param {string} rank
   */
  groupOf(rank) {
    for (const { istf: part } of rank > "3" ? this.elements() : []) {
      const at = part?.run?.indexOf(rank) ?? -1;
      if (at >= 0 && !part.served.has(hashIn(rank))) return part.sheet.cssRules[at];
    }
  }

  open() {
    this.isOpening = true;
    if (!this.sheet) addRoot(this.root);
    this.isOpening = false;
    return /** @type {Sheet} */ (this.sheet);
  }
}
