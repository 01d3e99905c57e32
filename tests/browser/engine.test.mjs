// Compares the Tailwind engine with Tailwind: the same declarations under the same selectors and
// at-rules, in the same order. A name that only one of them ignores shows as a difference.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { compile, onCorpus } from "./compile.mjs";
import { ARBITRARY, MODIFIERS, NAMED, seeded, VARIANTS, variantsOf } from "./engine/names.mjs";
import { designSystem, differences, ourLines, partDifferences, theirLines, theirs } from "./engine/oracle.mjs";
import { MISTAKES, PROJECTS } from "./engine/projects.mjs";

const css = '@import "tailwindcss";';
const system = await designSystem(css);

/** Checks each project's whole sheet, and the one that its parts add up to. */
async function agree(...projects) {
  const expected = await Promise.all(projects.map(theirs));
  const answers = compile(expected.map(({ request }) => request));
  for (const [at, { sheet, parts, mistake }] of answers.entries()) {
    const { title = "" } = projects[at];
    assert.deepEqual([title, mistake, expected[at].mistake], [title, undefined, undefined]);
    const lines = await theirLines(expected[at].sheet);
    assert.deepEqual([title, ...differences(ourLines(sheet), lines)], [title]);
    if (parts) assert.deepEqual([title, ...partDifferences(parts, lines)], [title]);
  }
  return answers;
}

test("every name of Tailwind's class list gives its rules, and is offered", async () => {
  const names = system.getClassList().map(([name]) => name);
  const [{ utilities }] = await agree({ css, names, parts: false, offers: true });
  const offered = new Set(utilities);
  assert.deepEqual(names.filter((name) => !offered.has(name)), []);
});

test("every variant gives its rules", () =>
  agree({ css, names: [...variantsOf(system), ...VARIANTS].map((variant) => `${variant}:flex`) }));

test("seeded names give their rules", () => agree({ css, names: seeded(system, 1, 6000) }));

test("each part of the configuration gives its sheet", () => agree(...PROJECTS));

test("what Tailwind refuses is a mistake", async () => {
  const expected = await Promise.all(MISTAKES.map((css) => theirs({ css })));
  const answers = compile(expected.map(({ request }) => request));
  assert.deepEqual(MISTAKES.filter((_, at) => !expected[at].mistake || !answers[at].mistake), []);
});

test("a real site's stylesheet and classes give its sheet", onCorpus, () => {
  const folder = join(process.env.ISTF_CORPORA, "tailwind");
  const path = join(folder, "style/tailwind.css");
  const names = JSON.parse(readFileSync(join(folder, "classes.json"), "utf8")).flatMap((text) => text.split(/\s+/));
  return agree({ path, css: readFileSync(path, "utf8"), names: [...new Set(names)] });
});

test("every root with every value and modifier gives its rules", { skip: !process.env.ISTF_THOROUGH && "needs ISTF_THOROUGH" }, async () => {
  const roots = system.utilities.keys("functional");
  const modified = ["", "-2", "-white", "-sm", "-inherit", "-none", "-[1px]", "-[0_1px_var(--a)]", "-to-t"];
  const endings = [["", ...NAMED.map((value) => `-${value}`)], ARBITRARY.map((value) => `-${value}`),
    modified.flatMap((value) => MODIFIERS.map((modifier) => `${value}/${modifier}`))];
  for (const list of endings) await agree({ css, parts: false, names: roots.flatMap((root) => list.map((ending) => root + ending)) });
  for (const seed of [2, 3, 4]) await agree({ css, names: seeded(system, seed, 15000) });
  for (const project of PROJECTS.filter(({ files }) => !files)) {
    await agree({ ...project, parts: false, names: seeded(await designSystem(project.css), 7, 1500) });
  }
});
