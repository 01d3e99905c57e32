// Each project has its styles in files of 100, and a page with an element for each style. An edit changes one colour.
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { launch } from "../../tests/browser/chromium.mjs";
import { App } from "../../tests/browser/tools/app.mjs";
import { freePort } from "../../tests/browser/tools/loopback.mjs";
import { setUp } from "../../tests/browser/tools/manual.mjs";
import { timeEdits } from "./edits.mjs";

const PER_FILE = 100;
const SIZES = [1000, 10000];
const EDITS = 31;
const REBUILDS = 3;
const VITE = fileURLToPath(new URL("node_modules/vite/bin/vite.js", import.meta.url));

const range = (length) => Array.from({ length }, (_, index) => index);
const declarations = (n) => `color: rgb(0, 0, 0); padding: ${n}px 4px; display: inline-block; max-width: 9px; box-sizing: border-box;`;
const style = (n) => `${declarations(n % 7)} order: ${n}; &:hover { z-index: ${n}; }`;
const inFile = (file, write) => range(PER_FILE).map((index) => write(file * PER_FILE + index)).join("\n");

function rustSources(files) {
  const part = (file) => `pub static ALL: [istf::Style; ${PER_FILE}] = [\n${inFile(file, (n) => `istf::css! { ${style(n)} },`)}\n];`;
  const app = `${files.map((file) => `mod part${file};`).join("\n")}
    #[yew::component]
    pub fn App() -> yew::Html {
        let all = [${files.map((file) => `&part${file}::ALL`).join(", ")}];
        yew::html! { <main>{for all.into_iter().flatten().map(|style| yew::html! { <i class={style} /> })}</main> }
    }`;
  return new Map([...files.map((file) => [`src/app/part${file}.rs`, part(file)]), ["src/app.rs", app], ["kit/src/lib.rs", ""]]);
}

function viteSources(files) {
  const script = `${files.map((file) => `import "./part${file}.css";`).join("\n")}
    document.body.innerHTML = "<main>" + Array.from({ length: ${files.length * PER_FILE} }, (_, n) => \`<i class=s\${n}></i>\`).join("");`;
  return new Map([
    ...files.map((file) => [`vite/part${file}.css`, inFile(file, (n) => `.s${n} { ${style(n)} }`)]),
    ["vite/main.js", script],
    ["vite/index.html", `<!doctype html><script type="module" src="/main.js"></script>`],
  ]);
}

const cleanUps = [];
const scope = { after: (cleanUp) => cleanUps.push(cleanUp) };
const browser = await launch();
const live = ["istf", "dev", "--port", await freePort(), "--"];
for (const size of SIZES) {
  const files = range(size / PER_FILE);
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const trunk = ["trunk", "serve", "--ignore", "target", "--disable-address-lookup", "--address", "127.0.0.1", "--port", port];
  const results = {};
  for (const [name, mode, command, count] of [
    ["istf dev", "inserted", [...live, ...trunk], EDITS],
    ["istf dev, extracted", "extracted", [...live, ...trunk], EDITS],
    ["a rebuild by Trunk", "inserted", trunk, REBUILDS],
  ]) {
    const app = await App.withSources(scope, setUp("Trunk", mode).files, rustSources(files));
    mkdirSync(join(app.folder, "target"));
    // A rebuild gets all the help that Cargo has.
    app.start(command, { CARGO_INCREMENTAL: "1" });
    await app.until(() => app.log.includes("server listening"));
    results[name] = await timeEdits(browser, app, url, "src/app/part0.rs", count);
  }
  const app = await App.withSources(scope, setUp("Trunk", "inserted").files, new Map([...rustSources([]), ...viteSources(files)]));
  app.start(["node", VITE, "vite", "--host", "127.0.0.1", "--port", port]);
  results["Vite"] = await timeEdits(browser, app, url, "vite/part0.css", EDITS);
  for (const [name, result] of Object.entries(results)) console.log(`${size} styles, ${name}: ${result}`);
}
await browser.close();
for (const cleanUp of cleanUps) await cleanUp();
