// A selector gets the warning for pseudo-elements exactly where Chromium styles nothing with it.
import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launch } from "./chromium.mjs";
import { compile } from "./compile.mjs";

const browser = await launch();
const page = await browser.newPage();
after(() => browser.close());

const PARENTS = ["p", "p::before", "p:after", "p::before, p::after", "p, p::before", "p::marker", "p::part(a)"];
const NESTED = ["&", "&.x", ".dark &", "& > b", "b", "+ i", "> :not(&)", "&:not(:hover)", "&::after", ":is(&)", ":where(&.x, &)",
  ":is(&, b)", "b:not(&)", "div:has(&)", ":nth-child(n of &)", ":not(:not(:not(&)))"];
const BETWEEN = ["?", "@media all { ? }", "@supports (top: 0) { @layer a { ? } }"];
const ARGUMENTS = ["p:is(?)", "p:where(?)", "p:not(?)", "div:has(?)", "p:nth-child(n of ?)", "p:is(:where(?))", "p:-webkit-any(?)"];

const sheets = [
  ...PARENTS.flatMap((parent) => [
    ...BETWEEN.flatMap((between) => NESTED.map((nested) => `${parent} { ${between.replace("?", `${nested} { order: 7 }`)} }`)),
    `${parent} { @media all { order: 7 } }`,
    `${parent} { @scope (&) { b { order: 7 } } }`,
    `@scope (${parent}) { b { order: 7 } }`,
  ]),
  ...ARGUMENTS.flatMap((selector) => ["::before", ":after"].map((inner) => `${selector.replace("?", inner)} { order: 7 }`)),
];

test("the warned selectors are the dead ones", async () => {
  await page.setContent(`<!doctype html><div class="dark"><p class="x"><b></b></p><i></i></div>`);
  const alive = await page.evaluate((sheets) => {
    const host = document.querySelector("p").attachShadow({ mode: "open" });
    host.innerHTML = `<span part="a"></span><slot></slot>`;
    const style = document.head.appendChild(document.createElement("style"));
    const elements = [...document.querySelectorAll("body *"), host.firstChild];
    return sheets.map((sheet) => {
      style.textContent = `p { display: list-item } p::before, p::after { content: "" } ${sheet.replace("order: 7", "--hit: 1")}`;
      return elements.some((element) => ["", "::before", "::after", "::marker"].some((pseudo) => getComputedStyle(element, pseudo).getPropertyValue("--hit")));
    });
  }, sheets);
  const results = compile(sheets.map((css) => ({ css })));
  assert.deepEqual(results.flatMap(({ errors }) => errors), []);
  assert.deepEqual(sheets.filter((_, index) => alive[index] === results[index].warnings.length > 0), []);
  assert.ok(alive.filter(Boolean).length > 100 && alive.filter((is) => !is).length > 100);
});
