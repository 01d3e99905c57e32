// ISTF JSON and canonical values mean to Chromium what the CSS that they came from does.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { after, test } from "node:test";
import { launch } from "./chromium.mjs";
import { corpus, onCorpus, root } from "./compile.mjs";
import { rulesOf } from "./cssom.mjs";
import { random } from "./declarations.mjs";
import { randomDeclarations } from "./values.mjs";

const browser = await launch();
const page = await browser.newPage();
await page.route("**", (route) => route.abort());
after(() => browser.close());

// The whole workspace is selected so that the build of the other tests is reused.
const built = execFileSync("cargo", ["test", "-q", "--workspace", "--test", "json", "--no-run", "--message-format=json"], { cwd: root, maxBuffer: 1 << 30 });
const { executable } = built.toString().trim().split("\n").map((line) => JSON.parse(line)).find(({ target, executable }) => executable && target.kind.includes("bin"));

/** @param {string[]} call @param {string} input @returns {string} */
function istf(call, input) {
  return execFileSync(executable, [...call, "-"], { input, maxBuffer: 1 << 30, stdio: "pipe" }).toString();
}

const roundTrip = (css) => istf(["decode"], istf(["encode"], css));

/** The longhands of each rule at any depth, with their values. It runs in the page. */
function longhandsOf(css) {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  const own = (style) => [...style].map((name) => `${name}: ${style.getPropertyValue(name)} ${style.getPropertyPriority(name)}`);
  const all = (rule) => [...(rule.style ? [own(rule.style).sort().join(";")] : []), ...[...(rule.cssRules ?? [])].flatMap(all)];
  return all(sheet);
}

