// A source map holds through `@apply`, `@screen`, `theme()`, prefixes, minifying and fallbacks.
import assert from "node:assert/strict";
import { SourceMap } from "node:module";
import { test } from "node:test";
import { extract } from "./extract.mjs";

const RULES = `
    @apply p-4 m-2 flex;
    order: 1;
    color: theme("colors.red.500"); order: 2;
    @apply md:w-4
        hover:h-4
        select-none animate-spin;
    order: 3; @apply z-10; @apply grid; order: 4;
    @screen lg {
        order: 5;
    }
    width: stretch; text-decoration: underline dotted;
    height: -webkit-fill-available; content: "é😀";
    opacity: 0.50; inset: 0px;
    --tone: oklch(0.5 0.1 10);
    &::placeholder { order: 6 }
    order: 7;
`;

/** Text in the sheet, and the start of what it was written as. Each place that has the text must lead there. */
const ALWAYS = [
  ...[1, 2, 3, 4, 5, 6, 7].map((order) => [`order:${order}`, `order: ${order}`]),
  ["padding:1rem", "@apply p-4"],
  ["display:flex", "@apply p-4"],
  ["color:#", "color: theme"],
  ["height:1rem", "@apply md:"],
  ["-webkit-user-select", "@apply md:"],
  ["z-index:10", "@apply z-10"],
  ["display:grid", "@apply grid"],
  [/@media \(min-width: ?1024px/g, "@screen lg"],
  ["width:-moz-available", "width: stretch"],
  ["width:stretch", "width: stretch"],
  ["text-decoration:", "text-decoration"],
  ["height:-webkit-fill-available", "height: -webkit"],
  ["opacity:", "opacity"],
  ["inset:", "inset"],
  ["--tone:", "--tone"],
  ["placeholder{", "&::placeholder"],
];
const FALLBACKS = [["top:0", "inset"], ["--tone:#", "--tone"], ["::-webkit-input-placeholder", "&::placeholder"]];
const FLAGS = [[], ["--minify"], ["--targets", "safari 9"]];

const FORMS = {
  "tokens": { "src/lib.rs": `css! {${RULES}}` },
  "a string": { "src/lib.rs": `css!(r#"${RULES}"#);` },
  "a string with CRLF": { "src/lib.rs": `\ufeff\ncss!(r#"${RULES}"#);`.replaceAll("\n", "\r\n") },
  "css_vars!": { "src/lib.rs": `css_vars! { left: \${left}px; ${RULES}}` },
  "an included file": { "a.css": `@font-face { font-family: a }\na {${RULES}}`, "src/lib.rs": 'include_css!("a.css", extract);' },
  "an included file with CRLF": { "a.css": `\ufeffa {${RULES}}`.replaceAll("\n", "\r\n"), "src/lib.rs": 'include_css!("a.css", extract);' },
};

for (const [form, files] of Object.entries(FORMS)) {
  test(`each declaration leads to its own place: ${form}`, async () => {
    for (const [index, { css, map }] of (await extract("source-maps", files, FLAGS)).entries()) {
      for (const [generated, written] of [...ALWAYS, ...(FLAGS[index][0] === "--targets" ? FALLBACKS : [])]) {
        const places = [...css.matchAll(generated)];
        assert.ok(places.length > 0, `${generated} in ${css}`);
        for (const place of places) {
          const before = css.slice(0, place.index).split("\n");
          const { originalSource, originalLine, originalColumn } = new SourceMap(map).findEntry(before.length - 1, before.at(-1).length);
          const line = files[originalSource.replace("app/", "")].split("\n")[originalLine];
          assert.equal(line.slice(originalColumn, originalColumn + written.length), written, `${generated} with ${FLAGS[index]}`);
        }
      }
    }
  });
}
