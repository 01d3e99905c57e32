// The page's side of `istf dev`. Pages get `generated/module.js` or `generated/script.js`, which
// `tools/tables/generate.mjs` makes of this and all that it imports.

import { ambient, setAmbient } from "./extracted.js";
import { linkedNames, replaceLinked } from "./linked.js";
import { swapAll, swapClasses } from "./lists.js";
import { Mirror, SHEET } from "./mirror.js";
import { doubt, patches, unasked } from "./notes.js";
import { showMistakes } from "./overlay.js";
import { declineReloads, expectReload } from "./reloads.js";
import { Watcher } from "./watcher.js";

/** With more extracted styles in use, filling the sheet would hold up the first edit, so the page does it as it loads. */
const MANY = 2000;

/** @type {Map<Document | ShadowRoot, Mirror>} */
const mirrors = new Map();
/** @type {Watcher | undefined} */
let watcher;
/** Whether the watcher must be asked, though no style may be in doubt. */
let isDue = true;
let isQueued = false;
/** @type {Set<string> | undefined} The list of the extracted sheet whose packages the watcher has named. */
let told;
/** Whether any style was ever changed. Until then there is nothing to keep up. */
let hasChanged = false;
/** Whether any element may need other classes. To find those takes a walk of the whole page. */
let hasNewLists = false;

const queue = () => {
  if (!isQueued) queueMicrotask(update);
  isQueued = true;
};

const update = () => {
  isQueued = false;
  for (const mirror of mirrors.values()) {
    mirror.read();
    isDue = mirror.extracted.find() || isDue;
  }
  if (isDue || unasked.size) ask();
  if (watcher?.isUp) mirrorOf(document).cut();
  if (!hasChanged) return;
  for (const mirror of mirrors.values()) {
    mirror.update();
    if (hasNewLists) swapAll(mirror.root);
  }
  hasNewLists = false;
};

const ask = () => {
  const mirror = mirrorOf(document);
  const { listed, sheet: link } = mirror.extracted;
  const styles = [...unasked].map(({ hash, recipe, brought }) => ({ hash, recipe, brought, isListed: listed.has(hash) }));
  const mayNeedSheet = link && (isDue || (!ambient.rules && styles.some((style) => style.isListed)));
  const { version, packages } = ambient;
  const isLong = Math.min(listed.size, mirror.styles.size) > MANY;
  const sheet = mayNeedSheet && { version, packages, listed: told == listed ? "" : [...listed].join(" "), isLong };
  const answer = watcher?.ask({ styles, sheet: sheet || null, links: isDue ? linkedNames(link) : [] });
  if (!answer) return;
  unasked.clear();
  isDue = false;
  for (const [hash, patch] of Object.entries(answer.patches)) {
    // A list has no rules of its own.
    hasNewLists ||= !mirror.styles.get(hash)?.css;
    if (patch) patches.set(hash, patch);
    else patches.delete(hash);
  }
  if (answer.ambient) setAmbient(answer.ambient);
  if (sheet && ambient.rules) told = listed;
  replaceLinked(answer.links);
  hasChanged ||= patches.size > 0 || !!ambient.rules;
};

/** @param {{calls?: string[], mistakes: string[], reload?: "styles" | "other" | "hot", files: string[]}} event */
const onEvent = ({ calls, mistakes, reload, files }) => {
  doubt(calls);
  isDue = true;
  update();
  showMistakes(mistakes);
  if (reload) expectReload(reload, files);
};

/** @type {(node: Node) => void} Finds the shadow roots that a server has written. */
const findRoots = (node) => {
  if (!(node instanceof Element)) return;
  for (const { shadowRoot } of [node, ...node.querySelectorAll("*")]) {
    if (!shadowRoot || mirrors.has(shadowRoot) || !shadowRoot.querySelector("style[data-istf]")) continue;
    mirrorOf(shadowRoot);
    shadowRoot.childNodes.forEach(findRoots);
  }
};

/** @type {MutationCallback} */
const onMutations = (records) => {
  for (const { type, target, addedNodes } of records) {
    if (type == "attributes") swapClasses(/** @type {Element} */ (target));
    else queue();
    for (const node of addedNodes) {
      findRoots(node);
      if (!hasChanged || !(node instanceof Element)) continue;
      swapClasses(node);
      swapAll(node);
    }
  }
};

/** @type {(root: Document | ShadowRoot) => Mirror} */
const mirrorOf = (root) => {
  const mirror = mirrors.get(root) ?? new Mirror(root, queue);
  if (mirrors.has(root)) return mirror;
  mirrors.set(root, mirror);
  hasNewLists = true;
  new MutationObserver(onMutations).observe(root, { childList: true, subtree: true, attributeFilter: ["class"] });
  // A sheet is listed once its imports have ended, one way or the other.
  for (const type of ["load", "error"]) root.addEventListener(type, queue, true);
  queue();
  return mirror;
};

/** Has `sheet.js` find a mirror wherever it looks for a root's sheet, unless the mirror itself asks. */
const standBeforeSheets = () =>
  Object.defineProperty(Node.prototype, SHEET, {
    get() {
      return mirrorOf(this).isOpening ? undefined : mirrorOf(this);
    },
    set(sheet) {
      mirrorOf(this).sheet = sheet;
    },
  });

const install = () => {
  standBeforeSheets();
  declineReloads();
  mirrorOf(document);
  document.addEventListener("DOMContentLoaded", () => findRoots(document.documentElement));
  findRoots(document.documentElement);
  return (/** @type {string} */ address) => {
    if (!watcher) queue();
    watcher ??= new Watcher(address, onEvent);
  };
};

/**
 * A server's page and its program each bring this script, and the first serves both.
 * @type {(address: string) => void}
 */
export const connect = globalThis.document ? (/** @type {any} */ (document)[Symbol.for("istf.live")] ??= install()) : () => {};