/** Each declaration of a sheet that has one to a line, as a rule of its own, so that none hides another. */
function declarationsOf(css) {
  const found = css.replaceAll(/\/\*.*?\*\//gs, "").matchAll(/^\s+([-\w]+:(?:[^;{}"]|"[^"]*")*);/gm);
  return [...new Set([...found].map((match) => match[1]))];
}

async function assertSameValues(declarations) {
  const css = declarations.map((declaration) => `a{${declaration}}`).join("\n");
  const [ours, original] = [await page.evaluate(longhandsOf, roundTrip(css)), await page.evaluate(longhandsOf, css)];
  assert.equal(ours.length, declarations.length);
  assert.deepEqual(declarations.filter((_, index) => ours[index] !== original[index]), []);
}

test("published sheets have the same rules after encode and decode", onCorpus, async () => {
  const sheets = corpus("stylesheets");
  assert.equal(sheets.length, 3);
  for (const { name, css } of sheets) {
    const [ours, original] = [await page.evaluate(rulesOf, roundTrip(css)), await page.evaluate(rulesOf, css)];
    original.forEach((rule, index) => assert.equal(ours[index], rule, name));
    assert.equal(ours.length, original.length, name);
  }
});

test("published sheets use our markers only for at-rules that the format has no type for", onCorpus, () => {
  for (const { name, css } of corpus("stylesheets")) {
    const markers = JSON.parse(istf(["encode"], css));
    const ours = new Set(markers.filter(([code]) => code > 26).map(String));
    assert.deepEqual([...ours], css.includes("@container") ? ["64,container"] : [], name);
  }
});

test("each of their declarations has the same value as before", onCorpus, async () => {
  const declarations = corpus("stylesheets").flatMap(({ css }) => declarationsOf(css));
  assert.ok(declarations.length > 4000);
  await assertSameValues(declarations);
});

// Every order of every choice of these components is tried, valid or not.
const COMPONENTS = {
  animation: ["1s", "0s", "ease", "1", "normal", "none", "forwards", "Fade", "auto"],
  "aspect-ratio": ["auto", "1 / 2", "1.0"],
  background: ["RED", "url(a)", "top", "left", "0", "/ 1px", "repeat", "no-repeat", "content-box", "border-box", "text"],
  "background-image": ["linear-gradient(to TOP left, red, blue)", "radial-gradient(1px circle, red, blue)", ", none"],
  "background-position": ["top", "left", "center", "1px", "0"],
  border: ["0", "1px", "none", "solid", "currentColor", "RGB(0 0 0 / 1.0)"],
  "border-image": ["url(a)", "1", "fill", "/ 0", "round", "stretch"],
  "border-radius": ["1px", "1.0px", "2px", "/", "1PX"],
  "box-shadow": ["0 0", "1px", "red", "inset", ", 0 0"],
  "color-scheme": ["only", "light", "Dark"],
  columns: ["auto", "2", "2.0", "1px", "0"],
  "contain-intrinsic-size": ["auto", "1px", "1.0px", "none"],
  display: ["inline", "FLEX", "flow", "list-item"],
  filter: ["drop-shadow(0 0 1px red)", "blur(1px)"],
  flex: ["0", "1", "2", "0px", "auto", "none"],
  "flex-flow": ["row", "column", "wrap", "nowrap"],
  font: ["normal", "bold", "italic", "small-caps", "400", "1px Arial", "1px / 0 serif"],
  "grid-row": ["span", "2", "a", "/ 2", "auto"],
  "list-style": ["none", "NONE", "inside", "url(a)", "disc", "outside"],
  margin: ["0", "0.0", "1px", "+1px", "auto"],
  mask: ["url(a)", "luminance", "add", "space", "no-clip", "content-box", "border-box", "center"],
  offset: ["ray(closest-side 1deg)", "1px", "auto", "1deg", "top", "left"],
  outline: ["auto", "1px", "red", "none"],
  overflow: ["auto", "AUTO", "clip"],
  "paint-order": ["fill", "stroke", "markers"],
  "place-content": ["center", "CENTER", "safe center", "baseline", "start"],
  "place-items": ["center", "CENTER", "safe", "baseline", "first baseline", "legacy"],
  "position-area": ["top", "left", "center", "span-all", "start"],
  rotate: ["x", "1deg", "0 1 0"],
  "text-decoration": ["underline", "overline", "wavy", "red", "1px"],
  "text-indent": ["1px", "hanging", "each-line"],
  transform: ["translatex(1px)", "ROTATE(1deg)", "scale(1.0)"],
  "transform-origin": ["top", "left", "center", "1px"],
  transition: ["1s", "0s", "ease", "linear", "all", "none", "normal", "color", ", top"],
  "white-space": ["nowrap", "preserve", "wrap", "collapse"],
};

/** Each sequence of up to `length` different items. */
function sequences(items, length) {
  if (length === 0) return [];
  return items.flatMap((item) => [item, ...sequences(items.filter((other) => other !== item), length - 1).map((rest) => `${item} ${rest}`)]);
}

test("no order of a shorthand's components changes its meaning or its validity", async () => {
  const entries = Object.entries(COMPONENTS);
  await assertSameValues(entries.flatMap(([property, items]) => sequences(items, 4).map((value) => `${property}: ${value}`)));
});

test("random values of every property keep their meaning and their validity", async () => {
  await assertSameValues(randomDeclarations(60, random(2)).map((declaration) => declaration.join(": ")));
});

test("these values serialize to the very text that Chromium gives", async () => {
  const declarations = [
    ["align-items", "first baseline"],
    ["background-image", "linear-gradient(to bottom, red, blue), radial-gradient(farthest-corner, red, blue)"],
    ["background-size", "auto auto, cover"],
    ["border", "currentColor solid medium"],
    ["border-image-slice", "fill 1 2 1 2"],
    ["clip-path", "inset(1px 1px round 2px 2px / 2px)"],
    ["columns", "2 auto"],
    ["container", "a / normal"],
    ["display", "flex inline"],
    ["font", "normal bold 12px / normal serif"],
    ["font-feature-settings", "'liga' on, 'kern' 1"],
    ["grid-area", "a / 2 / a / auto"],
    ["grid-auto-flow", "dense row"],
    ["scale", "2 2"],
    ["scroll-snap-type", "x proximity"],
    ["transform-origin", "top left"],
    ["transition-timing-function", "steps(2, end)"],
    ["translate", "1px 0 0px"],
    ["white-space", "nowrap preserve"],
    ["background-repeat", "repeat no-repeat, space space"],
    ["border-top-left-radius", "4px 4.0px"],
    ["box-shadow", "inset 1px 2px RED"],
    ["color", "currentColor"],
    ["display", "INHERIT"],
    ["filter", "drop-shadow(1px 2px 3px red)"],
    ["flex-flow", "wrap row"],
    ["grid-row-start", "2 span"],
    ["opacity", "1.0"],
    ["place-self", "safe end safe end"],
    ["transform", "TRANSLATEX(1px)"],
    ["transition", "ease 1s color 0s, all 2s"],
  ];
  const serialize = (all) => all.map(([property, value]) => {
    const { style } = document.createElement("a");
    style.setProperty(property, value);
    return `a{${property}:${style.getPropertyValue(property)}}`;
  });
  const css = declarations.map(([property, value]) => `a{${property}:${value}}`).join("");
  assert.deepEqual(roundTrip(css).trim().split(/(?<=})/), await page.evaluate(serialize, declarations));
});

test("the ES module imports in Node, whatever text the CSS holds", async () => {
  const text = "` ${a} \u2028 \u2029 \u{1f600} \x7f \t </script> <!-- */ '";
  const css = `a::after { content: "${text} \\" \\\\"; --raw: "${text}" /* \n \x01 \\ */ a }`;
  for (const source of [css, "", ...corpus("stylesheets").map((sheet) => sheet.css)]) {
    const url = `data:text/javascript;base64,${Buffer.from(istf(["encode", "--js"], source)).toString("base64")}`;
    assert.deepEqual((await import(url)).default, JSON.parse(istf(["encode"], source)));
  }
  assert.deepEqual(await page.evaluate(rulesOf, roundTrip(css)), await page.evaluate(rulesOf, css));
});
