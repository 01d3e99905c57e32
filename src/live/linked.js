// Keeps up a file of the project that the page links itself, as it may a file of tokens.

import { rulesOf } from "./extracted.js";

/** @type {WeakMap<CSSStyleSheet, string>} */
const texts = new WeakMap();

/** @type {() => [string, CSSStyleSheet][]} Each sheet of the page's origin, with its file's name. */
const links = () =>
  [...document.styleSheets].flatMap((sheet) => {
    const url = sheet.href && new URL(sheet.href);
    return url && url.origin == location.origin ? [[url.pathname.split("/").at(-1) ?? "", sheet]] : [];
  });

/** @param {CSSStyleSheet} [extracted] */
export const linkedNames = (extracted) => links().flatMap(([name, sheet]) => (sheet == extracted ? [] : [name]));

/** @param {Record<string, string>} files The text for each of those names that was edited. */
export const replaceLinked = (files) => {
  for (const [name, sheet] of links()) {
    const text = files[name];
    if (typeof text != "string" || texts.get(sheet) === text) continue;
    texts.set(sheet, text);
    const rules = rulesOf(sheet);
    const imports = rules.findLastIndex((rule) => rule instanceof CSSImportRule) + 1;
    for (let at = rules.length; at-- > imports; ) sheet.deleteRule(at);
    try {
      sheet.insertRule(`@media all{${text}\n}`, imports);
    } catch {}
  }
};
