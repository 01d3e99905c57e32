// Compares what Chromium computes under several sheets.

/** @typedef {{html: string, sheets: string[], pseudos?: string[], properties?: string[]}} Case */

/**
 * Runs in a page. Each sheet styles a new copy of the HTML, so that no transition starts.
 * @param {string} json the cases
 * @returns {string[]}
 */
function compare(json) {
  // Chromium has some properties that it doesn't list.
  const unlisted = ["-webkit-ruby-position", "-webkit-box-decoration-break", "-webkit-mask-position-x", "-webkit-mask-position-y"];
  const standard = [...getComputedStyle(document.body), ...unlisted];
  const computed = (/** @type {string} */ css, /** @type {string[]} */ names, /** @type {Case} */ { html, pseudos = [] }) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [sheet];
    document.body.innerHTML = html;
    return [...document.body.querySelectorAll("*")].flatMap((element) =>
      ["", ...pseudos].map((pseudo) => {
        const style = getComputedStyle(element, pseudo);
        return { element, pseudo, values: names.map((name) => style.getPropertyValue(name)) };
      }),
    );
  };
  const shown = (/** @type {string} */ css) => css.slice(0, 600);
  return JSON.parse(json).flatMap((/** @type {Case} */ one) => {
    const [first, ...others] = one.sheets;
    const changed = [...new Set(others)].filter((css) => css !== first);
    const names = one.properties ?? [...standard, ...new Set(first.match(/--[\w-]+(?=:)/g))];
    const expected = changed.length > 0 && computed(first, names, one);
    return changed.flatMap((css) => {
      for (const [index, { element, pseudo, values }] of computed(css, names, one).entries()) {
        const at = values.findIndex((value, at) => value !== expected[index].values[at]);
        const subject = `${names[at]} of ${element.localName}.${element.className}${pseudo}`;
        if (at >= 0) return [`${subject} is ${values[at]}, not ${expected[index].values[at]}: ${shown(first)} became ${shown(css)}`];
      }
      return [];
    });
  });
}

/**
 * A line for each sheet under which an element computes something else than under the first of its case.
 * @param {import("playwright-core").Page} page
 * @param {Case[]} cases
 */
export const differences = (page, cases) => page.evaluate(compare, JSON.stringify(cases));
