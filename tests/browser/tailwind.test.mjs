// Compares a project's sheet and pages with those of Tailwind's own compiler and scanner.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { after, test } from "node:test";
import { compile as tailwind } from "@tailwindcss/node";
import { Scanner } from "@tailwindcss/oxide";
import { launch } from "./chromium.mjs";
import { compile, onCorpus, root } from "./compile.mjs";
import { differences } from "./differences.mjs";
import { extract } from "./extract.mjs";

const browser = await launch();
after(() => browser.close());
const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });

/** The files below `folder`, by their paths under `prefix`. */
function filesIn(folder, prefix) {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const paths = entries.map((entry) => join(entry.parentPath ?? entry.path, entry.name));
  return Object.fromEntries(paths.map((path) => [join(prefix, relative(folder, path)), readFileSync(path)]));
}

/** istf's sheet for a project, and the one that Tailwind's command makes of the same folder. */
async function sheets(name, entry, files) {
  const own = { "istf.toml": `tailwind = "${entry}"`, ".git/HEAD": "", ".gitignore": "out" };
  const packages = ["tailwindcss", "tw-animate-css"].map((name) => filesIn(join(root, "tests/browser/node_modules", name), `node_modules/${name}`));
  const [{ css, folder: out }] = await extract(name, Object.assign(own, files, ...packages), [[]]);
  const folder = dirname(out);
  const compiler = await tailwind(files[entry].toString(), { base: dirname(join(folder, entry)), onDependency() {} });
  const found = new Scanner({ sources: [{ base: folder, pattern: "**/*", negated: false }, ...compiler.sources] }).scan();
  return { folder, ours: css, theirs: compiler.build(found) };
}

/** Each declaration with the rules round it, as Chromium reads them. Those whose order means nothing come last, sorted. */
function declarations(css) {
  return page.evaluate((css) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
    // Tailwind leaves some nesting to the browser.
    const within = (parent, selector) => (parent ? selector.replaceAll("&", parent) : selector);
    const lines = (rule, around, parent) => {
      const isGroup = rule instanceof CSSGroupingRule && !rule.selectorText;
      if (!isGroup && !rule.selectorText && !(rule instanceof CSSNestedDeclarations)) return [around + rule.cssText];
      const head = isGroup ? around + rule.cssText.split("{")[0] : around;
      const selector = rule.selectorText ? within(parent, rule.selectorText) : parent;
      const own = (rule.style?.cssText.split(/;(?: |$)/) ?? []).filter(Boolean).map((declaration) => `${head}${selector}{${declaration}`);
      return [...own, ...[...(rule.cssRules ?? [])].flatMap((inner) => lines(inner, head, selector))];
    };
    const all = [...sheet.cssRules].flatMap((rule) => lines(rule, "", "")).map((line) => line.replace(/\s/g, "").replaceAll("'", '"'));
    const isFree = (line) => /^@(layer(theme|properties)[:@]|property|keyframes)/.test(line);
    return [...all.filter((line) => !isFree(line) && !line.startsWith(".istf-extracted")), ...all.filter(isFree).sort()];
  }, css);
}

test("the scanner finds what Tailwind's does, between any two signs and in each dialect", async () => {
  const signs = [..."\"'`.,;:=<>(){}[]\\/#$&|+*?! \n", ""];
  const around = signs.flatMap((before) => signs.map((after) => [before, after]));
  const text = (start) => around.map(([before, after], index) => `x ${before}z-${start + index}${after} y`).join("\n");
  const { ours, theirs } = await sheets("scanner", "app.css", {
    "app.css": '@import "tailwindcss";',
    "signs.html": text(1000),
    "maud.rs": 'html! { div.p-1.md:p-2.p-1.5[on] .w-[1.5px]."w-1/2" { "a.p-3.b" } }',
    "escaped.rs": String.raw`"<p class=\"m-1 [&>p]:m-2 bg-[url('/a.png')] bg-(--a)/50\">\nm-3 var(--color-red-100)"`,
    "page.md": "# Title {.gap-1 .gap-2}\n`gap-3` (gap-4)",
    "data.json": '{"a":["top-1"],"b":[top-2]}',
    "other.css": ".left-1 { --color-red-200: var(--color-red-300) }",
    ...filesIn(join(root, "examples/tailwind"), "example"),
  });
  const [found, expected] = [new Set(await declarations(ours)), new Set(await declarations(theirs))];
  assert.ok(expected.size > 200);
  assert.deepEqual([...expected].filter((line) => !found.has(line)), []);
  assert.deepEqual([...found].filter((line) => !expected.has(line)), []);
});

test("a real project is styled as by Tailwind: extracted, on a server, and half of each", onCorpus, async () => {
  const corpus = join(process.env.ISTF_CORPORA, "tailwind");
  const texts = JSON.parse(readFileSync(join(corpus, "classes.json"), "utf8"));
  const style = filesIn(join(corpus, "style"), "style");
  const source = (texts) => texts.map((text) => `view! { <p class=r#"${text}"# /> }`).join("\n");
  const whole = await sheets("corpus", "style/tailwind.css", { ...style, "src/lib.rs": source(texts) });
  assert.deepEqual(await declarations(whole.ours), await declarations(whole.theirs));

  const half = await sheets("half", "style/tailwind.css", { ...style, "src/lib.rs": source(texts.filter((_, index) => index % 2)) });
  const heads = compile([{ folder: whole.folder, texts }, { folder: half.folder, texts, sheet: "out/0.css" }]);
  const [served, mixed] = heads.map((head) => head.replace(/<link[^>]*>/, () => half.ours).replace(/<style data-istf="[^"]*">|<\/style>/g, ""));
  const classes = texts.map((text) => text.replaceAll("&", "&amp;").replaceAll('"', "&quot;"));
  // Without layout, a value is what the cascade gave, and is read far sooner.
  const html = `<div class="group dark" style="display:none">${classes.map((own) => `<p class="${own}" data-state="open"></p>`).join("")}</div>`;
  const properties = await page.evaluate((css) => {
    const { style } = document.createElement("p");
    for (const [, name] of css.matchAll(/[{;]([a-z-]+):/g)) style.setProperty(name, "inherit");
    // Chromium keeps the white space of a custom property.
    return [...style].filter((name) => !name.startsWith("--"));
  }, whole.ours);
  assert.deepEqual(await differences(page, [{ html, sheets: [whole.theirs, whole.ours, served, mixed], properties }]), []);
});
