// Images and fonts of `asset()` load, as files beside a sheet under a base path and as `data:` URLs.
import assert from "node:assert/strict";
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { SourceMap } from "node:module";
import { extname, join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./chromium.mjs";
import { extract } from "./extract.mjs";
import { font, png } from "./media.mjs";

const SOURCE = `global_css! {
    #![extract]
    @font-face { font-family: Wide; src: asset("polices/très large.ttf?v=2#iefix") format("truetype"); }
    @property --initial { syntax: "<image>"; inherits: false; initial-value: asset("images/6.png"); }
    :root { --token: asset("images/5.png"); }
    #font { font: 10px Wide; }
    #plain { content: asset("images/mon été.png"); order: 1; }
    #set { content: image-set(asset("images/mon été.png") 0.5x); order: 2; }
    #fallback { content: var(--unset, asset("images/4.png")); order: 3; }
    #view { content: asset("images/sprite.svg#wide"); height: 1px; }
    @container style(--token: asset("images/5.png")) { #query { width: 9px; } }
}
include_css!("styles/page.css", extract);
`;

const uses = (name) => `[package]\nname = "${name}"\n[dependencies]\nistf.path = "${name === "app" ? "" : "../"}istf"\n`;
const FILES = {
  "Cargo.toml": `${uses("app")}kit.path = "kit"\n[workspace]\n`,
  "src/lib.rs": SOURCE,
  "styles/page.css": '#file { content: asset("../images/7.png") }',
  "polices/très large.ttf": font(3),
  "images/mon été.png": png(11),
  "images/sprite.svg": '<svg xmlns="http://www.w3.org/2000/svg"><view id="wide" viewBox="0 0 13 1"/></svg>',
  ...Object.fromEntries([4, 5, 6, 7].map((width) => [`images/${width}.png`, png(width)])),
  "kit/Cargo.toml": uses("kit"),
  "kit/src/lib.rs": 'istf::global_css! { #![extract] #kit { content: asset("images/7.png"); } }',
  "kit/images/7.png": png(8),
  "istf/Cargo.toml": '[package]\nname = "istf"\n',
  "istf/src/lib.rs": "",
};

const WIDTHS = { font: 30, plain: 11, set: 22, fallback: 4, view: 13, query: 9, file: 7, kit: 8, token: 5, initial: 6 };

// The page itself reads the custom properties, as a rule that is inserted at run time does.
const BODY = `<style>p { float: left } #token { content: var(--token) } #initial { content: var(--initial) }</style>
${Object.keys(WIDTHS).map((id) => `<p id=${id}>X</p>`).join("")}`;

const [plain, minified, printed] = await extract("assets", FILES, [[], ["--minify"], ["-o", "-"]]);
const browser = await launch();
after(() => browser.close());

/** The width of each element of a page with this `head`, and the addresses that gave no file. */
async function look(t, head, policy) {
  const lacking = [];
  const server = createServer(async ({ url }, response) => {
    if (url === "/shop/a/page") {
      const headers = { "content-type": "text/html; charset=utf-8", "content-security-policy": policy };
      return response.writeHead(200, headers).end(`<!doctype html>${head}${BODY}`);
    }
    const body = await readFile(join(plain.folder, url.replace("/shop/static/", ""))).catch(() => undefined);
    const isFound = body && url.startsWith("/shop/static/");
    if (!isFound && url !== "/favicon.ico") lacking.push(url);
    const type = { ".css": "text/css", ".svg": "image/svg+xml" }[extname(url)] ?? "application/octet-stream";
    response.writeHead(isFound ? 200 : 404, { "content-type": type }).end(isFound ? body : "");
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  t.after(() => server.close().closeAllConnections());
  const page = await browser.newPage();
  t.after(() => page.close());
  await page.goto(`http://127.0.0.1:${server.address().port}/shop/a/page`, { waitUntil: "networkidle" });
  const widths = await page.evaluate(async () => {
    await document.fonts.ready;
    return Object.fromEntries([...document.querySelectorAll("p")].map((p) => [p.id, p.offsetWidth]));
  });
  return { widths, lacking };
}

for (const [index, [name, { css, map }]] of Object.entries({ plain, minified }).entries()) {
  test(`the files of a ${name} sheet load under a base path`, async (t) => {
    const link = `<link rel=stylesheet href=/shop/static/${index}.css>`;
    const seen = await look(t, link, "img-src 'self' data:; font-src 'self'");
    assert.deepEqual(seen, { widths: WIDTHS, lacking: [] });
    assert.deepEqual(css.match(/[\w-]+:url\("?data:/g)?.map((found) => found.split(":")[0]), ["initial-value"]);
  });

  test(`the source map of a ${name} sheet is right after an asset`, () => {
    for (const order of [1, 2, 3]) {
      const before = css.slice(0, css.indexOf(`order:${order}`)).split("\n");
      const { originalLine, originalColumn } = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length);
      assert.ok(SOURCE.split("\n")[originalLine].startsWith(`order: ${order}`, originalColumn));
    }
  });
}

test("as data: URLs they load from a style element, under the policy that the manual gives", async (t) => {
  const seen = await look(t, `<style>${printed.css}</style>`, "img-src data:; font-src data:");
  assert.deepEqual(seen, { widths: WIDTHS, lacking: [] });
});
