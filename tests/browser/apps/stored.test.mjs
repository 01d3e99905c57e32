// Pages that a framework streams or stores: after a restart, and on a host that only has the files.
import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./browser.mjs";
import { computed, eventually, folderWith, rules, serveFiles, startChecks, watchedPage } from "./site.mjs";

const browser = await launch();
const scriptless = await launch({ runsScripts: false });
after(() => Promise.all([browser.close(), scriptless.close()]));

const POLICY = "style-src 'nonce-NONCE'";

async function assertStyled(t, url, { runsScripts = true } = {}) {
  const { page, problems } = await watchedPage(t, runsScripts ? browser : scriptless, { javaScriptEnabled: runsScripts });
  await page.goto(url);
  const wanted = [["#both", "top"], ["#both", "left"], ["#dynamic", "order"], ["body", "color"], ["body", "margin-top"], ["html", "cursor"]];
  const read = () => Promise.all(wanted.map(([selector, property]) => computed(page, selector, property)));
  await eventually(read, ["3px", "1px", "42", "rgb(0, 0, 4)", "2px", "auto"], url);
  const all = await rules(page);
  assert.deepEqual(all, [...new Set(all)], "no rule is there twice");
  assert.deepEqual(problems, []);
}

for (const [kind, how, path, file, settings] of [
  ["leptos", "at the start", "/stored", "stored.html", { GENERATE: "1" }],
  ["leptos", "at the first request", "/stored", "stored.html", {}],
  ["dioxus", "at the first request", "/", "index.html", {}],
]) {
  test(`a page that ${kind} stores ${how} is styled then, after a restart and on a static host`, async (t) => {
    const ROOT = await folderWith(t);
    const first = await startChecks(t, "servers", kind, { ROOT, POLICY, ...settings });
    await assertStyled(t, first.url + path, { runsScripts: false });
    await first.stop();
    const stored = await readFile(join(ROOT, file), "utf8");

    const second = await startChecks(t, "servers", kind, { ROOT, POLICY });
    await assertStyled(t, second.url + path, { runsScripts: false });
    assert.equal(await readFile(join(ROOT, file), "utf8"), stored, "it was not rendered again");

    await assertStyled(t, await serveFiles(t, "", () => stored), { runsScripts: kind === "dioxus" });
  });
}

for (const path of ["/streamed", "/by-hand"]) {
  test(`a Global in a fallback applies until the content comes: ${path}`, async (t) => {
    const { url } = await startChecks(t, "servers", "leptos", { ROOT: await folderWith(t) });
    const html = await (await fetch(url + path)).text();
    const { page } = await watchedPage(t, browser);
    await page.goto(await serveFiles(t, "", () => html.slice(0, html.indexOf("</html>"))));
    assert.equal(await computed(page, "html", "cursor"), "wait");
    await assertStyled(t, url + path);
  });
}
