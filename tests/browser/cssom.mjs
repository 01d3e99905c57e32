// What Chromium makes of CSS text. Each function runs in a page.

/** The text of each top-level rule. @param {string} css @returns {string[]} */
export function rulesOf(css) {
  const style = document.createElement("style");
  style.textContent = css;
  document.head.append(style);
  const rules = [...style.sheet.cssRules].map((rule) => rule.cssText);
  style.remove();
  return rules;
}

/**
 * For each sheet, the computed values of `properties` on every element and two of its pseudo-elements.
 * @param {{sheets: string[], properties: string[]}} request
 * @returns {string[][]}
 */
export function computedUnder({ sheets, properties }) {
  const elements = [document.documentElement, document.body, ...document.body.querySelectorAll("*")];
  return sheets.map((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    document.adoptedStyleSheets = [sheet];
    return elements.flatMap((element) =>
      [null, "::before", "::after"].map((pseudo) => {
        const computed = getComputedStyle(element, pseudo);
        return properties.map((property) => computed.getPropertyValue(property)).join("|");
      }),
    );
  });
}
