// `istf fmt` beside Prettier, with the same width and indentation.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { format } from "prettier";
import { corpus, onCorpus } from "./compile.mjs";
import { istf } from "./extract.mjs";

const folder = mkdtempSync(join(tmpdir(), "istf-prettier-"));
writeFileSync(join(folder, "rustfmt.toml"), "max_width = 80\ntab_spaces = 2");
after(() => rmSync(folder, { recursive: true }));

function ours(css) {
  writeFileSync(join(folder, "a.css"), css);
  execFileSync(istf, ["fmt"], { cwd: folder });
  return readFileSync(join(folder, "a.css"), "utf8");
}

const theirs = (css) => format(css, { parser: "css" });

test("CSS whose spelling doesn't reach its class comes out as from Prettier", async () => {
  const [a, b, c] = ["a", "b", "c"].map((letter) => letter.repeat(30));
  const css = `@layer a, b;a,b>c~d+e,a:HOVER,:is(a,b>c),a::BEFORE{COLOR:#fff;margin:-0.50PX +.5em 1.0px;font:12px/1.5 'A',b;
    grid-area:1/2/3;color:red!IMPORTANT;width:calc(1px*2 + (3px/4));content:'a"b';transition:a,b;--z:;--w: ;
    grid-template-areas:"a b"\n"c d";\n\n\n/* c */ top:0; /* t */
    background-image:linear-gradient(to right,rgba(255,255,255,.15) 25%,transparent 25%,transparent 50%,red) ;
    font-family:system-ui,-apple-system,Arial;font-family:${a},${b},${c};animation:${a} ${b} ${c};
    border:1px solid color-mix(in srgb,${a} 18%,${b});&>b{}}
    .${a} .${b}>.${c} .d{}.a:not(.${a},.${b},.${c}){\n\ntop:0\n\n}
    @media(min-width: 100px) and (${a}: 1px), print and (${b}: 1px){a{top:0}}
    @supports (${a}: grid) and (${b}: grid) and (b: c){a{top:0}}
    @keyframes a{FROM,50%{top:0}}@font-face{src:url(a) format("b"),url(c)}`;
  assert.equal(ours(css), await theirs(css));
});

test("published sheets come out as from Prettier, once it has respelled them", onCorpus, async () => {
  for (const { name, css } of corpus("stylesheets").filter(({ name }) => name !== "bulma.css")) {
    const expected = await theirs(css);
    assert.ok(ours(expected) === expected, name);
    // Each statement on the line of the one before, but for comments and empty lines.
    const crowded = expected.replace(/(\/\*.*?\*\/)|([;{}])\n *(?=[^\s/])/gs, "$1$2");
    assert.ok(crowded.length < expected.length && ours(crowded) === expected, name);
  }
});
