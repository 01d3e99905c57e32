// What the tests of the three build tools share.
import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { AS_BUILT, colour, editEverything, giveState } from "./edits.mjs";
import { PORT, STYLES, assertShows, eventually, open, save, watch } from "./shop.mjs";

export const MODES = ["inserted", "extracted"];
export const DEV = ["istf", "dev", "--port", PORT, "--"];

/** Edits every kind of style in the app at `url`, which nothing builds again. */
export async function assertEverythingIsLive(test, app, url) {
  await watch(app);
  const page = await open(test, url);
  const expected = await editEverything(app, [page]);
  // Styles that the program makes after an edit have it too, and a list keeps its new classes.
  await page.locator("#more").click();
  const clicked = { dynamic: "rgb(102, 102, 2)", closure: "rgb(2, 4, 0)", "vars width": "22px", "vars height": "2px" };
  await assertShows(page, { ...expected, ...clicked });
  const later = await open(test, url);
  await giveState(later);
  await assertShows(later, expected);
}

/**
 * Saves two styles under a tool that watches, and returns the page, which must have kept its state.
 * `settle` waits until the tool has done whatever it does on a save.
 */
export async function assertSavesKeepState(test, app, url, settle) {
  const page = await open(test, url);
  const assertState = await giveState(page);
  await assertShows(page, AS_BUILT);
  for (const green of [2, 3]) {
    const from = app.log.length;
    assert.match(await save(app, STYLES, colour(3, green - 1), `\n${colour(3, green)}`), /1 style changed$/);
    await assertShows(page, { first: colour(3, green) });
    await settle(from);
    // Time for a reload to show. A slow machine can only hide one.
    await sleep(4000);
    await assertState();
    await assertShows(page, { ...AS_BUILT, first: colour(3, green) });
  }
  return page;
}

/** Saves an edit that needs rustc, and checks that the tool builds it, and that the new page is live. */
export async function assertRustIsBuilt(app, page) {
  assert.match(await save(app, STYLES, "clicks + 100", "clicks + 200"), /rustc is needed/);
  const shows = () => assertShows(page, { dynamic: "rgb(0, 2, 200)" }).then(() => true, () => sleep(500));
  await app.until(shows);
  await save(app, STYLES, colour(4), colour(4, 2));
  await eventually(() => assertShows(page, { second: colour(4, 2) }));
}
