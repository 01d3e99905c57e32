// Keeps the classes that styles give an element, beside those that it has from elsewhere.
// Browsers get `generated/classes.js`, which `tools/tables/generate.mjs` makes of this.

/**
 * An element's class names, each as often as it was given: by styles, and by anything else.
 * @typedef {{own: string[], others: string[]}} Ledger
 */

/** @type {WeakMap<Node, Ledger>} */
const ledgers = new WeakMap();
/** @type {MutationObserver | undefined} */
let observer;

/** @type {(text: string | null) => string[]} */
const namesIn = (text) => text?.match(/[^\t\n\f\r ]+/g) ?? [];

/** @type {(list: string[], name: string) => boolean} */
const takeOne = (list, name) => list.includes(name) && !!list.splice(list.indexOf(name), 1);

/**
 * Leptos sets a class that is a string as the whole attribute, which takes the styles' classes off.
 * @param {MutationRecord[]} [records]
 */
const repair = (records = []) => {
  for (const element of new Set(records.map((record) => /** @type {Element} */ (record.target)))) {
    const ledger = /** @type {Ledger} */ (ledgers.get(element));
    const present = [...element.classList];
    const wasSetWhole = ledger.own.some((name) => !present.includes(name));
    ledger.others = present.filter((name) => wasSetWhole || ledger.others.includes(name) || !ledger.own.includes(name));
    if (wasSetWhole) element.classList.add(...ledger.own);
  }
  observer?.takeRecords();
};

/** @type {(element: Element, old: string, next: string, isServed: boolean) => void} */
export const change = (element, old, next, isServed) => {
  observer ??= new MutationObserver(repair);
  repair(observer.takeRecords());
  let ledger = ledgers.get(element);
  if (!ledger) {
    // A server writes a name once for each that gives it.
    ledger = { own: [], others: namesIn(element.getAttribute("class")) };
    ledgers.set(element, ledger);
    observer.observe(element, { attributeFilter: ["class"] });
  }
  const { own, others } = ledger;
  const gone = namesIn(old);
  for (const name of gone) takeOne(own, name);
  for (const name of namesIn(next)) {
    own.push(name);
    // If the server had other values, the class that it gave in place of this one would stay for good.
    const stem = name.match(/^(.*-)[a-z\d]{12}$/)?.[1];
    const isRival = (/** @type {string} */ other) => stem && other.length == name.length && other.startsWith(stem);
    const served = isServed && (others.includes(name) ? name : others.find(isRival));
    if (served) takeOne(others, served), gone.push(served);
  }
  element.classList.remove(...gone.filter((name) => !own.includes(name) && !others.includes(name)));
  element.classList.add(...own);
  observer.takeRecords();
};

/**
 * Leaves the classes on the element, and stops putting them back.
 * @type {(element: Element, names: string) => void}
 */
export const abandon = (element, names) => {
  for (const name of namesIn(names)) takeOne(ledgers.get(element)?.own ?? [], name);
};
