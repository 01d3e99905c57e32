// Gives the elements of an edited `tw!` its new classes. `live/mark.rs` has given them one to be found by.

import { hashIn, listIn, notes, patches } from "./notes.js";

const MARK = "istf-live-";

/** @type {WeakMap<Element, {added: string[], removed: string[]}>} */
const swaps = new WeakMap();

/** @type {(element: Element) => string[]} */
const namesOn = (element) => [...DOMTokenList.prototype.values.call(element.classList)];

/** @param {Element} element */
export const swapClasses = (element) => {
  const before = swaps.get(element);
  if (!before && !patches.size) return;
  const marks = namesOn(element).filter((name) => name.startsWith(MARK)).map(hashIn);
  const built = marks.flatMap((hash) => notes.get(hash)?.classes ?? []);
  const wanted = marks.flatMap((hash) => {
    const patch = patches.get(hash);
    return patch ? listIn(patch.classes, " ") : (notes.get(hash)?.classes ?? []);
  });
  const removed = built.filter((name) => !wanted.includes(name));
  const isOwn = (/** @type {string} */ name) => before?.added.includes(name) || !element.classList.contains(name);
  const added = wanted.filter((name) => !built.includes(name) && isOwn(name));
  if (!before && !removed.length && !added.length) return;
  swaps.set(element, { added, removed });
  const gone = [...removed, ...(before?.added ?? [])].filter((name) => !wanted.includes(name));
  const back = [...added, ...(before?.removed ?? [])].filter((name) => wanted.includes(name));
  // Each call is a mutation, even if it changes nothing.
  for (const name of gone) if (element.classList.contains(name)) element.classList.remove(name);
  for (const name of back) if (!element.classList.contains(name)) element.classList.add(name);
  // Leptos's `classes.js` would put back what it misses, so it is shown the classes of the build.
  const asBuilt = [...namesOn(element).filter((name) => !added.includes(name)), ...removed];
  const text = element.getAttribute("class");
  element.classList[Symbol.iterator] = () => (element.getAttribute("class") === text ? asBuilt : namesOn(element)).values();
};

/** @param {ParentNode} root */
export const swapAll = (root) => root.querySelectorAll(`[class*="${MARK}"]`).forEach(swapClasses);
