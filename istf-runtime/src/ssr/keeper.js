// Takes the styles that come after the head into it, in order and each once, and keeps them right
// while parts of the page are swapped. It works on the text of the elements, which `rules.rs` describes.
// Pages get `generated/keeper.js`, which `tools/tables/generate.mjs` makes of this.

/** @typedef {{rank: string, css: string, label: string, isMounted: boolean, isFirst: boolean, wasSeen?: boolean, isShown?: boolean}} Style */
/** @typedef {{rank: string, text: string, node?: HTMLStyleElement}} Holder */

(() => {
  const page = /** @type {Document & Record<symbol, any>} */ (document);
  const LATE = "[data-istf-late]";
  const EMPTY = "/*istf */";
  const PREAMBLE = /^(@layer[^;{]*;)*@(import|namespace)/;

  /** @type {(root: ParentNode, selector: string) => HTMLStyleElement[]} */
  const all = (root, selector) => [.../** @type {NodeListOf<HTMLStyleElement>} */ (root.querySelectorAll(selector))];
  /** @type {(style: Style) => string} */
  const hashOf = (style) => style.rank.slice(-12);
  const isLoading = () => page.readyState == "loading";

  /**
   * A mounted style applies while its element is in the page, or has yet to be parsed.
   * @type {(style: Style) => boolean}
   */
  const applies = (style) =>
    !style.isMounted ||
    (page.querySelector(".istf-global-" + hashOf(style)) ? (style.wasSeen = true) : isLoading() && !style.wasSeen);

  const start = () => {
    const nonce = all(page, "style[data-istf]")[0]?.nonce || page.currentScript?.nonce || "";
    /** @type {Map<string, Style>} What must outlast the elements: mounted styles, and those of late content. */
    const kept = new Map();
    /** @type {Style[]} */
    let mounted = [];
    let shown = "";

    /** @type {(node: HTMLStyleElement, styles: Map<string, Style>) => void} */
    const read = (node, styles) => {
      const { istf, istfLate, istfMounted } = node.dataset;
      const pieces = ["", istfMounted == null ? " " : "?", istf ?? ""];
      pieces.push(...(istfLate || node.textContent).split(/(\/\*istf(.)(.*?)\*\/)/));
      for (let at = 0; at < pieces.length; at += 4) {
        const [label, flag, rank, css] = pieces.slice(at, at + 4);
        const style = { rank, css, label: label || `/*istf${flag}${rank}*/`, isMounted: flag == "?", isFirst: !label };
        const hash = hashOf(style);
        const known = styles.get(hash);
        if (!css || (known && (style.isMounted || !known.isMounted))) continue;
        styles.set(hash, style);
        kept.delete(hash);
        if (style.isMounted || (!istf && rank > "3")) kept.set(hash, style);
      }
    };

    /**
     * Each style goes to the last holder whose rank is not above its own, if it can stand there.
     * @type {(holders: Holder[], styles: Style[]) => Holder[]}
     */
    const distribute = (holders, styles) => {
      /** @type {Holder[]} */
      const filled = [];
      for (const item of [...holders, ...styles].sort((one, other) => +(one.rank > other.rank) - +(one.rank < other.rank))) {
        let holder = filled.at(-1);
        if (!("css" in item)) {
          filled.push(item);
          continue;
        }
        const lowest = item.rank > "3" ? "3" : PREAMBLE.test(item.css) ? item.rank : "1";
        if (!holder || holder.rank < lowest) filled.push((holder = { rank: lowest, text: "" }));
        holder.text += item.isFirst && holder.rank == item.rank ? item.css : item.label + item.css;
      }
      return filled;
    };

    /** @param {HTMLStyleElement[]} added Late elements, which htmx's head support may have removed again. */
    const update = (added = []) => {
      const nodes = all(page.head, "[data-istf]");
      /** @type {Map<string, Holder>} */
      const holders = new Map();
      for (const node of nodes) {
        const rank = node.dataset.istf ?? "";
        // Turbo has two heads in one for a moment, and then takes out the old elements itself.
        if (!holders.has(rank)) holders.set(rank, { rank, text: "", node });
        else if ("Turbo" in self) return;
        else node.remove();
      }
      const styles = new Map(kept);
      // The parser may be in the middle of the last one.
      const late = [...added, ...all(page, LATE)].filter((node) => !isLoading() || node.sheet || node.nextSibling);
      for (const node of [...nodes, ...late]) read(node, styles);
      for (const node of late) node.remove();

      mounted = [...kept.values()].filter((style) => style.isMounted);
      const applying = [...styles.values()].filter((style) => (style.isShown = applies(style)));
      shown = applying.map((style) => style.label + style.css).join("");
      /** @type {HTMLStyleElement | undefined} */
      let next;
      for (const { rank, text, node = page.createElement("style") } of distribute([...holders.values()], applying).reverse()) {
        if (node.localName == "style" && (!node.sheet || node.textContent != (text || EMPTY))) {
          node.dataset.istf = rank;
          node.nonce = nonce;
          node.textContent = text || EMPTY;
        }
        if (next && !(node.isConnected && node.compareDocumentPosition(next) & 4)) next.before(node);
        else if (!node.isConnected) page.head.append(node);
        next = node;
      }
      observer.takeRecords();
    };

    /** @param {MutationRecord[]} records */
    const check = (records) => {
      // `sheet.js` removes what a running `Global` component has taken over.
      const isStale = (/** @type {Style} */ style) =>
        style.isShown != applies(style) && !page[Symbol.for("istf")]?.taken?.has(hashOf(style));
      const nodes = /** @type {HTMLStyleElement[]} */ (records.flatMap((record) => [...record.addedNodes]));
      const added = nodes.filter((node) => node.matches?.(LATE));
      if (added[0] || records.some((record) => page.head.contains(record.target)) || mounted.some(isStale)) update(added);
    };
    const observer = new MutationObserver(check);
    observer.observe(page, { childList: true, characterData: true, subtree: true });
    page.addEventListener("DOMContentLoaded", () => update());
    // htmx 2 restores a body from its cache under whichever head is there by then.
    page.addEventListener("htmx:beforeHistorySave", (event) => {
      const copy = page.createElement("template");
      copy.dataset.istfLate = shown;
      /** @type {CustomEvent} */ (event).detail.historyElt.append(copy);
    });
    return () => {
      update();
      page.currentScript?.remove();
    };
  };

  (page[Symbol.for("istf.keeper")] ??= start())();
})();
