// Edits every kind of style in the app, under a page that must keep its state.
import assert from "node:assert/strict";
import { renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { STYLES, assertShows, save } from "./shop.mjs";

export const colour = (blue, green = 1) => `rgb(0, ${green}, ${blue})`;

/** The file, the blue of the colour in it, and the elements that have that colour. */
const COLOURS = [
  [STYLES, 1, "global"],
  [STYLES, 2, "mounted"],
  [STYLES, 3, "first"],
  [STYLES, 4, "second"],
  [STYLES, 7, "partial"],
  [STYLES, 8, "keyframes"],
  [STYLES, 9, "vars"],
  [STYLES, 10, "string"],
  [STYLES, 11, "inline"],
  [STYLES, 12, "nested"],
  [STYLES, 13, "selector"],
  ["kit/src/lib.rs", 14, "kit", "kit-partial"],
  ["kit/tailwind.css", 15, "tailwind-theme", "tailwind-applied"],
  ["istf.toml", 16, "theme", "applied"],
  ["styles/tokens.css", 17, "token"],
  ["styles/page.css", 18, "included"],
  ["styles/card.css", 19, "module"],
  ["styles/shared.css", 20, "composed"],
  ["styles/badge.json", 21, "array"],
  ["kit/tailwind.css", 22, "tailwind-list"],
  ["styles/card.css", 23, "module-partial"],
  ["src/app.rs", 24, "view"],
];

/** What a page with one click shows before any edit. */
export const AS_BUILT = {
  ...Object.fromEntries(COLOURS.flatMap(([, blue, ...ids]) => ids.map((id) => [id, colour(blue)]))),
  last: colour(5),
  both: colour(5),
  twin: colour(6),
  "other-twin": colour(6),
  dynamic: "rgb(1, 2, 101)",
  "list padding-top": "16px",
  "same-list padding-top": "16px",
  "same-list font-weight": "700",
  "image width": "7px",
};

/** The file, the text that is replaced, its replacement, and what the page then shows. */
const OTHERS = [
  [STYLES, "rgb($clicks, 2, $other)", "rgb($other, 2, $clicks)", { dynamic: "rgb(101, 2, 1)" }],
  [STYLES, "rgb($other, 2, $clicks)", "rgb(0, 2, $clicks)", { dynamic: "rgb(0, 2, 1)" }],
  [STYLES, "rgb(0, 2, $clicks)", "rgb($other, $other, $clicks)", { dynamic: "rgb(101, 101, 1)" }],
  [STYLES, "clicks}, 3, 0)", "clicks}, 4, 0)", { closure: "rgb(1, 4, 0)" }],
  [STYLES, "width: ${clicks}px; height: ${height}px;", "height: ${clicks}px; width: ${height}px;", { "vars width": "21px", "vars height": "1px" }],
  [STYLES, "/* nothing yet */", "@media (width > 0) { color: rgb(0, 9, 9); }", { blank: "rgb(0, 9, 9)" }],
  [STYLES, " margin: 1em;", "", { "string margin-top": "0px" }],
  [STYLES, '"p-4 font-bold"', '"p-8 underline"', { "list padding-top": "32px", "list font-weight": "400", "list text-decoration-line": "underline" }],
  [STYLES, '"p-8 underline"', '"mx-1 p-8"', { "list margin-left": "4px", "list text-decoration-line": "none" }],
  [STYLES, '"p-2" =>', '"p-1" =>', { "conditional padding-top": "4px", "conditional margin-top": "4px" }],
  [STYLES, '"p-3"', '"p-6"', { "list-partial padding-top": "24px" }],
  [STYLES, '"m-5"', '"p-1"', { "merged padding-left": "4px", "merged margin-top": "12px" }],
  ["kit/src/lib.rs", '"tw:p-4"', '"tw:m-2 tw:rounded-lg"', { "tailwind-list padding-top": "0px", "tailwind-list border-top-left-radius": "8px" }],
  ["kit/dot.svg", 'width="7"', 'width="9"', { "image width": "9px" }],
  // One of two blocks that were built equal.
  [STYLES, `OTHER_TWIN: Style = css! { color: ${colour(6)}`, `OTHER_TWIN: Style = css! { color: ${colour(6, 9)}`, { "other-twin": colour(6, 9) }],
  // Two become equal, and then part again.
  [STYLES, colour(4, 2), colour(3, 2), { second: colour(3, 2) }],
  [STYLES, colour(3, 2), colour(3, 3), { first: colour(3, 3) }],
];

/** How editors save: a new file in the old one's place, the old one moved aside first, or deleted first. */
const RENAMING = [
  (app, path, text) => {
    app.write(`${path}.tmp`, text);
    renameSync(join(app.folder, `${path}.tmp`), join(app.folder, path));
  },
  async (app, path, text) => {
    renameSync(join(app.folder, path), join(app.folder, `${path}~`));
    await sleep(20);
    app.write(path, text);
    rmSync(join(app.folder, `${path}~`));
  },
  async (app, path, text) => {
    rmSync(join(app.folder, path));
    await sleep(20);
    app.write(path, text.replaceAll("\n", "\r\n"));
  },
];

/** Clicks once if the page has a program, and leaves the focus in its input. Returns a check of both. */
export async function giveState(page) {
  if ((await page.locator("#more").textContent()) === "0") await page.locator("#more").click();
  await page.locator("#ready").fill("typed");
  const state = () => [document.querySelector("#more").textContent, document.activeElement.id, document.activeElement.value];
  return async () => assert.deepEqual(await page.evaluate(state), ["1", "ready", "typed"]);
}

/** Makes the edits under all the `pages`, and returns what they show in the end. */
export async function editEverything(app, pages) {
  const checks = await Promise.all(pages.map(giveState));
  const classes = (page) => page.evaluate(() => ["first", "dynamic", "module", "vars"].map((id) => document.getElementById(id).className));
  const expected = { ...AS_BUILT };
  const assertAll = async (changes) => {
    Object.assign(expected, changes);
    for (const page of pages) await assertShows(page, expected);
  };
  await assertAll({});
  const before = await Promise.all(pages.map(classes));
  const edit = async (path, old, text, changes, write) => {
    assert.match(await save(app, path, old, text, write), /: \d+ styles? changed$/);
    await assertAll(changes);
  };
  for (const [path, blue, ...ids] of COLOURS) {
    await edit(path, colour(blue), colour(blue, 2), Object.fromEntries(ids.map((id) => [id, colour(blue, 2)])));
  }
  for (const other of OTHERS) await edit(...other);

  const [last] = app.read(STYLES).match(/static LAST.*\n/);
  assert.match(await save(app, STYLES, last, last.replace("LAST", "COPY") + last), /rustc is needed/);
  await save(app, STYLES, `COPY: Style = css! { color: ${colour(5)}`, `COPY: Style = css! { color: ${colour(5, 8)}`);
  await edit(STYLES, colour(5), colour(5, 2), { last: colour(5, 2), both: colour(5, 2) });
  const [first] = app.read(STYLES).match(/static FIRST.*\n/);
  const moved = app.read(STYLES).replace(first, "") + first;
  assert.match(await save(app, STYLES, app.read(STYLES), moved), /rustc is needed/);
  await edit(STYLES, colour(3, 3), colour(3, 4), { first: colour(3, 4) });
  // A call within a function whose Rust has changed.
  assert.match(await save(app, STYLES, '("string",', '("new", css! { top: 1px; }),\n("string",'), /rustc is needed/);
  await edit(STYLES, colour(10, 2), colour(10, 3), { string: colour(10, 3) });
  for (const [index, write] of RENAMING.entries()) {
    await edit(STYLES, colour(10, 3 + index), colour(10, 4 + index), { string: colour(10, 4 + index) }, (path, text) => write(app, path, text));
  }

  for (const check of checks) await check();
  assert.deepEqual(await Promise.all(pages.map(classes)), before);
  for (const page of pages) assert.deepEqual(page.problems, []);
  return expected;
}
