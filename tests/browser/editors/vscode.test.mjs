// The packed extension in VS Code, as code-server serves it. .ci/editors runs this in the app's folder.
// With ISTF_PICTURE it saves the manual's picture of completion there.
import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { after, before, test } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { executable, launch } from "../chromium.mjs";

const EXTENSION = fileURLToPath(new URL("../../../editors/vscode/dist/istf.vsix", import.meta.url));
const SETTINGS = {
  "chat.disableAIFeatures": true,
  "editor.defaultColorDecorators": "never",
  "editor.fontSize": 15,
  "editor.formatOnSave": true,
  "editor.minimap.enabled": false,
  "editor.suggest.showWords": false,
  "extensions.autoCheckUpdates": false,
  "extensions.autoUpdate": false,
  "files.autoSave": "off",
  // VS Code takes its PATH from a login shell.
  "istf.path": executable(["istf"], "ISTF_COMMAND"),
  "workbench.colorTheme": "Default Dark Modern",
  "workbench.secondarySideBar.defaultVisibility": "hidden",
  "workbench.startupEditor": "none",
};

// The `code-server` script would take any Node, and leave it running.
const BIN = dirname(executable(["code-server"], "ISTF_CODE_SERVER"));
const NODE = `${BIN}/node`;
const CODE_SERVER = [`${BIN}/../share/code-server/out/node/entry.js`, "--user-data-dir", "../user", "--extensions-dir", "../extensions"];
process.env.EXTENSIONS_GALLERY = "{}";

let server, browser, page;

before(async () => {
  execFileSync(NODE, [...CODE_SERVER, "--install-extension", EXTENSION]);
  mkdirSync("../user/User", { recursive: true });
  writeFileSync("../user/User/settings.json", JSON.stringify(SETTINGS));
  const quiet = ["--disable-telemetry", "--disable-update-check", "--disable-workspace-trust"];
  server = spawn(NODE, [...CODE_SERVER, ...quiet, "--auth", "none", "--bind-addr", "127.0.0.1:0"]);
  let printed = "";
  server.stdout.on("data", (text) => (printed += text));
  while (!/listening on (http\S+)/.test(printed)) await once(server.stdout, "data");
  browser = await launch();
  page = await browser.newPage({ viewport: { width: 1250, height: 680 } });
  page.setDefaultTimeout(40_000);
  await page.goto(`${printed.match(/listening on (http\S+)/)[1]}?folder=${process.cwd()}`);
  await page.getByRole("treeitem", { name: "src" }).click();
  await page.getByRole("treeitem", { name: "lib.rs" }).dblclick();
  await page.keyboard.press("Control+b");
});

after(async () => {
  await browser?.close();
  server?.kill();
});

const line = (text) => page.locator(".view-line", { hasText: text });
const firstSuggestion = (label) => page.locator(".suggest-widget.visible .monaco-list-row.focused", { hasText: label });

test("colours have swatches, and CSS is painted", async () => {
  await line("rgb(46").locator(".colorpicker-color-decoration").waitFor();
  await page.locator('.view-line [class*="TextEditorDecorationType"]', { hasText: "border" }).first().waitFor();
});

test("a property completes, and then its values do", async () => {
  await line("border-radius").click();
  await page.keyboard.press("End");
  await page.keyboard.type("\ndis", { delay: 100 });
  await firstSuggestion("display").waitFor();
  await page.keyboard.press("Enter");
  await firstSuggestion("flex").waitFor();
  await page.keyboard.press("Enter");
  await line(/display:\sflex;/).waitFor();
});

test("tokens complete", async () => {
  await page.keyboard.press("End");
  await page.keyboard.type("\ncolo", { delay: 100 });
  await firstSuggestion("color").waitFor();
  await page.keyboard.press("Enter");
  await page.keyboard.type("var(--col", { delay: 100 });
  await firstSuggestion("--color-accent").waitFor();
  if (process.env.ISTF_PICTURE) {
    await sleep(2000);
    await page.screenshot({ path: process.env.ISTF_PICTURE, clip: { x: 48, y: 35, width: 860, height: 440 } });
  }
  await page.keyboard.press("Enter");
  await page.keyboard.press("End");
  await line(/color:\s.*var\(--color-accent\);/).waitFor();
});

test("a mistake shows, and has its fix", async () => {
  await page.keyboard.type("\n");
  await page.keyboard.insertText("colr:red;");
  await page.keyboard.press("Home");
  await page.locator(".squiggly-error").first().waitFor();
  await page.locator(".codicon-lightbulb-autofix, .codicon-gutter-lightbulb-auto-fix").first().waitFor();
  await page.keyboard.press("Shift+Alt+Period");
  await line(/color:.*red;/).waitFor();
});

test("saving formats the styles", async () => {
  await page.keyboard.press("Control+s");
  const saved = () => readFileSync("src/lib.rs", "utf8");
  for (let tries = 0; tries < 150 && !saved().includes("red;"); tries++) await sleep(200);
  assert.match(saved(), /^ {8}color: red;$/m);
});

test("so does a command", async () => {
  await page.keyboard.press("End");
  await page.keyboard.insertText("top:0;");
  await page.keyboard.press("F1");
  await page.keyboard.type("istf: Format Styles");
  await page.locator(".quick-input-list .focused", { hasText: "Format Styles" }).click();
  await line(/^\s+top:\s0;$/).waitFor();
});
