// `merge!` beside tailwind-merge on pairs of a real site's class strings, with Chromium as the judge.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { twMerge } from "tailwind-merge";
import { launch } from "./chromium.mjs";
import { compile, onCorpus, root } from "./compile.mjs";

const browser = await launch();
const page = await browser.newPage({ viewport: { width: 600, height: 600 } });
const folder = mkdtempSync(join(tmpdir(), "istf-merge-"));
after(() => browser.close());
after(() => rmSync(folder, { recursive: true }));

/** The classes of each pair, and a sheet with all their rules. */
function merged(toml, pairs) {
  writeFileSync(join(folder, "istf.toml"), toml);
  const [{ classes, head }] = compile([{ folder, pairs }]);
  return { classes, css: head.replace(/<style[^>]*>|<\/style>/g, "") };
}

/**
 * For each row of two arguments and some outcomes, the properties in which each outcome is not what was asked for.
 * That is the later argument's value where it declares the property, and otherwise the earlier one's.
 */
function faults(css, rows) {
  return page.evaluate(([css, rows]) => {
    document.head.innerHTML = "<style></style>";
    document.head.firstChild.textContent = css;
    const rulesIn = (parent) => [...parent.cssRules].flatMap((rule) => {
      if (rule instanceof CSSStyleRule) return [rule];
      return rule.cssRules && (!rule.media || matchMedia(rule.media.mediaText).matches) ? rulesIn(rule) : [];
    });
    const rules = rulesIn(document.styleSheets[0]).filter((rule) => rule.selectorText.includes("."));
    const element = (className) => document.body.appendChild(Object.assign(document.createElement("p"), { className }));
    const sides = { "block-start": "top", "block-end": "bottom", "inline-start": "left", "inline-end": "right", "inline-size": "width", "block-size": "height" };
    const physical = (name) => name.replace(/(?:inset-)?((?:block|inline)-\w+)/, (all, side) => sides[side] ?? all);
    const declared = (one) => rules.filter((rule) => one.matches(rule.selectorText)).flatMap((rule) => [...rule.style].map(physical));
    return rows.map((row) => {
      document.body.replaceChildren();
      const [earlier, later, ...outcomes] = row.map(element);
      const overriding = declared(later);
      const names = [...new Set([...declared(earlier), ...overriding])].filter((name) => !name.startsWith("--"));
      const value = (one, name) => String(one.computedStyleMap().get(name));
      const wanted = (name) => value(overriding.includes(name) ? later : earlier, name);
      return outcomes.map((outcome) => names.filter((name) => value(outcome, name) !== wanted(name)));
    });
  }, [`${css} p{animation-play-state:paused!important}`, rows]);
}

test("the later argument wins where the order of twind's rules is against it", async () => {
  const names = "p-4 px-2 pl-1 py-3 inset-0 inset-x-2 top-1 truncate overflow-x-auto whitespace-pre rounded rounded-t-lg rounded-l-none sr-only w-4".split(" ");
  const pairs = names.flatMap((earlier) => names.map((later) => [earlier, later]));
  const { classes, css } = merged("", pairs);
  const found = await faults(css, pairs.map((pair, index) => [...pair, classes[index], pair.join(" ")]));
  assert.deepEqual(pairs.filter((_, index) => found[index][0].length > 0), []);
  assert.ok(found.some(([, unmerged]) => unmerged.length > 0));
});

test("it agrees with tailwind-merge, or else keeps what was asked for", onCorpus, async (context) => {
  const corpus = join(process.env.ISTF_CORPORA, "tailwind");
  cpSync(join(corpus, "style"), folder, { recursive: true });
  symlinkSync(join(root, "tests/browser/node_modules"), join(folder, "node_modules"));
  const texts = JSON.parse(readFileSync(join(corpus, "classes.json"), "utf8"));
  let seed = 1;
  const pick = () => texts[(seed = (seed * 48271) % 2147483647) % texts.length];
  const pairs = Array.from({ length: Number(process.env.ISTF_PAIRS ?? 3000) }, () => [pick(), pick()]);
  const { classes, css } = merged('tailwind = "tailwind.css"', pairs);
  const names = (text) => [...new Set(text.split(" "))].sort().join(" ");
  const rows = pairs.map((pair, index) => [...pair, classes[index], twMerge(...pair)]);
  const different = rows.filter(([, , ours, theirs]) => names(ours) !== names(theirs));
  assert.ok(different.length < 0.025 * rows.length, `${different.length} pairs differ`);

  const found = await faults(css, different);
  const only = (one, other) => one.filter((name) => !other.includes(name));
  // `text-sm` gives way to `leading-…` by Tailwind's design, whichever comes first.
  const defers = (name, [earlier, later]) => name === "line-height" && /\bleading-/.test(earlier) && !/\bleading-/.test(later);
  const worse = different.map((row, index) => ({ row, names: only(...found[index]).filter((name) => !defers(name, row)) }));
  assert.deepEqual(worse.filter(({ names }) => names.length > 0), []);
  const better = found.filter(([ours, theirs]) => only(theirs, ours).length > 0);
  context.diagnostic(`${different.length} of ${rows.length} differ; tailwind-merge loses something in ${better.length}`);
});
