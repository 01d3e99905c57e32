// Times a save until Chromium computes the new style.
import { setTimeout as sleep } from "node:timers/promises";
import { answers } from "../../tests/browser/tools/loopback.mjs";

let reds = 0;

/**
 * The median, the least and the most milliseconds of `count` edits to the first `rgb()` of the file at `path`, which is
 * the colour of the first `<i>` in the page's `<main>`. It then stops the app.
 */
export async function timeEdits(browser, app, url, path, count) {
  await app.until(() => answers(url));
  const page = await browser.newPage();
  // It runs again after a reload, and notes when it first sees each colour.
  await page.addInitScript(() => {
    const look = () => {
      const element = document.querySelector("main i");
      const colour = element && getComputedStyle(element).color;
      if (colour) (self.seen ??= {})[colour] ??= performance.timeOrigin + performance.now();
    };
    setInterval(look, 1);
  });
  await page.goto(url);
  await page.locator("main i").first().waitFor({ state: "attached", timeout: 0 });
  const times = [];
  // The first edit is not counted, so that no tool pays for its start.
  for (let edit = 0; edit <= count; edit++) {
    await sleep(edit ? 500 : 3000);
    // Trunk may build twice for one save, and the next would wait for that.
    await app.until(() => app.log.lastIndexOf("starting build") <= app.log.lastIndexOf("success"));
    const colour = `rgb(${++reds % 256}, ${1 + (reds >> 8)}, 0)`;
    const text = app.read(path).replace(/rgb\(.*?\)/, colour);
    const saved = performance.timeOrigin + performance.now();
    app.write(path, text);
    let seen;
    await app.until(async () => (seen = await sleep(150).then(() => page.evaluate((own) => self.seen?.[own], colour)).catch(() => {})));
    if (edit) times.push(seen - saved);
  }
  await page.close();
  await app.stop();
  times.sort((one, other) => one - other);
  return `${times[times.length >> 1].toFixed(0)} ms (${times[0].toFixed(0)} to ${times.at(-1).toFixed(0)})`;
}
