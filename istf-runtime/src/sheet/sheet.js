// Keeps the rules of a document or a shadow root in order of rank, each style once.

/** @typedef {{rank: string, node: HTMLStyleElement, uses: number, run?: {rank: string}[]}} Part */

/** @type {any[]} */
const roots = [globalThis.document];

export const hasDocument = () => !!roots[0]?.head;
/** @type {(root: Document | ShadowRoot) => number} */
export const addRoot = (root) => roots.push(root) - 1;
/** @type {(root: number, rank: string, css: string, nonce: string) => void} */
export const insert = (root, rank, css, nonce) => sheetOf(roots[root])?.add(rank, css, 1, nonce);
/** @type {(root: number, rank: string) => void} */
export const remove = (root, rank) => sheetOf(roots[root])?.release(rank);

/** @param {any} root */
const sheetOf = (root) => root?.querySelector && (root[Symbol.for("istf")] ??= open(root));

/** @type {(list: {rank: string}[], rank: string) => number} */
const indexAfter = (list, rank) => {
  let low = 0;
  for (let high = list.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (list[middle].rank > rank) high = middle;
    else low = middle + 1;
  }
  return low;
};

/** @param {any} root */
function open(root) {
  /** @type {Part[]} */
  const parts = [];
  /** @type {Map<string, Part>} */
  const styles = new Map();
  const pageNonce = (root.querySelector("style[data-istf]") ?? (root.ownerDocument ?? root).querySelector("[nonce]"))?.nonce;
  /** @type {(part: Part) => Part} */
  const list = (part) => (parts.splice(indexAfter(parts, part.rank), 0, part), part);

  /** @type {(rank: string, css: string, nonce?: string) => Part} */
  const create = (rank, css, nonce) => {
    const node = (root.ownerDocument ?? root).createElement("style");
    const at = indexAfter(parts, rank);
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

  return {
    /** @type {(rank: string, css: string, uses: number, nonce?: string) => void} */
    add(rank, css, uses, nonce) {
      let part = styles.get(rank.slice(-12));
      // A global has its own element, for `@import` and for removal. So has any style in a shadow
      // root, which loses what the CSSOM inserted whenever its host is moved.
      if (!part && (rank < "3" || !root.head)) part = create(rank, css, nonce);
      if (!part) {
        // Other styles share one element for each gap between the server's.
        part = parts[indexAfter(parts, rank) - 1];
        if (!part?.run) part = create(part?.rank > "3" ? part.rank : "3", "", nonce);
        const at = indexAfter((part.run ??= []), rank);
        // In `@media all`, many rules go in at once, and the browser drops only those it rejects.
        const isOneRule = css[0] == "." && css.indexOf("}") == css.length - 1;
        try {
          if (css) part.node.sheet.insertRule(isOneRule ? css : `@media all{${css}}`, at);
          if (css) part.run.splice(at, 0, { rank });
        } catch {}
      }
      styles.set(rank.slice(-12), part);
      part.uses += uses;
    },
    /** @param {string} rank */
    release(rank) {
      const part = styles.get(rank.slice(-12));
      if (!part || part.run || --part.uses > 0) return;
      styles.delete(rank.slice(-12));
      parts.splice(parts.indexOf(part), 1);
      part.node.remove();
    },
  };
}
