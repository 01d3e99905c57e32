// Keeps the rules of a document or a shadow root in order of rank, each style once, whatever happens to its head.
// Browsers get `generated/sheet.js`, which `tools/tables/generate.mjs` makes of this.

/**
 * An element with rules. `served` has the rank and the CSS of each style in its text, by hash. A shared
 * element holds the styles from its own rank up to the next element's, and `run` has the rank of each rule.
 * @typedef {{rank: string, node: any, sheet: CSSStyleSheet, served: Map<string, string[]>, isShared: boolean, run?: string[]}} Part
 */
/** @typedef {{rank: string, css: string, uses: number}} Style */

/** Rules that work only at the start of an element. */
const PREAMBLE = /^(@layer[^;{]*;)*@(import|namespace)/;

/** @type {any[]} */
const roots = [globalThis.document];

export const hasDocument = () => !!roots[0]?.head;
/** @type {(root: Document | ShadowRoot) => number} */
export const addRoot = (root) => (sheetOf(root), roots.push(root) - 1);
/** @type {(root: number, rank: string, css: string, nonce: string) => void} */
export const insert = (root, rank, css, nonce) => sheetOf(roots[root])?.add(rank, css, nonce);
/** @type {(root: number, rank: string) => void} */
export const remove = (root, rank) => sheetOf(roots[root])?.release(hashOf(rank));

/** @param {any} root */
const sheetOf = (root) => root?.querySelector && (root[Symbol.for("istf")] ??= open(root));

/** @param {string} rank */
const hashOf = (rank) => rank.slice(-12);

/** @type {(parts: any[], rank: string) => number} The parts are ranks, or have one. */
const indexAfter = (parts, rank) => {
  let low = 0;
  for (let high = parts.length; low < high; ) {
    const middle = (low + high) >> 1;
    if ((parts[middle].rank ?? parts[middle]) > rank) high = middle;
    else low = middle + 1;
  }
  return low;
};

/**
 * The last element with the extracted sheet, and the text of its rule that lists the styles in it.
 * @type {(root: any) => [any, string] | undefined}
 */
const findExtracted = (root) => {
  for (const sheet of [...(root?.styleSheets ?? [])].reverse()) {
    // A sheet from another origin refuses to show its rules.
    try {
      for (const rule of sheet.cssRules) if (rule.selectorText == ".istf-extracted") return [sheet.ownerNode, rule.cssText];
    } catch {}
  }
};

/**
 * The part lasts as long as the element's sheet, which any change to the element replaces.
 * @type {(node: any, rank: string) => Part}
 */
const read = (node, rank) => {
  const pieces = rank == "2~" ? [] : [rank, ...node.textContent.split(/\/\*istf.(.*?)\*\//)];
  const served = new Map();
  for (let at = 0; at < pieces.length; at += 2) if (pieces[at + 1]) served.set(hashOf(pieces[at]), pieces.slice(at, at + 2));
  return (node.istf = { rank, node, sheet: node.sheet, served, isShared: pieces.length > 2 });
};

/** @type {(part: Part) => string[]} */
const runOf = (part) => {
  if (!part.run) {
    // Only the browser knows how many rules it keeps. The first style, which may import, has the rest.
    const [first, ...others] = part.served.values();
    const run = others.flatMap(([rank, css]) => {
      const trial = new CSSStyleSheet();
      trial.replaceSync(css);
      return Array(trial.cssRules.length).fill(rank);
    });
    part.run = Array(part.sheet.cssRules.length - run.length).fill(first?.[0]).concat(run);
  }
  return part.run;
};

/** @type {(part: Part, goes: (hash: string) => boolean) => void} */
const deleteRules = (part, goes) => {
  try {
    const run = runOf(part);
    for (let at = run.length; at--; ) if (goes(hashOf(run[at]))) part.sheet.deleteRule(at), run.splice(at, 1);
  } catch {}
};

/** @param {any} root */
function open(root) {
  const page = root.ownerDocument ?? root;
  const head = root.head;
  const container = head ?? root;
  /** @type {Map<string, Style>} What the program uses, by hash. */
  const used = new Map();
  /** @type {Map<string, Part>} Where each style is, by hash. */
  const homes = new Map();
  /** @type {Set<string>} The server's styles that the program has used, which `keeper.js` then leaves to it. */
  const taken = new Set();
  /** @type {Part[]} */
  let parts = [];
  /** @type {any} */
  let link;
  let extracted = "";
  let nonce = (root.querySelector("style[data-istf]") ?? page.querySelector("[nonce]"))?.nonce ?? "";

  /** @type {(rank: string, text: string) => Part} */
  const create = (rank, text) => {
    const node = page.createElement("style");
    const at = indexAfter(parts, rank);
    node.nonce = nonce;
    node.dataset.istf = rank;
    node.textContent = text;
    if (at) parts[at - 1].node.after(node);
    else if (parts[0]) parts[0].node.before(node);
    else container.append(node);
    observer.takeRecords();
    parts.splice(at, 0, read(node, rank));
    return parts[at];
  };

  /** @type {(style: Style, hash: string) => unknown} */
  const place = ({ rank, css }, hash) => {
    if (homes.has(hash)) return taken.add(hash);
    if (!css || extracted.includes(hash)) return;
    let part = parts[indexAfter(parts, rank) - 1];
    // A shadow root loses what the CSSOM inserted whenever its host is moved. A global shares an
    // element only in a head that must keep its number of nodes, which starts with the rank `1`.
    if (!head || (rank < "3" && (parts[0]?.rank != "1" || !part?.isShared || PREAMBLE.test(css)))) {
      part = create(rank, css);
    } else {
      // The comment marks a shared element that no server has filled.
      if (rank > "3" && !(part?.isShared && part.rank >= "3")) part = create(part?.rank > "3" ? part.rank + "+" : "3", "/*istf */");
      // In `@media all`, many rules go in at once, and the browser drops only those it rejects.
      const isOneRule = css[0] == "." && css.indexOf("}") == css.length - 1;
      try {
        const run = runOf(part);
        const at = indexAfter(run, rank);
        part.sheet.insertRule(isOneRule ? css : `@media all{${css}}`, at);
        run.splice(at, 0, rank);
      } catch {}
    }
    homes.set(hash, part);
  };

  /** @param {string} hash */
  const takeOut = (hash) => {
    const part = homes.get(hash);
    homes.delete(hash);
    if (part?.isShared) {
      deleteRules(part, (other) => other == hash);
      part.served.delete(hash);
    } else if (part) {
      part.node.remove();
      parts.splice(parts.indexOf(part), 1);
      observer.takeRecords();
    }
  };

  const findLink = () => {
    const own = findExtracted(root);
    [link, extracted] = own ?? findExtracted(roots[0]) ?? [undefined, ""];
    // A shadow root or a frame gets a copy of the page's element.
    if (link && !own) container.prepend((link = Object.assign(link.cloneNode(true), { href: link.href })));
  };

  /** Reads the elements again, and puts back what a change to them has lost. */
  const refresh = () => {
    if (!link?.isConnected) findLink();
    /** @type {[string, any][]} */
    const found = [...root.querySelectorAll("style[data-istf]")].map((node) => [node.dataset.istf, node]);
    if (link) found.push(["2~", link]);
    found.sort(([one], [other]) => +(one > other) - +(one < other));
    // Leptos's islands router matches the nodes of two heads by their order.
    const hasIslands = root.querySelector("leptos-island");
    for (let at = found.length; --at > 0; ) {
      const [[, node], [, next]] = found.slice(at - 1, at + 1);
      if (node.compareDocumentPosition(next) & 2 && !hasIslands) next.before(node);
    }
    observer.takeRecords();
    const before = parts;
    parts = found.map(([rank, node]) => (node.istf?.sheet === node.sheet ? node.istf : read(node, rank)));
    if (parts.length == before.length && parts.every((part, at) => part == before[at])) return;
    homes.clear();
    for (const part of parts) {
      if (part.run) deleteRules(part, (hash) => !part.served.has(hash));
      for (const [hash, [rank]] of part.served) {
        homes.set(hash, part);
        // An island keeps its state, and the new head has the `Global` that it would have started with.
        const isMounted = hasIslands && rank < "3" && part.node.textContent.includes(`/*istf?${rank}*/`);
        if (isMounted && !root.querySelector(".istf-global-" + hash)) takeOut(hash);
      }
    }
    used.forEach(place);
  };

  const observer = new MutationObserver(refresh);
  observer.observe(container, { childList: true, characterData: !!head, subtree: !!head });
  // The link may be added later, or still be loading.
  for (const target of [root, roots[0]]) target?.addEventListener("load", (/** @type {any} */ event) => event.target.rel && refresh(), true);
  refresh();
  const catchUp = () => observer.takeRecords().length && refresh();

  return {
    taken,
    /** @type {(rank: string, css: string, ownNonce?: string) => void} */
    add(rank, css, ownNonce) {
      nonce = ownNonce || nonce;
      catchUp();
      const hash = hashOf(rank);
      const style = used.get(hash) ?? { rank, css, uses: 0 };
      used.set(hash, style);
      if (!style.uses++) place(style, hash);
    },
    /** @param {string} hash */
    release(hash) {
      catchUp();
      const style = used.get(hash);
      if (!style || --style.uses) return;
      used.delete(hash);
      takeOut(hash);
    },
  };
}
