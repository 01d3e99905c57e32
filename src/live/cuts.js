// Cuts a long run of rules into several elements, since a browser indexes all of a sheet again after any change to it.
// `sheet.js` takes each for a shared element of its own, which holds the styles from its rank up to the next one's.

/** How many styles an element gets. */
const SHARE = 200;

/**
 * The ranks at which to cut a run of these `ranks`, which is part of `total` styles. A cut costs
 * time in the total, so a page that keeps making styles gets one only each time it has grown by a share.
 * @type {(ranks: string[], total: number) => string[]}
 */
export const cutsIn = (ranks, total) =>
  ranks.length > Math.max(2 * SHARE, total / 5) ? ranks.filter((_, at) => at && at % SHARE == 0) : [];

/**
 * A shadow root loses what the CSSOM inserted, and a head that starts with the rank `1` must keep its number of nodes.
 * @type {(root: Document | ShadowRoot) => boolean}
 */
export const mayCut = (root) => "head" in root && !root.head.querySelector('style[data-istf="1"]');

/** @type {(node: Element, ranks: string[], nonce: string) => HTMLStyleElement[]} Adds an empty element for each rank. */
export const addAfter = (node, ranks, nonce) => {
  const added = ranks.map((rank) => {
    const element = Object.assign(document.createElement("style"), { nonce, textContent: "/*istf */" });
    element.dataset.istf = rank;
    return element;
  });
  node.after(...added);
  return added;
};

/**
 * Cuts the runs that `sheet.js` has inserted, and returns whether there was one. It moves the rules when it next looks.
 * @type {(root: Document | ShadowRoot, total: number) => boolean}
 */
export const cutInserted = (root, total) => {
  if (total <= SHARE || !mayCut(root)) return false;
  const nodes = /** @type {any[]} */ ([.../** @type {Document} */ (root).head.querySelectorAll("style[data-istf]")]);
  // What a server wrote stays in its element.
  const runs = nodes.filter(({ istf: part, sheet }) => part?.run && part.sheet == sheet && !part.served.size);
  return runs.flatMap((node) => addAfter(node, cutsIn(node.istf.run, total), node.nonce)).length > 0;
};
