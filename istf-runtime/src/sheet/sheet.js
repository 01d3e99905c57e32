// Keeps the rules of a document or a shadow root in order of rank, each style once.
// Browsers get `generated/sheet.js`, which `tools/tables/generate.mjs` makes of this.

/** @typedef {{rank: string, node: HTMLStyleElement, uses: number, run?: string[]}} Part */

/** @type {any[]} */
const roots = [globalThis.document];

export const hasDocument = () => !!roots[0]?.head;
/** @type {(root: Document | ShadowRoot) => number} */
export const addRoot = (root) => (sheetOf(root), roots.push(root) - 1);
/** @type {(root: number, rank: string, css: string, nonce: string) => void} */
export const insert = (root, rank, css, nonce) => sheetOf(roots[root])?.add(rank, css, 1, nonce);
/** @type {(root: number, rank: string) => void} */
export const remove = (root, rank) => sheetOf(roots[root])?.release(rank);

/** @param {any} root */
const sheetOf = (root) => root?.querySelector && (root[Symbol.for("istf")] ??= open(root));

/** @type {(ranks: string[], rank: string) => number} */
const indexAfter = (ranks, rank) => {
  let low = 0;
  for (let high = ranks.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (ranks[middle] > rank) high = middle;
    else low = middle + 1;
  }
  return low;
};

/**
 * The element of the extracted sheet, and the text of its rule that lists the styles in it.
 * @type {(root: any) => [any, string] | undefined}
 */
const findExtracted = (root) => {
  for (const sheet of root?.styleSheets ?? []) {
    // A sheet from another origin refuses to show its rules.
    try {
      for (const rule of sheet.cssRules) if (rule.selectorText == ".istf-extracted") return [sheet.ownerNode, rule.cssText];
    } catch {}
  }
};

/** @param {any} root */
function open(root) {
  /** @type {Part[]} */
  const parts = [];
  /** @type {string[]} Those of the parts. */
  const ranks = [];
  /** @type {Map<string, Part>} */
  const styles = new Map();
  const pageNonce = (root.querySelector("style[data-istf]") ?? (root.ownerDocument ?? root).querySelector("[nonce]"))?.nonce;
  /** @type {(part: Part) => Part} */
  const list = (part) => {
    const at = indexAfter(ranks, part.rank);
    parts.splice(at, 0, part);
    ranks.splice(at, 0, part.rank);
    return part;
  };

  /** @type {(rank: string, css: string, nonce?: string) => Part} */
  const create = (rank, css, nonce) => {
    const node = (root.ownerDocument ?? root).createElement("style");
    const at = indexAfter(ranks, rank);
    node.nonce = nonce || pageNonce || "";
    node.dataset.istf = rank;
    node.textContent = css;
    if (at) parts[at - 1].node.after(node);
    else if (parts[0]) parts[0].node.before(node);
    else (root.head ?? root).append(node);
    return list({ rank, node, uses: 0 });
  };

  for (const node of root.querySelectorAll("style[data-istf]")) {
    const rank = node.dataset.istf;
    styles.set(rank.slice(-12), list({ rank, node, uses: 0 }));
  }

  let extracted = "";
  const adoptExtracted = () => {
    if (extracted) return;
    const own = findExtracted(root);
    let [node, listing] = own ?? findExtracted(roots[0]) ?? [];
    if (!listing) return;
    extracted = listing;
    // A shadow root or a frame gets a copy of the page's element.
    if (!own) (root.head ?? root).prepend((node = Object.assign(node.cloneNode(true), { href: node.href })));
    // It belongs after the globals and ahead of the rest, whose inserted rules a move would lose.
    const at = indexAfter(ranks, "2~");
    const follows = (/** @type {Part} */ part) => node.compareDocumentPosition(part.node) & 4;
    if (parts[at] && !follows(parts[at])) parts[at].node.before(node);
    node.before(...parts.slice(0, at).filter(follows).map((part) => part.node));
    list({ rank: "2~", node, uses: 0 });
  };
  adoptExtracted();
  // The link may be added later, or still be loading.
  for (const target of [root, roots[0]]) target?.addEventListener("load", (/** @type {any} */ event) => event.target.rel && adoptExtracted(), true);

  return {
    /** @type {(rank: string, css: string, uses: number, nonce?: string) => void} */
    add(rank, css, uses, nonce) {
      const hash = rank.slice(-12);
      if (extracted.includes(hash)) return;
      let part = styles.get(hash);
      // A global has its own element, for `@import` and for removal. So has any style in a shadow
      // root, which loses what the CSSOM inserted whenever its host is moved.
      if (!part && (rank < "3" || !root.head)) part = create(rank, css, nonce);
      if (!part) {
        // Other styles share one element for each gap between the server's.
        part = parts[indexAfter(ranks, rank) - 1];
        if (!part?.run) part = create(part?.rank > "3" ? part.rank : "3", "", nonce);
        const at = indexAfter((part.run ??= []), rank);
        // In `@media all`, many rules go in at once, and the browser drops only those it rejects.
        const isOneRule = css[0] == "." && css.indexOf("}") == css.length - 1;
        try {
          if (css) part.node.sheet.insertRule(isOneRule ? css : `@media all{${css}}`, at);
          if (css) part.run.splice(at, 0, rank);
        } catch {}
      }
      styles.set(hash, part);
      part.uses += uses;
    },
    /** @param {string} rank */
    release(rank) {
      const part = styles.get(rank.slice(-12));
      if (!part || part.run || --part.uses > 0) return;
      styles.delete(rank.slice(-12));
      ranks.splice(parts.indexOf(part), 1);
      parts.splice(parts.indexOf(part), 1);
      part.node.remove();
    },
  };
}
