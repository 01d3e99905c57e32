// Changes a style's rules where they stand. A browser then styles again only the elements of the rules that
// differ, where for a new group of rules it would style all those of the sheet.

/** Text in which only brackets tell where a rule ends. */
const PIECE = /\\.|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\((?:\\.|[^"'()\\])*\)|\/\*.*?\*\/|[{};]/gis;

/** @type {(css: string) => string[]} The rules of flat CSS. A browser's own text for them may say less. */
const rulesIn = (css) => {
  const rules = [];
  let depth = 0;
  let start = 0;
  for (const { 0: piece, index } of css.matchAll(PIECE)) {
    depth += +(piece == "{") - +(piece == "}");
    if (depth || (piece != "}" && piece != ";")) continue;
    rules.push(css.slice(start, index + 1));
    start = index + 1;
  }
  return rules;
};

/**
 * Makes `group`, which is `@media all` round the rules of `old`, hold those of `css`. Returns whether it could.
 * @type {(group: CSSRule | undefined, old: string, css: string) => boolean}
 */
export const morph = (group, old, css) => {
  if (!(group instanceof CSSMediaRule)) return false;
  const [held, wanted] = [old, css].map(rulesIn);
  // The browser has dropped a rule that it doesn't know.
  if (held.length != group.cssRules.length) return false;
  try {
    for (let at = held.length; at-- > wanted.length; ) group.deleteRule(at);
    for (const [at, rule] of wanted.entries()) {
      if (rule === held[at]) continue;
      if (at < held.length) group.deleteRule(at);
      group.insertRule(rule, at);
    }
    return true;
  } catch {
    return false;
  }
};
