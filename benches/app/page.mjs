// What Chromium makes of a built app.
import { brotliCompressSync, gzipSync } from "node:zlib";

const KINDS = { wasm: /wasm/, script: /javascript|html/, CSS: /css/ };

/** Opens the app, and notes when its elements are first laid out. */
async function open(page, url) {
  await page.addInitScript(() => {
    self.rendered = new Promise((resolve) => {
      new MutationObserver(() => {
        if (!document.querySelector("main i")) return;
        document.body.getBoundingClientRect();
        resolve(performance.now());
      }).observe(document, { childList: true, subtree: true });
    });
  });
  await page.goto(url);
  return page.evaluate(() => self.rendered);
}

/** The milliseconds from the start of navigation to that layout, with an empty cache. */
export async function firstRender(browser, url) {
  const page = await browser.newPage();
  const time = await open(page, url);
  await page.close();
  return time;
}

/** For each kind of file that the page loads, its bytes as they are, gzipped and under Brotli. The HTML counts as script. */
export async function weigh(browser, url) {
  const page = await browser.newPage();
  const loaded = new Set();
  page.on("request", (request) => loaded.add(request.url()));
  await open(page, url);
  await page.close();
  const sizes = Object.fromEntries(Object.keys(KINDS).map((kind) => [kind, [0, 0, 0]]));
  for (const response of await Promise.all([...loaded].map((own) => fetch(own)))) {
    const kind = Object.keys(KINDS).find((own) => KINDS[own].test(response.headers.get("content-type")));
    if (!kind) continue;
    const bytes = Buffer.from(await response.arrayBuffer());
    sizes[kind][0] += bytes.length;
    sizes[kind][1] += gzipSync(bytes, { level: 9 }).length;
    sizes[kind][2] += brotliCompressSync(bytes).length;
  }
  return sizes;
}

/** Every standard property of every element: in a narrow window, and in a wide one with each hovered and focused. */
export async function computedStyles(browser, url) {
  const page = await browser.newPage({ viewport: { width: 500, height: 800 } });
  await open(page, url);
  const read = () =>
    page.evaluate(() => {
      for (const transition of document.getAnimations()) transition.finish();
      return [...document.querySelectorAll("main *")].map((element) => {
        const style = getComputedStyle(element);
        return [...style].filter((name) => !name.startsWith("--")).map((name) => `${name}: ${style.getPropertyValue(name)}`).join("\n");
      });
    });
  const narrow = await read();
  await page.setViewportSize({ width: 1200, height: 800 });
  const session = await page.context().newCDPSession(page);
  await session.send("DOM.enable");
  await session.send("CSS.enable");
  const { root } = await session.send("DOM.getDocument");
  const { nodeIds } = await session.send("DOM.querySelectorAll", { nodeId: root.nodeId, selector: "main *" });
  await Promise.all(nodeIds.map((nodeId) => session.send("CSS.forcePseudoState", { nodeId, forcedPseudoClasses: ["hover", "focus-visible"] })));
  const wide = await read();
  await page.close();
  return [...narrow, ...wide];
}
