// The extracted sheet in a page: its place among the rules made at run time, and its source map.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { SourceMap } from "node:module";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch } from "./chromium.mjs";
import { root } from "./compile.mjs";

const SOURCE = `// Not for the source map: é😀.
static CARD: Style = css! {
    order: 1; content: "é😀"; user-select: none;
    @media print {}
    @media (min-width: 1px) {
        top: 2px;
        & > p { left: 3px }
    }
    right: 4px;
};
static TEXT: Style = css!("bottom: 5px;\\n\\u{20}\\
    &:hover {
        width: 6em }");
fn f() { view! { <a class=css_vars! { height: \${h}px;
    &:focus { z-index: 7 } } /> } }
static RESET: Style = include_css!("reset.css", extract);
`;
const RESET = "/* é */\nhtml { order: 8 }\n\nbody {\n  order: 9 }\n";

const folder = join(root, "target/tmp/browser-extraction");
mkdirSync(join(folder, "src"), { recursive: true });
writeFileSync(join(folder, "Cargo.toml"), '[package]\nname = "app"\n[workspace]\n');
writeFileSync(join(folder, "src/lib.rs"), SOURCE);
writeFileSync(join(folder, "reset.css"), RESET);
const command = ["run", "-q", "-p", "istf-cli", "--", "extract", folder, "-o", join(folder, "app.css")];
execFileSync("cargo", command, { cwd: root });
const css = readFileSync(join(folder, "app.css"), "utf8");
const [, card, hash] = css.match(/\.(lib-(\w{12}))\{order:1/);

test("the source map leads from each rule and declaration to where it was written", () => {
  const payload = JSON.parse(readFileSync(join(folder, "app.css.map"), "utf8"));
  const map = new SourceMap(payload);
  const files = { "app/src/lib.rs": SOURCE, "app/reset.css": RESET };
  for (const [generated, written] of [
    [`.${card}{order`, "css! {"],
    ["order:1", "order: 1"],
    ["-webkit-user-select", "user-select"],
    [/(?<=;)user-select/, "user-select"],
    ["@media (min", "@media (min"],
    [`.${card}{top`, "top: 2px"],
    [`.${card}>p`, "& > p"],
    ["left:3px", "left: 3px"],
    [`.${card}{right`, "right: 4px"],
    ["bottom:5px", "bottom: 5px"],
    [/\.lib-\w+:hover/, "&:hover"],
    ["width:6em", "width: 6em"],
    [/\.lib-\w+:focus/, "&:focus"],
    ["html{", "html {"],
    ["order:9", "order: 9"],
  ]) {
    const at = typeof generated === "string" ? css.indexOf(generated) : css.search(generated);
    const before = css.slice(0, at).split("\n");
    const entry = map.findEntry(before.length - 1, before.at(-1).length);
    const embedded = payload.sourcesContent[payload.sources.indexOf(entry.originalSource)];
    for (const text of [files[entry.originalSource], embedded]) {
      const found = text.split("\n")[entry.originalLine].slice(entry.originalColumn);
      assert.equal(found.slice(0, written.length), written);
    }
  }
  assert.ok(!JSON.stringify(payload).includes("Not for the source map"));
});

const LINK = '<link rel="stylesheet" href="/app.css">';
const FILES = {
  "/app.css": ["text/css", css],
  "/sheet.js": ["text/javascript", readFileSync(join(root, "istf-runtime/src/sheet/generated/sheet.js"))],
  "/linked": ["text/html", `<!doctype html>${LINK}<p class="${card} late">`],
  "/inline": ["text/html; charset=utf-8", `<!doctype html><style>${css}</style><p class="${card} late">`],
  "/unlinked": ["text/html", `<!doctype html><p class="${card} late">`],
};
const server = createServer(({ url }, response) => {
  const [type, body] = FILES[url] ?? ["text/plain", ""];
  response.setHeader("content-type", type).end(body);
});
await once(server.listen(0, "127.0.0.1"), "listening");
const browser = await launch();
after(() => Promise.all([browser.close(), server.close().closeAllConnections()]));

for (const [path, inShadow] of [["/linked"], ["/inline"], ["/unlinked"], ["/linked", true], ["/inline", true], ["/unlinked", true]]) {
  test(`globals go ahead of the sheet and the rest after it: ${path}${inShadow ? ", in a shadow root" : ""}`, async () => {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${server.address().port}${path}`);
    const element = await page.evaluateHandle(
      async ([inShadow, card, hash, link]) => {
        const { addRoot, insert } = await import("/sheet.js");
        const element = document.querySelector("p");
        let root = 0;
        if (inShadow) {
          const shadow = document.body.appendChild(document.createElement("div")).attachShadow({ mode: "open" });
          shadow.append(element);
          root = addRoot(shadow);
        }
        insert(root, "6 app a 00001 000000000001", ".late{right:40px}", "");
        insert(root, "2 app a 00001 000000000002", ".late{order:10;float:left}", "");
        if (link) {
          document.head.insertAdjacentHTML("beforeend", link);
          await new Promise((resolve) => (document.querySelector("link").onload = resolve));
        }
        // A dependency's style, whose macro didn't see the manifest.
        insert(root, `5 app a 00001 ${hash}`, `.${card}{float:right}`, "");
        return element;
      },
      [inShadow, card, hash, path === "/unlinked" && LINK],
    );
    await page.waitForFunction((element) => getComputedStyle(element).top === "2px", element);
    const styles = await element.evaluate((element) => ["order", "right", "float"].map((name) => getComputedStyle(element)[name]));
    assert.deepEqual(styles, ["1", "40px", "left"]);
  });
}
